import { reversed } from '../../../geometry/convex.ts';
import type { Random } from '../../../random/random.ts';
import { ENTRY, SANCTUM } from '../../../underground/build/quest.ts';
import { onAxis, type Axis } from './axis.ts';
import type { Blueprint } from './blueprint.ts';
import { designOf, shapeOf, shrunk, type Design } from './forms.ts';
import type { Programme } from './programmes.ts';

/** What every step of laying out works to. */
export interface Brief {
  axis: Axis;
  programme: Programme;
  symmetric: boolean;
  /** What each form's usual size is multiplied by. */
  scale: number;
}

/** The first and last cells of the axis that rooms take, and the most rooms between the entry and the sanctum. */
export interface Span {
  first: number;
  last: number;
  between: number;
}

const STRETCHY = ['nave', 'gallery', 'hall'];

/** Sets the entry and the sanctum at the ends of the span, with the building's greatest rooms in a row between. Gives false if they do not fit. */
export function laySpine(blueprint: Blueprint, brief: Brief, span: Span, random: Random): boolean {
  const { axis } = brief;
  const designs = designsAlong(brief, span, random);
  if (designs.length < 3) return false;
  const gaps = designs.slice(1).map(() => 1);
  const taken = designs.reduce((sum, { along }) => sum + along, gaps.length);
  for (let spare = span.last - span.first + 1 - taken; spare > 0; spare--) {
    const longer = random.pick(designs);
    if (spare > 1 && STRETCHY.includes(longer.form))
      [longer.along, spare] = [longer.along + 2, spare - 1];
    else gaps[random.int(0, gaps.length - 1)]++;
  }

  let start = span.first;
  const shapes = designs.map((design, index) => {
    const shape = shapeOf(design, onAxis(axis, start + (design.along - 1) / 2), axis.inward);
    start += design.along + gaps[index];
    return shape;
  });
  if (!shapes.every((shape) => blueprint.fits(shape))) return false;
  // The quest wants the entry and the sanctum first.
  const last = designs.length - 1;
  const rooms = designs.map((_, index) =>
    index === 0 ? ENTRY : index === last ? SANCTUM : index + 1,
  );
  for (const index of [...designs.keys()].sort((a, b) => rooms[a] - rooms[b]))
    blueprint.add(shapes[index], designs[index].form, rooms[index - 1] ?? -1);
  rooms
    .slice(1)
    .forEach((room, before) =>
      blueprint.join(
        { room: rooms[before], out: axis.inward, offset: 0 },
        { room, out: reversed(axis.inward), offset: 0 },
      ),
    );
  return true;
}

function designsAlong(
  { programme, scale }: Brief,
  { first, last, between }: Span,
  random: Random,
): Design[] {
  const [entry, sanctum] = [designOf('porch', scale, random), designOf('sanctum', scale, random)];
  const designs = [entry];
  let left = last - first - entry.along - sanctum.along;
  const start = random.int(0, programme.spine.length - 1);
  while (designs.length <= between) {
    const form = programme.spine[(start + designs.length) % programme.spine.length];
    let design: Design | undefined = designOf(form, scale, random);
    while (design && design.along >= left) design = shrunk(design);
    if (!design) break;
    designs.push(design);
    left -= design.along + 1;
  }
  return [...designs, sanctum];
}
