import { between, distance, heading, moved } from '../../../geometry/point.ts';
import { roomAt, type DungeonMap, type Room, type RoomUse } from '../map.ts';
import { SPACE } from '../../../underground/map.ts';
import { blend, lit, shaded } from '../../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { polygon, rectangle, type Path } from '../../../scene/path.ts';
import { crisp } from '../../../underground/scene/marks.ts';
import { speckle } from '../../../underground/scene/outline.ts';
import type { Scene } from '../../../underground/scene/scene.ts';

type Paving = 'flags' | 'chequer' | 'diamonds' | 'boards';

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
};

function pavingsOf({ grid, map }: Scene<DungeonMap>): (Paving | undefined)[] {
  const pavings = new Array<Paving | undefined>(grid.size);
  const lay = ({ x, y, w, h, use }: Room): void => {
    const paving =
      map.theme.purpose === 'mine' && PAVINGS[use] !== 'boards' ? undefined : PAVINGS[use];
    for (let row = y; row < y + h; row++)
      pavings.fill(paving, row * grid.width + x, row * grid.width + x + w);
  };
  map.rooms.forEach(lay);
  return pavings;
}

/** The floor of each prison cell, which lies behind its bars and outside any room. */
function strawOf({ map: { doors, rooms } }: Scene<DungeonMap>): Path {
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
    })
    .join('');
}

/** A flagstone to each square, so that the floor is its own grid; finer rooms have tiles or boards. */
export function drawPaving(scene: Scene<DungeonMap>): string {
  const { grid, space, style, look, thickness } = scene;
  const pavings = pavingsOf(scene);
  const [joints, rules, pale, dark, inlay, boards, seams, glints]: Path[][] = Array.from(
    { length: 8 },
    () => [],
  );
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
        `M${x} ${y + 3.3}h10M${x} ${y + 6.7}h10M${x + 5 + 3 * Math.sign(luck)} ${y + (Math.abs(luck) > 0.5 ? 0 : 3.3)}v3.3`,
      );
    }
    if (!paved(cell)) {
      rules.push(`M${x} ${y + CELL}v-10h10`);
      continue;
    }
    joints.push(`M${x} ${y + CELL}v-10h10`);
    glints.push(`M${x + 0.9} ${y + 9}v-8.1h8.1`);
    if (paving === 'chequer' && (column + row) % 2) inlay.push(square);
    else if (paving === 'diamonds')
      inlay.push(
        polygon([
          [x - 2.6, y],
          [x, y - 2.6],
          [x + 2.6, y],
          [x, y + 2.6],
        ]),
      );
    if (Math.abs(luck) > 0.45) (luck > 0 ? pale : dark).push(square);
    if (!paving && Math.abs(luck) < 0.2)
      seams.push(
        luck > 0 ? `M${x + 5} ${y}v10M${x + 5} ${y + 5}h5` : `M${x} ${y + 5}h10M${x + 4} ${y}v5`,
      );
  }
  if (!style.coloured)
    return crisp(stroked(joints.join('') + rules.join(''), style.ink, 0.38, 1, '.5 1.5'));
  const joint = shaded(look.face, 1.3);
  const marks = [
    filled(strawOf(scene), '#b98c2c', 0.55),
    filled(boards.join(''), blend(style.palette.wood, look.floor, 0.3), 0.85),
    filled(pale.join(''), lit(look.floor, 2), 0.28) + filled(dark.join(''), look.face, 0.17),
    filled(
      inlay.join(''),
      blend(style.palette.cloth, look.deep, scene.map.theme.purpose === 'temple' ? 0.2 : 0.6),
      0.42,
    ),
    stroked(glints.join(''), '#fff', 0.5, 0.25) + stroked(joints.join(''), joint, 0.5, 0.6),
    stroked(seams.join(''), joint, 0.35, 0.5) + stroked(rules.join(''), joint, 0.35, 0.25),
  ];
  return crisp(marks.join(''));
}
