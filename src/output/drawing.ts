import type { Matrix, Path } from '../scene/path.ts';

// What a style makes of a scene: numbers and colours, which the painter and the SVG writer both replay.

/** A colour is #rrggbb. */
export type Stop = readonly [offset: number, colour: string, opacity?: number];

export type Paint =
  | string
  /** From the top of a shape to its foot, or from its middle to its edge. */
  | { type: 'downward' | 'outward'; stops: readonly Stop[] }
  /** Repeated along a vector, in the shape's own units. */
  | { type: 'stripes'; stops: readonly Stop[]; step: readonly [x: number, y: number] };

export interface Shape {
  path: Path;
  fill?: Paint;
  stroke?: Paint;
  width?: number;
  /** Of the fill and the stroke alike. */
  opacity?: number;
  dashes?: readonly number[];
  evenOdd?: boolean;
  /** For a path, such as a letter's, that stands in many places. */
  matrix?: Matrix;
}

/** RGBA pixels, stretched smoothly over a rectangle. */
export interface Bitmap {
  pixels: Uint8ClampedArray;
  columns: number;
  extent: readonly [x: number, y: number, width: number, height: number];
}

export interface Layer {
  content: Drawing;
  matrix?: Matrix;
  /** By the even-odd rule, in the layer's own units. */
  clip?: Path;
  /** Of the whole, so that its parts still hide each other. It is dear to paint. */
  opacity?: number;
  /** Lines are otherwise round. */
  ends?: keyof typeof ENDS;
  /** The very same `content` stands in other layers too. */
  repeated?: boolean;
  /** Its paths are many short steps, which take less room in SVG if each counts from the last. */
  relative?: boolean;
}

export const ENDS = {
  round: { cap: 'round', join: 'round' },
  flat: { cap: 'butt', join: 'bevel' },
  square: { cap: 'square', join: 'miter' },
} as const;
/** A corner sharper than about 60 degrees is cut off. */
export const MITRE_LIMIT = 2;

/** From the bottom up, nested in any way. */
export type Drawing = Shape | Bitmap | Layer | readonly Drawing[];

/** A drawing, and the part of it, from the origin, that is shown. */
export interface Picture {
  width: number;
  height: number;
  drawing: Drawing;
}

export function gradient(type: 'downward' | 'outward', ...stops: Stop[]): Paint {
  return { type, stops };
}

export function filled(path: Path, fill: Paint, opacity?: number): Shape {
  return { path, fill, opacity };
}

export function stroked(
  path: Path,
  stroke: Paint,
  width: number,
  opacity?: number,
  dashes?: readonly number[],
): Shape {
  return { path, stroke, width, opacity, dashes };
}

export function clipped(clip: Path, content: Drawing): Layer {
  return { clip, content };
}

export function placed(matrix: Matrix, content: Drawing): Layer {
  return { matrix, content };
}

export function isList(drawing: Drawing): drawing is readonly Drawing[] {
  return Array.isArray(drawing);
}
