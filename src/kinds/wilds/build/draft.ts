import { distance } from '../../../geometry/point.ts';
import { distanceAndLabel } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Crossing, Gatehouse, Land, River, Waterfall } from '../map.ts';
import type { Theme } from '../../../themes/traits.ts';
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
  gatehouses: Gatehouse[];
  /** The cells that each gate shuts. */
  gateways: number[][];
  /** How many gates lie before each cell. */
  zones: Uint8Array;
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

/** Cells either side of a gate's middle that stay open. */
const GATEWAY = 2.1;
const TIP_RADIUS = 1.5;

/** Imprints the ways and their negative on an empty sheet. */
export function imprinted(
  grid: Grid,
  theme: Theme,
  outline: Outline,
  ways: Way[],
  gatehouses: Gatehouse[],
): Draft {
  const layer = (): Uint8Array => new Uint8Array(grid.size);
  const pieces: { joins: readonly number[]; zone: number }[] = [];
  const onWay = layer();
  const nearest = new Int16Array(grid.size);
  for (const { rank, points, stretches } of ways) {
    const zoneAt = (index: number): number =>
      rank === 'main'
        ? gatehouses.filter(({ along }) => along <= index / points.length).length
        : pieces[nearest[grid.cellAt(...points[0])]].zone;
    for (const { joins, first, last } of stretches) {
      for (let index = first; index <= last; index++) {
        if (index === first || zoneAt(index) !== zoneAt(index - 1))
          pieces.push({ joins, zone: zoneAt(index) });
        const cell = grid.cellAt(...points[index]);
        [onWay[cell], nearest[cell]] = [1, pieces.length - 1];
      }
    }
  }
  const fromWay = distanceAndLabel(grid, onWay, nearest);

  // The negative path runs midway between stretches that do not meet. Shutting it leaves a walker
  // no step but to a stretch that joins his own, and so no way to skip one. It parts the mission's
  // zones too, so that the land itself closes in on each gate.
  const negative = layer();
  const gateways = gatehouses.map(() => new Set<number>());
  const part = (a: number, b: number): void => {
    const [one, other] = [pieces[nearest[a]], pieces[nearest[b]]];
    if (one.zone === other.zone && one.joins.some((stop) => other.joins.includes(stop))) return;
    const [gate, inner] = one.zone < other.zone ? [one.zone, b] : [other.zone, a];
    if (
      Math.abs(one.zone - other.zone) === 1 &&
      distance(grid.centre(inner), gatehouses[gate].at) <= GATEWAY
    )
      gateways[gate].add(inner);
    else negative[a] = negative[b] = 1;
  };
  const zones = layer();
  for (let y = 0, cell = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++, cell++) {
      zones[cell] = pieces[nearest[cell]].zone;
      if (x > 0 && nearest[cell] !== nearest[cell - 1]) part(cell, cell - 1);
      if (y > 0 && nearest[cell] !== nearest[cell - grid.width]) part(cell, cell - grid.width);
    }
  }

  // A line that ended in a point would let a walker round it without coming near the stretch between.
  for (const cell of grid.cells((at) => negative[at] === 1))
    grid.disc(grid.centre(cell), TIP_RADIUS, (near) => fromWay[near] > 3 && (negative[near] = 1));

  const cleared = grid.mask((cell) => fromWay[cell] <= PATH_GIRTH && !negative[cell]);
  for (const { at, span } of gatehouses)
    grid.disc(at, span * 0.36, (cell) => (cleared[cell] |= 1 - negative[cell]));

  return {
    ...outline,
    grid,
    theme,
    ways,
    fromWay,
    negative,
    gatehouses,
    gateways: gateways.map((cells) => [...cells]),
    zones,
    cleared,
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
