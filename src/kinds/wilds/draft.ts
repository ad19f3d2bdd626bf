import { distanceTo } from '../../grid/distance.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Crossing, Land, River, Waterfall } from '../../map/wilds.ts';
import type { Theme } from '../../themes/traits.ts';
import type { Outline } from './outline.ts';
import type { Way } from './ways.ts';

/** A map under way: what each layer reads, and adds to. */
export interface Draft extends Outline {
  grid: Grid;
  theme: Theme;
  ways: Way[];
  /** Cells from the nearest way. */
  fromWay: Float32Array;
  /** The negative path: cells that stay shut, or there would be a shortcut. */
  negative: Uint8Array;
  /** Cells that stay open: the path's girth, and the ground that places stand on. */
  cleared: Uint8Array;
  /** What the base automaton shut, for the layers to share out. */
  barrier: Uint8Array;
  /** Barrier that a layer has taken. */
  claimed: Uint8Array;
  patches: Uint8Array;
  level: Int8Array;
  water: Uint8Array;
  treeAge: Uint8Array;
  rivers: River[];
  waterfalls: Waterfall[];
  crossings: Crossing[];
  places: Land['places'];
}

/** Cells either side of a way that stay open. */
export const PATH_GIRTH = 1.5;

/** Imprints the ways and their negative on an empty sheet. */
export function imprinted(grid: Grid, theme: Theme, outline: Outline, ways: Way[]): Draft {
  const layer = (): Uint8Array => new Uint8Array(grid.size);
  const stretches = ways.flatMap(({ points, stretches }) =>
    stretches.map(({ joins, first, last }) => ({ joins, points: points.slice(first, last + 1) })),
  );
  const onWay = layer();
  const nearestStretch = new Int16Array(grid.size);
  stretches.forEach(({ points }, index) => {
    for (const point of points) {
      onWay[grid.cellAt(...point)] = 1;
      nearestStretch[grid.cellAt(...point)] = index;
    }
  });
  const fromWay = distanceTo(grid, onWay, nearestStretch);

  // The negative path runs midway between stretches that do not meet. Shutting it leaves a walker
  // no step but to a stretch that joins his own, and so no way to skip one.
  const negative = layer();
  const part = (a: number, b: number): void => {
    if (nearestStretch[a] === nearestStretch[b]) return;
    const { joins } = stretches[nearestStretch[a]];
    if (!stretches[nearestStretch[b]].joins.some((stop) => joins.includes(stop)))
      negative[a] = negative[b] = 1;
  };
  for (let cell = 0; cell < grid.size; cell++) {
    if (cell % grid.width > 0) part(cell, cell - 1);
    if (cell >= grid.width) part(cell, cell - grid.width);
  }

  return {
    ...outline,
    grid,
    theme,
    ways,
    fromWay,
    negative,
    cleared: grid.mask((cell) => fromWay[cell] <= PATH_GIRTH && !negative[cell]),
    barrier: layer(),
    claimed: layer(),
    patches: layer(),
    water: layer(),
    treeAge: layer(),
    level: new Int8Array(grid.size),
    rivers: [],
    waterfalls: [],
    crossings: [],
    places: [],
  };
}
