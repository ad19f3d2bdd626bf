import { offset, resampled, tangentAt } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import {
  band,
  cover,
  group,
  outline,
  solid,
  specks,
  streak,
  stroke,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, lighter, mixed } from '../../../scene/materials.ts';
import { pinprick, polyline, segment, shifted, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { middleOf } from '../../../underground/map.ts';
import type { UndergroundContext } from '../../../underground/scene/context.ts';
import { strip } from '../../../underground/scene/crossings.ts';
import type { DungeonMap, RoomUse } from '../map.ts';

/** Drawing units between steps, and between sleepers. */
const TREAD = 3.1;
const SLEEPER_GAP = 4.2;
const CARPETED: readonly RoomUse[] = ['chapel', 'hall', 'gallery'];

/** A runner up the aisle of each room of ceremony. It stops short of the walls, and so of the doors. */
export function drawCarpets({ map }: UndergroundContext<DungeonMap>): Marks {
  return map.rooms
    .filter(({ use, corner }) => CARPETED.includes(use) && corner === 'square')
    .map((room) => {
      const [middle, isWide] = [inUnits(middleOf(room)), room.use === 'hall' && room.w > room.h];
      const reach = ((isWide ? room.w : room.h) / 2 - 1) * CELL;
      const runner = (half: number): Path => {
        const [from, to] = [-1, 1].map((end) =>
          moved(middle, isWide ? [1, 0] : [0, 1], end * (reach + half - 4)),
        );
        return strip(from, to, half);
      };
      return [solid(runner(4), 'cloth', 'mid', 0.35), stroke(runner(2.8), 'gold', 0.4)];
    });
}

/** Flights that darken as they go down, with risers that narrow toward the foot as on a builder's plan. */
export function drawStairs({ map }: UndergroundContext<DungeonMap>): Marks {
  return map.stairs.flatMap((flight) => {
    const [top, foot] = flight.map(inUnits);
    const count = Math.round(distance(top, foot) / TREAD);
    return Array.from({ length: count }, (_, step) => {
      const [from, to] = [between(top, foot, step / count), between(top, foot, (step + 1) / count)];
      const tread = mixed(lighter('floor'), 'face', (0.6 * step) / count);
      return [
        cover(strip(from, to, 5), tread),
        specks(strip(from, between(from, to, 0.36), 5 - (3.4 * step) / count), 'crevice'),
      ];
    });
  });
}

/** Planks across each bridged square, running on a little onto the dry land at either end. */
export function drawBoardwalks({ map, grid }: UndergroundContext<DungeonMap>): Marks {
  const isSpan = ([x, y]: Point): boolean =>
    [-0.1, 0.1].some((shift) => map.tiles[grid.cellAt(x + shift, y + shift)] === TILE.bridge);
  const lines = map.bridges.map((bridge) => polyline(bridge.filter(isSpan).map(inUnits)));
  const planks = grid
    .cells((cell) => map.tiles[cell] === TILE.bridge)
    .flatMap((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      const open = (step: number): number =>
        (map.tiles[cell + step] === TILE.bridge ? 2 : 0) + map.walkable[cell + step];
      const eastward = open(1) + open(-1) > open(grid.width) + open(-grid.width);
      return [-3.75, -1.25, 1.25, 3.75].map((along) =>
        eastward ? trace`M${x + along} ${y - 4}l0 8` : trace`M${x - 4} ${y + along}l8 0`,
      );
    });
  return group({ ends: 'square' }, [
    streak(shifted(lines, 1.2, 2.4), 'outline', 9, 0.3),
    outline(lines, 9.4),
    band(lines, 'wood', 8.2),
    band(lines, lighter('wood'), 6.2),
    outline(planks, 0.4, 0.7),
  ]);
}

/** A lane with each corner eased into a curve. */
function eased(lane: readonly Point[]): Point[] {
  return lane.flatMap((corner, index) => {
    if (index === 0 || index === lane.length - 1) return [corner];
    const [before, after] = [lane[index - 1], lane[index + 1]].map((other) =>
      moved(corner, heading(corner, other), 4.9),
    );
    return [0, 0.25, 0.5, 0.75, 1].map((share) =>
      between(between(before, corner, share), between(corner, after, share), share),
    );
  });
}

/** A mine's tramway, with a turntable where lines meet. */
export function drawRails({ map }: UndergroundContext<DungeonMap>): Marks {
  const [sleepers, rails, tables]: Path[][] = [[], [], []];
  for (const lane of map.lanes) {
    const line = eased(lane.map(inUnits));
    const ties = resampled(line, SLEEPER_GAP);
    ties.forEach((tie, index) => {
      const [dx, dy] = tangentAt(ties, index);
      sleepers.push(segment(moved(tie, [dy, -dx], 3.3), moved(tie, [dy, -dx], -3.3)));
    });
    for (const side of [-1.9, 1.9]) rails.push(polyline(offset(resampled(line, 2.5), () => side)));
    for (const end of [line[line.length - 1], ...(lane === map.lanes[0] ? [] : [line[0]])])
      tables.push(pinprick(end));
  }
  return [
    streak(sleepers, darker('wood', 0.6), 1.5),
    stroke(sleepers, darker('wood', 0.6), 0.5),
    stroke(rails, darker('metal', 2.2), 1.05),
    streak(rails, lighter('metal'), 0.45),
    outline(tables, 9.4),
    band(tables, lighter('metal'), 8.4),
    outline(tables, 6.8),
    band(tables, 'wood', 6),
    outline(tables, 1.6),
  ];
}
