import { between, clamp, distance, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import type { Tabletop } from '../../scene/composer.ts';
import { intoCorner, isInRoom, SPACE, type RoomShape, type UndergroundMap } from '../map.ts';
import { edgesOf, relaxed } from './outline.ts';

/** A corner of a wall, in cells, and whether masonry runs from it to the next. */
export interface Corner {
  at: Point;
  built: boolean;
}

/** A map with any rooms whose walls are true curves and diagonals. */
export type Walled = UndergroundMap & { rooms?: readonly RoomShape[] };

const ROUGHNESS = 0.2;
/** The pieces into which a cell's side is cut, to follow a curve. */
const CURVE_SHARES = [0, 1 / 3, 2 / 3];

/** The map's spaces, with the secret ones like the rest. */
export function spaceShown({ space }: UndergroundMap): Uint8Array {
  const ordinary = space.includes(SPACE.built) ? SPACE.built : SPACE.natural;
  return space.map((kind) => (kind === SPACE.secret ? ordinary : kind));
}

function onWallOf(room: RoomShape, point: Point): Point {
  const [dx, dy] = intoCorner(room, point);
  const reach =
    room.corner === 'round'
      ? Math.hypot(dx, dy)
      : Math.abs(dx) + Math.abs(dy) + (dx && dy ? 0.05 : 0);
  const stretch = reach === 0 ? 0 : room.cut / reach - 1;
  return [point[0] + dx * stretch, point[1] + dy * stretch];
}

/** The foot of every wall, as closed rings with the open space on their right. */
export function wallsOf(map: Walled, space: Uint8Array): Corner[][] {
  const grid = new Grid(map.width, map.height);
  const curved = new Map<number, RoomShape>();
  for (const room of map.rooms ?? []) {
    if (room.corner !== 'round' && room.corner !== 'bevel') continue;
    for (let y = room.y; y < room.y + room.h; y++)
      for (let x = room.x; x < room.x + room.w; x++)
        if (space[grid.cellAt(x, y)] === SPACE.built && isInRoom(room, [x + 0.5, y + 0.5]))
          curved.set(grid.cellAt(x, y), room);
  }
  const jambs = map.doors.flatMap(({ from, to }) => [from, to]);
  const open = grid.mask((cell) => space[cell] !== SPACE.rock);
  return edgesOf(grid, open).map((ring) => {
    const cellBefore = (index: number): number =>
      ring[(index + ring.length - 1) % ring.length].cell;
    const isFixed = (index: number): boolean =>
      space[ring[index].cell] === SPACE.built ||
      space[cellBefore(index)] === SPACE.built ||
      jambs.some((jamb) => distance(jamb, ring[index].from) < 0.6);
    const points = relaxed(grid, ring, ROUGHNESS, isFixed);
    return ring.flatMap(({ cell }, index) => {
      const [room, built] = [curved.get(cell), space[cell] === SPACE.built];
      if (!room) return { at: points[index], built };
      return CURVE_SHARES.map((share) => {
        const at = between(points[index], points[(index + 1) % ring.length], share);
        const isJoint = share === 0 && curved.get(cellBefore(index)) !== room;
        return { at: isJoint ? at : onWallOf(room, at), built };
      });
    });
  });
}

/** Walls and doors for a virtual table. A wall runs on through each doorway, round the jambs. */
export function barriersOf(map: Walled): Pick<Tabletop, 'walls' | 'doors'> {
  const walls = wallsOf(map, spaceShown(map)).map((ring) => {
    const points = ring.map(({ at: [x, y] }): Point => [
      clamp(x, 0, map.width),
      clamp(y, 0, map.height),
    ]);
    const corners = points
      .filter((point, index) => distance(point, points.at(index - 1) as Point) > 1e-6)
      .filter(([x, y], index, all) => {
        const [beforeX, beforeY] = all.at(index - 1) as Point;
        const [afterX, afterY] = all[(index + 1) % all.length];
        return Math.abs((x - beforeX) * (afterY - y) - (y - beforeY) * (afterX - x)) > 1e-9;
      });
    return [...corners, corners[0]];
  });
  const doors = map.doors.map(({ type, from, to }) => ({
    from,
    to,
    ...(type === 'secret' && { secret: true }),
  }));
  return { walls, doors };
}
