import type { Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { plotAround } from '../../../underground/build/level.ts';
import type { RoomShape } from '../../../underground/map.ts';

type Corner = RoomShape['corner'];

interface Proportions {
  /** The least and most cells from side to side, and from its door to its far wall. With no `along`, it is as long as it is wide. */
  across: readonly [number, number];
  along?: readonly [number, number];
  corners: readonly Corner[];
}

/** The sorts of room that builders have to choose from. */
const FORMS = {
  porch: { across: [5, 9], along: [3, 5], corners: ['square', 'square', 'bevel'] },
  nave: { across: [7, 9], along: [11, 17], corners: ['square', 'square', 'round', 'bevel'] },
  transept: { across: [13, 21], along: [5, 7], corners: ['square', 'round', 'bevel'] },
  court: { across: [11, 13], corners: ['square'] },
  rotunda: { across: [9, 13], corners: ['round', 'round', 'bevel'] },
  crossing: { across: [7, 11], corners: ['notch'] },
  gallery: { across: [3, 3], along: [7, 15], corners: ['square'] },
  range: { across: [9, 13], along: [5, 5], corners: ['square', 'square', 'round'] },
  hall: { across: [5, 7], along: [9, 11], corners: ['square', 'square', 'round', 'bevel'] },
  chamber: { across: [5, 7], along: [5, 7], corners: ['square', 'square', 'square', 'notch'] },
  tower: { across: [5, 9], corners: ['round', 'round', 'bevel'] },
  closet: { across: [3, 5], along: [3, 5], corners: ['square'] },
  sanctum: { across: [9, 13], corners: ['round', 'round', 'bevel', 'notch', 'square'] },
} as const satisfies Record<string, Proportions>;

export type Form = keyof typeof FORMS;

/** A room before it has a place. Its sides are odd, so that a cell lies at its middle. */
export interface Design {
  form: Form;
  across: number;
  along: number;
  corner: Corner;
}

/** A court or a sanctum that is any narrower has no room to walk round what is in it. */
const NARROWEST: Partial<Record<Form, number>> = {
  court: 9,
  sanctum: 9,
  closet: 3,
  gallery: 3,
  porch: 3,
};

function odd(cells: number): number {
  return 2 * Math.round((cells - 1) / 2) + 1;
}

export function designOf(form: Form, scale: number, random: Random): Design {
  const proportions: Proportions = FORMS[form];
  const side = (range: readonly [number, number]): number =>
    Math.max(NARROWEST[form] ?? 5, odd(scale * random.between(range[0] - 0.9, range[1] + 0.9)));
  const across = form === 'gallery' ? odd(Math.max(3, 2.4 * scale)) : side(proportions.across);
  const along = proportions.along ? side(proportions.along) : across;
  return { form, across, along, corner: random.pick(proportions.corners) };
}

/** The same room with its longer side two cells shorter, if it can be. */
export function shrunk(design: Design): Design | undefined {
  const { form, across, along } = design;
  const longer = Math.max(across, along);
  if (longer - 2 < (NARROWEST[form] ?? 5) || (form === 'gallery' && longer < 9)) return undefined;
  const cut = (side: number): number => (side === longer ? side - 2 : side);
  return { ...design, across: cut(across), along: cut(along) };
}

/** The room about a point, entered in some direction. */
export function shapeOf(
  { across, along, corner }: Design,
  middle: Point,
  [east]: Point,
): RoomShape {
  const plot = east ? plotAround(middle, along, across) : plotAround(middle, across, along);
  const side = Math.min(across, along);
  if (corner === 'square' || side < 5) return { ...plot, corner: 'square', cut: 0 };
  return { ...plot, corner, cut: corner === 'round' ? side / 2 : Math.floor(side / 3.4) };
}

/** Cells from a room's middle to the face of the wall in some direction. */
export function halfOf({ w, h }: RoomShape, [east]: Point): number {
  return (east ? w : h) / 2;
}

/** How far from its middle a door can pierce the straight part of the wall in some direction. */
export function doorReach({ w, h, cut }: RoomShape, [east]: Point): number {
  return Math.max(0, Math.floor((east ? h : w) / 2 - Math.max(cut, 1)));
}
