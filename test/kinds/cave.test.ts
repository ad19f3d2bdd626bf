import { describe, expect, it } from 'vitest';
import { generateMap, TILE } from '../../src/generate.ts';
import { CAVE_TRAITS } from '../../src/kinds/cave/themes.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { conflictIn } from '../../src/themes/plan-theme.ts';
import { isSetPiece, NATURAL_PIECES, SPACE } from '../../src/underground/map.ts';
import { marksIn, sceneFor } from '../support/drawing.ts';
import { scaled } from '../support/effort.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { canBeSwumRound, describeUnderground, shareOf, themeOf } from '../support/underground.ts';

const maps = mapsOf('cave', 2);
describeEveryKind('cave', maps);
describeUnderground('cave', maps);

const cave = (options) => generateMap({ kind: 'cave', version: 2, size: 'small', ...options });
const has = ({ tiles }, tile) => tiles.join('').includes(tile.toString(36));

describe('a cave with a geology', () => {
  it('has gates that hold against a party that swims and flies', () => {
    expectNone(maps, canBeSwumRound);
  });

  it('shows its depths, with lava for water in a lava cave only', () => {
    expectNone(maps, (map) => {
      const { cavern, depths } = map.theme;
      const [own, other] = cavern === 'lava' ? [TILE.lava, TILE.water] : [TILE.water, TILE.lava];
      return (
        has(map, other) ||
        (depths === 'chasm' ? !has(map, TILE.chasm) : has(map, own) === (depths === 'dry'))
      );
    });
  });

  it('opens on the sea if it is a sea cave, and else on land', () => {
    expectNone(maps, ({ space, tiles, theme }) => {
      const [spaces, all] = [space.join(''), tiles.join('')];
      const isCove = [...spaces].some(
        (own, cell) => own === `${SPACE.outside}` && all[cell] === TILE.water.toString(36),
      );
      return isCove !== (theme.cavern === 'sea');
    });
  });

  it('has a drop near every ledge and shaft', () => {
    const drops = Array.from({ length: 8 }, (_, seed) =>
      cave({ seed, theme: { cavern: 'ice' } }),
    ).flatMap(({ places, tiles, width }) =>
      places
        .filter(({ use }) => use === 'ledge' || use === 'shaft')
        .map(({ x, y }) =>
          tiles.some(
            (tile, cell) =>
              tile === TILE.chasm && Math.hypot((cell % width) - x, cell / width - y) < 12,
          ),
        ),
    );
    expect(new Set(drops)).toEqual(new Set([true]));
  });

  it('has squeezes in karst, and lava tubes that are wider', () => {
    const narrowShare = (cavern) => {
      const narrow = [];
      for (let seed = 0; seed < 4; seed++) {
        const { lanes, space, width } = cave({ seed, theme: { cavern, depths: 'pools' } });
        const isRock = (x, y) => space[Math.floor(y) * width + Math.floor(x)] === SPACE.rock;
        narrow.push(
          ...lanes
            .flat()
            .map(
              ([x, y]) =>
                (isRock(x - 1.5, y) && isRock(x + 1.5, y)) ||
                (isRock(x, y - 1.5) && isRock(x, y + 1.5)),
            ),
        );
      }
      return shareOf(narrow, Boolean);
    };
    expect(narrowShare('limestone')).toBeGreaterThan(1.5 * narrowShare('lava'));
  });

  it('seldom has a great figure, a stream or a chasm, has no centrepiece often, and is ice only in the cold', () => {
    const themes = Array.from({ length: 400 }, (_, seed) => themeOf('cave', 2, seed));
    expect(shareOf(themes, ({ wonder }) => !isSetPiece(wonder))).toBeLessThan(1 / 8);
    expect(shareOf(themes, ({ depths }) => depths === 'stream' || depths === 'chasm')).toBeLessThan(
      1 / 3,
    );
    for (const piece of NATURAL_PIECES)
      expect(shareOf(themes, ({ wonder }) => wonder === piece)).toBeLessThan(1 / 4);
    expect(new Set(themes.map(({ cavern }) => cavern)).size).toBe(CAVE_TRAITS.cavern.length);
    const icy = themes.filter(({ cavern }) => cavern === 'ice');
    expect(new Set(icy.map(({ temperature }) => temperature))).toEqual(
      new Set(['cold', 'freezing']),
    );
  });

  it('takes every theme that version 1 plans', () => {
    for (let seed = 0; seed < scaled(150); seed++)
      expect(
        conflictIn(
          resolveSpec({ kind: 'cave', version: 2, seed, theme: themeOf('cave', 1, seed) }),
        ),
      ).toBe('');
  });

  it.each(NATURAL_PIECES)('draws its %s anew for each seed', (wonder) => {
    const drawn = [1, 2].map((seed) => {
      const { marks } = marksIn(sceneFor(cave({ seed, theme: { wonder } }))).find(
        ({ feature }) => feature === 'landmark',
      );
      return pointsOf(marks.map(({ path }) => path)).flat();
    });
    expect(drawn.every((numbers) => numbers.length > 100 && numbers.every(Number.isFinite))).toBe(
      true,
    );
    expect(drawn[0]).not.toEqual(drawn[1]);
  });
});
