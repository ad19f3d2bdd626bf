import type { Drawing } from '../../output/drawing.ts';
import type { Area, Field, Group, Line, Marks, Sounding } from '../../scene/marks.ts';

/** What a mark takes from the groups that it is in. */
export type Inherited = Pick<Group, 'feature' | 'materials' | 'lamplit' | 'shines'>;

/** How a style draws each type of mark. */
export interface Medium {
  area(mark: Area, inherited: Inherited): Drawing;
  line(mark: Line, inherited: Inherited): Drawing;
  field(mark: Field, inherited: Inherited): Drawing;
  label(mark: Sounding): Drawing;
  /** It may leave a group out, add to it, or draw its feature in some way of its own. */
  group(mark: Group, draw: () => Drawing): Drawing;
}

/** Draws marks one by one, and a repeated symbol only once. */
export function drawIn(medium: Medium, all: Marks): Drawing {
  const repeats = new Map<Group['marks'], Drawing>();
  const draw = (marks: Marks, inherited: Inherited): Drawing => {
    if (!('type' in marks)) return marks.map((each) => draw(each, inherited));
    if (marks.type === 'area') return medium.area(marks, inherited);
    if (marks.type === 'line') return medium.line(marks, inherited);
    if (marks.type === 'field') return medium.field(marks, inherited);
    if (marks.type === 'label') return medium.label(marks);

    const { marks: inner, within, matrix, ends, repeated, materials } = marks;
    const content =
      repeats.get(inner) ??
      medium.group(marks, () =>
        draw(typeof inner === 'function' ? inner() : inner, {
          feature: marks.feature ?? inherited.feature,
          materials: materials ? { ...inherited.materials, ...materials } : inherited.materials,
          lamplit: marks.lamplit ?? inherited.lamplit,
          shines: marks.shines ?? inherited.shines,
        }),
      );
    if (repeated) repeats.set(inner, content);
    return { content, clip: within, matrix, ends, repeated };
  };
  return draw(all, {});
}
