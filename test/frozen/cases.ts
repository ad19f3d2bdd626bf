import { createHash } from 'node:crypto';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { TRAITS } from '../../src/themes/traits.ts';

/** The permalinks that each kind's first version should have fingerprints for. */
export const PERMALINKS = KINDS.flatMap((kind) =>
  [
    { seed: 'misty vale' },
    { seed: '霧の谷 🗺' },
    { seed: 'tiny', size: '40x40', difficulty: 'hard' },
    { seed: 'wide', size: '150x60', difficulty: 'easy' },
    ...TRAITS.biome.map((biome) => ({ seed: biome, theme: { biome } })),
  ].map((options) => permalinkOf(resolveSpec({ kind, ...options }))),
);

export const fingerprintOf = (spec) =>
  createHash('sha256')
    .update(JSON.stringify(mapToJson(generateMap(spec))))
    .digest('hex')
    .slice(0, 16);
