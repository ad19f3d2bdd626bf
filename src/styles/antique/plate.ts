import type { Box } from '../../geometry/box.ts';
import { clamp, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import type { Bitmap } from '../../output/drawing.ts';
import { noiseField } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { CELL, type Sampling } from '../../scene/field.ts';

/** A number at any point, in drawing units. */
export type Reader = (x: number, y: number) => number;

/** The most pixels that a map takes on a sheet 1,600 wide. */
const SHEET = { width: 1520, height: 2160 };
/** Pixels between samples, and samples beyond each edge. */
const [STEP, BLEED] = [3.4, 4];

/** Reads between the samples of a grid that covers a rectangle. */
function readerOf({ width, height }: Grid, extent: Bitmap['extent'], values: Float32Array): Reader {
  const [left, top, across] = extent;
  const density = width / across;
  return (x, y) => {
    const u = clamp((x - left) * density - 0.5, 0, width - 1.001);
    const v = clamp((y - top) * density - 0.5, 0, height - 1.001);
    const at = (v | 0) * width + (u | 0);
    const east = u - (u | 0);
    const upper = values[at] + (values[at + 1] - values[at]) * east;
    const lower = values[at + width] + (values[at + width + 1] - values[at + width]) * east;
    return upper + (lower - upper) * (v - (v | 0));
  };
}

export function sampled({ fine, extent }: Sampling, values: Float32Array): Reader {
  return readerOf(fine, extent, values);
}

/** Samples spaced by the sheet and not by the cells, so that the engraving is as fine on a map of any size. */
export class Plate {
  /** Drawing units to a pixel of a sheet 1,600 wide, and to a sample. */
  readonly pixel: number;
  readonly step: number;
  readonly grid: Grid;
  readonly extent: Bitmap['extent'];
  readonly box: Box;

  constructor({ width, height }: Grid) {
    this.pixel = CELL * Math.max(width / SHEET.width, height / SHEET.height);
    const step = (this.step = STEP * this.pixel);
    const count = (cells: number): number => Math.ceil((cells * CELL) / step) + 2 * BLEED;
    this.grid = new Grid(count(width), count(height));
    this.extent = [-BLEED * step, -BLEED * step, this.grid.width * step, this.grid.height * step];
    this.box = {
      left: -step,
      top: -step,
      right: width * CELL + step,
      bottom: height * CELL + step,
    };
  }

  /** From drawing units to samples, and back. */
  locate([x, y]: Point): Point {
    return [x / this.step + BLEED, y / this.step + BLEED];
  }

  place([x, y]: Point): Point {
    return [(x - BLEED) * this.step, (y - BLEED) * this.step];
  }

  reader(values: Float32Array): Reader {
    return readerOf(this.grid, this.extent, values);
  }

  sample(read: Reader): Float32Array {
    const { grid, step } = this;
    const values = new Float32Array(grid.size);
    for (let row = 0, at = 0; row < grid.height; row++)
      for (let column = 0; column < grid.width; column++)
        values[at++] = read((column + 0.5 - BLEED) * step, (row + 0.5 - BLEED) * step);
    return values;
  }

  /** Carries the samples at the map's edges on outward, where the scene's own outlines give out. */
  extend(values: Uint8Array): void {
    const { width, height } = this.grid;
    for (let row = 0, at = 0; row < height; row++, at += width) {
      const inside = clamp(row, BLEED, height - BLEED - 2) * width;
      const east = at + width - BLEED - 2;
      values.copyWithin(at, inside, inside + width);
      values.fill(values[at + BLEED], at, at + BLEED).fill(values[east], east, at + width);
    }
  }

  /** With its wavelength in pixels. */
  noise(random: Random, wavelength: number, octaves: number = 1): Float32Array {
    return noiseField(this.grid, random, wavelength / STEP, octaves);
  }

  bitmap(pixels: Uint8ClampedArray): Bitmap {
    return { pixels, columns: this.grid.width, extent: this.extent };
  }
}
