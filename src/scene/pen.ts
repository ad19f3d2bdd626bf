import { boundsOf, type Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import { pointsOf, round, type Path } from './path.ts';

/** What a thing is made of. The theme and the style decide how each looks. */
export type Material =
  | 'stone'
  | 'rock'
  | 'wood'
  | 'wall'
  | 'roof'
  | 'thatch'
  | 'cloth'
  | 'canvas'
  | 'metal'
  | 'gold'
  | 'bone'
  | 'ground'
  | 'earth'
  | 'sand'
  | 'snow'
  | 'water'
  | 'foam'
  | 'smoke'
  | 'crop'
  | 'leaf'
  | 'leaf2'
  | 'leaf3'
  | 'needle'
  | 'needle2'
  | 'needle3'
  | 'succulent'
  | 'slope'
  | 'turf'
  | 'lee'
  | 'trunk'
  | 'flower'
  | 'void'
  | 'window'
  | 'fire'
  | 'magic';

/** Light comes from the upper left. */
export type Tone = 'light' | 'mid' | 'shade';

/** Three line weights, in drawing units (ten to a cell). */
export const WEIGHTS = { hair: 0.5, fine: 0.9, bold: 1.5 } as const;
export type Weight = keyof typeof WEIGHTS;

/** A style's answer to what each mark is filled with. */
export interface Paints {
  ink: string;
  /** Attributes of a cast shadow. */
  shadow: string;
  fill(material: Material, tone: Tone): string;
  /** The colour of a line of that material. */
  stroke(material: Material, tone: Tone): string;
}

export interface Light {
  at: Point;
  radius: number;
  source: 'fire' | 'magic';
}

/** Draws a symbol in materials rather than colours, so that one drawing serves every style. */
export class Pen {
  /** Where the symbol shines; `night` draws a glow at each. */
  readonly lights: Light[] = [];
  readonly #paints: Paints;
  readonly #marks: string[] = [];
  readonly #paths: Path[] = [];
  readonly #edges: Path[] = [];

  constructor(paints: Paints) {
    this.#paints = paints;
  }

  /** A filled shape with an ink edge. */
  shape(path: Path, material: Material, tone: Tone = 'mid', weight: Weight = 'fine'): void {
    this.#mark(path, `fill="${this.#paints.fill(material, tone)}" ${this.#inked(weight)}`);
  }

  /** A fill with no edge: a highlight, a shaded side, a cap of snow. */
  patch(path: Path, material: Material, tone: Tone = 'mid'): void {
    this.#mark(path, `fill="${this.#paints.fill(material, tone)}"`, false);
  }

  line(path: Path, weight: Weight = 'hair'): void {
    this.#mark(path, `fill="none" ${this.#inked(weight)}`, weight !== 'hair');
  }

  /** A brush line in a material's own colour; `ink` draws it black. */
  stroke(path: Path, width: number, material: Material, tone: Tone = 'mid'): void {
    this.#mark(
      path,
      `fill="none" stroke="${this.#paints.stroke(material, tone)}" stroke-width="${round(width)}"`,
      width >= WEIGHTS.fine,
    );
  }

  /** A round-ended bar with an ink edge: a beam, a rib, a bough. */
  rod(path: Path, width: number, material: Material, tone: Tone = 'mid'): void {
    this.#mark(
      path,
      `fill="none" stroke="${this.#paints.ink}" stroke-width="${round(width + 1.5 * WEIGHTS.fine)}"`,
    );
    this.#mark(
      path,
      `fill="none" stroke="${this.#paints.fill(material, tone)}" stroke-width="${round(width)}"`,
    );
  }

  /** A shadow on the ground. It takes no room from labels. */
  shadow(path: Path): void {
    this.#marks.push(`<path d="${path}" ${this.#paints.shadow}/>`);
  }

  glow(at: Point, radius: number, source: Light['source'] = 'fire'): void {
    this.lights.push({ at, radius, source });
  }

  /** Clears a margin round all that has been drawn, so that it stands out from a busy ground. */
  halo(colour: string, width: number): void {
    // Patches and hairlines lie within other marks, and many a line is drawn twice. Broad strokes are slow to draw.
    const lines = new Set(this.#edges.join('').split('M'));
    this.#marks.unshift(
      `<path d="${[...lines].join('M')}" fill="none" stroke="${colour}" stroke-width="${width}"/>`,
    );
  }

  bounds(): Box {
    return boundsOf(pointsOf(this.#paths.join('')));
  }

  /** The marks so far. Round caps and joins are inherited from the sheet. */
  svg(): string {
    return this.#marks.join('');
  }

  #inked(weight: Weight): string {
    return `stroke="${this.#paints.ink}" stroke-width="${WEIGHTS[weight]}"`;
  }

  #mark(path: Path, attributes: string, isEdge: boolean = true): void {
    if (path === '') return;
    this.#paths.push(path);
    if (isEdge) this.#edges.push(path);
    this.#marks.push(`<path d="${path}" ${attributes}/>`);
  }
}
