import { hilbertCurve } from '../../../geometry/hilbert.ts';
import { clamp, distance, heading, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';

import type { Random } from '../../../random/random.ts';
import type { Mission } from '../../../missions/grammar.ts';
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
/** The worth that a tree loses if its attempt is likely to be dropped. */
const UNPROMISING = 3;
/** The chance that a stretch of the curve is cut, so that it rejoins elsewhere as a branch. */
const CUT_CHANCE = 0.22;
// In spacings. The top margin is wider because landmarks stand up from their spot.
const MARGIN = { side: 0.4, top: 0.58, bottom: 0.4, sea: 0.2 };
const PULLED_IN = 0.22;
const JITTER = 0.14;
const CURVES = new Map<number, Point[]>();

/** Macedo's path: a window on a Hilbert curve, traced into one tree. Of a few windows, the one that best suits the mission is kept. */
export function hilbertPath(
  grid: Grid,
  outline: Outline,
  mission: Mission,
  isPromising: (tree: PathTree) => boolean,
  random: Random,
): PathTree | undefined {
  let side = 16;
  while (side * outline.spacing < 2 * (grid.width + grid.height)) side *= 2;
  const curve = CURVES.get(side) ?? hilbertCurve(side);
  CURVES.set(side, curve);
  const branches = Math.max(FEWEST_BRANCHES, mission.filter(({ main }) => !main).length - 1);
  const worthOf = (tree: PathTree): number =>
    tree.chains.reduce((steps, chain) => steps + chain.length - 1, 0) +
    tree.chains[0].length * 0.25 -
    2 * Math.abs(tree.chains.length - 1 - branches) -
    (isPromising(tree) ? 0 : UNPROMISING);

  let best: PathTree | undefined;
  let most = -Infinity;
  for (let tracing = 0; tracing < TRACINGS; tracing++) {
    const stops = plotted(curve, side, grid, outline, random);
    const points = stops.map(({ at }) => at);
    const tree: PathTree = { points, chains: chainsOf(traced(stops, random), points), curve: [] };
    const worth = tree.chains[0].length < 3 ? -Infinity : worthOf(tree);
    if (worth <= most) continue;
    for (let index = 1; index < stops.length; index++)
      if (distance(stops[index].lattice, stops[index - 1].lattice) === 1)
        tree.curve.push([points[index - 1], points[index]]);
    [best, most] = [tree, worth];
  }
  return best;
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
  const stops: Stop[] = [];
  for (const lattice of curve) {
    const u = (lattice[0] - shiftX) * spacing;
    const v = (lattice[1] - shiftY) * spacing;
    const x = grid.width / 2 + u * cos - v * sin;
    const y = grid.height / 2 + u * sin + v * cos;
    if (x < 0 || y < 0 || x > grid.width || y > grid.height) continue;
    const at: Point = [
      clamp(
        x + random.spread(JITTER * spacing),
        MARGIN.side * spacing,
        grid.width - MARGIN.side * spacing,
      ),
      clamp(
        y + random.spread(JITTER * spacing),
        MARGIN.top * spacing,
        grid.height - MARGIN.bottom * spacing,
      ),
    ];
    const usable =
      distance(at, [x, y]) < (PULLED_IN + JITTER) * spacing &&
      seaward[grid.cellAt(at[0], at[1])] < -MARGIN.sea * spacing &&
      distance(at, heart.at) >= heart.radius;
    if (usable) stops.push({ lattice, at });
  }
  return stops;
}

/** Joins the stops along the curve, then joins the pieces where they share a row or column. */
function traced(stops: Stop[], random: Random): number[][] {
  const links: number[][] = stops.map(() => []);
  const pieces = stops.map((_, index) => index);
  const join = (a: number, b: number): void => {
    const merged = pieces[b];
    if (pieces[a] === merged) return;
    for (let stop = 0; stop < pieces.length; stop++)
      if (pieces[stop] === merged) pieces[stop] = pieces[a];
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
  /** The furthest first. */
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
  best.stops.push(from);
  return best;
}

function chainsOf(links: number[][], points: Point[]): number[][] {
  const longestOf = (starts: number[], taken: number[]): number[] =>
    starts
      .map((stop) => longestFrom(links, points, stop, taken))
      .reduce((best, chain) => (chain.length > best.length ? chain : best), {
        stops: [],
        length: 0,
      })
      .stops.reverse();
  const chains = [
    longestOf(
      links.flatMap((others, stop) => (others.length === 1 ? [stop] : [])),
      [],
    ),
  ];
  while (chains.length <= MOST_BRANCHES) {
    const taken = chains.flat();
    const branch = longestOf(taken, taken);
    if (branch.length < 2) break;
    chains.push(branch);
  }
  return chains;
}
