import { clamp, distance, mix, smoothstep } from '../../../src/geometry/point.ts';
import { Grid } from '../../../src/grid/grid.ts';
import { noiseField } from '../../../src/random/noise.ts';
import { Random } from '../../../src/random/random.ts';
import type { Journey } from '../rules/journey.ts';

/** Pixels of fog to a cell. The browser smooths between them. */
const GRAIN = 3;
/** How thick the fog lies on what is remembered, from 0 to 1. */
const HAZE = 0.46;
/** Seconds in which the fog does most of its lifting or settling. */
const EASE = 0.16;
/** Red, green and blue, in the hollows of the fog and on its crests. */
const MISTS = {
  pale: [
    [207, 198, 178],
    [243, 238, 225],
  ],
  dark: [
    [14, 16, 22],
    [36, 39, 50],
  ],
};

/** `range` is a distance from the traveller, as a share of the reach of sight. */
const lightAt = (range: number): number => 1 - smoothstep(0.55, 1, range);
const uncoveredAt = (range: number): number => 1 - smoothstep(0.7, 1.15, range);

/** A picture of the fog over a whole map, repainted only where it is moving. */
export class Fog {
  readonly picture = document.createElement('canvas');
  readonly #journey: Journey;
  readonly #fine: Grid;
  readonly #pixels: ImageData;
  readonly #billows: Float32Array;
  /** For each cell: how far it is uncovered, and how brightly it is lit, now and once settled. */
  readonly #now: [Float32Array, Float32Array];
  readonly #wanted: [Float32Array, Float32Array];
  readonly #moving = new Set<number>();
  #lit: number[] = [];

