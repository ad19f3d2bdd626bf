import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { generateMap, InputError, mapToJson } from '../../src/generate.ts';
import { FACTS, KINDS } from '../../src/spec/kinds.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';

export { DIFFICULTIES };

/** Every version of every kind, with the values that each of its traits can take. */
export const VERSIONS = KINDS.flatMap((kind) =>
  FACTS[kind].versions.map(({ traits }, index) => ({
    name: `${kind}-v${index + 1}`,
    kind,
    version: index + 1,
    traits,
  })),
);

export const fileOf = ({ name }) => new URL(`sealed/${name}.json`, import.meta.url);

/** A version's outcomes by query: `quick` for every run, and `thorough` for long ones. */
export function sealOf(version) {
  const file = fileOf(version);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { quick: {}, thorough: {} };
}

/** Each trait value, named size and difficulty, as `make` reports them. */
export function valuesOf({ traits }) {
  return Object.entries({ ...traits, difficulty: DIFFICULTIES }).flatMap(([name, values]) =>
    values.map((value) => `${name}=${value}`),
  );
}

/** The fingerprint of a query's map, or that it has none; and the values that the map has. */
export function make({ kind, version }, query) {
  const { seed, size, difficulty, ...theme } = Object.fromEntries(new URLSearchParams(query));
  let map;
  try {
    map = generateMap({ kind, version, seed, size, difficulty, theme });
  } catch (error) {
    return { outcome: error instanceof InputError ? 'refused' : String(error), values: [] };
  }
  const json = JSON.stringify(mapToJson(map));
  // A map sized in cells has a named size in its theme, but not that size's width and height.
  const has = { ...map.theme, size: size ?? map.theme.size, difficulty: map.difficulty };
  return {
    outcome: createHash('sha256').update(json).digest('hex').slice(0, 16),
    values: Object.entries(has).map(([name, value]) => `${name}=${value}`),
  };
}
