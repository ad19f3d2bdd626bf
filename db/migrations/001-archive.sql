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
  title TEXT NOT NULL,
  caption TEXT NOT NULL,
  alt TEXT NOT NULL,
  -- When it was stored, in milliseconds since 1970.
  made_at INTEGER NOT NULL,
  -- The map's JSON, gzipped. It comes last, so that a listing never has to read past it.
  map BLOB NOT NULL
) STRICT;

CREATE INDEX days_by_seed ON days (seed);
