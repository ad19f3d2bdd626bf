import type { Stage } from '../../map/stages.ts';
import { TILE, type TileName } from '../../map/tiles.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import type { SceneContext } from '../../scene/context.ts';
import { CELL, Sampling } from '../../scene/field.ts';
import { Cover } from '../../scene/marks.ts';
import { polygon, rectangle, shifted } from '../../scene/path.ts';
import { coverBitmap } from '../../styles/shared/bitmaps.ts';
import { shaded } from '../../styles/shared/colour.ts';
import { colourOf, rampOf } from './colours.ts';

const LOW = ['deeps', 'water', 'ice', 'reef', 'lava', 'chasm', 'sand', 'ground', 'field'] as const;
const HIGH = ['floor', 'road', 'bridge', 'clutter', 'rock', 'trees', 'wall', 'building'] as const;
/** From the bottom up. Each is laid under all that follow it, so that no gap shows between two. */
const STACK: readonly TileName[] = [...LOW, ...HIGH];
/** These cast a shadow on what lies below. */
const RAISED: readonly TileName[] = ['sand', 'ground', 'rock', 'trees', 'wall', 'building'];
/** Samples to a cell: enough to show each cell, with its corners eased. */
const DENSITY = 3;

/** A stage's field and tiles. `unit` is a pixel, in drawing units. */
export function drawCells(
  context: SceneContext,
  { field, tiles, shaded: under }: Stage,
  unit: number,
): Drawing {
  if (!field) return tiles ? drawTiles(context, tiles, unit) : [];
  if (!tiles || !under) {
    const over = tiles ? { content: drawTiles(context, tiles, unit), opacity: 0.6 } : [];
    return [drawField(context, field, rampOf(under), () => true), over];
  }
  return [
    drawField(context, field, rampOf(under), (cell) => tiles[cell] === TILE[under]),
    drawTiles(context, tiles, unit, under),
  ];
}

/** The cells as cut paper, a sheet for each sort but the one that is left `clear`. */
function drawTiles(
  { map, grid }: SceneContext,
  tiles: Uint8Array,
  unit: number,
  clear?: TileName,
): Drawing {
  const sampling = new Sampling(grid, DENSITY);
  const present = new Set(tiles);
  const stack = STACK.filter((name) => present.has(TILE[name]) && name !== clear);
  return stack.map((name, index) => {
    const [colour] = colourOf(map, name);
    if (index === 0 && !clear)
      return filled(rectangle(0, 0, map.width * CELL, map.height * CELL), colour);
    const covered = new Set<number>(stack.slice(index).map((other) => TILE[other]));
    const mask = grid.mask((cell) => covered.has(tiles[cell]));
    const outline = sampling.outlines(sampling.spread(mask), 0.48, CELL / DENSITY).map(polygon);
    const shadow = RAISED.includes(name)
      ? filled(shifted(outline, 2 * unit, 2.5 * unit), '#1c1830', 0.16)
      : [];
    return [shadow, filled(outline, colour), stroked(outline, shaded(colour, 0.8), unit)];
  });
}

/** A number for each cell, along a ramp whose ends are those of the cells that are `seen`. */
function drawField(
  { grid, sampling }: SceneContext,
  values: ArrayLike<number>,
  [darkest, ...ramp]: string[],
  seen: (cell: number) => boolean,
): Drawing {
  const finite = Float32Array.from(values)
    .filter((value, cell) => Number.isFinite(value) && seen(cell))
    .sort();
  const [least, most] = [finite[0] ?? 0, finite.at(-1) ?? 0];
  const ranks = new Map(Array.from(finite, (value, rank) => [value, (rank + 1) / finite.length]));
  // Half by value and half by rank, so that one deep or one peak does not flatten the rest.
  const shareOf = (value: number): number => {
    if (!(value > least)) return 0;
    const share = Math.min(1, (value - least) / (most - least));
    return (share + (ranks.get(Math.fround(value)) ?? share)) / 2;
  };
  const field = sampling.spread(
    Float32Array.from({ length: grid.size }, (_, cell) => shareOf(values[cell])),
  );
  const layers = new Cover<string>(sampling, darkest);
  ramp.forEach((colour, step) =>
    layers.add(colour, (pixel) => Math.min(1, field[pixel] * ramp.length - step)),
  );
  return coverBitmap(layers, (colour) => colour);
}
