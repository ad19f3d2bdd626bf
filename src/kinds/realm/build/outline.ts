import { distance, heading, moved, smoothstep, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { quantile } from '../../../grid/quantile.ts';
import { components } from '../../../grid/search.ts';
import { randomDirection } from '../../../random/direction.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { RealmTheme } from '../themes.ts';
import { fieldOf, traced, type Plot } from './plot.ts';

/** The share of the sheet that is land, at least and at most. */
const LAND_SHARES: Record<RealmTheme['outline'], readonly [number, number]> = {
  island: [0.45, 0.52],
  archipelago: [0.41, 0.47],
  coast: [0.62, 0.74],
  'inland-sea': [0.72, 0.8],
  valley: [1, 1],
};
/** How the sheet's edge draws the land down, or holds it up. */
const RIMS = { island: -1.3, archipelago: -1.3, coast: 0, 'inland-sea': 1.3, valley: 0 };
/** How deeply inlets cut: glaciers leave fjords. */
const INLETS: Record<RealmTheme['temperature'], number> = {
  freezing: 0.34,
  cold: 0.3,
  temperate: 0.2,
  hot: 0.15,
  scalding: 0.1,
};
/** How far to each side a strait draws the shore back. */
const STRAIT_REACH = 19;
/** In cells: no land is left this near the middle of a strait. */
const STRAIT_CHANNEL = 1.6;
/** As a share of half the sheet. */
const GULF_REACH = 0.62;
const GULFS: Partial<Record<RealmTheme['outline'], number>> = { island: 3, 'inland-sea': 3 };
const SMALLEST_ISLET_CELLS = 4;

export interface Outline {
  /** Higher where land is likelier. */
  lift: Float32Array;
  /** The finer part of that. */
  fret: Float32Array;
  landShare: number;
  /** The way a valley runs. */
  axis: Point;
}

export function outlineOf({ grid, grain, theme }: Plot, random: Random): Outline {
  const lean = random.spread(0.5);
  const along: Point = grid.width >= grid.height ? [1, lean] : [lean, 1];
  const axis = random.chance(0.5) ? heading([0, 0], along) : heading(along, [0, 0]);
  const [dx, dy] = randomDirection(random);
  const bow = random.between(-0.5, 0.9);
  const slant = random.spread(0.6);
  const [shiftX, shiftY] = [random.spread(0.16), random.spread(0.14)];
  // An inland sea is an island turned inside out: smaller, and with capes for gulfs.
  const scale = theme.outline === 'inland-sea' ? 0.5 : 1;
  const gulfs = Array.from({ length: GULFS[theme.outline] ?? 0 }, () =>
    moved([0, 0], randomDirection(random), random.between(0.7, 1) * scale),
  );
  const bite = (at: Point): number =>
    gulfs.reduce((sum, gulf) => sum + smoothstep(GULF_REACH * scale, 0, distance(at, gulf)), 0);
  const shape = (u: number, v: number): number => {
    const [ahead, aside] = [u * dx + v * dy, v * dx - u * dy];
    if (theme.outline === 'coast') return 0.95 * (ahead - bow * aside * aside);
    if (theme.outline !== 'inland-sea')
      return (
        -0.66 * (u * u + v * v) -
        0.62 * bite([u, v]) -
        0.3 * Math.abs(aside + bow * (ahead * ahead - 0.3))
      );
    const [x, y] = [u - shiftX, v - shiftY + bow * (u * u - 0.15) + slant * u];
    return 1.15 * Math.sqrt(0.6 * x * x + 1.7 * y * y) + 0.55 * bite([u, v]);
  };

  const swell = noiseField(grid, random.fork('swell'), 52 * grain, 2);
  const fret = noiseField(grid, random.fork('fret'), 15 * grain, 3);
  const skerries = noiseField(grid, random.fork('skerries'), 5.5 * grain);
  const inlets = noiseField(grid, random.fork('inlets'), 27 * grain, 2);

  const roughness = theme.outline === 'archipelago' ? 0.24 : 0.16;
  const margin = 0.2 * Math.min(grid.width, grid.height);
  const lift = fieldOf(grid, (cell, x, y) => {
    const rim = Math.max(0, 1 - grid.inset(x, y) / margin);
    return (
      shape((2 * x) / grid.width - 1, (2 * y) / grid.height - 1) +
      0.42 * swell[cell] +
      roughness * fret[cell] +
      0.36 * smoothstep(0.5, 1.1, fret[cell]) +
      0.3 * smoothstep(0.45, 0.95, skerries[cell]) * smoothstep(0, 0.5, inlets[cell]) -
      INLETS[theme.temperature] * smoothstep(0.3, 0, Math.abs(inlets[cell])) +
      RIMS[theme.outline] * rim * rim * rim
    );
  });
  return { lift, fret, landShare: random.between(...LAND_SHARES[theme.outline]), axis };
}

/** 1 on land. The sea runs along each of the `straits`. */
export function landOf(
  { grid, grain, theme }: Plot,
  { lift, fret, landShare }: Outline,
  straits: readonly Point[][],
): Uint8Array {
  if (landShare === 1) return new Uint8Array(grid.size).fill(1);
  const fromStrait = distanceTo(grid, traced(grid, straits, 0.8));
  const uncut = quantile(lift, 0.92 - landShare);
  const cut = fieldOf(grid, (cell) => {
    const near = Math.max(0, 1 - fromStrait[cell] / (STRAIT_REACH * grain));
    // High ground is brought down near a strait, so that noise can fret its shores like any other.
    return (
      lift[cell] + near * (0.45 * fret[cell] - Math.max(0, lift[cell] - uncut) - 0.62 * near + 0.1)
    );
  });
  const seaLevel = quantile(cut, 1 - landShare);
  const land = grid.mask((cell) => cut[cell] > seaLevel && fromStrait[cell] > STRAIT_CHANNEL);

  const isOpen = (cell: number): boolean =>
    fromStrait[cell] === 0 ||
    (theme.outline !== 'inland-sea' && grid.inset(...grid.centre(cell)) < 1);
  for (const pool of components(grid, (cell) => !land[cell]).slice(1))
    if (!pool.some(isOpen)) for (const cell of pool) land[cell] = 1;
  for (const islet of components(grid, (cell) => land[cell] === 1))
    if (islet.length < SMALLEST_ISLET_CELLS) for (const cell of islet) land[cell] = 0;
  return land;
}
