import { lengthOf, resampled, smoothed } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { depthIn } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import type { Unnamed } from '../../../map/types.ts';
import { COVER, type RealmRegion, type River } from '../map.ts';
import { runsOf, type Plot } from './plot.ts';
import type { PlaceSite } from './sites.ts';

type Found = Unnamed<RealmRegion>;

/** For each kind of cover: how many of its tracts are named, and the least area of one in square grains. */
const TRACTS = [
  ['sea', 1, 300],
  ['lake', 1, 150],
  ['forest', 1, 300],
  ['marsh', 1, 220],
  ['desert', 1, 260],
] as const;
const NAMED = { rivers: 1, ranges: 1, provinces: 2 };
/** More would bury the land under its names. */
const MOST_REGIONS = { small: 5, medium: 6, large: 7 };
const SHORTEST = { river: 30, range: 26, province: 27 };
/** Half the length of a spine, at most. */
const SPINE_REACH = 26;
/** The ways a name may run, the most readable first. */
const WAYS: readonly Point[] = [
  [1, 0],
  [0.96, 0.28],
  [0.96, -0.28],
  [0.8, 0.6],
  [0.8, -0.6],
  [0.47, 0.88],
  [0.47, -0.88],
  [0, 1],
];

/** The waters, ranges and tracts that deserve a name, each with a line for it to follow. */
export function regionsOf(
  plot: Plot,
  cover: Uint8Array,
  provinceOf: Int8Array,
  rivers: readonly River[],
  crests: readonly Point[][],
  sites: readonly PlaceSite[],
): Found[] {
  const { grid, grain } = plot;
  const built = new Uint8Array(grid.size);
  for (const {
    at: [x, y],
  } of sites)
    grid.disc([x, y - grain], 6.5 * grain, (cell) => (built[cell] = 1));
  const longest = (lines: readonly Point[][], count: number, least: number): Point[][] =>
    lines
      .filter((line) => lengthOf(line) > least * grain)
      .sort((a, b) => lengthOf(b) - lengthOf(a))
      .slice(0, count);
  const visible = (line: readonly Point[]): Point[] => {
    const run = best(
      runsOf(
        line,
        (at) => grid.inset(...at) > 2 * grain && cover[grid.cellAt(...at)] >= COVER.river,
      ),
      ([a, b]) => b - a,
    );
    return run ? resampled(line.slice(run[0], run[1] + 1), 2 * grain) : [];
  };

  const tracts = TRACTS.flatMap(([type, count, least]) => {
    const isPart = (cell: number): boolean => cover[cell] === COVER[type];
    return components(grid, isPart)
      .slice(0, count)
      .filter((cells) => cells.length > least * grain * grain)
      .map((cells): Found => ({
        type,
        spine: spineOf(
          plot,
          cells.filter((cell) => !built[cell]),
        ),
      }));
  });
  const named = (type: Found['type'], lines: Point[][]): Found[] =>
    lines.map((spine) => ({ type, spine }));
  const provinces = [0, 1, 2, 3].map((province) =>
    spineOf(
      plot,
      grid.cells(
        (cell) =>
          provinceOf[cell] === province &&
          !built[cell] &&
          [COVER.plain, COVER.hills, COVER.farmland, COVER.river].some(
            (kind) => kind === cover[cell],
          ),
      ),
    ),
  );
  // A range's name runs along its southern foot, where it hides no summit.
  const feet = crests.map((crest) => {
    const steep =
      Math.abs(crest[0][1] - crest[crest.length - 1][1]) >
      1.3 * Math.abs(crest[0][0] - crest[crest.length - 1][0]);
    const aside: Point = steep
      ? [crest[crest.length >> 1][0] < grid.width / 2 ? 1 : -1, 0]
      : [0, 0.75];
    return visible(crest.map((at) => moved(at, aside, 5.8 * grain)));
  });
  return [
    ...tracts.filter(({ spine }) => spine.length > 1),
    ...named('mountains', longest(feet, NAMED.ranges, SHORTEST.range)),
    ...named(
      'river',
      longest(
        rivers
          .toSorted((a, b) => volumeOf(b) - volumeOf(a))
          .slice(0, 2)
          .map(({ points }) => visible(points)),
        NAMED.rivers,
        SHORTEST.river,
      ),
    ),
    ...named('province', longest(provinces, NAMED.provinces, SHORTEST.province)),
  ].slice(0, MOST_REGIONS[plot.theme.size]);
}

function volumeOf({ widths }: River): number {
  return widths.reduce((sum, width) => sum + width);
}

/** A line through the widest part of some cells, bending to keep to their middle. */
function spineOf({ grid, grain }: Plot, cells: readonly number[]): Point[] {
  const inside = new Uint8Array(grid.size);
  for (const cell of cells) inside[cell] = 1;
  const depths = depthIn(grid, inside);
  const depthAt = (at: Point): number =>
    Math.min(depths[grid.cellAt(...at)], grid.inset(...at) - grain);
  // Broad rather than deep, since names are best read level.
  const deepest = best(cells, (cell) => {
    const [x, y] = grid.centre(cell);
    return Math.min(
      depthAt([x, y]),
      1.5 * depthAt([x - 9 * grain, y]) + 2,
      1.5 * depthAt([x + 9 * grain, y]) + 2,
    );
  });
  if (deepest === undefined) return [];
  const middle = grid.centre(deepest);
  const stride = 3 * grain;
  const arm = ([dx, dy]: Point): Point[] => {
    const points = [middle];
    while (points.length * stride < SPINE_REACH * grain) {
      const ahead = moved(points[points.length - 1], [dx, dy], stride);
      const next = best(
        [0, -0.3, 0.3].map((aside) => moved(ahead, [-dy, dx], aside * stride)),
        depthAt,
      );
      if (!next || depthAt(next) < 1.2 * grain) break;
      points.push(next);
    }
    return points;
  };
  const lines = WAYS.map(([dx, dy]) => ({
    dx,
    line: [...arm([-dx, -dy]).toReversed(), ...arm([dx, dy]).slice(1)],
  }));
  return smoothed(
    best(lines, ({ dx, line }) => Math.min(line.length, 14) * (0.7 + dx))?.line ?? [],
    1,
  );
}
