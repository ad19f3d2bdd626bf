import { clamp } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Level } from '../../../underground/build/level.ts';
import { openBay, type Bay } from '../../../underground/build/outside.ts';
import { SPACE, type RoomShape } from '../../../underground/map.ts';
import type { MapRequest } from '../../kind.ts';
import { usualRoomsIn } from '../capacity.ts';
import type { DungeonTheme } from '../themes.ts';
import { onAxis, STAIRWELL, type Axis } from './axis.ts';
import { Blueprint } from './blueprint.ts';
import { addLoops } from './loops.ts';
import { PROGRAMMES } from './programmes.ts';
import { laySpine, type Brief } from './spine.ts';
import { spineStage, wingsStage } from './stages.ts';
import { addCloset, growWings } from './wings.ts';

export interface Layout {
  blueprint: Blueprint;
  brief: Brief;
  /** The top level has one. */
  bay?: Bay;
  /** The room behind a secret door. */
  hidden?: number;
}

/** Cells of the sheet to each room at which rooms have their usual size. */
const ROOMY = 88;
/** Rooms shrink by this share after each failure, and after so many they share every wall. */
const CROWDING = { step: 0.03, least: 0.55, patience: 6 };
const ROOMS_FOR_A_SECRET = 9;

/** Marks out the rooms and the ways between them, as the builders would have. Gives nothing if they do not fit. */
export function layOutBuilding(
  level: Level,
  axis: Axis,
  { spec, theme, recorder }: MapRequest<DungeonTheme>,
  failures: number,
  random: Random,
): Layout | undefined {
  const { grid } = level;
  const {
    levels = 1,
    level: storey = 1,
    rooms = usualRoomsIn(grid.size) + random.int(-2, 2),
  } = spec;
  const own = PROGRAMMES[theme.purpose];
  const programme = failures < CROWDING.patience ? own : { ...own, gaps: [own.rough ? 2 : 1] };
  const roomiest = Math.min(
    Math.sqrt(grid.size / rooms / ROOMY),
    Math.min(grid.width, grid.height) / 26,
  );
  const scale = roomiest * Math.max(CROWDING.least, 1 - CROWDING.step * failures);
  const brief = { axis, programme, scale, symmetric: theme.plan === 'symmetric' };

  const depth = Math.round(2 + Math.min(grid.width, grid.height) / 14);
  const bay =
    storey === 1 ? { edge: axis.edge, inward: axis.inward, depth, reach: 2.1 * depth } : undefined;
  if (bay) openBay(level, bay, random.fork('outside'));
  const blueprint = new Blueprint(
    grid,
    grid.mask((cell) => level.space[cell] !== SPACE.rock),
  );
  const first = bay ? depth + 1 : STAIRWELL.last + 1;
  // With no stairs behind it, a sanctum may lie at the heart of the building.
  const isCentral = storey === levels && rooms > 14 && random.chance(0.3);
  const last =
    axis.length -
    1 -
    (storey < levels ? STAIRWELL.last + 1 : isCentral ? Math.round(axis.length / 5) : 2);
  const between = clamp(Math.floor(rooms / 5), 1, 12);
  if (!laySpine(blueprint, brief, { first, last, between }, random.fork('spine'))) return undefined;
  for (let along = 0; along < axis.length; along++)
    if (along < first || (along > last && storey < levels)) blueprint.reserve(onAxis(axis, along));
  const shapes = (): RoomShape[] => blueprint.rooms.map(({ shape }) => shape);
  recorder.add(() => spineStage(level, shapes(), theme));

  // In a symmetric plan, the secret room is the odd one out.
  const isOdd = (rooms - blueprint.rooms.length) % 2 === 1;
  const hasSecret =
    rooms >= ROOMS_FOR_A_SECRET && ((brief.symmetric && isOdd) || random.chance(0.7));
  if (!growWings(blueprint, brief, rooms - (hasSecret ? 1 : 0), random.fork('wings')))
    return undefined;
  addLoops(blueprint, brief);
  const hidden = hasSecret ? addCloset(blueprint, brief, random.fork('secret')) : undefined;
  if (blueprint.rooms.length < rooms) return undefined;
  recorder.add(() => wingsStage(level, shapes(), brief.symmetric));
  return { blueprint, brief, bay, hidden };
}
