// Adds the digests of tables that have none. It never changes one that is there.
import { readFileSync, writeFileSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import {
  contentOf,
  copyCounter,
  digestOf,
  FIELDS,
  isRecord,
  keysOf,
  loadValues,
  partsOf,
  within,
} from './tables.ts';

/** Stage texts, facts, the players' view, and the reading of options and of planner files, may change. */
const UNSEALED_FILES = /stages|facts|players|^(spec|text|planner)\//;
/** A new kind adds to the tiles, and only the players' version reads the last. */
const UNSEALED = [
  'TILE in map/tiles.ts',
  'TILE_NAMES in map/tiles.ts',
  'UNSEEN in underground/map.ts',
];
/** A version's plan only gathers tables that are sealed one by one. */
const isPlan = (value) => isRecord(value) && 'library' in value;

function isTable({ file, name, value }) {
  if (UNSEALED_FILES.test(file) || UNSEALED.includes(`${name} in ${file}`)) return false;
  if (within(value).some((part) => isPlan(part) || typeof part?.make === 'function')) return false;
  const items = [contentOf(value)].flat(Infinity).filter((item) => item !== null);
  if (name) return items.length > 1 || value instanceof RegExp || items[0]?.length >= 20;
  // Inside a function, a pair or a list such as [-1, 0, 1] is only an idiom.
  return items.length > 2 && !items.every((item) => Number.isInteger(item) && Math.abs(item) < 5);
}

const wordsOf = (value) =>
  partsOf(value)?.flatMap((part, index) => [keysOf(value)[index] ?? [], wordsOf(part)].flat()) ?? [
    contentOf(value),
  ];

const tables = (await loadValues()).filter(isTable);
const copiesOf = copyCounter(tables.map(({ value }) => value));
const path = new URL('sealed/tables.json', import.meta.url);
const sealed = JSON.parse(readFileSync(path, 'utf8'));
for (const { file, name, value } of tables) {
  // A record whose keys are all spelt out in code holds fields. Any other is looked up by data.
  const lookups = within(value)
    .map(keysOf)
    .filter((keys) => keys.some((key) => !FIELDS.has(key)));
  const table = { digest: digestOf(value), keys: lookups.flat().join(' ') || undefined };
  const copies = copiesOf(table);
  if (
    sealed.some(
      (old) => old.digest === table.digest && old.keys === table.keys && old.copies >= copies,
    )
  )
    continue;
  const begins = wordsOf(value).join(' ').replace(/\s+/g, ' ').slice(0, 70);
  sealed.push({
    begins,
    from: `${name ?? 'a function'} in ${file} at ${manifest.version}`,
    ...table,
    copies,
  });
}
writeFileSync(path, `${JSON.stringify(sealed, null, 2)}\n`);
