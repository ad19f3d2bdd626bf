-- Why the editor chose a day's map. A pinned day has no row.
CREATE TABLE verdicts (
  date TEXT PRIMARY KEY REFERENCES days (date),
  score REAL NOT NULL,
  -- JSON: phrases that can follow "chosen for".
  reasons TEXT NOT NULL,
  -- JSON: the winner's metrics.
  metrics TEXT NOT NULL,
  -- JSON: the dates of the maps that the candidates were compared with.
  compared TEXT NOT NULL,
  -- JSON: every candidate's spec, with its marks or why it was dropped. The winner is first.
  candidates TEXT NOT NULL
) STRICT;

-- The operator's choice for a date. It is kept once published, as the record of why.
CREATE TABLE pins (
  date TEXT PRIMARY KEY CHECK (date IS date(date)),
  -- JSON.
  spec TEXT NOT NULL,
  style TEXT NOT NULL,
  -- JSON: every trait.
  theme TEXT NOT NULL,
  title TEXT NOT NULL
) STRICT;
