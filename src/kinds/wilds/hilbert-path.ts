import { hilbertCurve } from '../../geometry/hilbert.ts';
import { clamp, distance, heading, type Point } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';

import type { Random } from '../../random/random.ts';
import type { Mission } from '../../missions/grammar.ts';
import type { Outline } from './outline.ts';

/** A tree of points, split into chains: first the longest, then each branch from its junction outward. */
export interface PathTree {
  points: Point[];
  chains: number[][];
  /** The steps of the curve that fell on the sheet. */
  curve: Point[][];
}

interface Stop {
  lattice: Point;
  at: Point;
}

const FEWEST_BRANCHES = 2;
const MOST_BRANCHES = 6;
const TRACINGS = 8;
/** The chance that a stretch of the curve is cut, so that it rejoins elsewhere as a branch. */
const CUT_CHANCE = 0.22;
// In spacings. The top margin is wider because landmarks stand up from their spot.
const MARGIN = { side: 0.4, top: 0.58, bottom: 0.4, sea: 0.2 };
const PULLED_IN = 0.22;
const JITTER = 0.14;

/** Macedo's path: a window on a Hilbert curve, traced into one tree. Of a few windows, the one that best suits the mission is kept. */
export function hilbertPath(
  grid: Grid,
  outline: Outline,
  mission: Mission,
  random: Random,
): PathTree | undefined {
  let side = 16;
  while (side * outline.spacing < 2 * (grid.width + grid.height)) side *= 2;
  const curve = hilbertCurve(side);
  const branches = Math.max(FEWEST_BRANCHES, mission.filter(({ main }) => !main).length - 1);
  const worth = ({ chains }: PathTree): number =>
    chains.flat().length -
    chains.length +
    chains[0].length * 0.25 -
    2 * Math.abs(chains.length - 1 - branches);

  const trees = Array.from({ length: TRACINGS }, () => {
    const stops = plotted(curve, side, grid, outline, random);
    const steps = stops
      .slice(1)
      .flatMap((stop, before) =>
        distance(stop.lattice, stops[before].lattice) === 1 ? [[stops[before].at, stop.at]] : [],
      );
    const points = stops.map(({ at }) => at);
    return { points, chains: chainsOf(traced(stops, random), points), curve: steps };
  });
  return trees.filter(({ chains }) => chains[0].length >= 3).sort((a, b) => worth(b) - worth(a))[0];
}

/** Scales, shifts, rotates and jitters the curve's points, and keeps those that land on usable ground. */
function plotted(
  curve: Point[],
  side: number,
  grid: Grid,
  { spacing, seaward, heart }: Outline,
  random: Random,
): Stop[] {
  const [shiftX, shiftY] = [side * random.between(0.25, 0.75), side * random.between(0.25, 0.75)];
  // Never square to the sheet, where the lattice would show.
  const [cos, sin] = heading([0, 0], [random.between(0.25, 1), random.between(0.25, 1)]);
  const reach = distance([0, 0], [grid.width, grid.height]) / 2 / spacing;
  const near = curve.filter(
    ([u, v]) => Math.abs(u - shiftX) < reach && Math.abs(v - shiftY) < reach,
  );
  return near.flatMap((lattice) => {
    const u = (lattice[0] - shiftX) * spacing;
    const v = (lattice[1] - shiftY) * spacing;
    const exact: Point = [grid.width / 2 + u * cos - v * sin, grid.height / 2 + u * sin + v * cos];
    if (grid.inset(...exact) < 0) return [];
    const at: Point = [
      clamp(
        exact[0] + random.spread(JITTER * spacing),
        MARGIN.side * spacing,
        grid.width - MARGIN.side * spacing,
      ),
      clamp(
        exact[1] + random.spread(JITTER * spacing),
        MARGIN.top * spacing,
        grid.height - MARGIN.bottom * spacing,
      ),
    ];
    const usable =
      distance(at, exact) < (PULLED_IN + JITTER) * spacing &&
      seaward[grid.cellAt(...at)] < -MARGIN.sea * spacing &&
      distance(at, heart.at) >= heart.radius;
    return usable ? [{ lattice, at }] : [];
  });
}

/** Joins the stops along the curve, then joins the pieces where they share a row or column. */
function traced(stops: Stop[], random: Random): number[][] {
  const links: number[][] = stops.map(() => []);
  let pieces = stops.map((_, index) => index);
  const join = (a: number, b: number): void => {
    const [kept, merged] = [pieces[a], pieces[b]];
    if (kept === merged) return;
    pieces = pieces.map((piece) => (piece === merged ? kept : piece));
    links[a].push(b);
    links[b].push(a);
  };
  const adjacent: number[][] = [];
  for (let b = 0; b < stops.length; b++)
    for (let a = 0; a < b; a++)
      if (distance(stops[a].lattice, stops[b].lattice) === 1) adjacent.push([a, b]);
  for (const [a, b] of adjacent) if (b === a + 1 && !random.chance(CUT_CHANCE)) join(a, b);
  for (const [a, b] of random.shuffled(adjacent)) join(a, b);
  return links;
}

interface Chain {
  stops: number[];
  length: number;
}

/** The longest way onward from `from` that does not go back into `taken`. */
function longestFrom(
  links: number[][],
  points: Point[],
  from: number,
  taken: readonly number[],
): Chain {
  let best: Chain = { stops: [], length: 0 };
  for (const next of links[from]) {
    if (taken.includes(next)) continue;
    const onward = longestFrom(links, points, next, [from]);
    onward.length += distance(points[from], points[next]);
    if (onward.length > best.length) best = onward;
  }
  best.stops.unshift(from);
  return best;
}

function chainsOf(links: number[][], points: Point[]): number[][] {
  const longestOf = (starts: number[], taken: number[]): number[] =>
    starts
      .map((stop) => longestFrom(links, points, stop, taken))
      .reduce((best, chain) => (chain.length > best.length ? chain : best), {
        stops: [],
        length: 0,
      }).stops;
  const chains = [
    longestOf(
      links.flatMap((others, stop) => (others.length === 1 ? [stop] : [])),
      [],
    ),
  ];
  while (chains.length <= MOST_BRANCHES) {
    const branch = longestOf(chains.flat(), chains.flat());
    if (branch.length < 2) break;
    chains.push(branch);
  }
  return chains;
}
