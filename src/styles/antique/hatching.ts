import type { Drawing } from '../../output/drawing.ts';
import type { Area } from '../../scene/marks.ts';
import { Burin, hairlines, jitter } from './burin.ts';
import { eachSpan, flattened } from './spans.ts';

export interface Hatch {
  /** Clockwise from east. */
  angle: number;
  /** From 0 to 1. The darkest is crossed. */
  shade: number;
  /** If given, each line is heavy where it begins, and gives out at about this share of the way across. */
  reach?: number;
}

/** Pixels between lines, at the palest and the darkest. */
const GAPS = [3.6, 2.3];
const CROSSED = 0.72;

/** Shade cut in an area. `pixel` is in the area's own units. */
export function hatched(
  { path, evenOdd }: Pick<Area, 'path' | 'evenOdd'>,
  { angle, shade, reach }: Hatch,
  pixel: number,
  ink?: string,
): Drawing {
  const rings = flattened(path, 6 * pixel);
  const gap = pixel * (GAPS[0] + (GAPS[1] - GAPS[0]) * Math.min(1, shade / CROSSED));
  const burin = new Burin();
  const numbers: number[] = [];
  const lay = (way: number, spacing: number, share?: number): void => {
    const [cos, sin] = [Math.cos(way), Math.sin(way)];
    eachSpan(rings, { angle: way, gap: spacing, evenOdd }, (across, from, to) => {
      if (to - from < 1.2 * pixel) return;
      const [x, y] = [from * cos - across * sin, from * sin + across * cos];
      const length =
        (to - from) * (share ? Math.min(1, share * (0.7 + 0.6 * jitter(across, from))) : 1);
      if (share)
        burin.flick(
          x,
          y,
          length * cos,
          length * sin,
          (0.6 + 1.75 * Math.min(shade, CROSSED)) * pixel,
        );
      else numbers.push(x, y, x + length * cos, y + length * sin);
    });
  };
  lay(angle, gap, reach);
  if (shade > CROSSED) lay(angle + 1, 1.25 * gap);
  const width = pixel * (reach ? 0.5 : Math.min(0.92, 0.5 + 0.6 * shade));
  return [reach ? burin.printed(ink) : [], hairlines(numbers, width, ink)];
}
