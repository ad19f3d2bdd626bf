import { distance } from '../../../../geometry/point.ts';
import { missionOf } from '../../../../missions/grammar.ts';
import type { Random } from '../../../../random/random.ts';
import { bridgeLanes, makeFirm } from '../../../../underground/build/hazards.ts';
import { groundOf, solidLevel } from '../../../../underground/build/level.ts';
import { bayOf, openBay, plantBay } from '../../../../underground/build/outside.ts';
import { questOn, SANCTUM } from '../../../../underground/build/quest.ts';
import { questStage } from '../../../../underground/build/stages.ts';
import {
  destinationsOf,
  locksHold,
  placesOf,
  stationsOf,
} from '../../../../underground/build/stations.ts';
import { besideWonder, raiseWonder } from '../../../../underground/build/wonder.ts';
import { describeUnderground, type Unworded } from '../../../../underground/words/describe.ts';
import type { MapRequest, Made } from '../../../kind.ts';
import { retryUntilValid } from '../../../retry.ts';
import { hideCaches } from '../../build/caches.ts';
import { scatterChambers } from './chambers.ts';
import { addDepths } from './depths.ts';
import { growFormations, setScenes } from '../../build/formations.ts';
import { hangGates, hollowOut } from '../../build/hollow.ts';
import {
  chambersStage,
  depthsStage,
  formationsStage,
  hollowStage,
  softnessStage,
} from '../../build/stages.ts';
import { sketchTunnels } from './tunnels.ts';
import type { CaveMap } from '../../map.ts';
import type { CaveTheme } from './themes.ts';
import { CAVE_LEXICON } from '../../words/lexicon.ts';

const ATTEMPTS = 400;
/** Chambers are set closer by this share after each failure, down to the least. */
const CROWDING = { step: 0.012, least: 0.68 };
const RULES = { loops: 0.6, hides: () => false };

export function make(request: MapRequest<CaveTheme>, random: Random): Made<CaveMap> {
  const plan = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptCave(request, Math.max(CROWDING.least, 1 - failures * CROWDING.step), stream),
  );
  return {
    ...plan,
    ...describeUnderground(CAVE_LEXICON, plan, request.theme, random.fork('words')),
  };
}

/** Legner's method, with locks. Gives nothing where a step leaves the cave invalid. */
function attemptCave(
  { width, height, theme, difficulty, recorder }: MapRequest<CaveTheme>,
  ease: number,
  random: Random,
): Unworded<CaveMap> | undefined {
  const mission = missionOf(difficulty, { vaults: true }, random.fork('mission'));
  const level = solidLevel(width, height);
  const bay = bayOf(level.grid, false, random.fork('bay'));
  const chambers = scatterChambers(level.grid, bay, ease, random.fork('chambers'));
  const { points, radii } = chambers;
  if (points.length < mission.length + 2) return undefined;
  const quest = questOn(mission, chambers, RULES, random.fork('quest'));
  if (!quest || quest.zones.filter((zone) => zone < 0).length > points.length / 12)
    return undefined;
  const stations = stationsOf(quest, points, difficulty, random.fork('contents'));
  if (!stations) return undefined;
  openBay(level, bay, random.fork('outside'));
  recorder.add(() => chambersStage(level, chambers));
  recorder.add(() => questStage(level, chambers, quest, 'chamber'));

  const tunnels = sketchTunnels(chambers, quest.passages, random.fork('tunnels'));
  const { field, owners } = hollowOut(
    level,
    chambers,
    quest,
    tunnels,
    {
      roughness: 0.9,
      softness: 0.3,
      reachTo: (chamber, at) => distance(at, points[chamber]),
      halfWidthOf: () => 1.05,
    },
    random.fork('noise'),
  );
  const locks = hangGates(level, tunnels);
  recorder.add(() => softnessStage(level, field, quest));
  recorder.add(() => hollowStage(level, quest));

  for (const point of points) makeFirm(level, point, 2.2);
  for (const room of destinationsOf(quest, stations)) makeFirm(level, points[room], 3.6);
  for (const point of level.lanes[0]) makeFirm(level, point, 2);
  const spots = points.map((point) => level.grid.cellAt(...point));
  spots[SANCTUM] = raiseWonder(level, points[SANCTUM], radii[SANCTUM] * 0.86);
  addDepths(level, chambers, theme, random.fork('depths'));
  bridgeLanes(level, 0.8);
  if (!locksHold(level, quest, spots, locks)) return undefined;
  recorder.add(() => depthsStage(level, theme));

  const hearts = points.with(SANCTUM, besideWonder(level));
  const uses = setScenes(
    level,
    { hearts, owners, quest, stations },
    theme.cavern,
    random.fork('scenes'),
  );
  if (!uses) return undefined;
  growFormations(level, theme.cavern, random.fork('formations'));
  hideCaches(level);
  plantBay(level, theme, random.fork('plants'));
  recorder.add(() => formationsStage(level));
  return {
    ...groundOf(level),
    ...placesOf(level, quest, stations, { spots, uses, locks }),
    regions: [],
  };
}
