import { reversed, sidesOf } from '../../geometry/convex.ts';
import { between, moved, type Point } from '../../geometry/point.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { recess, solid, type Marks } from '../../scene/marks.ts';
import { lighter, mixed } from '../../scene/materials.ts';
import { polygon, shifted } from '../../scene/path.ts';
import { pointList } from '../../scene/trace.ts';
import { isSetPiece, middleOf, SPACE } from '../map.ts';
import type { UndergroundContext } from './context.ts';
import { speckle } from './outline.ts';

/** Drawing units that each tier stands within the last. */
const SETBACK = 6;

/** The tiers of rock or masonry under the centrepiece, which show how much of the floor it takes. */
export function drawDais({ map, grid, space }: UndergroundContext): Marks {
  const [plot] = map.fixtures.filter(({ type }) => type === 'wonder');
  // A set piece lies in the floor itself.
  if (isSetPiece(plot.shows ?? map.theme.wonder)) return [];
  const [x, y] = inUnits(middleOf(plot));
  const built = space[grid.cellAt(...middleOf(plot))] === SPACE.built;
  const top = mixed('floor', built ? 'coping' : 'face', built ? 0.35 : 0.45);
  return [0, 1].map((tier) => {
    const half = (plot.w * CELL) / 2 - tier * SETBACK;
    const near = half * (built ? 0.72 : 0.44);
    const firstHalf = pointList`${-near} ${-half}, ${near} ${-half}, ${half} ${-near}, ${half} ${near}`;
    const octagon = [...firstHalf, ...firstHalf.map(reversed)];
    const jogged = ([dx, dy]: Point): Point =>
      moved([dx, dy], [speckle(dx + x, dy), speckle(dy + y, dx)], 3.4);
    const corners = built
      ? octagon
      : sidesOf(octagon).flatMap((side) =>
          [0, 0.25, 0.5, 0.75].map((share) => jogged(between(...side, share))),
        );
    const edge = shifted(polygon(corners), x, y);
    return [
      recess(shifted(edge, 1.8, 1.8), 'crevice', 0.4),
      solid(edge, lighter(top, tier * 0.6), 'mid', 0.6),
    ];
  });
}
