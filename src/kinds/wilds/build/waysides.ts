import { nearestIndex, resampled, smoothed } from '../../../geometry/line.ts';
import { noiseField } from '../../../random/noise.ts';
import { distance, smoothstep, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { cheapestPath, flood } from '../../../grid/search.ts';
import { facesOf } from '../faces.ts';
import { WATER, type WildsPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { LANDMARK_SITES, type Landmark, type LandmarkSite } from '../../../themes/landmarks.ts';
import type { Draft } from './draft.ts';
import { addPlace, spanOf } from './places.ts';
import { WAY_STEP, type Way } from './ways.ts';

/** What is known of the ground when sites are sought. */
interface Survey {
  draft: Draft;
  faces: Uint8Array;
  /** Level, dry cells that a trail may cross. */
  firm: Uint8Array;
  /** The cells that a trail can reach, with its length to each. */
  reach: number[];
  steps: Int32Array;
  /** Noise that trails wind through. */
  going: Float32Array;
  /** For each cell in reach, the room left by the nearest place or gate. */
  gaps: Float32Array;
}

interface Spot {
  cell: number;
  side: WildsPlace['side'];
  span: number;
}

/** The shares of its full size at which a centrepiece is tried. */
const SHRINKING = [1, 0.86, 0.72];
const MOST_PLACES = 11;
/** Square spacings of land for each place. */
const ROOM_PER_PLACE = 2.7;
/** Places stand this share of their two widths apart. */
const ELBOW_ROOM = 0.75;
const LONGEST_TRAIL = 0.95;
const RING: readonly Point[] = [
  [1, 0],
  [0.87, 0.5],
  [0.5, 0.87],
  [0, 1],
  [-0.5, 0.87],
  [-0.87, 0.5],
  [-1, 0],
  [-0.87, -0.5],
  [-0.5, -0.87],
  [0, -1],
  [0.5, -0.87],
  [0.87, -0.5],
];

/**
 * Stands the remaining landmarks where each belongs, with a trail to the nearest way. Those with a
 * site of their own go first. With `anywhere`, the centrepiece settles for open ground.
 */
export function addWaysides(
  draft: Draft,
  waiting: readonly Landmark[],
  wantedInZone: readonly number[],
  anywhere: boolean,
  random: Random,
): void {
  const { grid, spacing, theme, places } = draft;
  const survey = surveyed(draft, random.fork('going'));
  for (const { x, y, span } of places) keepClear(survey, [x, y], span);
  for (const { at, span } of draft.gatehouses) keepClear(survey, at, span * 0.7);
  const land = grid.size - grid.cells((cell) => draft.water[cell] === WATER.sea).length;
  const wanted = Math.min(
    MOST_PLACES - 1,
    Math.max(places.length + 1, Math.round(land / (ROOM_PER_PLACE * spacing * spacing))),
  );
  const sited = waiting.filter((landmark) => LANDMARK_SITES[landmark] !== 'open');
  const lodging = random.pick(['inn', 'inn', 'camp', 'village'] as const);
  const queue: WildsPlace['landmark'][] = [
    ...sited.slice(0, 3),
    lodging,
    ...waiting.filter((landmark) => !sited.includes(landmark)),
  ];

  for (const landmark of queue) {
    const lacking = wantedInZone.map(
      (count, zone) =>
        count -
        places.filter(
          ({ role, x, y }) =>
            role !== 'start' && role !== 'goal' && draft.zones[grid.cellAt(x, y)] === zone,
        ).length,
    );
    const needed = landmark === theme.landmark || lacking.some((count) => count > 0);
    if (places.length >= (needed ? MOST_PLACES : wanted)) return;
    const welcome = (zone: number): number =>
      lacking[zone] > 0
        ? (lacking[zone] / wantedInZone[zone]) * 4 * spacing
        : places.length < wanted || landmark === theme.landmark
          ? 0
          : -Infinity;
    const site = siteOf(landmark);
    const span = spanOf(draft, landmark);
    const central = landmark === theme.landmark;
    let spot: Spot | undefined;
    for (const share of central ? SHRINKING : [1])
      spot ??= bestSpot(survey, site, span * share, welcome);
    if (central && anywhere) spot ??= bestSpot(survey, 'open', span * SHRINKING[2], welcome);
    if (central && !spot) return;
    const trail = spot && trailTo(survey, spot.cell);
    if (!spot || !trail) continue;
    draft.ways.push(trail);
    for (const point of trail.points)
      grid.disc(point, 1.2, (cell) => (draft.cleared[cell] |= survey.firm[cell]));
    addPlace(draft, 'wayside', landmark, trail, spot.side, spot.span);
    keepClear(survey, grid.centre(spot.cell), spot.span);
  }
}

function keepClear({ draft: { grid }, reach, gaps }: Survey, at: Point, span: number): void {
  for (const cell of reach)
    gaps[cell] = Math.min(gaps[cell], distance(grid.centre(cell), at) - ELBOW_ROOM * span);
}

function siteOf(landmark: WildsPlace['landmark']): LandmarkSite {
  return landmark in LANDMARK_SITES ? LANDMARK_SITES[landmark as Landmark] : 'open';
}

function surveyed(draft: Draft, random: Random): Survey {
  const { grid, level, water, negative, fromWay, spacing } = draft;
  const faces = facesOf(grid, level);
  const obstacles = grid.mask(
    (cell) => level[cell] !== 0 || water[cell] + faces[cell] + negative[cell] > 0,
  );
  for (const { at, span } of draft.gatehouses)
    grid.disc(at, span * 0.4, (cell) => (obstacles[cell] = 1));
  const fromObstacle = distanceTo(grid, obstacles);
  const firm = grid.mask((cell) => fromObstacle[cell] > 0);
  const roomy = (cell: number): boolean => fromObstacle[cell] > 1.2;
  const { cells, steps } = flood(
    grid,
    grid.cells((cell) => fromWay[cell] === 0 && fromObstacle[cell] > 2),
    roomy,
  );
  return {
    draft,
    faces,
    firm,
    steps,
    going: noiseField(grid, random, 5),
    gaps: new Float32Array(grid.size).fill(Infinity),
    reach: cells.filter((cell) => steps[cell] > 2 && steps[cell] <= LONGEST_TRAIL * spacing),
  };
}

/** Of the spots that suit, one in the zone that most wants a place, and there the furthest from the others. */
function bestSpot(
  survey: Survey,
  site: LandmarkSite,
  span: number,
  welcome: (zone: number) => number,
): Spot | undefined {
  const { grid, spacing, fromWay, waterfalls, zones } = survey.draft;
  let best: Spot | undefined;
  let most = -Infinity;
  for (const cell of survey.reach) {
    const gap = survey.gaps[cell] - ELBOW_ROOM * span;
    const worth = Math.min(gap, spacing) - 0.5 * survey.steps[cell] + welcome(zones[cell]);
    if (gap < 2 || worth <= most) continue;
    const [x, y] = grid.centre(cell);
    if (y < span + 1 || grid.inset(x, y) < span * 0.5 + 1.5) continue;
    const side = ([1, -1] as const).find((toward) => suits(survey, site, [x, y], span, toward));
    if (!side || waterfalls.some(({ at }) => distance(at, [x, y - span * 0.4]) < span * 0.7 + 3))
      continue;
    if (
      !grid.every(
        x - span * 0.42,
        y - span * 0.75,
        x + span * 0.42,
        y + span * 0.2,
        (other) => fromWay[other] > 0,
      )
    )
      continue;
    [best, most] = [{ cell, side, span }, worth];
  }
  return best;
}

function suits(
  { draft, firm, faces }: Survey,
  site: LandmarkSite,
  [x, y]: Point,
  span: number,
  side: number,
): boolean {
  const { grid, water, level, spacing } = draft;
  const stands = (halfWidth: number, behind: number): boolean =>
    grid.every(
      x - span * halfWidth,
      y - span * behind,
      x + span * halfWidth,
      y + span * 0.16,
      (cell) => firm[cell] === 1,
    );
  const beside = (kind: number, reach: number): boolean =>
    [-1, 0, 1].every((row) => {
      const cell = grid.cellAt(x + side * span * reach, y + row);
      return water[cell] === kind && level[cell] === 0 && !faces[cell];
    }) &&
    grid.every(
      x - span * 0.2 - side * span * 0.1,
      y - 1,
      x + span * 0.2 - side * span * 0.1,
      y + 1,
      (cell) => firm[cell] === 1,
    );

  switch (site) {
    case 'open':
      return stands(0.42, 0.16);
    case 'river':
      return beside(WATER.river, 0.4);
    case 'lake':
      return beside(WATER.lake, 0.3) && beside(WATER.lake, 0.5);
    case 'shore':
      return beside(WATER.sea, 0.34);
    case 'headland':
      return (
        stands(0.16, 0.1) &&
        RING.filter(
          ([dx, dy]) =>
            water[grid.cellAt(x + dx * spacing * 0.42, y + dy * spacing * 0.42)] === WATER.sea,
        ).length >= 6
      );
    case 'cliff':
      return (
        stands(0.3, 0) &&
        [-0.25, 0, 0.25].every((aside) => {
          const behind = grid.cellAt(x + aside * span, y - 3);
          // The far wall of a pit is a face too, but nothing can be dug into it from here.
          return faces[behind] === 1 && level[behind] >= 0;
        })
      );
  }
}

function trailTo({ draft, steps, going }: Survey, spot: number): Way | undefined {
  const { grid, ways } = draft;
  const cells = cheapestPath(
    grid,
    spot,
    (cell) => steps[cell] === 0,
    (cell) => (steps[cell] < 0 ? Infinity : 1 + 6 * smoothstep(-0.3, 0.3, going[cell])),
  );
  if (!cells) return undefined;
  const corners = cells
    .filter((_, index) => index % 2 === 0 && index < cells.length - 1)
    .map((cell) => grid.centre(cell));
  const onWays = ways.flatMap(({ points }) => points);
  const turning = onWays[nearestIndex(onWays, grid.centre(cells[cells.length - 1]))];
  return {
    rank: 'trail',
    points: resampled(smoothed([turning, ...corners.reverse()], 2), WAY_STEP),
    stretches: [],
  };
}
