import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawSvg } from '../../src/draw/image.ts';
import { generateMap, InputError, mapToJson, TILE } from '../../src/generate.ts';
import { DUNGEON_TRAITS as FIRST_TRAITS } from '../../src/kinds/dungeon/legacy/v1/themes.ts';
import { DUNGEON_TRAITS } from '../../src/kinds/dungeon/themes.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';
import { conflictIn } from '../../src/themes/plan-theme.ts';
import { isSetPiece, BUILT_PIECES, SPACE } from '../../src/underground/map.ts';
import { lostNumberIn, marksIn, sceneFor } from '../support/drawing.ts';
import { scaled } from '../support/effort.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { labelFaults } from '../support/labels.ts';
import {
  canBeSwumRound,
  describeUnderground,
  shareOf,
  themeOf,
  tabletopFaults,
  themesByBiome,
} from '../support/underground.ts';
import { questFaults, walkFrom } from '../support/walker.ts';

const maps = mapsOf('dungeon', 2);
describeEveryKind('dungeon', maps);
describeUnderground('dungeon', maps);

const dungeon = (options) => generateMap({ kind: 'dungeon', version: 2, ...options });

/** Every room but a secret one has a lane for each way out, and one more lane leads in. */
const loopsIn = ({ lanes, rooms, places }) =>
  lanes.length -
  places.filter(({ leadsTo, note }) => leadsTo && /down/.test(note)).length -
  (rooms.length - places.filter(({ secret }) => secret).length);

