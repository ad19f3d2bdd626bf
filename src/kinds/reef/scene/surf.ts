import { dot } from '../../../geometry/dial.ts';
import { clamp, moved, type Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { CELL, cellUnder, runsOf } from '../../../scene/field.ts';
import { afterglow, cover, streak, texture, type Marks } from '../../../scene/marks.ts';
import { curve, pinprick, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { outwardAt, scalloped, type ChartContext } from './context.ts';

/** The width of the broken water, in drawing units. */
const BREAKERS = { calm: 4.5, breeze: 7, gale: 10 };
/** Feet of water off a reef in which the swell runs at its full height. */
const FULL_SWELL = 110;

/** White water along the reefs: heaviest where they face the wind across deep sea. */
export function drawSurf(context: ChartContext): Marks {
  const { map, grid, reefs, offing, zoom, random } = context;
  const stream = random.fork('surf');
  const sets = gradientNoise(stream, 4.5 * CELL * zoom);
  const [foam, ripples, spray]: Path[][] = [[], [], []];
  for (const ring of reefs) {
    const outward = ring.map((_, index) => outwardAt(ring, index));
    const out = (index: number, by: number): Point => moved(ring[index], outward[index], by * zoom);
    const force = ring.map((point, index) => {
      const swell = clamp(map.depths[cellUnder(grid, out(index, 45))] / FULL_SWELL, 0, 1);
      return swell * (0.62 - 0.55 * dot(outward[index], map.wind) + 0.45 * sets(...point));
    });
    for (const run of runsOf(ring, (index) => force[index] > 0.33, 3)) {
      const lip = run.map((index, step) => {
        const taper = Math.min(1, step / 1.5, (run.length - 1 - step) / 1.5);
        const width = taper * force[index] * BREAKERS[map.theme.weather];
        return out(index, 1 + width * stream.between(0.75, 1.15));
      });
      const inner = run.toReversed().map((index) => out(index, -3));
      foam.push(trace`${scalloped(lip, 0.5)}L${inner}Z`);
      for (const point of lip)
        spray.push(
          pinprick([point[0] + stream.spread(6 * zoom), point[1] + stream.spread(6 * zoom)]),
        );
    }
    [6, 14, 22].forEach((away, rank) => {
      const clear = (index: number): boolean =>
        offing[cellUnder(grid, out(index, away))] * CELL > away * zoom * 0.7 &&
        (rank === 0 ? force[index] < 0.33 : force[index] > 0.25 + 0.2 * rank) &&
        sets(ring[index][0] + 99 * away, ring[index][1]) > -0.2;
      for (const run of runsOf(ring, clear, 3))
        ripples.push(curve(run.map((index) => out(index, away))));
    });
  }
  return [
    afterglow(() => streak(foam, 'gleam', 7 * zoom, 0.14)),
    texture(ripples, 'foam', 0.85 * zoom, 0.58),
    cover(foam, 'foam', 0.9),
    texture(foam, 'foam', 0.8 * zoom, 0.6),
    streak(spray, 'foam', 1.5 * zoom, 0.8),
  ];
}
