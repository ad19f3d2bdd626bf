import { offset, resampled } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Road } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { WildsCanvas } from './canvas.ts';
import { blend, shaded } from '../../../styles/shared/colour.ts';
import { inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { curve, ellipse, polygon, polyline, type Path } from '../../../scene/path.ts';

/** In drawing units. */
const HALF_WIDTH: Record<Road['rank'], number> = { main: 5.4, branch: 3.9, trail: 2.6 };

const MOONLIT_DUST = '#e6d6ae';

/** Trodden ways: a worn verge, an edge that wanders and breaks, ruts and loose stones. */
export function drawRoads({ map, style, grid, random }: WildsCanvas): string {
  const stream = random.fork('roads');
  const [wander, sway] = [gradientNoise(stream, 26, 3), gradientNoise(stream, 34)];
  const dry = (point: Point): boolean =>
    !map.water[grid.cellAt(...point)] && map.level[grid.cellAt(...point)] === 0;
  const [beds, edges, ruts, stones, middles]: Path[][] = [[], [], [], [], []];

  for (const { rank, points } of map.roads) {
    const half = HALF_WIDTH[rank];
    for (const run of runsOf(points, dry)) {
      const line = resampled(run.map(inUnits), 4).map(([x, y]): Point => [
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
      beds.push(polygon([...left, ...right.toReversed()]));
      edges.push(curve(left), curve(right));
      middles.push(polyline(line));
      for (let first = 0; first < line.length - 5 && rank !== 'trail'; first += stream.int(2, 9)) {
        const aside = stream.pick([-0.45, 0.45]) * half + stream.spread(0.7);
        ruts.push(curve(offset(line.slice(first, first + stream.int(3, 6)), () => aside)));
      }
      for (const [x, y] of line)
        if (stream.chance(0.12))
          stones.push(
            ellipse(
              x + stream.spread(half * 1.3),
              y + stream.spread(half),
              stream.between(0.6, 1.3),
              0.7,
            ),
          );
    }
  }

  const { road, earth, meadow } = style.palette;
  const dark = style.coloured ? style.seen(shaded(blend(road, earth, 0.7), 1.5)) : style.ink;
  // Edges go under the beds, so that roads merge at a junction.
  return (
    (style.coloured
      ? stroked(middles.join(''), style.seen(blend(road, meadow, 0.4)), 21, 0.3)
      : '') +
    stroked(
      edges.join(''),
      dark,
      style.coloured ? 1.7 : 2.3,
      style.coloured ? 0.7 : 1,
      style.coloured ? '26 6 11 4 43 9 3 5' : '61 5 38 4 2 4',
    ) +
    beds
      .map((bed) =>
        filled(
          bed,
          style.dark
            ? blend(style.seen(road), map.theme.ground === 'snow' ? road : MOONLIT_DUST, 0.36)
            : style.seen(road),
        ),
      )
      .join('') +
    stroked(ruts.join(''), dark, style.coloured ? 0.9 : 0.45, style.coloured ? 0.3 : 1) +
    filled(stones.join(''), dark, style.coloured ? 0.55 : 1)
  );
}

/** The unbroken runs of points that pass. */
function runsOf(points: readonly Point[], passes: (point: Point) => boolean): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (passes(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}
