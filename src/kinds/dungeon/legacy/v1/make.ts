import { TILE } from '../../../../map/tiles.ts';
import { missionOf } from '../../../../missions/grammar.ts';
import type { Random } from '../../../../random/random.ts';
import { bridgeLanes, cutRift, makeFirm } from '../../../../underground/build/hazards.ts';
import { dig, groundOf, solidLevel } from '../../../../underground/build/level.ts';
import { bayOf, openBay, plantBay } from '../../../../underground/build/outside.ts';
import { questOn, SANCTUM } from '../../../../underground/build/quest.ts';
import { questStage } from '../../../../underground/build/stages.ts';
import {
  destinationsOf,
  locksHold,
  placesOf,
  stationsOf,
} from '../../../../underground/build/stations.ts';
import { raiseWonder } from '../../../../underground/build/wonder.ts';
import { middleOf, SPACE } from '../../../../underground/map.ts';
import { describeUnderground, type Unworded } from '../../../../underground/words/describe.ts';
import type { MapRequest, Made } from '../../../kind.ts';
import { retryUntilValid } from '../../../retry.ts';
import { cutAlcoves } from '../../build/alcoves.ts';
import { surveyCorridors } from './corridors.ts';
import { digCorridors, hangDoors } from '../../build/doors.ts';
import { fitOut, setAdrift } from '../../build/interiors.ts';
import { floorOf } from '../../build/rooms.ts';
import { furnitureStage } from '../../build/stages.ts';
import { digWayIn } from '../../build/stairs.ts';
import { packRooms } from './rooms.ts';
import { assignUses, letInWater } from './uses.ts';
import { breachStage, corridorsStage, neighboursStage, roomsStage } from './stages.ts';
import { BUILDING_STYLES } from './styles.ts';
import type { DungeonMap } from '../../map.ts';
import type { DungeonTheme } from './themes.ts';
import { DUNGEON_LEXICON } from '../../words/lexicon.ts';

const ATTEMPTS = 400;
/** After this many failures, rooms have more corridors; are built small; and give up their symmetry. */
const PATIENCE = { sparse: 3, roomy: 14, symmetric: 40 };
/** The least share of the rooms that corridors must reach. */
const REACHED = 0.9;
const BREACHES = { chasm: TILE.chasm, river: TILE.water, lava: TILE.lava };

export function make(request: MapRequest<DungeonTheme>, random: Random): Made<DungeonMap> {
  const plan = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptDungeon(request, failures, stream),
  );
  return {
    ...plan,
    ...describeUnderground(DUNGEON_LEXICON, plan, request.theme, random.fork('words')),
  };
}

/** Legner's method, with locks. Gives nothing where a step leaves the dungeon invalid. */
function attemptDungeon(
  { width, height, theme, difficulty, recorder }: MapRequest<DungeonTheme>,
  failures: number,
  random: Random,
): Unworded<DungeonMap> | undefined {
  const mission = missionOf(difficulty, { vaults: true }, random.fork('mission'));
  const level = solidLevel(width, height);
  const { grid } = level;
  const style = BUILDING_STYLES[theme.purpose];
  const kind = theme.purpose === 'mine' ? SPACE.natural : SPACE.built;
  const symmetric = theme.plan === 'symmetric' && failures < PATIENCE.symmetric;

  const bay = bayOf(grid, symmetric, random.fork('bay'));
  const shapes = packRooms(
    { grid, bay, style, symmetric, cramped: failures >= PATIENCE.roomy },
    random.fork('rooms'),
  );
  if (!shapes || shapes.length < mission.length + 2) return undefined;
  openBay(level, bay, random.fork('outside'));
  const wayIn = digWayIn(level, bay, middleOf(shapes[0]), kind);
  const network = surveyCorridors(level, shapes, failures < PATIENCE.sparse ? 2 : 3);

  const hides = (room: number): boolean => shapes[room].w * shapes[room].h < (width * height) / 40;
  const quest = questOn(mission, network, { loops: 1, hides }, random.fork('quest'));
  if (!quest || quest.zones.filter((zone) => zone >= 0).length < shapes.length * REACHED)
    return undefined;
  const stations = stationsOf(quest, network.points, difficulty, random.fork('contents'));
  if (!stations) return undefined;

  const rooms = assignUses(shapes, style, random.fork('uses'));
  const floors = rooms.map((room, index) => (quest.zones[index] < 0 ? [] : floorOf(grid, room)));
  const hidden = stations.find(({ secret }) => secret)?.room;
  floors.forEach((floor, room) =>
    floor.forEach((cell) => dig(level, cell, room === hidden ? SPACE.secret : kind)),
  );
  recorder.add(() => roomsStage(level, quest, symmetric));
  recorder.add(() => neighboursStage(level, network, quest));
  recorder.add(() => questStage(level, network, quest, 'room'));
  const locks = digCorridors(level, network, quest, kind);
  recorder.add(() => corridorsStage(level, quest));

  for (const room of destinationsOf(quest, stations)) makeFirm(level, network.points[room], 2.3);
  const spots = network.points.map((point) => grid.cellAt(...point));
  spots[SANCTUM] = raiseWonder(level, network.points[SANCTUM], rooms[SANCTUM].w / 2);
  if (theme.breach !== 'none') cutRift(level, BREACHES[theme.breach], 1.25, random.fork('breach'));
  if (theme.purpose === 'flooded-vault') letInWater(level, rooms, floors, random.fork('water'));
  bridgeLanes(level, 0.4);
  recorder.add(() => breachStage(level, theme));
  const stairs = [wayIn, ...hangDoors(level, network, quest, style, random.fork('doors'))];
  const stream = random.fork('alcoves');
  rooms.forEach(
    (room, index) =>
      floors[index].length > 0 &&
      (index !== SANCTUM || !style.alcoves.barred) &&
      cutAlcoves(level, room, style.alcoves, stream),
  );
  if (!fitOut(level, { rooms, floors, quest, stations }, style, random.fork('furniture')))
    return undefined;
  if (theme.purpose === 'flooded-vault') setAdrift(level, random.fork('flotsam'));
  plantBay(level, theme, random.fork('plants'));
  if (!locksHold(level, quest, spots, locks)) return undefined;
  recorder.add((previous) => furnitureStage(level, previous));

  return {
    ...groundOf(level),
    ...placesOf(level, quest, stations, { spots, uses: rooms.map(({ use }) => use), locks }),
    regions: [],
    rooms: rooms.filter((_, index) => floors[index].length > 0),
    stairs: kind === SPACE.built ? stairs : [],
  };
}
