CREATE TABLE installation (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  -- Makes this installation's daily seeds its own.
  salt TEXT NOT NULL,
  -- Where the history begins that a first start fills in. Stored so that a restart finishes it.
  history_from TEXT
) STRICT;

INSERT INTO installation (id, salt) VALUES (1, lower(hex(randomblob(16))));

CREATE TABLE days (
  -- A calendar day in the installation's time zone. This key is what makes it one map a day.
  date TEXT PRIMARY KEY CHECK (date IS date(date)),
  seed TEXT NOT NULL,
  kind TEXT NOT NULL,
  version INTEGER NOT NULL,
  -- JSON: the rest of the spec, which is size, difficulty and pinned traits.
  options TEXT NOT NULL,
  style TEXT NOT NULL,
  -- JSON: every trait.
  theme TEXT NOT NULL,
  biome TEXT AS (theme ->> 'biome'),
  title TEXT NOT NULL,
  caption TEXT NOT NULL,
  alt TEXT NOT NULL,
  -- When it was stored, in milliseconds since 1970.
  made_at INTEGER NOT NULL,
  -- The map's JSON, gzipped. It comes last, so that a listing never has to read past it.
  map BLOB NOT NULL
) STRICT;

CREATE INDEX days_by_seed ON days (seed);
CREATE INDEX days_by_kind ON days (kind, date);
CREATE INDEX days_by_biome ON days (biome, date);
CREATE INDEX days_by_kind_and_biome ON days (kind, biome, date);

-- For search. The rowid is the date as a number, 20261221, so matches come in order of date and a
-- page of them is found without reading the rest. `names` has the title and each place, a line each.
CREATE VIRTUAL TABLE day_names USING fts5 (
  names, kind, biome,
  tokenize = 'unicode61 remove_diacritics 2',
  prefix = '1 2 3 4 5 6'
);
