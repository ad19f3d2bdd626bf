-- For search: a row for each name on a map, so that all the words of a query must be in one name.
-- The rowid is the date and the name's number, 20261221007, so matches come in order of date and a
-- page of them is found without reading the rest. The first name of a day is its title.
DROP TABLE day_names;

CREATE VIRTUAL TABLE day_names USING fts5 (
  words, kind, biome, name UNINDEXED,
  tokenize = 'unicode61 remove_diacritics 2',
  prefix = '1 2 3 4 5 6'
);

-- `search_entries` is in db/search-entries.ts.
INSERT INTO day_names (rowid, words, kind, biome, name)
SELECT replace(date, '-', '') * 1000 + entry.key, entry.value ->> 'words', kind, biome, entry.value ->> 'name'
FROM days, json_each(search_entries(map)) AS entry;
