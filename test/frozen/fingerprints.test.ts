import { expect, it } from 'vitest';
import { KINDS } from '../../src/spec/kinds.ts';
import { parsePermalink } from '../../src/spec/permalink.ts';
import { IN_FULL } from '../support/effort.ts';
import { fingerprintOf, PERMALINKS } from './cases.ts';
import fingerprints from './fingerprints.json' with { type: 'json' };

/** The rest are one for each biome, and the sealed maps reach those in every run. */
const QUICK_LINKS = 4;

it("has fingerprints for every kind's first version", () => {
  expect(PERMALINKS.filter((link) => !(link in fingerprints))).toEqual([]);
});

it.each(KINDS)('every released permalink of a %s yields the map that it always has', (kind) => {
  const released = Object.entries(fingerprints)
    .filter(([link]) => link.startsWith(`/map/${kind}/`))
    .slice(0, IN_FULL ? undefined : QUICK_LINKS);
  expect(released.map(([link]) => [link, fingerprintOf(parsePermalink(link).spec)])).toEqual(
    released,
  );
});