  constructor(journey: Journey, dark: boolean) {
    const { grid, map, rules } = journey.level;
    this.#journey = journey;
    this.#fine = new Grid(grid.width * GRAIN, grid.height * GRAIN);
    [this.picture.width, this.picture.height] = [this.#fine.width, this.#fine.height];
    this.#pixels = new ImageData(this.#fine.width, this.#fine.height);
    this.#billows = noiseField(this.#fine, new Random(map.spec.seed), 0.7 * rules.sight * GRAIN, 4);
    this.#now = [new Float32Array(grid.size), new Float32Array(grid.size)];
    this.#wanted = [new Float32Array(grid.size), new Float32Array(grid.size)];
    if (journey.steps > 0) this.#recall();
    this.tint(dark);
    this.look();
  }

  tint(dark: boolean): void {
    const [low, high] = MISTS[dark ? 'dark' : 'pale'];
    const { data } = this.#pixels;
    this.#billows.forEach((billow, pixel) => {
      const share = smoothstep(-0.9, 0.7, billow);
      for (let channel = 0; channel < 3; channel++)
        data[pixel * 4 + channel] = mix(low[channel], high[channel], share);
    });
    const { width, height } = this.#journey.level.grid;
    this.#repaint(0, 0, width, height);
  }

  /** Takes in what the traveller sees from where they now stand. */
  look(): void {
    const { level, inSight, at } = this.#journey;
    const { grid, rules } = level;
    const [uncovered, light] = this.#wanted;
    for (const cell of this.#lit) {
      light[cell] = 0;
      this.#moving.add(cell);
    }
    this.#lit = [...inSight];
    for (const cell of inSight) {
      const range = distance(at, grid.centre(cell)) / rules.sight;
      light[cell] = lightAt(range);
      uncovered[cell] = Math.max(uncovered[cell], uncoveredAt(range));
      this.#moving.add(cell);
    }
    this.#overPlaces(
      (foot) => (inSight.has(foot) ? light[foot] : 0),
      (cell, strength) => {
        light[cell] = Math.max(light[cell], strength);
        uncovered[cell] = Math.max(uncovered[cell], strength);
        this.#lit.push(cell);
        this.#moving.add(cell);
      },
    );
  }

  /** Uncovers what a saved journey had seen. */
  #recall(): void {
    const { level, known } = this.#journey;
    const [uncovered] = this.#wanted;
    const rangeOf = (cell: number): number => 1 - known[cell] / level.rules.sight;
    for (const cell of known.keys()) if (known[cell]) uncovered[cell] = uncoveredAt(rangeOf(cell));
    this.#overPlaces(
      (foot) => lightAt(rangeOf(foot)),
      (cell, strength) => (uncovered[cell] = Math.max(uncovered[cell], strength)),
    );
    this.#now[0].set(uncovered);
  }

  /** A place's picture stands tall, and is seen whole as clearly as its foot is. */
  #overPlaces(
    clarityOf: (foot: number) => number,
    reveal: (cell: number, strength: number) => void,
  ): void {
    const { grid, map, rules } = this.#journey.level;
    if (rules.underground) return;
    for (const { x, y } of map.places) {
      const share = clarityOf(grid.cellAt(x, y));
      if (share === 0) continue;
      const [middle, radius] = [[x, y - rules.sight / 4] as const, rules.sight * 0.6];
      grid.disc(middle, radius, (cell) =>
        reveal(
          cell,
          share * smoothstep(0, radius / 3, radius - distance(middle, grid.centre(cell))),
        ),
      );
    }
  }

  /** Lets so many seconds pass. Returns false once the fog is at rest. */
  drift(seconds: number): boolean {
    if (this.#moving.size === 0) return false;
    const { width, height } = this.#journey.level.grid;
    const share = 1 - Math.exp(-seconds / EASE);
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (const cell of this.#moving) {
      let gap = 0;
      for (const layer of [0, 1]) {
        const short = this.#wanted[layer][cell] - this.#now[layer][cell];
        this.#now[layer][cell] += short * (Math.abs(short) < 0.02 ? 1 : share);
        gap += Math.abs(short);
      }
      if (gap === 0) this.#moving.delete(cell);
      const [x, y] = [cell % width, Math.floor(cell / width)];
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x), Math.max(bottom, y)];
    }
    this.#repaint(
      Math.max(0, left - 3),
      Math.max(0, top - 3),
      Math.min(width, right + 4),
      Math.min(height, bottom + 4),
    );
    return true;
  }

  #repaint(left: number, top: number, right: number, bottom: number): void {
    const { grid, rules } = this.#journey.level;
    const { data } = this.#pixels;
    const patch = new Grid(right - left + 2, bottom - top + 2);
    const softness = rules.underground ? 0.12 : 0.3;
    const [uncovered, light] = this.#now.map((layer) =>
      softened(grid, layer, patch, left - 1, top - 1, softness),
    );
    for (let y = top * GRAIN; y < bottom * GRAIN; y++) {
      const v = (y + 0.5) / GRAIN - top + 0.5;
      for (let x = left * GRAIN; x < right * GRAIN; x++) {
        const u = (x + 0.5) / GRAIN - left + 0.5;
        const pixel = y * this.#fine.width + x;
        const ragged = clamp(this.#billows[pixel], -1, 1) * 0.14;
        const shown = smoothstep(0.15, 0.85, sampled(uncovered, patch.width, u, v) + ragged);
        data[pixel * 4 + 3] =
          255 * (1 - shown * mix(1 - HAZE, 1, sampled(light, patch.width, u, v)));
      }
    }
    const [x, y, across, down] = [left, top, right - left, bottom - top].map(
      (cells) => cells * GRAIN,
    );
    this.picture.getContext('2d')?.putImageData(this.#pixels, 0, 0, x, y, across, down);
  }
}

/** A patch of a layer, in which each cell takes `softness` from the one on either side of it. */
function softened(
  grid: Grid,
  layer: Float32Array,
  patch: Grid,
  left: number,
  top: number,
  softness: number,
): Float32Array {
  const weights = [softness, 1 - 2 * softness, softness];
  const values = new Float32Array(patch.size);
  for (let at = 0; at < patch.size; at++) {
    const [x, y] = [left + (at % patch.width), top + Math.floor(at / patch.width)];
    for (let row = 0; row < 3; row++)
      for (let column = 0; column < 3; column++)
        values[at] +=
          weights[row] * weights[column] * layer[grid.cellAt(x + column - 1, y + row - 1)];
  }
  return values;
}

function sampled(values: Float32Array, width: number, x: number, y: number): number {
  const at = Math.floor(y) * width + Math.floor(x);
  const along = x % 1;
  return mix(
    mix(values[at], values[at + 1], along),
    mix(values[at + width], values[at + width + 1], along),
    y % 1,
  );
}
