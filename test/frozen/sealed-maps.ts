import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { generateMap, InputError, mapToJson } from '../../src/generate.ts';

/** What the generator offers in place of a value that it refuses. */
function offeredFor(options) {
  try {
    generateMap({ seed: 1, ...options });
  } catch (error) {
    const list = /: choose (.+)\.$/.exec(error.message)?.[1];
    if (list) return list.split(/, | or /);
    throw error;
  }
  throw new Error(`${JSON.stringify(options)} was not refused.`);
}

/** Every version of every kind, with the values that each of its traits can take. */
export const VERSIONS = offeredFor({ kind: '?' }).flatMap((kind) => {
  const latest = generateMap({ kind, seed: 1, size: 'small' });
  return Array.from({ length: latest.spec.version }, (_, index) => {
    const version = index + 1;
    const { theme } =
      version === latest.spec.version
        ? latest
        : generateMap({ kind, version, seed: 1, size: 'small' });
    const valuesOf = (trait) => offeredFor({ kind, version, theme: { [trait]: '?' } });
    const traits = Object.fromEntries(Object.keys(theme).map((trait) => [trait, valuesOf(trait)]));
    return { name: `${kind}-v${version}`, kind, version, traits };
  });
});

export const DIFFICULTIES = offeredFor({ difficulty: '?' });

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
