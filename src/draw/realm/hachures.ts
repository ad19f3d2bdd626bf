import { heading, moved, smoothstep, type Point } from '../../geometry/point.ts';
import { COVER } from '../../map/realm.ts';
import { blurred } from '../field.ts';
import { stroked } from '../markup.ts';
import { polyline, round } from '../path.ts';
import { strewn, under, type RealmCanvas } from './canvas.ts';

/** In metres for each grain: the slopes at which hachures begin, and at which they are thickest. */
const SLOPES = [62, 190] as const;
const BARE: readonly number[] = [COVER.plain, COVER.hills, COVER.mountains];

/** Strokes down the fall line: closer where it is steeper, and heavier where it faces from the light. */
export function drawHachures(canvas: RealmCanvas): string {
  const { map, style, grid, random } = canvas;
  if (style.coloured) return '';
  const stream = random.fork('hachures');
  const heights = blurred(
    grid,
    map.heights.map((height) => Math.max(0, height)),
  );
  const reach = 10;
  const [light, heavy] = [[] as string[], [] as string[]];
  for (const at of strewn(canvas, [4.2, 6], 0.25, stream, (cell) =>
    BARE.includes(map.cover[cell]),
  )) {
    const fall = ([dx, dy]: Point): number =>
      (under(canvas, heights, moved(at, [dx, dy], -reach)) -
        under(canvas, heights, moved(at, [dx, dy], reach))) /
      2;
    const slope: Point = [fall([1, 0]) * map.grain, fall([0, 1]) * map.grain];
    const way = heading([0, 0], slope);
    const shadow = (way[0] + way[1]) / Math.SQRT2;
    const steepness = smoothstep(...SLOPES, Math.hypot(...slope) * (1 + 0.4 * shadow));
    if (!stream.chance(steepness * 1.6)) continue;
    const half = (1.2 + 2.2 * steepness) * map.grain;
    (shadow > 0.2 && steepness > 0.5 ? heavy : light).push(
      polyline([moved(at, way, -half), moved(at, way, half)]),
    );
  }
  return (
    stroked(light.join(''), style.ink, round(0.45 * map.grain)) +
    stroked(heavy.join(''), style.ink, round(0.7 * map.grain))
  );
}
