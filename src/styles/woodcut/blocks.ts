import { clamp } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Bitmap } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, Sampling } from '../../scene/field.ts';
import type { Cover } from '../../scene/marks.ts';
import type { Surface } from '../../scene/materials.ts';
import { rgb } from '../shared/colour.ts';
import type { Inks } from './inks.ts';

/** What every block of one print is cut to. */
export interface Print extends Extent {
  inks: Inks;
  /** In drawing units: its size, and about one pixel of a sheet 1,600 wide. */
  width: number;
  height: number;
  unit: number;
  /** Its cells are so small on the sheet that fine lines would not print. */
  isCrowded: boolean;
  /** Few samples, since a block has no fine detail. */
  broad: Sampling;
}

const SAMPLES = 22_000;
/** Drawing units to a pixel. */
const CROWDED = 1.22;

export function printOf({ grid, sampling, coarse, random }: Extent, inks: Inks): Print {
  const [width, height] = [grid.width * CELL, grid.height * CELL];
  const broad = new Sampling(grid, densityFor(grid));
  const unit = Math.max(width / 1500, height / 1120);
  return {
    grid,
    sampling,
    coarse,
    random,
    inks,
    width,
    height,
    unit,
    broad,
    isCrowded: unit > CROWDED,
  };
}

function densityFor({ size }: Grid): number {
  return clamp(Math.round(Math.sqrt(SAMPLES / size)), 1, 4);
}

/** A number for each surface of a cover, mixed as its layers are. A layer with no number is left out. */
export function measured(
  { sampling, base, layers }: Cover,
  { fine, density }: Sampling,
  valueOf: (surface: Surface) => number | undefined,
): Float32Array {
  const ratio = sampling.density / density;
  const values = new Float32Array(fine.size).fill(valueOf(base) ?? 0);
  const sources = new Int32Array(fine.size);
  for (let y = 0, at = 0; y < fine.height; y++)
    for (let x = 0; x < fine.width; x++)
      sources[at++] = sampling.fine.cellAt((x + 0.5) * ratio, (y + 0.5) * ratio);
  for (const [surface, shareAt] of layers) {
    const value = valueOf(surface);
    if (value === undefined) continue;
    for (let at = 0; at < values.length; at++) {
      const share = shareAt(sources[at]);
      if (share > 0) values[at] += (value - values[at]) * share;
    }
  }
  return values;
}

/** Ink wiped across a block (bokashi): its colours, evenly spaced, as `strengthAt` runs from 0 to 1. */
export function graded(
  { fine, extent }: Sampling,
  colours: readonly string[],
  strengthAt: (sample: number) => number,
  opacityAt: (sample: number) => number = () => 1,
): Bitmap {
  const stops = colours.map(rgb);
  const pixels = new Uint8ClampedArray(fine.size * 4);
  for (let sample = 0; sample < fine.size; sample++) {
    const along = clamp(strengthAt(sample), 0, 1) * (stops.length - 1);
    const [from, to] = [stops[Math.floor(along)], stops[Math.ceil(along)]];
    for (let channel = 0; channel < 3; channel++)
      pixels[sample * 4 + channel] = from[channel] + (to[channel] - from[channel]) * (along % 1);
    pixels[sample * 4 + 3] = 255 * opacityAt(sample);
  }
  return { pixels, columns: fine.width, extent };
}
