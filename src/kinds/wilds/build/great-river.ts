import { moved, type Point } from '../../../geometry/point.ts';
import { cheapestPath } from '../../../grid/search.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';
import { fillPitsNear } from './still-water.ts';
import { addRiver, cutValley, flowCosts, meandering, widening } from './watercourse.ts';

const GORGE_FLOOR = -2;
/** Source and mouth, in spacings. */
const RIVER_WIDTH = [0.09, 0.23] as const;
const GORGE_RIVER_WIDTH = [0.07, 0.14] as const;
const GORGE_RADIUS = 0.14;

/** The river, or the canyon, that crosses the whole sheet. Returns false if it finds no way through. */
export function cutGreatRiver(draft: Draft, random: Random): boolean {
  const { grid, spacing, theme, water } = draft;
  const gorge = theme.topography === 'canyon';
  const wet = theme.hydrography === 'rivers';
  if (!gorge && !wet) return true;

  const costs = flowCosts(draft, gorge ? spacing * GORGE_RADIUS + 3 : 2.5, random);
  // A canyon runs across the view, which shows its wall.
  const southward = !gorge && random.chance(grid.height / (grid.width + grid.height) + 0.1);
  const [from, to] = random.chance(0.5) ? [0, grid.width - 1] : [grid.width - 1, 0];
  const sourceAt = (along: number): number =>
    southward ? grid.cellAt(grid.width * along, 0) : grid.cellAt(from, grid.height * along);
  const [share] = [0, 1, 2, 3]
    .map(() => random.between(0.2, 0.8))
    .sort((a, b) => draft.fromWay[sourceAt(b)] - draft.fromWay[sourceAt(a)]);
  const start = sourceAt(share);
  const arrived = (cell: number): boolean => {
    const [x, y] = grid.centre(cell);
    const across = southward ? x / grid.width : y / grid.height;
    return (
      (southward ? y > grid.height - 1 : Math.floor(x) === to) &&
      Math.abs(across - (1 - share)) < 0.2
    );
  };
  const cells = cheapestPath(grid, start, arrived, (cell) => costs[cell]);
  if (!cells) return false;

  const course = meandering(draft, cells, gorge ? 1.5 : 3, random);
  const downstream: Point = southward ? [0, 1] : [Math.sign(to - from), 0];
  const beyond = (end: Point, steps: number[]): Point[] =>
    steps.map((step) => moved(end, downstream, step));
  const points = [
    ...beyond(course[0], [-4, -3, -2, -1]),
    ...course,
    ...beyond(course[course.length - 1], [1, 2, 3, 4]),
  ];
  const [source, mouth] = gorge ? GORGE_RIVER_WIDTH : RIVER_WIDTH;
  const floor = gorge ? GORGE_FLOOR : 0;
  const river = widening(points, [source * spacing, mouth * spacing], () => floor);

  const ragged = gradientNoise(random, 9, 2);
  const radiusAt = (index: number): number =>
    (gorge ? spacing * GORGE_RADIUS : river.widths[index] / 2 + 1.6) + 0.9 * ragged(index, 0);
  cutValley(draft, points, (index) => radiusAt(index) + (gorge ? 2.5 : 0), 0);
  if (gorge) {
    // Centred on the course, which keeps the rims clear of the ways; the bed then lies south of it.
    river.points = points.map(([x, y]) => [x, y + 3]);
    cutValley(draft, river.points, radiusAt, floor);
    water.forEach((kind, cell) => kind > 0 && (draft.level[cell] = 0));
  }
  if (wet) addRiver(draft, river);
  if (!gorge) fillPitsNear(draft, water);
  return true;
}
