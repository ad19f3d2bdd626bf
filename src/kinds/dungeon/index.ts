import { distance, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import type { Random } from '../../random/random.ts';
import { bridgeLanes, makeFirm } from '../../underground/build/hazards.ts';
import { dig, groundOf, solidLevel, type Level } from '../../underground/build/level.ts';
import { plantBay } from '../../underground/build/outside.ts';
import { ENTRY, SANCTUM } from '../../underground/build/quest.ts';
import { questStage } from '../../underground/build/stages.ts';
import {
  destinationsOf,
  inOrderMet,
  locksHold,
  placesOf,
  stationsOf,
} from '../../underground/build/stations.ts';
import { raiseWonder } from '../../underground/build/wonder.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE } from '../../underground/map.ts';
import { describeUnderground, type Unworded } from '../../underground/words/describe.ts';
import type { KindGenerator, Made, MapRequest } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { cutAlcoves } from './build/alcoves.ts';
import { axisOf, type Axis } from './build/axis.ts';
import { digCorridors, hangDoors } from './build/doors.ts';
import { cutAcross, FATES, isTakenOver } from './build/fates.ts';
import { fitOut, setAdrift } from './build/interiors.ts';
import { layOutBuilding } from './build/layout.ts';
import { floorOf } from './build/rooms.ts';
import { BREACHES, doorwaysStage, furnitureStage, timeStage } from './build/stages.ts';
import { digStairsDown, digStairsUp, digWayIn } from './build/stairs.ts';
import { assignUses, layCourt, sinkPools } from './build/uses.ts';
import { questThrough } from './build/zones.ts';
import { make as makeV1 } from './legacy/v1/make.ts';
import { DUNGEON_V1 } from './legacy/v1/plan.ts';
import { stairPlaces, themeOfLevel, titleOfLevel, type StairEnds } from './levels.ts';
import type { DungeonMap } from './map.ts';
import { DUNGEON_V2 } from './plan.ts';
import type { DungeonTheme } from './themes.ts';
import { BUILDING_LEXICON } from './words/buildings.ts';

const ATTEMPTS = 400;
/** After so many attempts, a building need not show its fate. */
const PATIENCE = 20;

export const generator: KindGenerator<DungeonMap> = [
  { ...DUNGEON_V1, make: makeV1 },
  { ...DUNGEON_V2, make },
];

function make(whole: MapRequest<DungeonTheme>, random: Random): Made<DungeonMap> {
  const { spec, width, height } = whole;
  const { level = 1, levels = 1 } = spec;
  const [land, words] = [random.fork('land'), random.fork('words')];
  const theme = themeOfLevel(whole.theme, spec, land.fork('set-pieces'));
  const request = { ...whole, theme };
  const axis = axisOf(
    new Grid(width, height),
    theme.plan === 'symmetric',
    level,
    land.fork('axis'),
  );
  const { ends, ...plan } = retryUntilValid(
    request,
    ATTEMPTS,
    land.fork(level),
    (stream, failures) => attemptLevel(request, axis, failures, stream),
  );
  if (level < levels)
    for (const fixture of plan.fixtures)
      if (fixture.type === 'wonder') Object.assign(fixture, { shows: theme.wonder });
  const titleOf = (number: number): string => titleOfLevel(theme, number, levels, words);
  const told = describeUnderground(BUILDING_LEXICON, plan, theme, words, titleOf(level), level);
  return {
    ...plan,
    ...told,
    ...(levels > 1 && { storey: { level, levels } }),
    places: [...told.places, ...stairPlaces(spec, ends, told.places.length, titleOf)],
  };
}

/** Builds one level for its purpose, lays a mission through it, and lets time act. Gives nothing where a step leaves it invalid. */
function attemptLevel(
  request: MapRequest<DungeonTheme>,
  axis: Axis,
  failures: number,
  random: Random,
): (Unworded<DungeonMap> & { ends: StairEnds }) | undefined {
  const { spec, width, height, theme, difficulty, recorder } = request;
  const level = solidLevel(width, height);
  const { grid } = level;
  const layout = layOutBuilding(level, axis, request, failures, random.fork('layout'));
  const quest =
    layout && questThrough(layout.blueprint, layout.hidden, difficulty, random.fork('quest'));
  const stations =
    quest && stationsOf(quest, layout.blueprint.points, difficulty, random.fork('contents'));
  if (!stations) return undefined;

  const {
    blueprint: network,
    brief: { programme, scale },
    bay,
    hidden,
  } = layout;
  const kind = programme.rough ? SPACE.natural : SPACE.built;
  const rooms = assignUses(network.rooms, programme, { scale, isTop: !!bay }, random.fork('uses'));
  const floors = rooms.map((room) => floorOf(grid, room));
  floors.forEach((floor, room) =>
    floor.forEach((cell) => dig(level, cell, room === hidden ? SPACE.secret : kind)),
  );
  recorder.add(() => questStage(level, network, quest, 'room'));
  const steps = bay && digWayIn(level, bay, network.points[ENTRY], kind);
  const up = bay ? undefined : digStairsUp(level, axis, network.points[ENTRY]);
  const down = (spec.level ?? 1) < (spec.levels ?? 1) ? digStairsDown(level, axis) : undefined;
  const locks = inOrderMet(digCorridors(level, network, quest, kind), quest);
  const isOpenAir = !!bay && theme.purpose !== 'bathhouse';
  for (const room of rooms) if (room.use === 'cloister') layCourt(level, room, isOpenAir);
  recorder.add(() =>
    doorwaysStage(level, quest.passages.filter(({ type }) => type === 'loop').length),
  );

  for (const room of destinationsOf(quest, stations)) makeFirm(level, network.points[room], 2.3);
  for (const room of rooms) if (room.use === 'bath') sinkPools(level, room);
  const goal = raiseWonder(level, network.points[SANCTUM], rooms[SANCTUM].w * 0.56);
  const building = { level, axis, network, quest, rooms, floors, scale };
  const acted = FATES[theme.fate](building, random.fork('fate'));
  if (!acted && theme.fate !== 'sealed' && failures < PATIENCE) return undefined;
  if (theme.breach !== 'none')
    cutAcross(building, BREACHES[theme.breach].tile, random.fork('breach'));
  bridgeLanes(level, 0.4);
  recorder.add(() => timeStage(level, theme, theme.wonder, acted));

  const flights = hangDoors(level, network, quest, programme, random.fork('doors'));
  const spots = floors.map((floor, room) =>
    room === SANCTUM ? goal : standingPlace(level, floor, network.points[room]),
  );
  for (const spot of spots) level.kept[spot] = 1;
  const alcoves = random.fork('alcoves');
  rooms.forEach((room, index) => {
    if (
      index !== hidden &&
      room.use !== 'cloister' &&
      (index > SANCTUM || !programme.alcoves.barred)
    )
      cutAlcoves(level, room, programme.alcoves, alcoves);
  });
  const wasTakenOver = rooms.some(isTakenOver);
  if (!fitOut(level, { rooms, floors, quest, stations }, programme, random.fork('furniture')))
    return undefined;
  // A room too cramped to furnish changes its use, which may leave nothing to show the fate.
  if (wasTakenOver && !rooms.some(isTakenOver) && failures < PATIENCE) return undefined;
  if (theme.fate === 'flood') setAdrift(level, random.fork('flotsam'));
  if (bay) plantBay(level, theme, random.fork('plants'));
  if (!locksHold(level, quest, spots, locks)) return undefined;
  recorder.add((previous) => furnitureStage(level, previous));

  return {
    ...groundOf(level),
    ...placesOf(level, quest, stations, { spots, uses: rooms.map(({ use }) => use), locks }),
    regions: [],
    rooms,
    stairs: [
      ...[up, down].flatMap((well) => (well ? [well.flight] : [])),
      ...(programme.rough ? [] : [...(steps ? [steps] : []), ...flights]),
    ],
    ends: { up: up?.end, down: down?.end },
  };
}

/** The cell nearest a room's middle that is plain floor, or else a bridge. */
function standingPlace({ grid, tiles }: Level, floor: readonly number[], middle: Point): number {
  const remoteness = (cell: number): number =>
    distance(grid.centre(cell), middle) +
    (tiles[cell] === TILE.floor ? 0 : tiles[cell] === TILE.bridge ? grid.size : 2 * grid.size);
  return floor.reduce((best, cell) => (remoteness(cell) < remoteness(best) ? cell : best));
}
