import { between, distance, moved, type Point } from '../../../geometry/point.ts';
import { gabrielLinks } from '../../../geometry/proximity.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Graph } from '../../../missions/layout.ts';
import type { Random } from '../../../random/random.ts';
import type { Bay } from '../../../underground/build/outside.ts';
import { SANCTUM } from '../../../underground/build/quest.ts';
import { stretched, type Rock } from './geology.ts';

export interface Chambers extends Graph {
  /** Roughly how far each reaches, in cells. */
  radii: number[];
  /** The usual distance between two, in cells. */
  spacing: number;
}

const DARTS_FOR_EACH = 30;
/** In cells: the least that has room for the centrepiece and a walk round it. */
const LEAST_GOAL = 6.5;

/** The mouth's chamber, the goal's far from it, and as many more as fit, drawn out along the rock's grain. Lower `ease` to fit more. */
export function placeChambers(
  grid: Grid,
  bay: Bay,
  rock: Rock,
  ease: number,
  random: Random,
): Chambers {
  const { width, height } = grid;
  const spacing =
    ease * Math.min(Math.min(width, height) / 3.5, 1.5 * Math.sqrt(Math.sqrt(grid.size)));
  const grand = Math.max(LEAST_GOAL, spacing * random.between(0.58, 0.74));
  const anywhere = (rim: number): Point => [
    Math.floor(random.between(rim, width - rim)) + 0.5,
    Math.floor(random.between(rim, height - rim)) + 0.5,
  ];
  const mouth = moved(bay.edge, bay.inward, bay.depth + Math.round(spacing * 0.45));
  const [goal] = Array.from({ length: 3 }, () => anywhere(grand + 2)).sort(
    (a, b) => distance(b, mouth) - distance(a, mouth),
  );
  const [points, radii] = [
    [mouth, goal],
    [spacing * 0.3, grand],
  ];
  const aside: Point = [bay.inward[1], bay.inward[0]];
  const outdoors = [-0.6, 0, 0.6].map((share) => moved(bay.edge, aside, share * bay.reach));
  for (let darts = (DARTS_FOR_EACH * grid.size) / (spacing * spacing); darts > 0; darts--) {
    const point = anywhere(spacing * 0.3 + 1.5);
    const crowded =
      distance(point, goal) < grand + spacing * 0.5 ||
      outdoors.some((part) => distance(point, part) < bay.depth + spacing * 0.42) ||
      points.some(
        (other) => distance(stretched(rock, point), stretched(rock, other)) < spacing * 0.92,
      );
    if (crowded) continue;
    points.push(point);
    radii.push(spacing * random.between(...rock.chambers));
  }
  const skirts = (one: number, other: number): boolean =>
    one === SANCTUM ||
    other === SANCTUM ||
    distance(between(points[one], points[other], 0.5), goal) > grand + 3;
  const links = gabrielLinks(points.map((point) => stretched(rock, point))).map((others, one) =>
    others.filter((other) => skirts(one, other)),
  );
  return { points, links, radii, spacing };
}
