import { contours } from 'd3-contour';
import { resampled } from '../geometry/line.ts';
import { clamp, type Point } from '../geometry/point.ts';
import { neighbourhoodSums } from '../grid/automaton.ts';
import { Grid } from '../grid/grid.ts';
import { noiseField } from '../random/noise.ts';
import type { Random } from '../random/random.ts';

/** Drawing units to a cell. */
export const CELL = 10;
/** Cells by which samples overrun the sheet, so that outlines close out of sight. */
const BLEED = 2;
const SAMPLES_WANTED = 110_000;

export function inUnits([x, y]: Point): Point {
  return [x * CELL, y * CELL];
}

/** The cell under a point in drawing units. */
export function cellUnder(grid: Grid, [x, y]: Point): number {
  return grid.cellAt(x / CELL, y / CELL);
}

/** A layer of cells, or a test of each, averaged over its neighbourhood. */
export function blurred(
  grid: Grid,
  layer: ArrayLike<number> | ((cell: number) => boolean),
  radius: number = 1,
): Float32Array {
  const area = (2 * radius + 1) ** 2;
  const values = typeof layer === 'function' ? grid.mask(layer) : layer;
  const field = neighbourhoodSums(grid, values, radius);
  for (let cell = 0; cell < field.length; cell++) field[cell] /= area;
  return field;
}

/** A mask with its corners blurred, but with `kept` of itself left so that a lone cell still shows. */
export function softened(grid: Grid, mask: Uint8Array, kept: number): Float32Array {
  const field = blurred(grid, mask);
  for (let cell = 0; cell < field.length; cell++) field[cell] += (mask[cell] - field[cell]) * kept;
  return field;
}

/** A grid finer than the map's, on which layers of cells become smooth fields and outlines. */
export class Sampling {
  readonly fine: Grid;
  /** Samples to a cell, each way. */
  readonly density: number;
  readonly #grid: Grid;

  constructor(
    grid: Grid,
    density: number = clamp(Math.round(Math.sqrt(SAMPLES_WANTED / grid.size)), 2, 5),
  ) {
    this.#grid = grid;
    this.density = density;
    this.fine = new Grid((grid.width + 2 * BLEED) * density, (grid.height + 2 * BLEED) * density);
  }

  /** The rectangle that the samples cover, in drawing units. */
  get extent(): [x: number, y: number, width: number, height: number] {
    const scale = CELL / this.density;
    return [-BLEED * CELL, -BLEED * CELL, this.fine.width * scale, this.fine.height * scale];
  }

  /** Where a position in cells lies among the samples. */
  locate([x, y]: Point): Point {
    return [(x + BLEED) * this.density, (y + BLEED) * this.density];
  }

  /** A field's value at a position in cells. */
  valueAt(field: Float32Array, at: Point): number {
    return field[this.fine.cellAt(...this.locate(at))];
  }

  /** A layer of cells, interpolated to every sample. */
  spread(values: ArrayLike<number>): Float32Array {
    const { width, height } = this.#grid;
    const field = new Float32Array(this.fine.size);
    const cellOf = (sample: number, cells: number): number =>
      clamp((sample + 0.5) / this.density - BLEED - 0.5, 0, cells - 1.001);
    const across = this.fine.width;
    const stretched = new Float32Array(across * height);
    for (let column = 0; column < across; column++) {
      const x = cellOf(column, width);
      const west = Math.floor(x);
      for (let row = 0, cell = west; row < height; row++, cell += width)
        stretched[row * across + column] =
          values[cell] + (values[cell + 1] - values[cell]) * (x - west);
    }
    for (let row = 0, sample = 0; row < this.fine.height; row++) {
      const y = cellOf(row, height);
      const north = Math.floor(y);
      for (let above = north * across; above < (north + 1) * across; above++)
        field[sample++] =
          stretched[above] + (stretched[above + across] - stretched[above]) * (y - north);
    }
    return field;
  }

  /** As `spread`, with so much of a noise added. */
  roughened(values: ArrayLike<number>, noise: Float32Array, amount: number): Float32Array {
    const field = this.spread(values);
    for (let sample = 0; sample < field.length; sample++) field[sample] += amount * noise[sample];
    return field;
  }

  /** Noise at every sample, with its wavelength in cells. */
  noise(random: Random, wavelength: number, octaves: number = 1): Float32Array {
    return noiseField(this.fine, random, wavelength * this.density, octaves);
  }

  /**
   * The closed outlines, in drawing units with points about `step` apart, of where a field is
   * above a threshold. Each runs with the inside on its left.
   */
  outlines(field: Float32Array, threshold: number, step: number): Point[][] {
    const scale = CELL / this.density;
    // d3 only indexes the values, so a typed array serves.
    const { coordinates } = contours()
      .size([this.fine.width, this.fine.height])
      .contour(field as unknown as number[], threshold);
    const placed = ([x, y]: number[]): Point => [
      x * scale - BLEED * CELL,
      y * scale - BLEED * CELL,
    ];
    return coordinates
      .flat()
      .map((ring) => resampled(ring.map(placed), step).slice(1))
      .filter((ring) => ring.length > 4);
  }
}

/** Points in cells, in staggered rows from north to south, each jostled by a share of a step, where they suit. */
export function staggered(
  grid: Grid,
  [across, down]: Point,
  jitter: number,
  random: Random,
  suits: (point: Point) => boolean = () => true,
): Point[] {
  const points: Point[] = [];
  for (let row = 0; row * down < grid.height + down; row++) {
    for (let column = (row % 2) / 2; column * across < grid.width + across; column++) {
      const x = (column + random.spread(jitter)) * across;
      const point: Point = [x, (row + random.spread(jitter)) * down];
      if (suits(point)) points.push(point);
    }
  }
  return points;
}

/** The unbroken stretches of a line whose points pass, each as its indexes. */
export function runsOf(
  line: readonly Point[],
  passes: (index: number) => boolean,
  shortest: number,
): number[][] {
  const runs: number[][] = [[]];
  line.forEach((_, index) => (passes(index) ? runs[runs.length - 1].push(index) : runs.push([])));
  return runs.filter(({ length }) => length >= shortest);
}
