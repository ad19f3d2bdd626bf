import { distance, heading, moved, smoothstep, type Point } from '../../../geometry/point.ts';
import { COVER } from '../map.ts';
import { blurred } from '../../../scene/field.ts';
import { stroked } from '../../../draw/markup.ts';
import { polyline, round } from '../../../scene/path.ts';
import { strewn, under, type RealmCanvas } from './canvas.ts';

/** In metres for each grain: the slopes at which hachures begin, and at which they are thickest. */
const SLOPES = [62, 190] as const;
const LEVEL: Point = [0, 0];
const BARE: readonly number[] = [COVER.plain, COVER.hills, COVER.mountains];

interface Fall {
  way: Point;
  /** From -1, facing the light, to 1. */
  shadow: number;
  steepness: number;
}

/** How the ground falls at each bare cell that is steep enough to be hachured. */
function fallsOf({ map, grid }: RealmCanvas): (Fall | undefined)[] {
  const heights = blurred(
    grid,
    map.heights.map((height) => Math.max(0, height)),
  );
  const heightAt = (x: number, y: number): number => (heights[grid.cellAt(x, y)] * map.grain) / 2;
  const falls: (Fall | undefined)[] = new Array(grid.size);
  for (const cell of grid.cells((at) => BARE.includes(map.cover[at]))) {
    const x = cell % grid.width;
    const y = (cell - x) / grid.width;
    const slope: Point = [
      heightAt(x - 1, y) - heightAt(x + 1, y),
      heightAt(x, y - 1) - heightAt(x, y + 1),
    ];
    const way = heading(LEVEL, slope);
    const shadow = (way[0] + way[1]) / Math.SQRT2;
    const steepness = smoothstep(SLOPES[0], SLOPES[1], distance(LEVEL, slope) * (1 + 0.4 * shadow));
    if (steepness > 0) falls[cell] = { way, shadow, steepness };
  }
  return falls;
}

/** Strokes down the fall line: closer where it is steeper, and heavier where it faces from the light. */
export function drawHachures(canvas: RealmCanvas): string {
  const { map, style, random } = canvas;
  if (style.coloured) return '';
  const stream = random.fork('hachures');
  const falls = fallsOf(canvas);
  const [light, heavy] = [[] as string[], [] as string[]];
  for (const at of strewn(canvas, [4.2, 6], 0.25, stream, (cell) => falls[cell] !== undefined)) {
    const fall = under(canvas, falls, at);
    if (!fall || !stream.chance(fall.steepness * 1.6)) continue;
    const { way, shadow, steepness } = fall;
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