describe('a dungeon that is a building', () => {
  it('always has a loop, and rooms of every shape that mostly share a wall', () => {
    expectNone(maps, (map) => loopsIn(map) < 1);
    expect(new Set(maps.flatMap(({ rooms }) => rooms.map(({ corner }) => corner))).size).toBe(4);
    const gap = (a, b) =>
      Math.max(a.x - b.x - b.w, b.x - a.x - a.w, a.y - b.y - b.h, b.y - a.y - a.h);
    const nearest = maps.flatMap(({ rooms }) =>
      rooms.map((room) =>
        Math.min(...rooms.filter((other) => other !== room).map((other) => gap(room, other))),
      ),
    );
    expect(Math.min(...nearest)).toBe(1);
    expect(shareOf(nearest, (cells) => cells === 1)).toBeGreaterThan(0.6);
  });

  it('has its entry and its sanctum on one line, and mirrors all but two rooms about it if it is symmetric', () => {
    expectNone(maps, ({ rooms, theme }) => {
      const [entry, sanctum] = rooms;
      const [along, side, across] =
        2 * entry.x + entry.w === 2 * sanctum.x + sanctum.w ? ['x', 'w', 'y'] : ['y', 'h', 'x'];
      const isMirrored = (room, twin) =>
        twin[across] === room[across] &&
        twin[along] + room[along] + room[side] === 2 * entry[along] + entry[side];
      if (!isMirrored(sanctum, sanctum)) return 'off the axis';
      const alone = rooms.filter((room) => !rooms.some((twin) => isMirrored(room, twin)));
      return theme.plan === 'symmetric' && alone.length > 2;
    });
  });

  it('shows its fate, and no other', () => {
    const signs = {
      collapse: ({ rooms }) => rooms.some(({ use }) => use === 'rubble'),
      flood: ({ tiles }) => tiles.join('').includes(TILE.water.toString(36)),
      diggers: ({ space }) => space.join('').includes(SPACE.natural),
      squatters: ({ fixtures }) => fixtures.some(({ type }) => type === 'campfire'),
      overgrowth: ({ fixtures }) => fixtures.some(({ type }) => type === 'sapling'),
      sealed: ({ rooms }) =>
        rooms.every(({ use }) => !['rubble', 'camp', 'thicket', 'cistern'].includes(use)),
    };
    expectNone(maps, (map) => !signs[map.theme.fate](map) && map.theme.fate);
  });

  it('has gates that hold against a party that swims and flies', () => {
    expectNone(maps, canBeSwumRound);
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

  it('seldom has a great figure or a breach, and no centrepiece often', () => {
    const themes = Array.from({ length: 400 }, (_, seed) => themeOf('dungeon', 2, seed));
    expect(shareOf(themes, ({ wonder }) => !isSetPiece(wonder))).toBeLessThan(1 / 8);
    expect(shareOf(themes, ({ breach }) => breach !== 'none')).toBeLessThan(1 / 3);
    for (const piece of BUILT_PIECES)
      expect(shareOf(themes, ({ wonder }) => wonder === piece)).toBeLessThan(1 / 4);
    expect(new Set(themes.map(({ purpose }) => purpose)).size).toBe(DUNGEON_TRAITS.purpose.length);
  });

  it('takes every theme that version 1 plans', () => {
    for (let seed = 0; seed < scaled(150); seed++) {
      const spec = resolveSpec({
        kind: 'dungeon',
        version: 2,
        seed,
        theme: themeOf('dungeon', 1, seed),
      });
      expect(conflictIn(spec)).toBe('');
    }
    for (const [trait, values] of Object.entries(FIRST_TRAITS))
      expect(DUNGEON_TRAITS[trait]).toEqual(expect.arrayContaining([...values]));
  });

  it.each(DUNGEON_TRAITS.purpose)('can be built as %s in every biome', (purpose) => {
    expect(Object.values(themesByBiome('dungeon', { purpose }))).not.toContain(undefined);
  });

  it.each(BUILT_PIECES)('draws its %s anew for each seed', (wonder) => {
    const drawn = [1, 2, 3].map((seed) => {
      const { marks } = marksIn(sceneFor(dungeon({ seed, size: 'small', theme: { wonder } }))).find(
        ({ feature }) => feature === 'landmark',
      );
      return pointsOf(marks.map(({ path }) => path)).flat();
    });
    expect(drawn.every((numbers) => numbers.length > 100 && numbers.every(Number.isFinite))).toBe(
      true,
    );
    expect(new Set(drawn.map(String)).size).toBe(3);
  });

  it('gives one map for a seed however its apostrophe is typed', () => {
    expect(dungeon({ seed: 'Dragon’s Lair' }).spec).toEqual(
      dungeon({ seed: "Dragon's Lair" }).spec,
    );
  });
});

describe('a dungeon to order', () => {
  it('has exactly the rooms asked for, or is refused with what would fit', async () => {
    const options = fc.record({
      seed: fc.nat(),
      rooms: fc.integer({ min: 6, max: 40 }),
      size: fc.constantFrom(undefined, undefined, 'small', 'medium', 'large', '40x40', '120x40'),
      difficulty: fc.constantFrom(...DIFFICULTIES),
    });
    const most = { small: 20, medium: 28, '40x40': 22 };
    const property = fc.property(options, (chosen) => {
      if (chosen.rooms > most[chosen.size])
        return void expect(() => dungeon(chosen)).toThrow(
          new RegExp(`holds 6 to ${most[chosen.size]}: .* size (medium|large)`),
        );
      const map = dungeon(chosen);
      const json = mapToJson(map);
      expect(json.rooms).toHaveLength(chosen.rooms);
      expect(loopsIn(json)).toBeGreaterThan(0);
      expect([...questFaults(json), ...tabletopFaults(map)]).toEqual([]);
    });
    await fc.assert(property, { seed: 16, numRuns: scaled(250), endOnFailure: true });
  });

  it('has levels whose stairs line up and lead to each other', async () => {
    const options = fc.record({
      seed: fc.nat(),
      levels: fc.integer({ min: 2, max: 4 }),
      rooms: fc.option(fc.integer({ min: 6, max: 40 }), { nil: undefined }),
    });
    const property = fc.property(options, (chosen) => {
      const all = Array.from({ length: chosen.levels }, (_, index) =>
        dungeon({ ...chosen, level: index + 1 }),
      );
      expect(new Set(all.map(({ title }) => title)).size).toBe(chosen.levels);
      for (const [index, map] of all.entries()) {
        const json = mapToJson(map);
        const stairs = map.places.filter(({ leadsTo }) => leadsTo);
        expect(stairs.map(({ leadsTo }) => leadsTo.level)).toEqual(
          [index, index + 2].filter((level) => all[level - 1]),
        );
        const reached = walkFrom(json, [map.places[0].x, map.places[0].y]);
        for (const { x, y, name, leadsTo } of stairs) {
          const other = all[leadsTo.level - 1];
          expect([leadsTo, name, reached.has(y * map.width + x)]).toEqual([
            other.spec,
            other.title,
            true,
          ]);
          expect(other.places.find((place) => place.leadsTo?.level === index + 1)).toMatchObject({
            x,
            y,
          });
        }
        expect(map.space.includes(SPACE.outside)).toBe(index === 0);
        expect([...questFaults(json), ...tabletopFaults(map)]).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 16, numRuns: scaled(40), endOnFailure: true });
  });

  it('letters and draws a level in the middle, and says which it is', () => {
    const map = dungeon({ seed: 'deep', levels: 3, level: 2 });
    expect(labelFaults(map, 'ink')).toEqual([]);
    expect(lostNumberIn(drawSvg(map, { style: 'ink' }))).toBeUndefined();
    for (const players of [false, true])
      expect(sceneFor(map, { players }).subtitle).toMatch(/, level 2 of 3$/);
    expect(map.alt).toContain('by stairs from the level above');
  });

  it('keeps the theme’s centrepiece for the lowest level', () => {
    const shown = [1, 2].map((level) => {
      const { fixtures, theme } = dungeon({
        seed: 1,
        levels: 2,
        level,
        theme: { wonder: 'dragon' },
      });
      return fixtures.find(({ type }) => type === 'wonder').shows ?? theme.wonder;
    });
    expect([isSetPiece(shown[0]), shown[1]]).toEqual([true, 'dragon']);
  });

  it('is of version 2 when only that takes the options, and refuses a level that is not there', () => {
    expect(resolveSpec({ kind: 'dungeon', seed: 1 }).version).toBe(1);
    expect(resolveSpec({ kind: 'dungeon', seed: 1, rooms: 12 }).version).toBe(2);
    expect(() => resolveSpec({ kind: 'dungeon', seed: 1, levels: 2, level: 3 })).toThrow(
      new InputError(
        'There is no level 3 in a dungeon of 2 levels: ask for 3 levels, or for an earlier level.',
      ),
    );
  });
});
