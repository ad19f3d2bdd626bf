import { clamp, distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { depthIn } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Prop, PropType } from '../../../map/props.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Chart } from '../map.ts';
import type { ReefTheme } from '../themes.ts';
import { lattice, type Disc, type Draft } from './draft.ts';
import { pictureOf } from './sites.ts';

// Lengths are in units.
/** The share of the land that is wooded. */
const COVER: Record<ReefTheme['vegetation'], number> = {
  dense: 1,
  focused: 0.75,
  sparse: 0.5,
  sporadic: 0.3,
  none: 0,
};
const HEIGHTS = { smallest: 2.8, peak: 4.4, largest: 9, smallestVolcano: 5.5, volcano: 12 };
const CONE_ROOM = 8;
const TREE_SPACING = 1.9;

/** The widest ground well within the sheet, which is kept for a volcano. */
export function coneOf({ grid, unit, land }: Draft): Disc[] {
  const inland = depthIn(grid, land);
  const spot = best(lattice(grid, 2 * unit), (at) => headroomAt(at, inland, grid, unit));
  return spot ? [{ at: [spot[0], spot[1] - 3 * unit], radius: CONE_ROOM * unit }] : [];
}

/** In units: how large a height could stand at a spot, neither in the sea nor off the sheet. */
function headroomAt([x, y]: Point, inland: Float32Array, grid: Grid, unit: number): number {
  return Math.min(
    inland[grid.cellAt(x, y)] / unit,
    2.8 + grid.inset(x, y) / unit / 2,
    (0.5 * y) / unit + 1,
  );
}

/** Raises peaks and hills on the islands and plants them. Marks what it covers in `tiles`. */
export function propsOf(
  { grid, unit, theme, land }: Draft,
  { places, gates, tiles }: Pick<Chart, 'places' | 'gates' | 'tiles'>,
  random: Random,
): Prop[] {
  const inland = depthIn(grid, land);
  const built = new Uint8Array(grid.size);
  for (const { stand, span } of places) {
    grid.disc([stand[0], stand[1] + 0.08 * span], 0.5 * span, (cell) => (built[cell] = 1));
    grid.disc(stand, 0.25 * span, (cell) => land[cell] && (tiles[cell] = TILE.building));
  }
  for (const jamb of gates.flatMap(({ jambs }) => jambs))
    grid.disc(jamb, 3.5 * unit, (cell) => (built[cell] = 1));
  const spots = lattice(grid, 1)
    .filter((spot) => land[grid.cellAt(...spot)] && random.chance(1.4 / (unit * unit)))
    .map(([x, y]): Point => [x + random.spread(0.45), y + random.spread(0.45)]);

  const props: Prop[] = [];
  const pictures = places.map(pictureOf);
  const highest = spots
    .map((spot) => ({
      spot,
      room: headroomAt(spot, inland, grid, unit) * random.between(0.8, 1),
    }))
    .filter(({ room }) => room > HEIGHTS.smallest)
    .sort((a, b) => b.room - a.room);
  for (const { spot, room } of highest) {
    const fiery = theme.waters === 'volcanic' && props.length === 0;
    const size =
      unit *
      (fiery
        ? clamp(room * 1.6, HEIGHTS.smallestVolcano, HEIGHTS.volcano)
        : Math.min(HEIGHTS.largest * random.between(0.6, 1), room * 1.05));
    const body: Point = [spot[0], spot[1] - 0.4 * size];
    if (pictures.some(({ at, radius }) => distance(at, body) < radius + 0.7 * size)) continue;
    const crowds = ({ type, x, y, size: other }: Prop): boolean =>
      distance([x, y], spot) < (size + other) * (type === 'volcano' ? 0.85 : 0.62);
    if (
      built[grid.cellAt(...spot)] ||
      !land[grid.cellAt(body[0], body[1] - 0.2 * size)] ||
      props.some(crowds)
    )
      continue;
    const type = fiery ? 'volcano' : size > HEIGHTS.peak * unit ? 'peak' : lowRelief(theme);
    if (type !== 'peak' && !fiery && random.chance(0.55 + 0.4 * COVER[theme.vegetation])) continue;
    props.push({ type, x: spot[0], y: spot[1], size: type === 'spire' ? size * 0.6 : size });
  }
  for (const { type, x, y, size } of props)
    grid.disc([x, y - 0.3 * size], 0.62 * size, (cell) => {
      built[cell] = 1;
      if (land[cell] && type !== 'dune' && tiles[cell] !== TILE.building) tiles[cell] = TILE.rock;
    });

  const woods = gradientNoise(random.fork('woods'), 11 * unit, 2);
  const cover = theme.trees === 'none' ? 0 : COVER[theme.vegetation];
  for (const spot of random.shuffled(spots)) {
    const cell = grid.cellAt(...spot);
    if (built[cell] || inland[cell] < Math.max(1.3, 1.3 * unit)) continue;
    const wooded = cover > 0 && woods(...spot) < 1.7 * cover - 0.8;
    if (!wooded && !random.chance(0.05)) continue;
    const type = wooded ? 'tree' : cover > 0 && random.chance(0.6) ? 'bush' : 'boulder';
    props.push({
      type,
      x: spot[0],
      y: spot[1],
      size: unit * (wooded ? random.between(1.05, 1.5) : random.between(0.55, 0.9)),
    });
    if (tiles[cell] !== TILE.building) tiles[cell] = wooded ? TILE.trees : TILE.clutter;
    grid.disc(spot, TREE_SPACING * unit * 0.75, (near) => (built[near] = 1));
  }
  return props;
}

function lowRelief({ ground, biome }: ReefTheme): PropType {
  return ground === 'sand' ? 'dune' : biome === 'badlands' || biome === 'polar' ? 'spire' : 'hill';
}
