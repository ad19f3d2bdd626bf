import { clamp, smoothstep } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import { noiseField } from '../../random/noise.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL } from '../../scene/field.ts';
import type { Cover, Rock } from '../../scene/marks.ts';
import type { Surface } from '../../scene/materials.ts';
import { coverBitmap } from '../shared/bitmaps.ts';
import { blend, rgb, type Rgb } from '../shared/colour.ts';
import { eachAlong, eachSpan, type Polyline } from './scan.ts';

/** What a sample shows. Each is brushed in its own way, and no stroke runs from one to another. */
export const SUBJECT = { land: 0, water: 1, route: 2, rock: 3, cliff: 4, floor: 5, reef: 6 };

/** About how many samples there are, and the most across and down. */
const SAMPLES = { all: 280_000, across: 610, down: 860 };
const EARTH = '#4a2c1a';

/** How a mark is laid on the study. */
export interface Coat {
  colour: Rgb;
  strength: number;
  /** Without one, it only tints what is there. */
  subject?: number;
  clip?: Uint8Array;
}

/** The ground's marks, scan-converted. A sample is about 2.5 pixels of a sheet, and is the unit of all brushwork. */
export class Study {
  readonly grid: Grid;
  /** Samples to a drawing unit. */
  readonly scale: number;
  /** Red, green and blue for each sample. */
  readonly colours: Uint8ClampedArray;
  readonly subjects: Uint8Array;
  /** From 0 to 1: how deep in a cast shadow. */
  readonly shadows: Float32Array;
  /** The number of the last coat that hid what lay there. */
  readonly coats: Uint32Array;
  count = 0;
  /** The last line to reach each sample, which must not be laid there twice. */
  #touched?: Uint32Array;

  constructor({ width, height }: Grid) {
    const { all, across, down } = SAMPLES;
    const density = Math.min(Math.sqrt(all / (width * height)), across / width, down / height);
    this.scale = density / CELL;
    this.grid = new Grid(
      2 * Math.ceil((width * density) / 2),
      2 * Math.ceil((height * density) / 2),
    );
    this.colours = new Uint8ClampedArray(3 * this.grid.size);
    this.subjects = new Uint8Array(this.grid.size);
    this.shadows = new Float32Array(this.grid.size);
    this.coats = new Uint32Array(this.grid.size);
  }

  /** True of a map so large that its roads are thinner than a brush. */
  get isHuge(): boolean {
    return this.scale < 0.3;
  }

  isWet(sample: number): boolean {
    return this.subjects[sample] === SUBJECT.water || this.subjects[sample] === SUBJECT.reef;
  }

  eachInside(
    rings: Polyline[],
    evenOdd: boolean | undefined,
    visit: (sample: number) => void,
  ): void {
    const { width, height } = this.grid;
    eachSpan(rings, evenOdd, (row, from, to) => {
      if (row < 0 || row >= height) return;
      const end = Math.min(width, Math.round(to));
      for (let x = Math.max(0, Math.round(from)); x < end; x++) visit(row * width + x);
    });
  }

  fill(rings: Polyline[], evenOdd: boolean | undefined, coat: Coat): void {
    this.count++;
    this.eachInside(rings, evenOdd, (sample) => this.#lay(sample, coat));
  }

  stroke(lines: Polyline[], width: number, coat: Coat): void {
    this.count++;
    const touched = (this.#touched ??= new Uint32Array(this.grid.size));
    const lay = (sample: number): void => {
      if (touched[sample] !== this.count) this.#lay(sample, coat);
      touched[sample] = this.count;
    };
    for (const line of lines)
      eachAlong(line, Math.max(0.8, width / 4), (x, y) => this.grid.disc([x, y], width / 2, lay));
  }

  shade(rings: Polyline[], strength: number, clip?: Uint8Array): void {
    const { shadows } = this;
    this.eachInside(rings, false, (sample) => {
      if (!clip || clip[sample]) shadows[sample] = Math.max(shadows[sample], strength);
    });
  }

  cover(
    cover: Cover,
    colourOf: (surface: Surface) => string,
    subject: number,
    clip?: Uint8Array,
  ): void {
    const { pixels, columns, extent } = coverBitmap(cover, colourOf);
    const { grid, scale, colours } = this;
    const [density, rows] = [columns / extent[2], pixels.length / 4 / columns];
    const nearest = (sample: number, origin: number, count: number): number =>
      clamp(Math.floor(((sample + 0.5) / scale - origin) * density), 0, count - 1);
    const across = Int32Array.from({ length: grid.width }, (_, x) =>
      nearest(x, extent[0], columns),
    );
    this.count++;
    for (let y = 0, sample = 0; y < grid.height; y++) {
      const row = nearest(y, extent[1], rows) * columns;
      for (let x = 0; x < grid.width; x++, sample++) {
        if (clip && !clip[sample]) continue;
        for (let channel = 0; channel < 3; channel++)
          colours[3 * sample + channel] = pixels[4 * (row + across[x]) + channel];
        this.#hide(sample, subject);
      }
    }
  }

  /** Rock has a little umber over its own colour, paler near the walls, and has its veins. */
  rock({ grid: cells, random }: Extent, mark: Rock, colourOf: (surface: Surface) => string): void {
    const { grid, scale, colours } = this;
    const near = rgb(blend(colourOf('bedrock'), EARTH, 0.15));
    const deep = rgb(blend(colourOf('deepRock'), EARTH, 0.15));
    const vein = rgb(colourOf('vein'));
    const lode = noiseField(grid, random.fork('lode'), 130, 2);
    for (let sample = 0; sample < grid.size; sample++) {
      const [x, y] = [sample % grid.width, sample / grid.width];
      const thickness = mark.thickness[cells.cellAt(x / scale / CELL, y / scale / CELL)];
      const depth = smoothstep(0, 6 * mark.scale, thickness);
      const ore = mark.veined ? 0.45 * depth * smoothstep(0.07, 0.01, Math.abs(lode[sample])) : 0;
      for (let channel = 0; channel < 3; channel++) {
        const own = near[channel] + (deep[channel] - near[channel]) * depth;
        colours[3 * sample + channel] = own + (vein[channel] - own) * ore;
      }
    }
    this.subjects.fill(SUBJECT.rock);
  }

  #lay(sample: number, { colour, strength, subject, clip }: Coat): void {
    if (clip && !clip[sample]) return;
    const { colours } = this;
    const at = 3 * sample;
    colours[at] += (colour[0] - colours[at]) * strength;
    colours[at + 1] += (colour[1] - colours[at + 1]) * strength;
    colours[at + 2] += (colour[2] - colours[at + 2]) * strength;
    if (subject !== undefined) this.#hide(sample, subject);
  }

  #hide(sample: number, subject: number): void {
    this.subjects[sample] = subject;
    this.coats[sample] = this.count;
    this.shadows[sample] = 0;
  }
}
