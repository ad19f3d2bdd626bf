import { between, distance, moved, type Point } from '../../../../geometry/point.ts';
import { gabrielLinks } from '../../../../geometry/proximity.ts';
import type { Grid } from '../../../../grid/grid.ts';
import type { Random } from '../../../../random/random.ts';
import type { Bay } from '../../../../underground/build/outside.ts';
import { SANCTUM } from '../../../../underground/build/quest.ts';
import type { Chambers } from '../../build/chambers.ts';

const DARTS_FOR_EACH = 40;

/** The mouth's chamber, the great one far from it, and as many more as fit. Lower `ease` to fit more. */
export function scatterChambers(grid: Grid, bay: Bay, ease: number, random: Random): Chambers {
  const { width, height } = grid;
  const spacing =
    ease * Math.min(Math.min(width, height) / 3.3, 1.55 * Math.sqrt(Math.sqrt(grid.size)));
  const grand = Math.min(Math.min(width, height) / 4.6, Math.sqrt(grid.size) / 5.6);
  const anywhere = (rim: number): Point => [
    Math.floor(random.between(rim, width - rim)) + 0.5,
    Math.floor(random.between(rim, height - rim)) + 0.5,
  ];
  const mouth = moved(bay.edge, bay.inward, bay.depth + Math.round(spacing * 0.45));
  const [great] = Array.from({ length: 4 }, () => anywhere(grand + 2)).sort(
    (a, b) => distance(b, mouth) - distance(a, mouth),
  );
  const [points, radii] = [
    [mouth, great],
    [spacing * 0.3, grand],
  ];
  const aside: Point = [bay.inward[1], bay.inward[0]];
  const outdoors = [-0.5, 0, 0.5].map((share) => moved(bay.edge, aside, share * bay.reach));
  for (let darts = (DARTS_FOR_EACH * grid.size) / (spacing * spacing); darts > 0; darts--) {
    const point = anywhere(spacing * 0.3 + 1.5);
    const crowded =
      distance(point, great) < grand + spacing * 0.52 ||
      outdoors.some((part) => distance(point, part) < bay.depth + spacing * 0.42) ||
      points.some((other) => distance(point, other) < spacing * 0.9);
    if (crowded) continue;
    points.push(point);
    radii.push(spacing * random.between(0.26, 0.43));
  }
  const skirts = (one: number, other: number): boolean =>
    one === SANCTUM ||
    other === SANCTUM ||
    distance(between(points[one], points[other], 0.5), great) > grand + 3;
  const links = gabrielLinks(points).map((others, one) =>
    others.filter((other) => skirts(one, other)),
  );
  return { points, links, radii, spacing };
}
