import type { Point } from '../../../src/geometry/point.ts';
import { Grid } from '../../../src/grid/grid.ts';
import { flood } from '../../../src/grid/search.ts';
import type { KindFacts, WalkRules } from '../../../src/kinds/kind.ts';
import type { MapJson } from '../../../src/map/json.ts';
import { TILE } from '../../../src/map/tiles.ts';
import type { Place } from '../../../src/map/types.ts';
import { FACTS } from '../../../src/spec/kinds.ts';
import { neededKeys } from './keys.ts';

const OPAQUE: readonly number[] = [TILE.trees, TILE.rock, TILE.wall, TILE.building];

export const NONE = -1;

export interface LevelGate {
  cells: number[];
  centre: Point;
  needs: Place[];
}

/** What the rules need of a map. It never changes during a walk. */
export interface Level {
  map: MapJson;
  rules: WalkRules & Pick<KindFacts, 'underground'>;
  grid: Grid;
  walkable: Uint8Array;
  opaque: Uint8Array;
  paved: Uint8Array;
  gates: LevelGate[];
  /** For each cell, the index of the gate on it, and of the place that is reached from it; or `NONE`. */
  gateAt: Int8Array;
  placeAt: Int8Array;
  start: Place;
  goal: Place;
  /** The keys that the goal needs. Any other opens only a side gate. */
  keys: Place[];
}

export function levelOf(map: MapJson): Level {
  const grid = new Grid(map.width, map.height);
  const { walk, underground } = FACTS[map.spec.kind];
  const rules = { ...walk, underground };
  const [walkable, tiles] = [map.walkable, map.tiles].map((rows) =>
    Uint8Array.from(rows.join(''), (digit) => parseInt(digit, 36)),
  );
  const [start, goal] = ['start', 'goal'].map((role) =>
    map.places.find((place) => place.role === role),
  );
  if (!start || !goal) throw new Error('The map has no start or no goal.');

  const gateAt = new Int8Array(grid.size).fill(NONE);
  const gates = map.gates.map((gate, index): LevelGate => {
    const cells = gate.cells.map((point) => grid.cellAt(...point));
    for (const cell of cells) gateAt[cell] = index;
    const [x, y] = [0, 1].map(
      (axis) => gate.cells.reduce((sum, point) => sum + point[axis] + 0.5, 0) / cells.length,
    );
    return { cells, centre: [x, y], needs: map.places.filter(({ id }) => gate.needs.includes(id)) };
  });

  // A cell belongs to the nearest place, and no place is reached through a gate.
  const placeAt = new Int8Array(grid.size).fill(NONE);
  const nearest = new Uint8Array(grid.size).fill(rules.reach + 1);
  map.places.forEach(({ x, y }, index) => {
    const { cells, steps } = flood(
      grid,
      [grid.cellAt(x, y)],
      (cell) => walkable[cell] === 1 && gateAt[cell] === NONE,
    );
    for (const cell of cells)
      if (steps[cell] < nearest[cell]) [nearest[cell], placeAt[cell]] = [steps[cell], index];
  });

  const opaque = grid.mask((cell) => !walkable[cell] && OPAQUE.includes(tiles[cell]));
  const paved = grid.mask((cell) => tiles[cell] === TILE.road || tiles[cell] === TILE.bridge);
  const rest = { map, rules, grid, walkable, opaque, paved, gates, gateAt, placeAt, start, goal };
  return { ...rest, keys: neededKeys(rest) };
}

export function centreOf({ x, y }: Place): Point {
  return [x + 0.5, y + 0.5];
}
