import { describe, expect, it } from 'vitest';
import { generateMap, TILE } from '../../src/generate.ts';
import { CAVE_TRAITS } from '../../src/kinds/cave/legacy/v1/themes.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { marksIn, sceneFor } from '../support/drawing.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { describeUnderground, themesByBiome } from '../support/underground.ts';

const maps = mapsOf('cave');
describeEveryKind('cave', maps);
describeUnderground('cave', maps);

const has = ({ tiles }, tile) => tiles.join('').includes(tile.toString(36));

describe('a cave of version 1', () => {
  it('has tunnels that wander', () => {
    const strays = maps.flatMap(({ lanes }) =>
      lanes.slice(1).map((lane) => {
        const [[fromX, fromY], [toX, toY]] = [lane[0], lane.at(-1)];
        const asides = lane.map(([x, y]) =>
          Math.abs((x - fromX) * (toY - fromY) - (y - fromY) * (toX - fromX)),
        );
        return Math.max(...asides) / Math.hypot(toX - fromX, toY - fromY);
      }),
    );
    expect(strays.filter((cells) => cells > 0.5).length).toBeGreaterThan(0.75 * strays.length);
  });

  it('seldom builds two bridges side by side', { tags: 'slow' }, () => {
    const middleOf = (bridge) => bridge[bridge.length >> 1];
    const twinned = maps.filter(({ bridges }) =>
      bridges
        .map(middleOf)
        .some(([x, y], index, all) =>
          all.slice(0, index).some((other) => Math.hypot(x - other[0], y - other[1]) < 6),
        ),
    );
    expect(twinned.length).toBeLessThanOrEqual(Math.ceil(0.06 * maps.length));
  });

  it('shows its depths, with lava for water in a lava cave only', () => {
    expectNone(maps, (map) => {
      const { cavern, depths } = map.theme;
      const [own, other] = cavern === 'lava' ? [TILE.lava, TILE.water] : [TILE.water, TILE.lava];
      return has(map, other) || !has(map, depths === 'chasm' ? TILE.chasm : own);
    });
  });

  it('grows the forms of its own cavern', () => {
    const forms = {
      limestone: 'stalagmite',
      ice: 'icicle',
      lava: 'basalt',
      crystal: 'crystal',
      fungal: 'mushroom',
    };
    expectNone(
      maps,
      ({ theme, fixtures }) =>
        fixtures.filter(({ type }) => type === forms[theme.cavern]).length < 8,
    );
  });

  it('can be of limestone or crystal anywhere, of ice in the cold, and of lava in hot dry country', () => {
    const homes = (pins) =>
      Object.entries(themesByBiome('cave', pins)).flatMap(([biome, theme]) => (theme ? biome : []));
    for (const cavern of ['limestone', 'crystal'])
      expect(homes({ cavern })).toEqual(CAVE_TRAITS.biome);
    for (const temperature of ['cold', 'freezing'])
      expect(homes({ cavern: 'ice', temperature })).toEqual(homes({ temperature }));
    expect(homes({ cavern: 'ice', temperature: 'hot' })).toEqual([]);
    expect(homes({ cavern: 'lava' })).toEqual(['savannah', 'desert', 'volcanic', 'badlands']);
  });

  it('draws every centrepiece', () => {
    for (const wonder of CAVE_TRAITS.wonder) {
      const map = generateMap({ kind: 'cave', seed: wonder, size: '40x40', theme: { wonder } });
      const { marks } = marksIn(sceneFor(map)).find(({ feature }) => feature === 'landmark');
      const numbers = pointsOf(marks.map(({ path }) => path)).flat();
      expect([wonder, numbers.length > 100, numbers.every(Number.isFinite)]).toEqual([
        wonder,
        true,
        true,
      ]);
    }
  });
});
