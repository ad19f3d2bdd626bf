import { moved, type Point } from '../../../geometry/point.ts';
import { polygon, type Path } from '../../../scene/path.ts';

/** The size at which outlines are kept. */
export const EM = 400;

/** A typeface, as scripts/fonts.ts writes it. Rings are x and y in turn, each from the last point. */
export interface FontData {
  /** By character, with '' for those that it lacks: the advance in ems, the outline, and a rougher one. */
  glyphs: Record<string, [advance: number, outline: number[][], rough: number[][]]>;
  /** In ems, by pair. */
  kerning: Record<string, number>;
}

export interface Glyph {
  outline: Path;
  /** Good enough for a halo. */
  rough: Path;
  /** In ems. */
  advance: number;
}

function ringOf(steps: number[]): Path {
  const points: Point[] = [];
  for (let at = 0; at < steps.length; at += 2)
    points.push(moved(points.at(-1) ?? [0, 0], [steps[at], steps[at + 1]], 1));
  return polygon(points);
}

/** Letters as outlines, so that no font need be installed or loaded. */
export class Font {
  readonly #json: string;
  readonly #glyphs = new Map<string, Glyph>();
  #parsed?: FontData;

  constructor(json: string) {
    this.#json = json;
  }

  get #data(): FontData {
    return (this.#parsed ??= JSON.parse(this.#json) as FontData);
  }

  has(character: string): boolean {
    return character in this.#data.glyphs;
  }

  glyph(character: string): Glyph {
    const known = this.has(character) ? character : '';
    let glyph = this.#glyphs.get(known);
    if (!glyph) {
      const [advance, outline, rough] = this.#data.glyphs[known];
      glyph = { advance, outline: outline.map(ringOf), rough: rough.map(ringOf) };
      this.#glyphs.set(known, glyph);
    }
    return glyph;
  }

  kerning(left: string, right: string): number {
    return this.#data.kerning[left + right] ?? 0;
  }
}
