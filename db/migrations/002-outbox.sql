-- A row for each day and network. Times are milliseconds since 1970.
CREATE TABLE outbox (
  date TEXT NOT NULL REFERENCES days (date),
  network TEXT NOT NULL,
  state TEXT NOT NULL DEFAULT 'waiting'
    CHECK (state IN ('waiting', 'unclear', 'posted', 'unknown', 'rejected', 'missed')),
  -- It is too late to send once a later day than this is due. Only the operator moves it.
  last_day TEXT NOT NULL,
  failures INTEGER NOT NULL DEFAULT 0,
  retry_at INTEGER NOT NULL DEFAULT 0,
  problem TEXT,
  url TEXT,
  -- JSON: what was sent and when, stored before sending so that it can be looked for afterwards.
  sent TEXT,
  PRIMARY KEY (date, network)
) STRICT;

CREATE INDEX outbox_unfinished ON outbox (date) WHERE state NOT IN ('posted', 'missed');

-- A network that must be left alone for now.
CREATE TABLE holds (
  network TEXT PRIMARY KEY,
  -- A hash of the account's settings. Other settings are not held.
  account TEXT NOT NULL,
  cause TEXT NOT NULL CHECK (cause IN ('limited', 'refused')),
  -- NULL is for good.
  until INTEGER,
  problem TEXT NOT NULL
) STRICT;
