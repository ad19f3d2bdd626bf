import { describe, expect, it } from 'vitest';
import { generateMap } from '../../src/generate.ts';

const SEEDS = 8;

describe.each(['wilds', 'cave', 'dungeon', 'realm', 'town'])('the texts of a %s', (kind) => {
  it('hardly ever say the same sentence twice', { tags: 'slow' }, () => {
    const maps = Array.from({ length: SEEDS }, (_, seed) =>
      generateMap({ kind, seed, size: 'small' }).places.flatMap(({ text }) =>
        text.split(/(?<=\.) /),
      ),
    );
    const repeats = maps.flatMap((all) => all.filter((one, index) => all.indexOf(one) < index));
    expect(repeats.length).toBeLessThan(0.02 * maps.flat().length);
  });
});
