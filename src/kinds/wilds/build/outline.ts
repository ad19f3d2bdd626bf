import { distance, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import { quantile } from '../../../grid/quantile.ts';
import { randomDirection } from '../../../random/direction.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';

/** The map's main shape, settled before the path so that the path can fit it. */
export interface Outline {
  /** Cells between neighbouring points of the path. Most other lengths are shares of it. */
  spacing: number;
  /** About how many cells out to sea each cell is; negative on land. */
  seaward: Float32Array;
  /** A spot that the path goes round, kept for a lake or a massif. */
  heart: { at: Point; radius: number };
}

type Shape = (x: number, y: number) => number;

const INLAND = -1000;
const SEA_SHARE = { island: [0.33, 0.4], coast: [0.2, 0.32] } as const;

export function outlineOf(grid: Grid, theme: Theme, random: Random): Outline {
  const roomy = Math.min(
    8.5 + 0.115 * Math.sqrt(grid.size),
    Math.min(grid.width, grid.height) / 2.8,
  );
  const island = theme.hydrography === 'island';
  const spacing = island ? roomy * 0.86 : roomy;
  const seaward = seawardField(grid, theme, spacing, random.fork('sea'));

  const inland = (): Point => [
    grid.width * random.between(0.22, 0.78),
    grid.height * random.between(0.28, 0.72),
  ];
  const spots = Array.from({ length: 8 }, inland);
  const at = spots.find(([x, y]) => seaward[grid.cellAt(x, y)] < -spacing) ?? spots[0];
  const crowded = grid.size < 15 * spacing * spacing;
  return {
    spacing,
    seaward,
    heart: { at, radius: crowded ? 0 : spacing * random.between(0.65, island ? 0.8 : 1.05) },
  };
}

function seawardField(
  grid: Grid,
  { hydrography }: Theme,
  spacing: number,
  random: Random,
): Float32Array {
  const field = new Float32Array(grid.size);
  if (hydrography !== 'island' && hydrography !== 'coast') return field.fill(INLAND);
  const shape = hydrography === 'island' ? islandShape(grid, random) : coastShape(grid, random);
  const ragged = noiseField(grid, random, spacing * 1.6, 4);
  for (let y = 0, cell = 0; y < grid.height; y++)
    for (let x = 0; x < grid.width; x++, cell++)
      field[cell] = shape(x + 0.5, y + 0.5) + ragged[cell] * spacing * 0.55;
  const [least, most] = SEA_SHARE[hydrography];
  const seaLevel = quantile(field, 1 - random.between(least, most));
  for (let y = 0, cell = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++, cell++) {
      const offTheEdge =
        hydrography === 'island' ? 5 - grid.inset(x + 0.5, y + 0.5) + 1.5 * ragged[cell] : INLAND;
      field[cell] = Math.max(field[cell] - seaLevel, offTheEdge);
    }
  }
  return field;
}

/** An oval with a bay bitten out of it. */
function islandShape(grid: Grid, random: Random): Shape {
  const [halfWidth, halfHeight] = [grid.width / 2, grid.height / 2];
  const [bayX, bayY] = randomDirection(random);
  const bay: Point = [bayX * 0.85, bayY * 0.85];
  const middle: Point = [0, 0];
  const bite = random.between(0.3, 0.9);
  return (x, y) => {
    const at: Point = [x / halfWidth - 1, y / halfHeight - 1];
    const inBay = Math.max(0, 1 - distance(at, bay) / 0.6);
    return (distance(at, middle) + inBay * bite) * Math.min(halfWidth, halfHeight);
  };
}

/** A shore across the sheet, bowed into a gulf or out into a peninsula. */
function coastShape(grid: Grid, random: Random): Shape {
  const [towardX, towardY] = randomDirection(random);
  const bow = random.pick([-1.3, -0.7, 0.3, 1.2]) / Math.max(grid.width, grid.height);
  return (x, y) => {
    const dx = x - grid.width / 2;
    const dy = y - grid.height / 2;
    const aside = dx * towardY - dy * towardX;
    return dx * towardX + dy * towardY + bow * aside * aside;
  };
}
