import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { IN_FULL } from '../support/effort.ts';
import { make, sealOf, valuesOf, VERSIONS } from './sealed-maps.ts';

const TIERS = IN_FULL ? ['quick', 'thorough'] : ['quick'];

/** These may still change. Seal each when it is released, and take it off this list. */
const UNRELEASED = ['cave-v2', 'dungeon-v2'];
const RELEASED = VERSIONS.filter(({ name }) => !UNRELEASED.includes(name));

it('has a seal for every released version, and a version for every seal', () => {
  const files = readdirSync(new URL('sealed', import.meta.url));
  const sealed = files.flatMap((file) => /^(.+-v\d+)\.json$/.exec(file)?.[1] ?? []);
  expect(RELEASED.map(({ name }) => name).sort()).toEqual(sealed.sort());
});

describe.each(RELEASED)('$name', (version) => {
  const seal = sealOf(version);
  const pinned = TIERS.flatMap((tier) => Object.entries(seal[tier]));
  const made = new Map();

  beforeAll(
    () => pinned.forEach(([query]) => made.set(query, make(version, query))),
    120_000 + 2000 * pinned.length,
  );

  it(`yields what it always has for ${pinned.length} specs`, () => {
    const changed = pinned.filter(([query, outcome]) => made.get(query).outcome !== outcome);
    expect(changed.map(([query]) => `${query} gives ${made.get(query).outcome}`)).toEqual([]);
  });

  it('has a quick map for every trait value, named size and difficulty', () => {
    const reached = new Set(Object.keys(seal.quick).flatMap((query) => made.get(query).values));
    expect(valuesOf(version).filter((value) => !reached.has(value))).toEqual([]);
  });
});
