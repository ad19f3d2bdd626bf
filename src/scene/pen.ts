import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import {
  band,
  outline,
  shadow,
  solid,
  stroke,
  type Area,
  type Light,
  type Line,
  type Slope,
} from './marks.ts';
import type { Material, Tone } from './materials.ts';
import { boundsOfPath, isEmpty, polygonBetween, type Path } from './path.ts';

/** Three line weights, in drawing units (ten to a cell). */
export const WEIGHTS = { hair: 0.5, fine: 0.9, bold: 1.5 } as const;
export type Weight = keyof typeof WEIGHTS;

/** Gathers the marks and lights of one symbol. */
export class Pen {
  readonly marks: (Area | Line)[] = [];
  readonly lights: Light[] = [];

  /** A filled shape with an outline. */
  shape(path: Path, material: Material, tone: Tone = 'mid', weight: Weight = 'fine'): void {
    this.#add(solid(path, material, tone, WEIGHTS[weight]));
  }

  /** An outlined face between two edges, such as a roof's from its ridge to its eave. */
  slope(slope: Slope, material: Material, tone: Tone): void {
    const face = polygonBetween(slope.foot, slope.top);
    this.#add({ ...solid(face, material, tone, WEIGHTS.fine), slope });
  }

  /** A fill with no outline: a highlight, a shaded side, a cap of snow. */
  patch(path: Path, material: Material, tone: Tone = 'mid'): void {
    this.#add(solid(path, material, tone));
  }

  line(path: Path, weight: Weight = 'hair'): void {
    this.#add(outline(path, WEIGHTS[weight]));
  }

  /** A line of some material. */
  stroke(path: Path, width: number, material: Material, tone: Tone = 'mid'): void {
    this.#add({ ...stroke(path, material, width), tone });
  }

  /** A round-ended bar with an outline: a beam, a rib, a bough. */
  rod(path: Path, width: number, material: Material, tone: Tone = 'mid'): void {
    this.#add(outline(path, width + 1.5 * WEIGHTS.fine));
    this.#add({ ...band(path, material, width), tone });
  }

  shadow(path: Path): void {
    this.#add(shadow(path));
  }

  glow(at: Point, radius: number, source: Material = 'fire'): void {
    this.lights.push({ at, radius, source });
  }

  /** A shadow takes no room from labels. */
  bounds(): Box {
    return boundsOfPath(this.marks.filter(({ role }) => role !== 'shadow').map(({ path }) => path));
  }

  #add(mark: Area | Line): void {
    if (!isEmpty(mark.path)) this.marks.push(mark);
  }
}
