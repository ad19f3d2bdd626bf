import { describe, expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { viewFor } from '../../src/draw/picture.ts';
import { generateMap, TILE } from '../../src/generate.ts';
import { planMap } from '../../src/kinds/plan-map.ts';
import { Random } from '../../src/random/random.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { planOf, planTheme } from '../../src/themes/plan-theme.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { isSlight, SPACE, UNSEEN } from '../../src/underground/map.ts';
import { spaceShown, wallsOf } from '../../src/underground/scene/walls.ts';
import { marksIn, sceneFor } from './drawing.ts';
import { expectNone } from './every-kind.ts';
import { walkFrom } from './walker.ts';

/** The value of a JSON layer at a cell. */
export const valueAt = (rows, x, y) => parseInt(rows[Math.floor(y)]?.[Math.floor(x)], 36);

export const cellsIn = ({ x, y, w, h }) =>
  Array.from({ length: w * h }, (_, index) => [x + (index % w), y + Math.floor(index / w)]);

export const shareOf = (all, holds) => all.filter(holds).length / all.length;

/** A seed's theme, with no map built. */
export const themeOf = (kind, version, seed) =>
  planMap(planOf(kind, version), resolveSpec({ kind, version, seed })).theme;

/** Whether, with the gates shut, crossing water and chasms leads to any place that walking does not. */
export function canBeSwumRound(map) {
  const shut = new Set(map.gates.flatMap(({ cells }) => cells.map(([x, y]) => y * map.width + x)));
  const reachedOver = (walkable) => {
    const reached = walkFrom({ ...map, walkable }, [map.places[0].x, map.places[0].y], shut);
    return map.places.map(({ x, y }) => reached.has(y * map.width + x)).join();
  };
  return (
    reachedOver(map.space.map((row) => row.replace(/[^0]/g, '1'))) !== reachedOver(map.walkable)
  );
}

/** Themes for each biome with these pins, or nothing where there is none. */
export function themesByBiome(kind, pins) {
  return Object.fromEntries(
    TRAITS.biome.map((biome) => {
      try {
        return [biome, planTheme(kind, { biome, ...pins }, new Random(biome)).theme];
      } catch (error) {
        if (!/no theme has/.test(error.message)) throw error;
        return [biome, undefined];
      }
    }),
  );
}

/** For each row, where the walls cross the line through the middles of its cells. */
function crossingsOf(walls, height) {
  const rows = Array.from({ length: height }, () => []);
  for (const wall of walls) {
    wall.slice(1).forEach(([toX, toY], index) => {
      const [x, y] = wall[index];
      for (let row = Math.ceil(Math.min(y, toY) - 0.5); row + 0.5 < Math.max(y, toY); row++)
        rows[row].push(x + ((toX - x) * (row + 0.5 - y)) / (toY - y));
    });
  }
  return rows;
}

function gapTo([x, y], [fromX, fromY], [toX, toY]) {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const share = Math.max(
    0,
    Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(x - fromX - dx * share, y - fromY - dy * share);
}

export function tabletopFaults(map) {
  const { walls, doors, lights } = composerOf(map).tabletop(map);
  const faults = [];
  crossingsOf(walls, map.height).forEach((crossings, y) => {
    for (let x = 0; x < map.width; x++) {
      const inside = crossings.filter((at) => at < x + 0.5).length % 2 === 1;
      const cell = y * map.width + x;
      if (inside ? map.tiles[cell] === TILE.rock : map.walkable[cell])
        faults.push(`${x},${y} is on the wrong side of a wall`);
    }
  });
  const gapToWalls = (point) =>
    Math.min(
      ...walls.map((wall) =>
        Math.min(...wall.slice(1).map((to, index) => gapTo(point, wall[index], to))),
      ),
    );
  for (const { from, to } of doors) {
    if (Math.max(gapToWalls(from), gapToWalls(to)) > 0.1)
      faults.push(`the door at ${from} does not meet its walls`);
    if (gapToWalls([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]) < 0.3)
      faults.push(`the door at ${from} is walled up`);
  }
  for (const [x, y] of map.gates.flatMap(({ cells }) => cells))
    if (!doors.some(({ from, to }) => gapTo([x + 0.5, y + 0.5], from, to) < 0.01))
      faults.push(`no door at the gate ${x},${y}`);
  if (walls.some((wall) => `${wall[0]}` !== `${wall.at(-1)}`)) faults.push('a wall is not closed');
  if (
    lights.length === 0 ||
    lights.some(
      ({ at: [x, y] }) => map.tiles[Math.floor(y) * map.width + Math.floor(x)] === TILE.rock,
    )
  )
    faults.push('no light, or one in the rock');
  return faults;
}

const TOKENS = {
  key: ['key'],
  chest: ['chest'],
  find: ['lever', 'stele'],
  lore: ['lectern'],
  supplies: ['crates'],
  treasure: ['hoard'],
  healing: ['fountain', 'spring'],
  hazard: ['trap'],
  vermin: ['rats', 'bats', 'spider'],
  foes: ['guard'],
  champion: ['champion'],
};

/** What must hold of both caves and dungeons. */
export function describeUnderground(kind, maps) {
  describe(`${kind}, under the ground`, () => {
    it('can be walked wherever it looks open, and not through furniture', () => {
      const underfoot = [TILE.floor, TILE.ground, TILE.road, TILE.bridge];
      expectNone(maps, (map) => {
        const { x, y } = map.places[0];
        const open = [...map.tiles.join('')].filter((tile) =>
          underfoot.includes(parseInt(tile, 36)),
        );
        return walkFrom(map, [x, y]).size !== open.length;
      });
      expectNone(maps, ({ fixtures, walkable }) =>
        fixtures.flatMap((fixture) =>
          !isSlight(fixture.type) && cellsIn(fixture).some(([x, y]) => walkable[y][x] === '1')
            ? fixture.type
            : [],
        ),
      );
    });

    it('is entered from open country, and is not mostly rock', () => {
      expectNone(maps, ({ space, width, height }) => {
        const share = (value) =>
          [...space.join('')].filter((own) => own === `${value}`).length / (width * height);
        return (
          share(SPACE.outside) < 0.02 ||
          (share(SPACE.rock) > 0.72 && `${share(SPACE.rock)} is rock`)
        );
      });
    });

    it('shows each thing that a place is said to hold', () => {
      expectNone(maps, ({ places, fixtures }) =>
        places.flatMap(({ x, y, id, objective, content }) =>
          [objective, content]
            .filter((thing) => thing in TOKENS)
            .filter(
              (thing) =>
                !fixtures.some(
                  (near) =>
                    TOKENS[thing].includes(near.type) && Math.hypot(near.x - x, near.y - y) < 16,
                ),
            )
            .map((thing) => `${id} shows no ${thing}`),
        ),
      );
    });

    it('says in the key which gate each needed place opens', () => {
      expectNone(maps, ({ gates, places }) =>
        gates.flatMap(({ needs }, gate) => {
          const number = places.findIndex(({ behind }) => behind === gate) + 1;
          return places
            .filter(({ id, note }) => needs.includes(id) && note.match(/\d+/)?.[0] !== `${number}`)
            .map(({ note }) => note);
        }),
      );
    });

    it('gives a virtual table walls between floor and rock, and doors that close them', () => {
      expectNone(
        maps.slice(0, maps.length / 2).map(({ spec }) => generateMap(spec)),
        tabletopFaults,
      );
    });

    it('shows players no trap, no creature and nothing behind a secret door', () => {
      const { spec } = maps.find(({ places }) => places.some(({ secret }) => secret)) ?? maps[0];
      const map = generateMap(spec);
      const view = viewFor(map, { players: true });
      const unseenIn = (options) =>
        marksIn(sceneFor(map, options)).filter(({ name }) =>
          UNSEEN.includes(name?.replace(/\d.*/, '')),
        );
      expect(unseenIn({}).length).toBeGreaterThan(0);
      expect(unseenIn({ players: true })).toEqual([]);
      const walls = wallsOf(view, spaceShown(view));
      const rows = crossingsOf(
        walls.map((ring) =>
          [...ring, ring[0]].map(({ at: [x, y] }) => [x, Math.max(0, Math.min(map.height, y))]),
        ),
        map.height,
      );
      const shown = [...map.space.keys()].filter(
        (cell) =>
          rows[Math.floor(cell / map.width)].filter((at) => at < (cell % map.width) + 0.5).length %
          2,
      );
      expect(new Set(shown.map((cell) => map.space[cell]))).not.toContain(SPACE.secret);
      expect(map.space.includes(SPACE.secret)).toBe(kind === 'dungeon');
    });
  });
}
