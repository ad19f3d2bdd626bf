import type { Drawing } from '../../output/drawing.ts';
import type { Area } from '../../scene/marks.ts';
import { Burin, hairlines, jitter } from './burin.ts';
import { eachSpan, flattened } from './spans.ts';

export interface Hatch {
  /** Clockwise from east. */
  angle: number;
  /** From 0 to 1. The darkest is crossed. */
  shade: number;
  /** Each line is heavy where it begins, and gives out before it ends. */
  tapered?: boolean;
}

/** Pixels between lines, at the palest and the darkest. */
const GAPS = [3.6, 2.3];
const CROSSED = 0.72;

/** Shade cut in an area. `pixel` is in the area's own units. */
export function hatched(
  { path, evenOdd }: Pick<Area, 'path' | 'evenOdd'>,
  { angle, shade, tapered }: Hatch,
  pixel: number,
): Drawing {
  const rings = flattened(path, 6 * pixel);
  const gap = pixel * (GAPS[0] + (GAPS[1] - GAPS[0]) * Math.min(1, shade / CROSSED));
  const burin = new Burin();
  const numbers: number[] = [];
  const lay = (way: number, spacing: number, tapers?: boolean): void => {
    const [cos, sin] = [Math.cos(way), Math.sin(way)];
    eachSpan(rings, { angle: way, gap: spacing, evenOdd }, (across, from, to) => {
      if (to - from < 1.2 * pixel) return;
      const [x, y] = [from * cos - across * sin, from * sin + across * cos];
      const length = (to - from) * (tapers ? 1 - (1 - shade) * 0.7 * jitter(across, from) : 1);
      if (tapers) burin.flick(x, y, length * cos, length * sin, (0.6 + 1.5 * shade) * pixel);
      else numbers.push(x, y, x + length * cos, y + length * sin);
    });
  };
  lay(angle, gap, tapered);
  if (shade > CROSSED) lay(angle + 1, 1.25 * gap);
  const width = pixel * (tapered ? 0.5 : 0.45 + 0.45 * shade);
  return [tapered ? burin.printed() : [], hairlines(numbers, width)];
}
