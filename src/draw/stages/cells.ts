import { TILE, type TileName } from '../../map/tiles.ts';
import type { Canvas } from '../canvas.ts';
import { blend, lit, rgb, shaded } from '../colour.ts';
import { CELL, Sampling } from '../field.ts';
import { filled, stroked } from '../markup.ts';
import { polygon, rectangle, type Path } from '../path.ts';
import { Raster } from '../raster.ts';
import { tileColours } from '../tile-colours.ts';

/** From the bottom up. Each is laid under all that follow it, so that no gap shows between two. */
const STACK: readonly TileName[] = [
  ...(['deeps', 'water', 'ice', 'reef', 'lava', 'chasm', 'sand', 'ground', 'field'] as const),
  ...(['floor', 'road', 'bridge', 'clutter', 'rock', 'trees', 'wall', 'building'] as const),
];
/** These cast a shadow on what lies below. */
const RAISED: readonly TileName[] = ['sand', 'ground', 'rock', 'trees', 'wall', 'building'];
/** Samples to a cell: enough to show each cell, with its corners eased. */
const DENSITY = 3;
const CONTOURS = [0.2, 0.35, 0.5, 0.65, 0.8];

/** The cells as cut paper, a sheet for each sort. `unit` is a pixel, in drawing units. */
export function drawTiles({ map, grid, style }: Canvas, tiles: Uint8Array, unit: number): string {
  const colours = tileColours(style.palette, map.spec.kind);
  const sampling = new Sampling(grid, DENSITY);
  const present = new Set(tiles);
  const [lowest, ...above] = STACK.filter((name) => present.has(TILE[name]));
  const sheets = above.map((name, index) => {
    const covered = new Set<number>(above.slice(index).map((other) => TILE[other]));
    const mask = grid.mask((cell) => covered.has(tiles[cell]));
    const outline = outlinesOf(sampling, sampling.spread(mask), 0.48);
    const shadow = RAISED.includes(name)
      ? `<path d="${outline}" transform="translate(${2 * unit} ${2.5 * unit})" fill="#1c1830" fill-opacity=".16"/>`
      : '';
    return (
      shadow + filled(outline, colours[name]) + stroked(outline, shaded(colours[name], 1.3), unit)
    );
  });
  return (
    filled(rectangle(0, 0, map.width * CELL, map.height * CELL), colours[lowest]) + sheets.join('')
  );
}

/** A number for each cell, from dark to light, with contour lines. */
export function drawField(
  { grid, style, sampling }: Canvas,
  values: ArrayLike<number>,
  unit: number,
): string {
  const finite = Float32Array.from(values).filter(Number.isFinite).sort();
  const [least, most] = [finite[0] ?? 0, finite.at(-1) ?? 0];
  const ranks = new Map(Array.from(finite, (value, rank) => [value, (rank + 1) / finite.length]));
  // Half by value and half by rank, so that one deep or one peak does not flatten the rest.
  const shareOf = (value: number): number =>
    value > least
      ? (Math.min(1, (value - least) / (most - least)) + (ranks.get(Math.fround(value)) ?? 1)) / 2
      : 0;
  const field = sampling.spread(
    Float32Array.from({ length: grid.size }, (_, cell) => shareOf(values[cell])),
  );
  const { border, water, sand } = style.palette;
  const ramp = [blend(border, water, 0.55), blend(lit(water, 1.4), sand, 0.35), lit(style.paper)];
  const raster = new Raster(sampling, rgb(shaded(border, 1.2)));
  ramp.forEach((colour, step) =>
    raster.wash(rgb(colour), (pixel) => Math.min(1, field[pixel] * ramp.length - step)),
  );
  const contours = CONTOURS.map((level) => outlinesOf(sampling, field, level)).join('');
  return raster.svg() + stroked(contours, style.ink, 0.8 * unit, 0.3);
}

function outlinesOf(sampling: Sampling, field: Float32Array, level: number): Path {
  return sampling
    .outlines(field, level, CELL / DENSITY)
    .map(polygon)
    .join('');
}
