import { hullOf } from '../../geometry/convex.ts';
import type { Point } from '../../geometry/point.ts';
import type { Group, Marks } from '../../scene/marks.ts';
import { placing, pointsOf, polygon, type Path } from '../../scene/path.ts';
import { flattened, product } from './scan.ts';
import { solidsOf } from './solids.ts';
import type { Study } from './study.ts';
import { entered, marksOf, type Place } from './survey.ts';

/** How far east and south a shadow reaches for each unit of height. */
const REACH = [1.4, 0.55];

/** In drawing units. */
const EAVES = 6;

/** Lays the outline of each tree, crag and landmark on the ground, away from a low sun. */
export function castShadows(study: Study, standing: Marks): void {
  const outlines = new Map<Group['marks'], Path[]>();

  const cast = (figure: Group, place: Place): void => {
    const { matrix, feature } = place;
    let outline = outlines.get(figure.marks);
    if (!outline) {
      const paths = solidsOf(marksOf(figure)).map(({ path }) => path);
      if (paths.length === 0) return;
      outline = figure.repeated ? [polygon(hullOf(pointsOf(paths)))] : paths;
      outlines.set(figure.marks, outline);
    }
    const [east, south] = REACH.map((reach) => (feature === 'relief' ? 0.8 : 1) * reach);
    const onGround = product(matrix, [1, 0, -east, -south, 0, 0]);
    const inSamples = product(placing([0, 0], study.scale), onGround);
    for (const part of outline) study.shade(flattened(part, inSamples), 0.9);
  };
  /** A house or wall is seen from above, so its shadow is itself, swept away from the sun. */
  const sweep = (figure: Group, { matrix }: Place): void => {
    const points = pointsOf(solidsOf(marksOf(figure)).map(({ path }) => path));
    if (points.length < 3) return;
    const hull = hullOf(points);
    const swept = hullOf([
      ...hull,
      ...hull.map(([x, y]): Point => [x + EAVES * REACH[0], y + EAVES * REACH[1]]),
    ]);
    study.shade(flattened(polygon(swept), product(placing([0, 0], study.scale), matrix)), 1);
  };
  const visit = (marks: Marks, outer: Place): void => {
    if (!('type' in marks)) return marks.forEach((each) => visit(each, outer));
    if (marks.type !== 'group') return;
    const place = entered(outer, marks);
    if (marks.feature === 'building' || marks.feature === 'wall') return sweep(marks, place);
    // Only a symbol that stands on its origin has a known height.
    if (!marks.matrix?.[4]) return marks.feature ? undefined : visit(marksOf(marks), place);
    if (place.lamplit || place.feature === 'plant' || place.feature === 'relief')
      cast(marks, place);
  };
  visit(standing, { matrix: placing([0, 0]) });
}
