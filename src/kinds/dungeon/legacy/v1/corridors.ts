import { distance, type Point } from '../../../../geometry/point.ts';
import { delaunayLinks, neighbourhoodLinks } from '../../../../geometry/proximity.ts';
import { cellsOf, type Level } from '../../../../underground/build/level.ts';
import { ENTRY, SANCTUM } from '../../../../underground/build/quest.ts';
import { middleOf, SPACE, type RoomShape } from '../../../../underground/map.ts';
import { cellsAlong, type Corridor, type Network } from '../../build/corridors.ts';

/** Marks on the survey, besides a room's own index. */
const FREE = -1;
const TAKEN = -2;

/** The lines along one axis on which a door can pierce a straight stretch of wall, the middle one first. */
function doorLines(room: RoomShape, axis: 0 | 1, central: boolean): number[] {
  const side = axis === 0 ? room.w : room.h;
  const reach = central ? 0 : Math.max(0, Math.floor(side / 2 - Math.max(room.cut, 1)));
  const middle = middleOf(room)[axis];
  return Array.from(
    { length: 2 * reach + 1 },
    (_, index) => middle + (index % 2 ? (index + 1) / 2 : -index / 2),
  );
}

/** Ways between two rooms with no bend, one, or two, the plainest first. */
function* lanesBetween(
  rooms: readonly RoomShape[],
  one: number,
  other: number,
): Generator<Point[]> {
  const [from, to] = [middleOf(rooms[one]), middleOf(rooms[other])];
  const lines = (room: number, axis: 0 | 1): number[] =>
    doorLines(rooms[room], axis, room === SANCTUM);
  const at = (axis: 0 | 1, own: number, cross: number): Point =>
    axis === 0 ? [own, cross] : [cross, own];
  const axes = [0, 1] as const;
  for (const axis of axes) {
    for (const line of lines(one, axis).filter((own) => lines(other, axis).includes(own)))
      yield [from, at(axis, line, from[1 - axis]), at(axis, line, to[1 - axis]), to];
  }
  for (const axis of axes) {
    for (const leaving of lines(one, axis).slice(0, 3)) {
      for (const arriving of lines(other, axis === 0 ? 1 : 0).slice(0, 3))
        yield [
          from,
          at(axis, leaving, from[1 - axis]),
          at(axis, leaving, arriving),
          at(axis, to[axis], arriving),
          to,
        ];
    }
  }
  for (const axis of axes) {
    const [low, high] = [from[1 - axis], to[1 - axis]].sort((a, b) => a - b);
    for (let turn = low + 3; turn < high - 2; turn++)
      yield [from, at(axis, from[axis], turn), at(axis, to[axis], turn), to];
  }
}

/**
 * Surveys a right-angled corridor for each link of the rooms' relative neighbourhood graph, so that
 * none touches another, or a third room. A room left with too few may borrow from the triangulation.
 */
export function surveyCorridors(
  { grid, space }: Level,
  rooms: readonly RoomShape[],
  fewest: number,
): Network {
  const { width } = grid;
  const survey = new Int16Array(grid.size).fill(FREE);
  for (let cell = 0; cell < grid.size; cell++) if (space[cell] !== SPACE.rock) survey[cell] = TAKEN;
  rooms.forEach((room, index) => cellsOf(grid, room).forEach((cell) => (survey[cell] = index)));
  const around = [-width - 1, -width, 1 - width, -1, 0, 1, width - 1, width, width + 1];

  const points = rooms.map(middleOf);
  const links = rooms.map((): number[] => []);
  const corridors = new Map<number, Corridor>();
  const pierces = (room: number, cell: number): boolean =>
    ([0, 1] as const).some((axis) =>
      doorLines(rooms[room], axis, room === SANCTUM).includes(grid.centre(cell)[axis]),
    );
  const join = (one: number, other: number): void => {
    if (links[one].includes(other)) return;
    for (const lane of lanesBetween(rooms, one, other)) {
      const cells = cellsAlong(grid, lane).filter(
        (cell) => survey[cell] !== one && survey[cell] !== other,
      );
      const clear = cells.every((cell, index) =>
        around.every((step) => {
          const mark = survey[cell + step];
          return (
            mark === FREE ||
            (mark === one && index === 0) ||
            (mark === other && index === cells.length - 1)
          );
        }),
      );
      if (!clear || !pierces(one, cells[0]) || !pierces(other, cells[cells.length - 1])) continue;
      for (const cell of cells) survey[cell] = TAKEN;
      const corners = lane.filter(
        (point, index) => index === 0 || distance(point, lane[index - 1]) > 0,
      );
      corridors.set(one * rooms.length + other, { cells, lane: corners });
      corridors.set(other * rooms.length + one, {
        cells: cells.toReversed(),
        lane: corners.toReversed(),
      });
      links[one].push(other);
      links[other].push(one);
      return;
    }
  };
  neighbourhoodLinks(points).forEach((others, one) =>
    others.forEach((other) => other > one && join(one, other)),
  );
  delaunayLinks(points).forEach((others, one) => {
    const wanted = one === ENTRY || one === SANCTUM ? fewest + 1 : fewest;
    const away = (other: number): number => distance(points[one], points[other]);
    for (const other of others.toSorted((a, b) => away(a) - away(b)))
      if (links[one].filter((room) => room !== SANCTUM).length < wanted) join(one, other);
  });
  return {
    points,
    links,
    corridor: (from, to) => corridors.get(from * rooms.length + to) as Corridor,
  };
}
