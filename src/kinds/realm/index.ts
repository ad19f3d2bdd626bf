import type { Point } from '../../geometry/point.ts';
import type { RealmMap, Unworded } from '../../map/realm.ts';
import { missionOf, type Mission } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import type { RealmTheme } from '../../themes/kinds/realm.ts';
import { describeRealm } from '../../words/realm/describe.ts';
import { firstSound } from '../attempts.ts';
import type { Brief, KindOfMap } from '../kind.ts';
import { divide } from './borders.ts';
import { castOf } from './cast.ts';
import { bareCover, plant } from './cover.ts';
import { drainageOf, erode, fillHollows } from './drainage.ts';
import { gateCells, gatesHold, tilesOf, walkableOf } from './footing.ts';
import { isStrait, sealBorders } from './frontiers.ts';
import { floodLakes } from './lakes.ts';
import { linked } from './links.ts';
import { landOf, outlineOf } from './outline.ts';
import { openPassages, provincesOf } from './passages.ts';
import { inOrderMet, needsOf, placesOf } from './places.ts';
import { cellsAlong, plotOf, traced, type Plot } from './plot.ts';
import { raiseRanges } from './ranges.ts';
import { regionsOf } from './regions.ts';
import { reliefOf } from './relief.ts';
import { bedded, traceRivers } from './rivers.ts';
import { bridgesOf, layRoads } from './roads.ts';
import { pourLava, sightsOf } from './sights.ts';
import { settle } from './sites.ts';
import { sketchOf } from './sketch.ts';
import { linesOf, stageOf } from './stages.ts';

const ATTEMPTS = 400;
/** Attempts that insist on all the room they would like, and then how many more until they insist on none. */
const FUSSY_ATTEMPTS = 6;
const EASING_ATTEMPTS = 30;

export const realm: KindOfMap<RealmMap> = {
  sizes: { small: [120, 90], medium: [160, 120], large: [208, 156] },

  make(brief, random) {
    const { width, height, theme, difficulty } = brief;
    const land = firstSound(brief, ATTEMPTS, random.fork('land'), (stream, failures) => {
      const fuss = Math.max(0, 1 - Math.max(0, failures - FUSSY_ATTEMPTS) / EASING_ATTEMPTS);
      const mission = missionOf(difficulty, { entrances: true }, stream.fork('mission'));
      return attemptRealm(plotOf(width, height, theme, fuss), mission, brief, stream);
    });
    const words = random.fork('words');
    const places = linked(land, brief, words, random.fork('links'));
    return { ...land, ...describeRealm({ ...land, places }, theme, words) };
  },
};

/** Legner's landscape, with locks, erosion and people. Gives nothing where a step leaves the map unsound. */
function attemptRealm(
  plot: Plot,
  mission: Mission,
  { sketchbook, difficulty }: Brief<RealmTheme>,
  random: Random,
): Unworded | undefined {
  const { grid, grain, theme } = plot;
  const count = mission[mission.length - 1].zone + 1;

  const outline = outlineOf(plot, random.fork('outline'));
  const whole = landOf(plot, outline, []);
  const division = divide(plot, whole, outline.axis, count, random.fork('division'));
  const straits = linesOf(division.borders.filter((border) => isStrait(plot, border, count)));
  const land = straits.length > 0 ? landOf(plot, outline, [...straits, ...division.sounds]) : whole;
  sketchbook.add(() =>
    stageOf('Outline', { field: land, lines: linesOf(division.borders), dots: division.hearts }),
  );

  const frontiers = sealBorders(plot, land, division, random.fork('frontiers'));
  const { sealed, greatRivers } = frontiers;
  const provinces = provincesOf(plot, land, division.hearts, sealed);
  const passages =
    provinces && openPassages(plot, land, frontiers, provinces, random.fork('passages'));
  if (!passages) return undefined;
  const { provinceOf } = provinces;
  const { crests, massif } = raiseRanges(
    plot,
    land,
    frontiers,
    division.floor,
    random.fork('ranges'),
  );
  const cast = castOf(mission, theme, random.fork('cast'));
  const sketch = sketchOf(plot, cast, land, provinces, passages, massif, random.fork('sketch'));
  if (!sketch) return undefined;
  const dots = sketch.waypoints.map(({ at }) => at);
  sketchbook.add(() =>
    stageOf('Sketch', {
      field: land,
      guides: [...crests, ...linesOf(greatRivers)],
      lines: sketch.lines,
      dots,
    }),
  );

  const relief = reliefOf(plot, land, frontiers, massif, sketch, passages, random.fork('relief'));
  sketchbook.add(() => stageOf('Relief', { field: relief.heights, guides: sketch.lines, dots }));

  const ways = passages.map(({ from, to }) => [from, to]);
  const divides = traced(grid, ways, 3 * grain).map((near, cell) => near | sealed[cell]);
  const drainage = drainageOf(plot, relief, divides, random.fork('drainage'));
  const hollows = fillHollows(relief, drainage);
  erode(plot, relief, drainage);
  const rivers = traceRivers(plot, land, relief, drainage, greatRivers, random.fork('rivers'));
  const lakes = floodLakes(
    plot,
    land,
    relief,
    hollows,
    rivers,
    sealed,
    [...ways, ...dots.map((at) => [at, at])],
    random.fork('lakes'),
  );
  const heights = bedded(plot, land, relief.heights, rivers, greatRivers);
  const cover = bareCover(plot, land, lakes, relief.massif, rivers);
  sketchbook.add(() => stageOf('Rivers', { field: heights, lines: linesOf(rivers) }));

  const settled = settle(plot, sketch.waypoints, cover, provinceOf, passages, random.fork('sites'));
  const roads =
    settled && layRoads(plot, cover, provinceOf, settled, passages, random.fork('roads'));
  if (!roads) return undefined;
  const sites = inOrderMet(settled);
  const places = placesOf(sites, difficulty, random.fork('contents'));
  if (!places) return undefined;
  const paved = new Uint8Array(grid.size);
  for (const { points } of roads) for (const cell of cellsAlong(grid, points)) paved[cell] = 1;
  sketchbook.add(() =>
    stageOf('Roads', { tiles: tilesOf(plot, cover, paved), dots: sites.map(({ at }) => at) }),
  );

  const moisture = plant(plot, cover, heights, sites, random.fork('cover'));
  const sights = sightsOf(plot, cover, paved, sites, passages, random.fork('sights'));
  const lavaFlows = pourLava(plot, cover, paved, drainage, sights, sites, random.fork('lava'));
  const walkable = walkableOf(plot, cover, paved, sealed, rivers);
  const gates = passages.map((passage) => gateCells(grid, paved, sealed, passage));
  if (!gatesHold(grid, walkable, gates, sites)) return undefined;
  const tiles = tilesOf(plot, cover, paved, sites);
  sketchbook.add(() => stageOf('Cover', { tiles }));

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
