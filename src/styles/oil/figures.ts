import type { Drawing } from '../../output/drawing.ts';
import type { Feature, Group, Marks } from '../../scene/marks.ts';
import { placing, type Matrix, type Path } from '../../scene/path.ts';
import { hex } from '../shared/colour.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Colouring } from '../shared/washes.ts';
import type { Easel } from './brushwork.ts';
import { drawFace, drawLine, type Handling } from './faces.ts';
import { product, scaleOf } from './scan.ts';
import { entered, marksOf, type Place } from './survey.ts';

/** The least light on what must be found. */
const LEAST: Partial<Record<Feature, number>> = {
  landmark: 0.8,
  gate: 0.85,
  route: 0.7,
  creature: 0.65,
  building: 0.3,
  furniture: 0.45,
  wall: 0.4,
  relief: 0.2,
};
/** A repeated symbol is painted afresh for so many strengths of light, and so many times in each. */
const [LIGHTS, VERSIONS] = [6, 2];

function startOf(path: Path): readonly number[] {
  if ('letters' in path) return path.numbers;
  return path.length > 0 ? startOf(path[0]) : [];
}

/** All that stands or must stay sharp, each in the light that falls where it is. */
export function drawFigures(
  { study, light, hour, random }: Easel,
  colourOf: Colouring,
  all: Marks,
): Drawing {
  const versions = new Map<Group['marks'], Drawing[]>();
  const lightAt = (
    { matrix: [a, b, c, d, e, f], feature = 'ground' }: Place,
    [x = 0, y = 0]: readonly number[],
  ): number => {
    const scale = study.scale / 2;
    const cell = light.grid.cellAt((a * x + c * y + e) * scale, (b * x + d * y + f) * scale);
    const least = LEAST[feature] ?? 0;
    return least + (1 - least) * light.strength[cell];
  };

  const draw = (marks: Marks, place: Place, fixed?: number): Drawing => {
    if (!('type' in marks)) return marks.map((each) => draw(each, place, fixed));
    if (marks.type === 'field') return [];
    if (marks.type === 'label')
      return drawSounding(marks, hex(marks.on === 'deeps' ? hour.warm[1] : hour.shade[1]));
    if (marks.type !== 'group') {
      const sample = 1 / (study.scale * scaleOf(place.matrix));
      const handling: Handling = {
        colourOf,
        hour,
        random,
        sample,
        light: fixed ?? lightAt(place, startOf(marks.path)),
      };
      return marks.type === 'area'
        ? drawFace(marks, place, handling)
        : drawLine(marks, place, handling);
    }
    const inner = entered(place, marks);
    const { within: clip, matrix, ends, repeated } = marks;
    if (!repeated) return { content: draw(marksOf(marks), inner, fixed), clip, matrix, ends };
    const level = Math.max(0, Math.round(lightAt(inner, []) * LIGHTS + random.spread(0.6)));
    const painted = versions.get(marks.marks) ?? [];
    versions.set(marks.marks, painted);
    const version =
      level * VERSIONS + (inner.feature === 'plant' ? random.int(0, VERSIONS - 1) : 0);
    painted[version] ??= draw(marksOf(marks), inner, level / LIGHTS);
    // No two trees stand alike, and their crowns close into one mass.
    const sway: Matrix = [
      random.between(1.05, 1.3),
      0,
      random.spread(0.16),
      random.between(0.95, 1.15),
      0,
      0,
    ];
    const own = matrix && inner.feature === 'plant' ? product(matrix, sway) : matrix;
    return { content: painted[version], clip, matrix: own, ends, repeated };
  };
  return draw(all, { matrix: placing([0, 0]) });
}
