import type { Point } from '../../geometry/point.ts';
import { missionOf, type Mission } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import type { MapRequest, KindGenerator, Made } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { plant } from './build/cover.ts';
import { gateCells, gatesHold, tilesOf, walkableOf } from './build/walkability.ts';
import { showsItsTheme } from './build/likeness.ts';
import { linked } from './build/links.ts';
import { needsOf, placesOf } from './build/places.ts';
import { plotOf, type Plot } from './build/plot.ts';
import { regionsOf } from './build/regions.ts';
import { reliefOf } from './build/relief.ts';
import { bridgesOf } from './build/roads.ts';
import { pourLava, sightsOf } from './build/sights.ts';
import {
  coverStage,
  outlineStage,
  planStage,
  reliefStage,
  riversStage,
  roadsStage,
} from './build/stages.ts';
import { markOut, settleAndConnect, rainOn, sketchMission } from './build/steps.ts';
import type { RealmMap, Unworded } from './map.ts';
import { REALM_V1 } from './plan.ts';
import type { RealmTheme } from './themes.ts';
import { describeRealm } from './words/describe.ts';

const ATTEMPTS = 400;
/** Attempts that insist on all the room they would like, and then how many more until they insist on none. */
const STRICT_ATTEMPTS = 6;
const EASING_ATTEMPTS = 30;

export const generator: KindGenerator<RealmMap> = [{ ...REALM_V1, make }];

function make(request: MapRequest<RealmTheme>, random: Random): Made<RealmMap> {
  const { width, height, theme, difficulty } = request;
  const land = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) => {
    const strictness = Math.max(0, 1 - Math.max(0, failures - STRICT_ATTEMPTS) / EASING_ATTEMPTS);
    const mission = missionOf(difficulty, { entrances: true }, stream.fork('mission'));
    return attemptRealm(plotOf(width, height, theme, strictness), mission, request, stream);
  });
  const words = random.fork('words');
  const places = linked(land, request, words, random.fork('links'));
  return { ...land, ...describeRealm({ ...land, places }, theme, words) };
}

/** Legner's landscape, with locks, erosion and people. Gives nothing where a step leaves the map invalid. */
function attemptRealm(
  plot: Plot,
  mission: Mission,
  { recorder, difficulty }: MapRequest<RealmTheme>,
  random: Random,
): Unworded | undefined {
  const { grid, grain } = plot;
  const territory = markOut(plot, mission, random);
  if (!territory) return undefined;
  const { land, sealed, passages, provinceOf } = territory;
  recorder.add(() => outlineStage(plot, territory));

  const sketch = sketchMission(plot, territory, mission, random);
  if (!sketch) return undefined;
  const { crests } = sketch;
  recorder.add(() => planStage(territory, sketch));

  const relief = reliefOf(
    plot,
    land,
    territory,
    sketch.massif,
    sketch,
    passages,
    random.fork('relief'),
  );
  recorder.add(() => reliefStage(territory, sketch, relief.heights));

  const watershed = rainOn(plot, territory, sketch, relief, random);
  const { drainage, rivers, heights, cover } = watershed;
  recorder.add(() => riversStage(plot, watershed));

  const settled = settleAndConnect(plot, territory, sketch, cover, random);
  const places = settled && placesOf(settled.sites, difficulty, random.fork('contents'));
  if (!places) return undefined;
  const { sites, roads, paved } = settled;
  recorder.add(() => roadsStage(plot, territory, watershed, settled));

  const moisture = plant(plot, cover, heights, sites, random.fork('cover'));
  const sights = sightsOf(plot, cover, paved, sites, passages, random.fork('sights'));
  const lavaFlows = pourLava(plot, cover, paved, drainage, sights, sites, random.fork('lava'));
  const walkable = walkableOf(plot, cover, paved, sealed, rivers);
  const gates = passages.map((passage) => gateCells(grid, paved, sealed, passage));
  if (!gatesHold(grid, walkable, gates, sites)) return undefined;
  if (plot.strictness > 0 && !showsItsTheme(plot, { cover, rivers, sights })) return undefined;
  const tiles = tilesOf(plot, cover, paved, sites);
  recorder.add((previous) => coverStage(plot, cover, previous));

  return {
    width: grid.width,
    height: grid.height,
    grain,
    walkable,
    tiles,
    heights,
    moisture,
    cover,
    gates: needsOf(sites).map((needs, index) => ({
      cells: gates[index].map((cell): Point => [cell % grid.width, Math.floor(cell / grid.width)]),
      needs,
    })),
    passages,
    rivers,
    lavaFlows,
    roads,
    bridges: bridgesOf(plot, cover, roads, rivers, passages),
    sights,
    places,
    regions: regionsOf(plot, cover, provinceOf, rivers, crests, sites),
  };
}
