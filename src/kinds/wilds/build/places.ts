import { nearestIndex } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { WildsPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { LANDMARK_SITES, type Landmark } from '../../../themes/landmarks.ts';
import type { Draft } from './draft.ts';
import { endOf, type Way } from './ways.ts';

/** How wide a place is, in spacings. */
const SPAN = { centrepiece: 0.88, village: 0.62, other: 0.48 };
/** As a share of the sheet's width or height. */
const MARGIN = 0.125;

export function spanOf({ spacing, theme }: Draft, landmark: WildsPlace['landmark']): number {
  return (
    spacing *
    SPAN[landmark === theme.landmark ? 'centrepiece' : landmark === 'village' ? 'village' : 'other']
  );
}

/** Stands a place at the end of `way`, or at the start of the main one, and keeps its ground clear. */
export function addPlace(
  draft: Draft,
  role: WildsPlace['role'],
  landmark: WildsPlace['landmark'],
  way: Way,
  side: WildsPlace['side'],
  width: number = spanOf(draft, landmark),
): void {
  const { grid, cleared, negative } = draft;
  const at = role === 'start' ? way.points[0] : endOf(way);
  const [x, y] = [Math.floor(at[0]), Math.floor(at[1])];
  // Near the sheet's edge it shrinks to fit.
  const span = Math.min(
    width,
    y - 0.5,
    2 * Math.min(x, grid.width - x - 1) - 1,
    4 * (grid.height - y - 2),
  );
  grid.disc(at, span * 0.52, (cell) => (cleared[cell] |= 1 - negative[cell]));
  const along = role === 'start' ? 0 : role === 'goal' ? 1 : turningOf(draft, way.points[0]);
  draft.places.push({
    id: '',
    content: 'quiet',
    role,
    landmark,
    centrepiece: landmark === draft.theme.landmark,
    x,
    y,
    span,
    side,
    along,
  });
}

/** How far along the main way one turns off to reach a point on any way. */
function turningOf(draft: Draft, point: Point): number {
  const { ways, grid } = draft;
  const [main] = ways;
  const passes = (way: Way): boolean =>
    way.points.some((other) => grid.cellAt(...other) === grid.cellAt(...point));
  const parent = ways.find(passes) ?? main;
  if (parent !== main && parent.points[0] !== point) return turningOf(draft, parent.points[0]);
  return (nearestIndex(main.points, point) + 0.5) / main.points.length;
}

/**
 * Gives every end of the path its place: a settlement to set out from, a landmark to reach, and a
 * sight to reward each branch. Returns the sights left over.
 */
export function settleEnds(draft: Draft, sights: readonly Landmark[], random: Random): Landmark[] {
  const [main, ...branches] = draft.ways;
  const anywhere = [draft.theme.landmark, ...sights].filter(
    (landmark) => LANDMARK_SITES[landmark] === 'open',
  );
  const side = (): WildsPlace['side'] => (random.chance(0.5) ? 1 : -1);
  addPlace(draft, 'start', 'village', main, side());
  addPlace(draft, 'goal', anywhere[0], main, side());
  branches.forEach((branch, index) =>
    addPlace(draft, 'reward', anywhere[index + 1], branch, side()),
  );
  return [draft.theme.landmark, ...sights].filter((landmark) =>
    draft.places.every((place) => place.landmark !== landmark),
  );
}

/** Whether a point is so near the frame that the eye would miss a centrepiece there. */
export function isInTheMargin(grid: Grid, [x, y]: Point): boolean {
  const [across, down] = [x / grid.width, y / grid.height];
  return Math.min(across, 1 - across, down, 1 - down) < MARGIN;
}

export function centrepieceIsCramped(draft: Draft): boolean {
  return draft.places.some(
    ({ centrepiece, landmark, span, x, y }) =>
      centrepiece &&
      (span < 0.82 * spanOf(draft, landmark) || isInTheMargin(draft.grid, [x + 0.5, y + 0.5])),
  );
}
