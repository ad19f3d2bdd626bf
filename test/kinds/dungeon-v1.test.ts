import { describe, expect, it } from 'vitest';
import { generateMap, TILE } from '../../src/generate.ts';
import { DUNGEON_TRAITS } from '../../src/kinds/dungeon/legacy/v1/themes.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { SPACE } from '../../src/underground/map.ts';
import { marksIn, sceneFor } from '../support/drawing.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { describeUnderground, themesByBiome, valueAt } from '../support/underground.ts';
import { walkFrom } from '../support/walker.ts';

const maps = mapsOf('dungeon');
describeEveryKind('dungeon', maps);
describeUnderground('dungeon', maps);

describe('a dungeon of version 1', () => {
  it('has corridors that turn only at right angles', () => {
    expectNone(maps, ({ lanes }) =>
      lanes.some((lane) =>
        lane.slice(1).some(([x, y], index) => x !== lane[index][0] && y !== lane[index][1]),
      ),
    );
  });

  it('has rooms of every shape, and mostly has loops and a secret room', () => {
    expect(new Set(maps.flatMap(({ rooms }) => rooms.map(({ corner }) => corner))).size).toBe(4);
    const looped = maps.filter(({ lanes, rooms }) => lanes.length >= rooms.length + 1);
    const secretive = maps.filter(({ places }) => places.some(({ secret }) => secret));
    expect(looped.length).toBeGreaterThan(maps.length / 2);
    expect(secretive.length).toBeGreaterThan(maps.length / 2);
  });

  it('mirrors most of its rooms when its plan is symmetric', () => {
    const symmetric = maps.filter(({ theme }) => theme.plan === 'symmetric');
    const mirrored = symmetric.filter(({ rooms }) => {
      const [entry] = rooms;
      const twinned = (along, side, across) =>
        rooms.filter((room) =>
          rooms.some(
            (twin) =>
              twin[across] === room[across] &&
              twin[along] + room[along] + room[side] === 2 * entry[along] + entry[side],
          ),
        );
      return (
        Math.max(twinned('x', 'w', 'y').length, twinned('y', 'h', 'x').length) >= 0.8 * rooms.length
      );
    });
    expect(mirrored.length).toBeGreaterThan(0.95 * symmetric.length);
  });

  it('hides behind a secret door only what the quest can do without', () => {
    expectNone(maps, (map) => {
      const shut = new Set(
        [...map.space.join('')].flatMap((space, cell) => (space === `${SPACE.secret}` ? cell : [])),
      );
      const reached = walkFrom(map, [map.places[0].x, map.places[0].y], shut);
      return map.places.some(
        ({ x, y, secret, objective }) =>
          reached.has(y * map.width + x) === !!secret || (secret && objective),
      );
    });
  });

  it('shows its breach, and its flood', () => {
    const tiles = { chasm: TILE.chasm, river: TILE.water, lava: TILE.lava };
    expectNone(maps, ({ theme: { breach, purpose }, tiles: rows }) =>
      [tiles[breach], purpose === 'flooded-vault' && TILE.water].some(
        (tile) => tile && !rows.join('').includes(tile.toString(36)),
      ),
    );
    expectNone(maps, ({ places, tiles: rows }) =>
      places.some(({ x, y }) => valueAt(rows, x, y) !== TILE.floor),
    );
  });

  it.each(DUNGEON_TRAITS.purpose)('can be a %s in every biome', (purpose) => {
    expect(Object.values(themesByBiome('dungeon', { purpose }))).not.toContain(undefined);
  });

  it('draws every centrepiece', () => {
    for (const wonder of DUNGEON_TRAITS.wonder) {
      const map = generateMap({ kind: 'dungeon', seed: wonder, size: '40x40', theme: { wonder } });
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
