import type { Point } from '../geometry/point.ts';
import type { Sampling } from './field.ts';
import type { Material, Substitutes, Surface, Tone } from './materials.ts';
import type { Matrix, Path } from './path.ts';

// A mark says what is there, in drawing units. Its role says what it is for, so that a style can
// tell what it must show from what it may leave out.

export interface Area {
  type: 'area';
  /**
   * - `cover`: ground of this material, which hides what it lies on.
   * - `tint`: a variation in what it lies on.
   * - `solid`: a face of something that stands.
   * - `speck`: something too small or thin for an outline.
   * - `shadow`: cast across the ground. `recess`: the close shade at the foot of a wall.
   * - `beam`: light falling from above.
   */
  role: 'cover' | 'tint' | 'solid' | 'speck' | 'shadow' | 'recess' | 'beam';
  path: Path;
  surface: Surface;
  /** From 0 to 1: how wholly it is of that surface. */
  strength: number;
  tone?: Tone;
  /** The width of its outline, if it has one. */
  outline?: number;
  /** What it runs out into at its foot, as a hill does. */
  foot?: Surface;
  /** Which way a sloping face falls: from its upper edge to its lower. */
  slope?: Slope;
  /** Its rings cut holes in each other. */
  evenOdd?: boolean;
}

export type Slope = Record<'top' | 'foot', readonly [Point, Point]>;

export interface Line {
  type: 'line';
  /**
   * - `outline`: round a thing, or a crack in it. `edge`: between two sorts of ground, as a shore is.
   * - `stroke`: a thin thing, such as a rope. `band`: a broad one, such as a street or a beam.
   * - `texture`: tufts, furrows and waves. `joint`: between paving stones.
   * - `tint` and `recess`: as for an area.
   */
  role: 'outline' | 'edge' | 'stroke' | 'band' | 'texture' | 'joint' | 'tint' | 'recess';
  path: Path;
  surface: Surface;
  width: number;
  strength: number;
  tone?: Tone;
  /** The lengths of its pieces and of the gaps between them, in turn. */
  dashes?: readonly number[];
}

/** What the ground is made of at each sample: a base, and then layers, each with its share from 0 to 1. */
export class Cover<Layer = Surface> {
  readonly sampling: Sampling;
  readonly base: Layer;
  readonly layers: (readonly [layer: Layer, shareAt: (sample: number) => number])[] = [];

  constructor(sampling: Sampling, base: NoInfer<Layer>) {
    this.sampling = sampling;
    this.base = base;
  }

  add(layer: Layer, shareAt: (sample: number) => number): void {
    this.layers.push([layer, shareAt]);
  }
}

export type Grain = 'strata' | 'cobbles' | 'facets' | 'columns';

/** A number for each sample or cell. A style that has no use for one never has it worked out. */
export type Field = { type: 'field' } & ({ role: 'cover'; cover(): Cover } | Samples | Rock);

export interface Samples {
  /**
   * - `offshore`: how far out from land, where the shallows end at about 2; negative on land.
   * - `shoal`: 0 in open water, a half at a reef's edge and 1 within it.
   * - `height`: in metres; negated where woods, fields or water hide the ground.
   * - `lamplight`: how brightly the ground is lit from windows and lamps, from 0 to 1.
   * - `province`: the number of the province, which must not be read between samples.
   */
  role: 'province' | 'offshore' | 'shoal' | 'height' | 'lamplight';
  sampling: Sampling;
  values(): Float32Array;
  /** What the sizes of its texture are multiplied by. */
  scale: number;
}

/** The rock that rooms are cut in. */
export interface Rock {
  role: 'rock';
  /** For each cell: cells to the nearest open one. */
  thickness: Float32Array;
  grain: Grain;
  veined: boolean;
  /** Whether its walls were built, and how far up the sheet they rise. */
  dressed: boolean;
  rise: number;
  scale: number;
}

