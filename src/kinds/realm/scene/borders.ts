import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { distanceAndLabel, distanceTo } from '../../../grid/distance.ts';
import { flood } from '../../../grid/search.ts';
import { blurred, runsOf } from '../../../scene/field.ts';
import { crisp, feature, field, streak, stroke, type Marks } from '../../../scene/marks.ts';
import { curve } from '../../../scene/path.ts';
import { COVER } from '../map.ts';
import { maskOf, under, type RealmContext } from './context.ts';

/** In grains: how far a border that follows a river keeps from the water. */
const BANK = 1.1;
/** Square dots, which no one takes for a road. */
const DOTS = [3.6, 5];

/** For each cell, the province that is nearest with every gate shut. */
function provincesOf({ map, grid }: RealmContext): Int16Array {
  const open = Uint8Array.from(map.walkable);
  for (const { cells } of map.gates) for (const cell of cells) open[grid.cellAt(...cell)] = 0;
  const [provinces, reached] = [new Int16Array(grid.size), new Uint8Array(grid.size)];
  for (const { x, y, province } of map.places) {
    if (reached[grid.cellAt(x, y)]) continue;
    flood(grid, [grid.cellAt(x, y)], (cell) => open[cell] > 0).steps.forEach((steps, cell) => {
      if (steps < 0) return;
      reached[cell] = 1;
      provinces[cell] = province;
    });
  }
  distanceAndLabel(grid, reached, provinces);
  return provinces;
}

/** A dotted line on a band of colour where two provinces meet on land. It breaks for whatever is in `clear`. */
export function drawBorders(context: RealmContext, clear: readonly Box[]): Marks {
  const { map, grid, coarse } = context;
  const { grain } = map;
  const provinces = provincesOf(context);
  const fromRiver = distanceTo(grid, maskOf(context, COVER.river));
  const lines = map.gates.flatMap((_, province) => {
    const fromLater = distanceTo(grid, (cell) => provinces[cell] > province);
    const isBank = (cell: number): boolean =>
      fromRiver[cell] < BANK * grain + 0.5 && fromLater[cell] < 2.6 * grain + 1;
    const own = blurred(grid, (cell) => provinces[cell] === province && !isBank(cell), 2);
    return coarse.outlines(coarse.spread(own), 0.5, 9 * grain).flatMap((ring) => {
      const shows = (index: number): boolean =>
        under(context, fromLater, ring[index]) < 2.6 * grain + 2 &&
        under(context, map.cover, ring[index]) > COVER.lake &&
        !clear.some((box) => overlaps(box, boxAround(ring[index], grain)));
      return runsOf(ring, shows, 4).map((run) => curve(run.map((index) => ring[index])));
    });
  });
  const dashes = DOTS.map((length) => length * grain);
  return feature(
    'border',
    crisp([
      field('province', coarse, () => coarse.spread(provinces).map(Math.round)),
      streak(lines, 'frontier', 13 * grain, 0.16),
      stroke(lines, 'frontier', 3.6 * grain, 1, dashes),
    ]),
  );
}
