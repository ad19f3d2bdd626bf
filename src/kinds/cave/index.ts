import { missionOf } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import { bridgeLanes, makeFirm } from '../../underground/build/hazards.ts';
import { groundOf, solidLevel } from '../../underground/build/level.ts';
import { bayOf, openBay, plantBay } from '../../underground/build/outside.ts';
import { questOn, SANCTUM } from '../../underground/build/quest.ts';
import { questStage } from '../../underground/build/stages.ts';
import {
  destinationsOf,
  inOrderMet,
  locksHold,
  placesOf,
  stationsOf,
} from '../../underground/build/stations.ts';
import { besideWonder, raiseWonder } from '../../underground/build/wonder.ts';
import { SPACE } from '../../underground/map.ts';
import { describeUnderground, type Unworded } from '../../underground/words/describe.ts';
import type { KindGenerator, Made, MapRequest } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { hideCaches } from './build/caches.ts';
import { placeChambers } from './build/chambers.ts';
import { dropFloors } from './build/drops.ts';
import { growFormations, setScenes } from './build/formations.ts';
import { rockOf, shapingOf } from './build/geology.ts';
import { hangGates, hollowOut } from './build/hollow.ts';
import {
  chambersStage,
  depthsStage,
  formationsStage,
  hollowStage,
  softnessStage,
} from './build/stages.ts';
import { traceTunnels } from './build/tunnels.ts';
import { addWater } from './build/water.ts';
import { make as makeV1 } from './legacy/v1/make.ts';
import { CAVE_V1 } from './legacy/v1/plan.ts';
import type { CaveMap } from './map.ts';
import { CAVE_V2 } from './plan.ts';
import type { CaveTheme } from './themes.ts';
import { GEOLOGY_LEXICON } from './words/geology.ts';

const ATTEMPTS = 400;
/** Chambers are set closer by this share after each failure, down to the least. */
const CROWDING = { step: 0.015, least: 0.7 };

export const generator: KindGenerator<CaveMap> = [
  { ...CAVE_V1, make: makeV1 },
  { ...CAVE_V2, make },
];

function make(request: MapRequest<CaveTheme>, random: Random): Made<CaveMap> {
  const plan = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptCave(request, Math.max(CROWDING.least, 1 - failures * CROWDING.step), stream),
  );
  return {
    ...plan,
    ...describeUnderground(GEOLOGY_LEXICON, plan, request.theme, random.fork('words')),
  };
}

/** Legner's method, with locks, in a rock that decides the shape of each chamber and tunnel. Gives nothing where a step leaves the cave invalid. */
function attemptCave(
  { width, height, theme, difficulty, recorder }: MapRequest<CaveTheme>,
  ease: number,
  random: Random,
): Unworded<CaveMap> | undefined {
  const mission = missionOf(difficulty, { vaults: true }, random.fork('mission'));
  const level = solidLevel(width, height);
  const bay = bayOf(level.grid, false, random.fork('bay'));
  const rock = rockOf(theme, bay.inward, random.fork('grain'));
  const chambers = placeChambers(level.grid, bay, rock, ease, random.fork('chambers'));
  const { points, radii } = chambers;
  if (points.length < mission.length + 2) return undefined;
  const quest = questOn(
    mission,
    chambers,
    { loops: rock.loops, hides: () => false },
    random.fork('quest'),
  );
  if (!quest || quest.zones.filter((zone) => zone < 0).length > points.length / 12)
    return undefined;
  const stations = stationsOf(quest, points, difficulty, random.fork('contents'));
  if (!stations) return undefined;
  openBay(level, bay, random.fork('outside'));
  recorder.add(() => chambersStage(level, chambers));
  recorder.add(() => questStage(level, chambers, quest, 'chamber'));

  const tunnels = traceTunnels(chambers, quest.passages, rock, random.fork('tunnels'));
  const { field, owners } = hollowOut(
    level,
    chambers,
    quest,
    tunnels,
    shapingOf(rock, points),
    random.fork('noise'),
  );
  const locks = inOrderMet(hangGates(level, tunnels), quest);
  recorder.add(() => softnessStage(level, field, quest));
  recorder.add(() => hollowStage(level, quest));

  for (const point of points) makeFirm(level, point, 1.6);
  for (const point of level.lanes[0]) makeFirm(level, point, 2);
  const spots = points.map((point) => level.grid.cellAt(...point));
  spots[SANCTUM] = raiseWonder(level, points[SANCTUM], radii[SANCTUM] * 1.02);
  const cave = { level, bay, chambers, quest, tunnels, owners };
  const hazards = dropFloors(cave, rock.drops, random.fork('drops'));
  for (const room of destinationsOf(quest, stations)) makeFirm(level, points[room], 3.2);
  if (!addWater(cave, theme, random.fork('water'))) return undefined;
  bridgeLanes(level, 0.8);
  const isOpen = (cell: number): boolean => level.space[cell] !== SPACE.rock;
  if (!locksHold(level, quest, spots, locks) || !locksHold(level, quest, spots, locks, isOpen))
    return undefined;
  recorder.add(() => depthsStage(level, theme));

  const hearts = points.with(SANCTUM, besideWonder(level));
  const uses = setScenes(
    level,
    { hearts, owners, quest, stations, hazards },
    theme.cavern,
    random.fork('scenes'),
  );
  if (!uses) return undefined;
  growFormations(level, theme.cavern, random.fork('formations'));
  hideCaches(level);
  plantBay(
    level,
    theme.cavern === 'sea' ? { ...theme, trees: 'none' } : theme,
    random.fork('plants'),
  );
  recorder.add(() => formationsStage(level));
  return {
    ...groundOf(level),
    ...placesOf(level, quest, stations, { spots, uses, locks }),
    regions: [],
  };
}
