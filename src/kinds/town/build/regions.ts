import { extentOf } from '../../../geometry/convex.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import type { Unnamed } from '../../../map/types.ts';
import type { TownRegion, Ward } from '../map.ts';
import { isVillage, type Draft } from './draft.ts';
import { distanceToAny, runsOf } from './tools.ts';

const NAMED_IN_TOWN: readonly Ward['use'][] = ['crafts', 'merchants', 'homes', 'docks'];
const NAMED_IN_VILLAGE: readonly Ward['use'][] = ['fields', 'wood', 'pasture'];
const MOST_WARDS = 3;

/** The water, and a few wards that have room for a name. */
export function regionsOf(draft: Draft): Unnamed<TownRegion>[] {
  const { grid, spacing } = draft.terrain;
  const regions = watersOf(draft);
  const taken = draft.places.map(({ at }) => at);
  const uses = isVillage(draft.theme) ? NAMED_IN_VILLAGE : NAMED_IN_TOWN;
  for (const use of uses) {
    const wards = draft.wards.filter((ward) => ward.use === use && grid.inset(...ward.centre) > 12);
    const ward = cheapest(wards, ({ centre }) => -distanceToAny(centre, taken));
    if (!ward || distanceToAny(ward.centre, taken) < spacing) continue;
    const [x, y] = ward.centre;
    regions.push({ type: use, spine: level(x - grid.width / 17, x + grid.width / 17, y) });
    if (taken.push(ward.centre) === draft.places.length + MOST_WARDS) break;
  }
  return regions;
}

function level(from: number, to: number, y: number): Point[] {
  return [from, (from + to) / 2, to].map((x) => [x, y]);
}

function watersOf({ terrain, site }: Draft): Unnamed<TownRegion>[] {
  const { grid, shore, river, waters } = terrain;
  return waters.flatMap(({ type, outline }): Unnamed<TownRegion>[] => {
    if (river && type === 'river') {
      const runs = runsOf(river.points, (point) => grid.inset(...point) > 2);
      const spine = cheapest(runs, ({ length }) => -length) ?? [];
      return spine.length > 2 ? [{ type, spine }] : [];
    }
    if (type === 'spring') {
      const [[left, right], [top, bottom]] = [
        extentOf(outline, [0, 0], [1, 0]),
        extentOf(outline, [0, 0], [0, 1]),
      ];
      // A small pool would be hidden by its own name.
      if (right - left < grid.width / 11) return [];
      return [{ type: 'lake', spine: level(left, right, (top + bottom) / 2) }];
    }
    // The line of most open water: furthest from both the shore and the frame.
    const room = (cell: number): number => Math.min(-shore[cell], grid.inset(...grid.centre(cell)));
    const wet = grid.cells((cell) => shore[cell] < 0);
    const heart = cheapest(
      wet,
      (cell) => -room(cell) + 0.01 * distance(grid.centre(cell), site.centre),
    );
    if (heart === undefined) return [];
    const [x, y] = grid.centre(heart);
    const lines = [
      [1, 0],
      [0.8, 0.6],
      [0.8, -0.6],
      [0.3, 0.95],
      [0.3, -0.95],
    ].flatMap(([dx, dy]) => {
      const line = Array.from({ length: 41 }, (_, step): Point => [
        x + (dx * (step - 20) * grid.width) / 90,
        y + (dy * (step - 20) * grid.width) / 90,
      ]);
      return runsOf(line, (point) => grid.inset(...point) > 2 && shore[grid.cellAt(...point)] < -2);
    });
    const spine = cheapest(lines, ({ length }) => -length) ?? [];
    return spine.length > 2 ? [{ type, spine }] : [];
  });
}
