import type { Point } from '../../../geometry/point.ts';
import type { Mission } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { Passage, River, Road } from '../map.ts';
import { divide } from './borders.ts';
import { castOf } from './cast.ts';
import { bareCover } from './cover.ts';
import { drainageOf, erode, fillHollows, type Drainage } from './drainage.ts';
import { isStrait, sealBorders, type Frontiers } from './frontiers.ts';
import { floodLakes } from './lakes.ts';
import { landOf, outlineOf } from './outline.ts';
import { openPassages, provincesOf, type Provinces } from './passages.ts';
import { inOrderMet } from './places.ts';
import { cellsAlong, linesOf, traced, type Plot } from './plot.ts';
import { raiseRanges, type Ranges } from './ranges.ts';
import type { Relief } from './relief.ts';
import { bedded, traceRivers } from './rivers.ts';
import { layRoads } from './roads.ts';
import { settle, type PlaceSite } from './sites.ts';
import { sketchOf, type Sketch } from './sketch.ts';

// The larger steps of the method, each made of smaller ones. One that gives nothing has failed.

export interface Territory extends Frontiers, Provinces {
  land: Uint8Array;
  /** The line of a valley's floor. */
  floor: Point[];
  passages: Passage[];
}

export interface Watershed {
  drainage: Drainage;
  rivers: River[];
  heights: Int16Array;
  cover: Uint8Array;
}

export interface Settled {
  /** In the order that they are numbered. */
  sites: PlaceSite[];
  roads: Road[];
  /** 1 under the roads. */
  paved: Uint8Array;
}

/** Land and sea, with a sealed province for each zone of the mission and one way from each to the next. */
export function markOut(plot: Plot, mission: Mission, random: Random): Territory | undefined {
  const count = mission[mission.length - 1].zone + 1;
  const outline = outlineOf(plot, random.fork('outline'));
  const whole = landOf(plot, outline, []);
  const division = divide(plot, whole, outline.axis, count, random.fork('division'));
  const straits = linesOf(division.borders.filter((border) => isStrait(plot, border, count)));
  const land = straits.length > 0 ? landOf(plot, outline, [...straits, ...division.sounds]) : whole;
  const frontiers = sealBorders(plot, land, division, random.fork('frontiers'));
  const provinces = provincesOf(plot, land, division.hearts, frontiers.sealed);
  const passages =
    provinces && openPassages(plot, land, frontiers, provinces, random.fork('passages'));
  return passages && { ...frontiers, ...provinces, land, floor: division.floor, passages };
}

/** Where the ranges will run, and the mission laid between them. */
export function sketchMission(
  plot: Plot,
  territory: Territory,
  mission: Mission,
  random: Random,
): (Sketch & Ranges) | undefined {
  const { land, floor, passages } = territory;
  const ranges = raiseRanges(plot, land, territory, floor, random.fork('ranges'));
  const cast = castOf(mission, plot.theme, random.fork('cast'));
  const sketch = sketchOf(
    plot,
    cast,
    land,
    territory,
    passages,
    ranges.massif,
    random.fork('sketch'),
  );
  return sketch && { ...sketch, ...ranges };
}

/** Drains and erodes the relief, and finds its rivers and lakes. */
export function rainOn(
  plot: Plot,
  { land, sealed, passages, greatRivers }: Territory,
  { waypoints }: Sketch,
  relief: Relief,
  random: Random,
): Watershed {
  const ways = passages.map(({ from, to }) => [from, to]);
  const divides = traced(plot.grid, ways, 3 * plot.grain).map((near, cell) => near | sealed[cell]);
  const drainage = drainageOf(plot, relief, divides, random.fork('drainage'));
  const hollows = fillHollows(relief, drainage);
  erode(plot, relief, drainage);
  const rivers = traceRivers(plot, land, relief, drainage, greatRivers, random.fork('rivers'));
  const keptDry = [...ways, ...waypoints.map(({ at }) => [at, at])];
  const lakes = floodLakes(
    plot,
    land,
    relief,
    hollows,
    rivers,
    sealed,
    keptDry,
    random.fork('lakes'),
  );
  return {
    drainage,
    rivers,
    heights: bedded(plot, land, relief.heights, rivers, greatRivers),
    cover: bareCover(plot, land, lakes, relief.massif, rivers),
  };
}

/** Finds each place its site, and builds the roads between them. */
export function settleAndConnect(
  plot: Plot,
  { provinceOf, passages }: Territory,
  { waypoints }: Sketch,
  cover: Uint8Array,
  random: Random,
): Settled | undefined {
  const sites = settle(plot, waypoints, cover, provinceOf, passages, random.fork('sites'));
  const roads = sites && layRoads(plot, cover, provinceOf, sites, passages, random.fork('roads'));
  if (!roads) return undefined;
  const paved = new Uint8Array(plot.grid.size);
  for (const { points } of roads) for (const cell of cellsAlong(plot.grid, points)) paved[cell] = 1;
  return { sites: inOrderMet(sites), roads, paved };
}
