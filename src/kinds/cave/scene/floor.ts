import { smoothed } from '../../../geometry/line.ts';
import { depthIn } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import { inUnits } from '../../../scene/field.ts';
import { joints, streak, stroke, tint, type Marks } from '../../../scene/marks.ts';
import { darker, lighter } from '../../../scene/materials.ts';
import { curve, polygon, shifted, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { middleOf, SPACE } from '../../../underground/map.ts';
import type { UndergroundContext } from '../../../underground/scene/context.ts';
import { edgesOf, relaxed } from '../../../underground/scene/outline.ts';

/** Low shelves of rock along the walls, and the path worn between the chambers. */
export function drawCaveFloor({ grid, map, space, view, zoom, random }: UndergroundContext): Marks {
  const depth = depthIn(grid, (cell) => space[cell] !== SPACE.rock);
  const noise = noiseField(grid, random.fork('shelves'), 7 * zoom);
  const shelves = [2.3, 1.1].map((reach) => {
    const mask = grid.mask(
      (cell) => space[cell] !== SPACE.outside && depth[cell] < (reach + 2.4 * noise[cell]) * zoom,
    );
    return edgesOf(grid, mask)
      .filter((ring) => ring.length > 8)
      .map((ring) => polygon(relaxed(grid, ring, 0.2).map(inUnits)));
  });
  const path = map.lanes
    .map((lane) => lane.filter((_, index) => index % 3 === 0))
    .map((lane) => curve(smoothed(lane, 1).map(inUnits)));
  // On a plan, squares are what tell floor from rock.
  const squares = grid
    .cells((cell) => view.plan && zoom < 2 && space[cell] === SPACE.natural)
    .map((cell) => inUnits(grid.centre(cell)))
    .map(([x, y]) => trace`M${x - 5} ${y + 5}l0 -10 10 0`);
  return [
    joints(squares, 'face', 0.35, 0.25),
    shelves.map((shelf) => [
      tint(shelf, 'floorPatch', 0.24),
      streak(shifted(shelf, 0, 0.9), darker('face'), 1.1, 0.22),
      streak(shelf, lighter('floor', 1.5), 0.5, 0.5),
    ]),
    stroke(shelves[1], 'face', 0.35, 0.2, [9, 2, 3, 2]),
    streak(path, lighter('floor', 1.3), 11, 0.2),
    streak(path, lighter('floor', 1.3), 6.5, 0.3),
  ];
}

/** The beam that falls on each tree from a hole in the roof. */
export function drawSunbeams({ map }: UndergroundContext): Marks {
  const ray = (left: number, right: number): Path =>
    trace`M${left} 5L${left * 0.4 - 26} -62 ${right * 0.4 - 26} -62 ${right} 5Z`;
  return map.fixtures
    .filter(({ type }) => type === 'sapling')
    .map((tree) => inUnits(middleOf(tree)))
    .flatMap((at) => [ray(-15, 15), ray(-11, -4), ray(2, 7)].map((path) => shifted(path, ...at)))
    .map((path) => ({ ...tint(path, 'daylight'), role: 'beam' }));
}