export interface Sounding {
  type: 'label';
  text: string;
  at: Point;
  size: number;
  /** What it stands on. */
  on: Material;
}

/** What a group of marks shows. */
export type Feature =
  | ('ground' | 'farmland' | 'water' | 'river' | 'reef' | 'route' | 'cliff' | 'wall' | 'floor')
  | ('landmark' | 'gate' | 'building' | 'plant' | 'relief' | 'creature' | 'furniture' | 'relic')
  // Between two provinces
  | 'border'
  // Marks that only say what the ground is like
  | 'texture';

export interface Group {
  type: 'group';
  /** As a function, they are made only for a style that shows them. */
  marks: Marks | (() => Marks);
  feature?: Feature;
  /** Which symbol it is, such as `lighthouse`. */
  name?: string;
  /** They only vary the colour of what they lie on, or only show after dark. */
  only?: 'variation' | 'afterglow';
  /** They show only inside this, by the even-odd rule. */
  within?: Path;
  /** Lines end, and turn corners, roundly unless this says otherwise. */
  ends?: 'flat' | 'square';
  /** A symbol is drawn about its origin, and put in its place by this. */
  matrix?: Matrix;
  /** The very same `marks` stand in other places too. */
  repeated?: boolean;
  materials?: Substitutes;
  /** After dark it has lamps of its own, or shines with this. */
  lamplit?: boolean;
  shines?: Surface;
  /** How wide a border it wants, to stand out from a busy ground. */
  margin?: number;
  /** It is the centrepiece, or what a room is known by, and the eye should find it first. */
  chief?: boolean;
}

export type Mark = Area | Line | Field | Sounding | Group;
/** From the bottom up, nested in any way. */
export type Marks = Mark | readonly Marks[];

export interface Light {
  at: Point;
  radius: number;
  source: Material;
}

const area =
  (role: Area['role']) =>
  (path: Path, surface: Surface, strength: number = 1): Area => ({
    type: 'area',
    role,
    path,
    surface,
    strength,
  });
export const [cover, tint, specks, recess] = (['cover', 'tint', 'speck', 'recess'] as const).map(
  area,
);

export function solid(path: Path, surface: Surface, tone: Tone = 'mid', outline?: number): Area {
  return { type: 'area', role: 'solid', path, surface, strength: 1, tone, outline };
}

export function shadow(path: Path): Area {
  return area('shadow')(path, 'void');
}

const line =
  (role: Line['role']) =>
  (
    path: Path,
    surface: Surface,
    width: number,
    strength: number = 1,
    dashes?: readonly number[],
  ): Line => ({ type: 'line', role, path, surface, width, strength, dashes });
export const [edge, stroke, band, texture, joints, streak] = (
  ['edge', 'stroke', 'band', 'texture', 'joint', 'tint'] as const
).map(line);

export function outline(
  path: Path,
  width: number,
  strength?: number,
  dashes?: readonly number[],
): Line {
  return line('outline')(path, 'outline', width, strength, dashes);
}

export function group(options: Omit<Group, 'type' | 'marks'>, marks: Group['marks']): Group {
  return { type: 'group', marks, ...options };
}

export function feature(name: Feature, marks: Group['marks']): Group {
  return group({ feature: name }, marks);
}

export function variation(marks: () => Marks): Group {
  return group({ only: 'variation' }, marks);
}

export function afterglow(marks: () => Marks): Group {
  return group({ only: 'afterglow' }, marks);
}

export function within(path: Path, marks: Marks): Group {
  return group({ within: path }, marks);
}

/** For thousands of fine lines: flat ends are several times quicker to paint than round ones. */
export function crisp(marks: Marks): Group {
  return group({ ends: 'flat' }, marks);
}

export function coverField(make: () => Cover): Field {
  return { type: 'field', role: 'cover', cover: make };
}

export function field(
  role: Samples['role'],
  sampling: Sampling,
  values: Samples['values'],
  scale: number = 1,
): Field {
  return { type: 'field', role, sampling, values, scale };
}
