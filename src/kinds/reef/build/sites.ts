import { DIAL } from '../../../geometry/dial.ts';
import { between, distance, moved, type Point } from '../../../geometry/point.ts';
import { flood, type Flood } from '../../../grid/search.ts';
import type { ReefPlace } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Disc, Draft } from './draft.ts';
import type { Pass } from './passes.ts';

/** Where a sight might stand, and where a ship would lie to visit it. */
export interface SightSite extends Pick<ReefPlace, 'stand' | 'span'> {
  anchorage: Point;
  /** True if the sight stands on the reef, in the water. */
  awash: boolean;
}

// Lengths are in units.
export const SWINGING_ROOM = 2.2;
const GATE_RADIUS = 7;
/** As shares of a sight's span: the half width of its plot, and of the lobes beside that. */
const PLOT = 0.57;
const LOBES = [0.36, 0.26];
const CAY_TONE = 0.35;

export function anchorageOf({ x, y }: Pick<ReefPlace, 'x' | 'y'>): Point {
  return [x + 0.5, y + 0.5];
}

/** The part of the sheet that a place's picture covers. */
export function pictureOf({ stand: [x, y], span }: Pick<ReefPlace, 'stand' | 'span'>): Disc {
  return { at: [x, y - 0.25 * span], radius: 0.55 * span };
}

export function surroundsOf({ jambs }: Pass, unit: number): Disc {
  return { at: between(...jambs, 0.5), radius: GATE_RADIUS * unit };
}

/** All the water that a ship can reach from a point, with a clear cell on every side of her. */
export function fairwayFrom({ grid, land, reef }: Draft, from: Point): Flood {
  const { width, size } = grid;
  // Padded by a row each way, since a read off the end of a layer is slow.
  const foul = new Uint8Array(size + 2 * width);
  for (let cell = 0; cell < size; cell++)
    if (land[cell] === 1 || reef[cell] > 0) foul[cell + width] = 1;
  return flood(grid, [grid.cellAt(...from)], (cell) => {
    const at = cell + width;
    return (foul[at] | foul[at - 1] | foul[at + 1] | foul[at - width] | foul[at + width]) === 0;
  });
}

/** The draft with a cay raised under a sight, lobed so that it is no mere plinth; or a reef, if it stands awash. */
export function withCay(
  draft: Draft,
  { stand, span, anchorage, awash }: SightSite,
  passes: readonly Pass[],
  random: Random,
): Draft {
  const { grid, unit } = draft;
  const [land, reef] = [draft.land.slice(), draft.reef.slice()];
  const fret = gradientNoise(random, 4.5 * unit, 2);
  const lobes = (awash ? [] : LOBES).map((size) => ({
    at: moved(stand, random.pick(DIAL), span * random.between(0.45, 0.6)),
    radius: size * span,
  }));
  const gates = passes.map((pass) => surroundsOf(pass, unit));
  grid.disc(stand, 1.2 * span, (cell) => {
    const point = grid.centre(cell);
    const [x, y] = point;
    const offAnchorage = distance(point, anchorage) - Math.max(1.5, SWINGING_ROOM * unit);
    if (offAnchorage < 0 || gates.some(({ at, radius }) => distance(point, at) < 0.8 * radius))
      return;
    // The plot is flattened, as the ground under a picture seems to be.
    let inside = PLOT * span - distance([x, stand[1] + (y - stand[1] + 0.03 * span) * 1.45], stand);
    for (const { at, radius } of lobes)
      inside = Math.max(inside, Math.min(offAnchorage - 2 * unit, radius - distance(point, at)));
    if (!awash && inside / unit + 0.9 * fret(x, y) > 0) land[cell] = 1;
    if (land[cell] || inside / unit + 1.8 * fret(y, x) > (awash ? 0 : -1))
      reef[cell] = Math.max(reef[cell], CAY_TONE);
  });
  return { ...draft, land, reef };
}
