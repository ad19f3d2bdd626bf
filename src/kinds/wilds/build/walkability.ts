import { neighbourhoodSums } from '../../../grid/automaton.ts';
import { distanceTo, withoutSlivers } from '../../../grid/distance.ts';
import { flood } from '../../../grid/search.ts';
import { facesOf } from '../faces.ts';
import type { Draft } from './draft.ts';
import { GROWN } from './woods.ts';

/** Where a traveller can go, once every layer is down. */
export interface Walkability {
  walkable: Uint8Array;
  faces: Uint8Array;
  /** Cells under a road. */
  paved: Uint8Array;
  /** Level, dry land that cannot be walked. Something must stand on it to show why. */
  rough: Uint8Array;
}

/** Wide enough that a road is joined side to side, never only at corners. */
const ROAD_RADIUS = 1;

/** Lays the roads over the other layers, and finds what can be reached from the start. */
export function walkabilityOf(draft: Draft): Walkability {
  const { grid, level, water, negative, cleared, barrier, treeAge, fromWay, places } = draft;
  const faces = facesOf(grid, level);
  const flat = grid.mask((cell) => level[cell] === 0 && !water[cell] && !faces[cell]);
  const paved = new Uint8Array(grid.size);
  for (const point of draft.ways.flatMap(({ points }) => points))
    grid.disc(point, ROAD_RADIUS, (cell) => (paved[cell] = 1));

  // A crown hides the ground north of its trunk, so a road needs more room on its south.
  for (let cell = 0; cell < grid.size; cell++) {
    if (treeAge[cell] === 0) continue;
    const hidesRoad = paved[cell - 2 * grid.width] === 1 || paved[cell - 3 * grid.width] === 1;
    if (cleared[cell] || water[cell] || faces[cell] || (hidesRoad && !negative[cell]))
      treeAge[cell] = 0;
  }

  // Barrier that no layer filled stays shut only where it is broad, or is the negative path.
  const broad = withoutSlivers(
    grid,
    grid.mask((cell) => barrier[cell] + flat[cell] === 2 && !cleared[cell] && fromWay[cell] > 3),
    2,
  );
  const fromGap = distanceTo(grid, (cell) => negative[cell] + flat[cell] === 2);
  const trunks = neighbourhoodSums(
    grid,
    grid.mask((cell) => treeAge[cell] >= GROWN),
    1,
  );
  const open = (cell: number): boolean =>
    !negative[cell] &&
    (paved[cell] === 1 ||
      (flat[cell] === 1 &&
        (cleared[cell] === 1 ||
          (!broad[cell] && fromGap[cell] > 1 && treeAge[cell] < GROWN && trunks[cell] < 4))));
  const { steps } = flood(grid, [grid.cellAt(places[0].x, places[0].y)], open);
  const walkable = grid.mask((cell) => steps[cell] >= 0);
  return {
    walkable,
    faces,
    paved,
    rough: grid.mask((cell) => flat[cell] === 1 && !walkable[cell]),
  };
}
