import { distance, heading, moved, smoothstep, type Point } from '../../geometry/point.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { inUnits, staggered } from '../../scene/field.ts';
import type { Samples } from '../../scene/marks.ts';
import type { Path } from '../../scene/path.ts';
import { inked } from './paints.ts';
import { taper } from './pen.ts';

/** In metres for each cell at a scale of 1: the slopes at which hachures begin, and at which they are thickest. */
const SLOPES = [62, 190] as const;
const LEVEL: Point = [0, 0];

/** Strokes down the fall line: closer where it is steeper, and heavier where it faces from the light. */
export function drawHachures({ sampling, values, scale }: Samples, extent: Extent): Drawing {
  const stream = extent.random.fork('hachures');
  const heights = values();
  const sampleAt = (at: Point): number => sampling.valueAt(heights, at);
  const heightAt = (x: number, y: number): number => (Math.abs(sampleAt([x, y])) * scale) / 2;
  const strokes: Path[] = [];
  const steps: Point = [0.42 * scale, 0.6 * scale];
  for (const [x, y] of staggered(extent.grid, steps, 0.25, stream, (at) => sampleAt(at) > 0)) {
    const slope: Point = [
      heightAt(x - 1, y) - heightAt(x + 1, y),
      heightAt(x, y - 1) - heightAt(x, y + 1),
    ];
    const fall = distance(LEVEL, slope);
    if (fall < SLOPES[0] / 1.4) continue;
    const way = heading(LEVEL, slope);
    // From -1, facing the light, to 1.
    const shade = (way[0] + way[1]) / Math.SQRT2;
    const steepness = smoothstep(...SLOPES, fall * (1 + 0.4 * shade));
    if (!stream.chance(steepness * 1.6)) continue;
    const [at, half] = [inUnits([x, y]), (1.2 + 2.2 * steepness) * scale];
    const width = (0.55 + 0.9 * steepness * Math.max(0, shade)) * scale;
    strokes.push(taper(moved(at, way, -half), moved(at, way, half), width, 0.15 * scale));
  }
  return inked(strokes);
}
