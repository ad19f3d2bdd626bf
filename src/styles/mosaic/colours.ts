import { clamp, mix } from '../../geometry/point.ts';
import { greyOf, hex, rgb, type Rgb } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';

/** The stones that every floor has, whatever its theme. */
export const STONES = {
  marble: '#f6efdd',
  ochre: '#d19a3e',
  gold: '#e8b53a',
  leaf: '#fbd65c',
  terracotta: '#b5532f',
  porphyry: '#a62b20',
  serpentine: '#4a6b55',
  lapis: '#2c5583',
  basalt: '#26201f',
  mortar: '#a89c88',
  grout: '#4a4138',
};

/** A colour as glass has it: richer, and never so dark that an outline is lost against it. */
function glazed(colour: string): string {
  const grey = greyOf(colour);
  const lift = 20 * (1 - grey / 255) * Math.min(1, grey / 60);
  const [red, green, blue] = rgb(colour).map((channel) => grey + lift + 1.12 * (channel - grey));
  return hex([red + 3, green, blue * 0.95]);
}

export function stonesOf(palette: Palette): Palette {
  const entries = Object.entries(palette).map(([material, colour]) => [material, glazed(colour)]);
  const stones = Object.fromEntries(entries) as Palette;
  return { ...stones, outline: STONES.basalt };
}

const CHALK = rgb('#f3e7c8');

/** Ground is of pale limestone with a cast of its own colour, so that the figures stand out from it. */
export function bleached([red, green, blue]: Rgb): Rgb {
  const grey = 0.3 * red + 0.55 * green + 0.15 * blue;
  const lift = Math.max(1, 1.36 - grey / 560);
  const share = clamp((258 - grey) / 130, 0.1, 0.54);
  return toward(scaled([red, green, blue], lift), CHALK, share);
}

export function toward(from: Rgb, to: Rgb, share: number): Rgb {
  return [mix(from[0], to[0], share), mix(from[1], to[1], share), mix(from[2], to[2], share)];
}

export function scaled([red, green, blue]: Rgb, factor: number): Rgb {
  return [red * factor, green * factor, blue * factor];
}

/** Colours nearer than this are cut from the same stone. */
const ALIKE = 19;
/** How the pieces of one stone differ: in lightness, and in warmth. */
const VARIETIES = [
  [0.8, 5],
  [0.92, -3],
  [1, 3],
  [1.06, -3],
  [1.15, 2],
];

/** A limited set of stones. A colour takes the nearest, or joins the set if none is near. */
export class Tray {
  readonly #stones: Rgb[] = [];
  readonly #nearest = new Int16Array(1 << 15).fill(-1);

  /** A number for the variety of stone that stands for a colour. `lot`, from 0 to 1, picks the variety. */
  pick(colour: Rgb, lot: number): number {
    let key = 0;
    for (let channel = 0; channel < 3; channel++)
      key = (key << 5) | (clamp(colour[channel], 0, 255) >> 3);
    if (this.#nearest[key] < 0) this.#nearest[key] = this.#match(colour);
    return VARIETIES.length * this.#nearest[key] + Math.floor(lot * VARIETIES.length);
  }

  colourOf(variety: number, contrast: number): string {
    const [red, green, blue] = this.#stones[Math.floor(variety / VARIETIES.length)];
    const [lightness, warmth] = VARIETIES[variety % VARIETIES.length];
    const change = contrast * (lightness - 1) * (135 - 0.04 * (red + green + blue));
    return hex([red + change + warmth, green + change, blue + change - warmth]);
  }

  #match(colour: Rgb): number {
    let [nearest, least] = [-1, ALIKE ** 2];
    this.#stones.forEach((stone, index) => {
      const gap =
        (stone[0] - colour[0]) ** 2 + (stone[1] - colour[1]) ** 2 + (stone[2] - colour[2]) ** 2;
      if (gap < least) [nearest, least] = [index, gap];
    });
    return nearest < 0 ? this.#stones.push(colour) - 1 : nearest;
  }
}
