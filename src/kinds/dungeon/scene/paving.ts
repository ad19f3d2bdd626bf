import { between, distance, heading, moved } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { crisp, joints, streak, tint, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed } from '../../../scene/materials.ts';
import { diamond, polygon, rectangle, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { SPACE } from '../../../underground/map.ts';
import type { UndergroundContext } from '../../../underground/scene/context.ts';
import { speckle } from '../../../underground/scene/outline.ts';
import { roomAt, type DungeonMap, type RoomUse } from '../map.ts';

type Paving = 'chequer' | 'diamonds' | 'boards';

const PAVINGS: Partial<Record<RoomUse, Paving>> = {
  hall: 'chequer',
  court: 'chequer',
  refectory: 'chequer',
  kitchen: 'chequer',
  gallery: 'diamonds',
  treasury: 'diamonds',
  chapel: 'diamonds',
  bath: 'diamonds',
  library: 'boards',
  dormitory: 'boards',
  guardroom: 'boards',
  store: 'boards',
  arcade: 'diamonds',
  cloister: 'chequer',
  shrine: 'diamonds',
  scriptorium: 'boards',
  cell: 'boards',
};

function pavingsOf({ grid, map }: UndergroundContext<DungeonMap>): (Paving | undefined)[] {
  const pavings = new Array<Paving | undefined>(grid.size);
  for (const { x, y, w, h, use } of map.rooms) {
    const paving =
      map.theme.purpose === 'mine' && PAVINGS[use] !== 'boards' ? undefined : PAVINGS[use];
    for (let row = y; row < y + h; row++)
      pavings.fill(paving, row * grid.width + x, row * grid.width + x + w);
  }
  return pavings;
}

/** The floor of each prison cell, which lies behind its bars and outside any room. */
function strawOf({ map: { doors, rooms } }: UndergroundContext<DungeonMap>): Path {
  return doors
    .filter(({ type, from, to }) => type === 'bars' && distance(from, to) > 1.5)
    .map(({ from, to }) => {
      const [dx, dy] = heading(from, to);
      const outward = roomAt(rooms, moved(between(from, to, 0.5), [dy, dx], 0.5)) ? -1 : 1;
      return polygon(
        [from, to, moved(to, [dy, dx], outward * 1.9), moved(from, [dy, dx], outward * 1.9)].map(
          inUnits,
        ),
      );
    });
}

/** A flagstone to each square, so that the floor is its own grid; finer rooms have tiles or boards. */
export function drawPaving(context: UndergroundContext<DungeonMap>): Marks {
  const { map, grid, space, thickness } = context;
  const pavings = pavingsOf(context);
  const [laid, rules, seams, glints]: Path[][] = [[], [], [], []];
  const [pale, dark, inlay, boards]: Path[][] = [[], [], [], []];
  const isBuilt = (cell: number): boolean => space[cell] === SPACE.built;
  // Curved walls take in parts of the squares beside the floor.
  const paved = (cell: number): boolean =>
    isBuilt(cell) ||
    (thickness[cell] > 0 &&
      thickness[cell] < 1.5 &&
      [-1, 1, -grid.width, grid.width].some((step) => isBuilt(cell + step)));
  for (const cell of grid.cells(
    (other) => thickness[other] < 1.5 && space[other] !== SPACE.outside,
  )) {
    const [column, row] = [cell % grid.width, Math.floor(cell / grid.width)];
    const [x, y, luck, paving] = [column * CELL, row * CELL, speckle(column, row), pavings[cell]];
    const square = rectangle(x, y, CELL, CELL);
    if (paving === 'boards') {
      boards.push(square);
      seams.push(
        trace`M${x} ${y + 3.3}l10 0M${x} ${y + 6.7}l10 0M${x + 5 + 3 * Math.sign(luck)} ${y + (Math.abs(luck) > 0.5 ? 0 : 3.3)}l0 3.3`,
      );
    }
    const isPaved = paved(cell);
    (isPaved ? laid : rules).push(trace`M${x} ${y + CELL}l0 -10 10 0`);
    if (!isPaved) continue;
    glints.push(trace`M${x + 0.9} ${y + 9}l0 -8.1 8.1 0`);
    if (paving === 'chequer' && (column + row) % 2) inlay.push(square);
    else if (paving === 'diamonds') inlay.push(diamond(x, y, 2.6));
    if (Math.abs(luck) > 0.45) (luck > 0 ? pale : dark).push(square);
    if (!paving && Math.abs(luck) < 0.2)
      seams.push(
        luck > 0
          ? trace`M${x + 5} ${y}l0 10M${x + 5} ${y + 5}l5 0`
          : trace`M${x} ${y + 5}l10 0M${x + 4} ${y}l0 5`,
      );
  }
  const grout = darker('face', 1.3);
  return crisp([
    tint(strawOf(context), darker('gold', 0.65), 0.55),
    tint(boards, mixed('wood', 'floor', 0.3), 0.85),
    tint(pale, lighter('floor', 2), 0.28),
    tint(dark, 'face', 0.17),
    tint(inlay, mixed('cloth', 'deepRock', map.theme.purpose === 'temple' ? 0.2 : 0.6), 0.42),
    streak(glints, 'snow', 0.5, 0.25),
    joints(laid, grout, 0.5, 0.6),
    streak(seams, grout, 0.35, 0.5),
    joints(rules, grout, 0.35, 0.25),
  ]);
}
