import { offset, resampled } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { inUnits, runsOf } from '../../../scene/field.ts';
import { cover, edge, specks, streak, texture, type Marks } from '../../../scene/marks.ts';
import { darker, mixed } from '../../../scene/materials.ts';
import { curve, ellipse, polygonBetween, polyline, type Path } from '../../../scene/path.ts';
import type { Road } from '../map.ts';
import type { WildsContext } from './context.ts';

/** In drawing units. */
const HALF_WIDTH: Record<Road['rank'], number> = { main: 5.4, branch: 3.9, trail: 2.6 };

/** Trodden ways: a worn verge, an edge that wanders and breaks, ruts and loose stones. */
export function drawRoads({ map, grid, random }: WildsContext): Marks {
  const stream = random.fork('roads');
  const [wander, sway] = [gradientNoise(stream, 26, 3), gradientNoise(stream, 34)];
  const dry = (point: Point): boolean =>
    !map.water[grid.cellAt(...point)] && map.level[grid.cellAt(...point)] === 0;
  const [beds, edges, ruts, stones, middles]: Path[][] = [[], [], [], [], []];

  for (const { rank, points } of map.roads) {
    const half = HALF_WIDTH[rank];
    for (const run of runsOf(points, (index) => dry(points[index]), 2)) {
      const stretch = run.map((index) => inUnits(points[index]));
      const line = resampled(stretch, 4).map(([x, y]): Point => [
        x + 1.6 * sway(x, y),
        y + 1.6 * sway(y, x + 400),
      ]);
      const side = (share: number): Point[] =>
        offset(
          line,
          (index) =>
            share * half * (1 + 0.36 * wander(line[index][0] + share * 90, line[index][1])),
        );
      const [left, right] = [side(-1), side(1)];
      beds.push(polygonBetween(left, right));
      edges.push(curve(left), curve(right));
      middles.push(polyline(line));
      for (let first = 0; first < line.length - 5 && rank !== 'trail'; first += stream.int(2, 9)) {
        const aside = stream.pick([-0.45, 0.45]) * half + stream.spread(0.7);
        ruts.push(curve(offset(line.slice(first, first + stream.int(3, 6)), () => aside)));
      }
      for (const [x, y] of line) {
        if (!stream.chance(0.12)) continue;
        const at: Point = [x + stream.spread(half * 1.3), y + stream.spread(half)];
        stones.push(ellipse(...at, stream.between(0.6, 1.3), 0.7));
      }
    }
  }

  const rutted = darker(mixed('road', 'earth', 0.7), 1.5);
  // Edges go under the beds, so that roads merge at a junction.
  return [
    streak(middles, mixed('road', 'meadow', 0.4), 21, 0.3),
    edge(edges, rutted, 1.7, 0.7, [43, 5, 24, 4, 3, 4]),
    beds.map((bed) => cover(bed, 'road')),
    texture(ruts, rutted, 0.8, 0.3),
    specks(stones, rutted, 0.55),
  ];
}
