import { isList, type Drawing, type Paint, type Stop } from '../../output/drawing.ts';
import { hex, rgb, type Rgb } from '../../styles/shared/colour.ts';

/** What stands in for each colour. */
export type ColourMap = (colour: Rgb) => Rgb;

/** Puts other colours in a drawing's paints and bitmaps. What was shared, such as a repeated symbol, still is. */
export class Recolourer {
  readonly #map: ColourMap;
  readonly #paints = new Map<Paint, Paint>();
  readonly #repeats = new Map<Drawing, Drawing>();
  /** For bitmaps: how far each colour moves, by the top six bits of its channels. It is filled as needed. */
  readonly #shifts = new Map<number, Rgb>();

  constructor(map: ColourMap) {
    this.#map = map;
  }

  colour(colour: string): string {
    return this.#paint(colour) as string;
  }

  drawing(drawing: Drawing): Drawing {
    if (isList(drawing)) return drawing.map((part) => this.drawing(part));
    if ('pixels' in drawing) return { ...drawing, pixels: this.#pixels(drawing.pixels) };
    if ('path' in drawing) {
      const { fill, stroke } = drawing;
      return { ...drawing, fill: fill && this.#paint(fill), stroke: stroke && this.#paint(stroke) };
    }
    const content = this.#repeats.get(drawing.content) ?? this.drawing(drawing.content);
    if (drawing.repeated) this.#repeats.set(drawing.content, content);
    return { ...drawing, content };
  }

  #paint(paint: Paint): Paint {
    let other = this.#paints.get(paint);
    if (!other) {
      const stop = ([offset, colour, opacity]: Stop): Stop => [
        offset,
        this.colour(colour),
        opacity,
      ];
      other =
        typeof paint === 'string'
          ? hex(this.#map(rgb(paint)))
          : { ...paint, stops: paint.stops.map(stop) };
      this.#paints.set(paint, other);
    }
    return other;
  }

  #pixels(given: Uint8ClampedArray): Uint8ClampedArray {
    const pixels = given.slice();
    for (let at = 0; at < pixels.length; at += 4) {
      const key = ((given[at] << 16) | (given[at + 1] << 8) | given[at + 2]) & 0xfcfcfc;
      const shift = this.#shifts.get(key) ?? this.#shiftAt(key);
      for (let channel = 0; channel < 3; channel++) pixels[at + channel] += shift[channel];
    }
    return pixels;
  }

  #shiftAt(key: number): Rgb {
    const from: Rgb = [(key >> 16) + 2, ((key >> 8) & 255) + 2, (key & 255) + 2];
    const to = this.#map(from);
    const shift: Rgb = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    this.#shifts.set(key, shift);
    return shift;
  }
}
