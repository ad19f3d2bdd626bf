import type { Point } from '../../geometry/point.ts';
import { missionOf, type Mission } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import type { Brief, KindGenerator, Made } from '../kind.ts';
import { firstSound } from '../retry.ts';
import { plant } from './build/cover.ts';
import { gateCells, gatesHold, tilesOf, walkableOf } from './build/footing.ts';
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
import { markOut, people, rainOn, sketchMission } from './build/steps.ts';
import type { RealmMap, Unworded } from './map.ts';
import { REALM_V1 } from './plan.ts';
import type { RealmTheme } from './themes.ts';
import { describeRealm } from './words/describe.ts';

const ATTEMPTS = 400;
/** Attempts that insist on all the room they would like, and then how many more until they insist on none. */
const FUSSY_ATTEMPTS = 6;
const EASING_ATTEMPTS = 30;

export const generator: KindGenerator<RealmMap> = [{ ...REALM_V1, make }];

function make(brief: Brief<RealmTheme>, random: Random): Made<RealmMap> {
  const { width, height, theme, difficulty } = brief;
  const land = firstSound(brief, ATTEMPTS, random.fork('land'), (stream, failures) => {
    const fuss = Math.max(0, 1 - Math.max(0, failures - FUSSY_ATTEMPTS) / EASING_ATTEMPTS);
    const mission = missionOf(difficulty, { entrances: true }, stream.fork('mission'));
    return attemptRealm(plotOf(width, height, theme, fuss), mission, brief, stream);
  });
  const words = random.fork('words');
  const places = linked(land, brief, words, random.fork('links'));
  return { ...land, ...describeRealm({ ...land, places }, theme, words) };
}

/** Legner's landscape, with locks, erosion and people. Gives nothing where a step leaves the map unsound. */
function attemptRealm(
  plot: Plot,
  mission: Mission,
  { sketchbook, difficulty }: Brief<RealmTheme>,
  random: Random,
): Unworded | undefined {
  const { grid, grain } = plot;
  const marches = markOut(plot, mission, random);
  if (!marches) return undefined;
  const { land, sealed, passages, provinceOf } = marches;
  sketchbook.add(() => outlineStage(plot, marches));

  const sketch = sketchMission(plot, marches, mission, random);
  if (!sketch) return undefined;
  const { crests } = sketch;
  sketchbook.add(() => planStage(marches, sketch));

  const relief = reliefOf(
    plot,
    land,
    marches,
    sketch.massif,
    sketch,
    passages,
    random.fork('relief'),
  );
  sketchbook.add(() => reliefStage(marches, sketch, relief.heights));

  const watershed = rainOn(plot, marches, sketch, relief, random);
  const { drainage, rivers, heights, cover } = watershed;
  sketchbook.add(() => riversStage(plot, watershed));

  const settled = people(plot, marches, sketch, cover, random);
  const places = settled && placesOf(settled.sites, difficulty, random.fork('contents'));
  if (!places) return undefined;
  const { sites, roads, paved } = settled;
  sketchbook.add(() => roadsStage(plot, marches, watershed, settled));

  const moisture = plant(plot, cover, heights, sites, random.fork('cover'));
  const sights = sightsOf(plot, cover, paved, sites, passages, random.fork('sights'));
  const lavaFlows = pourLava(plot, cover, paved, drainage, sights, sites, random.fork('lava'));
  const walkable = walkableOf(plot, cover, paved, sealed, rivers);
  const gates = passages.map((passage) => gateCells(grid, paved, sealed, passage));
  if (!gatesHold(grid, walkable, gates, sites)) return undefined;
  if (plot.fuss > 0 && !showsItsTheme(plot, { cover, rivers, sights })) return undefined;
  const tiles = tilesOf(plot, cover, paved, sites);
  sketchbook.add((previous) => coverStage(plot, cover, previous));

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
