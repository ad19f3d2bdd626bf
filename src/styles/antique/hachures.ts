import { resampled } from '../../geometry/line.ts';
import { smoothstep } from '../../geometry/point.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Samples } from '../../scene/marks.ts';
import { Burin, jitter } from './burin.ts';
import { isolines } from './isolines.ts';
import { SEPIA } from './pigments.ts';
import { sampled, type Plate } from './plate.ts';

/** Pixels between rows on a steep slope, between strokes, and along the longest. */
const [ROW, GAP, LONGEST] = [7, 3.1, 15];
const MOST_ROWS = 60;

/** Lehmann's hachures: rows of strokes down the fall line from each contour, heavier where steep or facing from the light. */
export function drawHachures(plate: Plate, { sampling, values }: Samples): Drawing {
  const { pixel, step, grid } = plate;
  const signed = values();
  const [shownAt, heightAt] = [signed, signed.map(Math.abs)].map((own) => sampled(sampling, own));
  const heights = plate.sample(heightAt);
  const slopes: number[] = [];
  for (let at = 0; at < grid.size - grid.width; at += 37) {
    const rise = Math.hypot(heights[at + 1] - heights[at], heights[at + grid.width] - heights[at]);
    if (rise > 0) slopes.push(rise / step);
  }
  if (slopes.length === 0) return [];
  const steep = slopes.sort((a, b) => a - b)[Math.floor(0.86 * slopes.length)];
  const interval = steep * ROW * pixel;
  const burin = new Burin();
  const levels = heights.map((height) => height / interval);
  for (const { points } of isolines(plate, levels, MOST_ROWS)) {
    for (const [x, y] of resampled(points, GAP * pixel)) {
      if (shownAt(x, y) <= 0) continue;
      const east = (heightAt(x - step, y) - heightAt(x + step, y)) / (2 * step);
      const south = (heightAt(x, y - step) - heightAt(x, y + step)) / (2 * step);
      const fall = Math.hypot(east, south);
      const shade = (east + south) / fall / Math.SQRT2;
      const weight = smoothstep(0.25, 1.5, (fall / steep) * (1 + 0.5 * shade));
      if (!(weight > 0.04 + 0.05 * jitter(x, y))) continue;
      const length = Math.min(LONGEST * pixel, interval / fall) * (0.85 + 0.3 * jitter(y, x));
      const width = pixel * (0.55 + 1.1 * weight);
      burin.flick(x, y, (east / fall) * length, (south / fall) * length, width);
    }
  }
  return burin.printed(SEPIA);
}
