import { smoothstep } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { TILE } from '../../../map/tiles.ts';
import { encloses } from '../../../geometry/convex.ts';
import { blend, rgb, shaded } from '../../../styles/shared/colour.ts';
import { blurred, inUnits } from '../../../scene/field.ts';
import { clipped, filled, stroked } from '../../../draw/markup.ts';
import { blob, pair } from '../../../scene/path.ts';
import { Raster } from '../../../draw/raster.ts';
import { areaPath, linePath, type TownCanvas } from './canvas.ts';

const WET: readonly number[] = [TILE.water, TILE.deeps, TILE.ice];
const OVER_WATER: readonly number[] = [TILE.bridge, TILE.wall];
/** In cells. */
const RULE_GAP = 0.38;
/** Cells from the shore of each line of ripples, with its dashes. */
const RIPPLES = [
  [0.8, '46 5 18 4'],
  [1.8, '26 9 12 14'],
  [3.3, '15 17 7 26'],
] as const;

/** Each cell's distance from the water's edge: negative in the water. */
export function shoreDistances({ map, grid }: TownCanvas): Float32Array {
  const isWet = (cell: number): boolean =>
    WET.includes(map.tiles[cell]) ||
    (OVER_WATER.includes(map.tiles[cell]) &&
      map.waters.some(({ outline }) => encloses(outline, grid.centre(cell))));
  const wet = grid.mask(isWet);
  const [out, down] = [wet, wet.map((value) => 1 - value)].map((mask) => distanceTo(grid, mask));
  return blurred(
    grid,
    out.map((gap, cell) => Math.min(40, gap) - Math.min(40, down[cell]) + (wet[cell] ? 0.5 : -0.5)),
  );
}

export function drawWater(canvas: TownCanvas, shore: Float32Array): string {
  const { map, style, grid, coarse, random } = canvas;
  if (map.waters.length === 0) return '';
  const stream = random.fork('water');
  const path = map.waters.map(({ outline }) => areaPath(outline)).join('');
  const frozen = map.tiles.includes(TILE.ice);
  const depth = coarse.spread(shore).map((gap) => -gap);
  const foam = style.coloured ? style.seen(style.palette.foam) : style.ink;
  const ripples = RIPPLES.map(([reach, dashes], index) => {
    if (frozen ? index > 0 : !style.coloured) return '';
    const rings = coarse.outlines(depth, reach, 9).map(blob).join('');
    return stroked(rings, foam, 0.9, frozen ? 1 : 0.75 - 0.17 * index, dashes);
  });
  const waves = grid
    .cells((cell) => shore[cell] < (frozen ? -1.5 : -4.5) && stream.chance(frozen ? 0.04 : 0.016))
    .map((cell) => {
      const crack = `l${pair([stream.between(5, 12), stream.spread(7)])}l${pair([stream.between(3, 9), stream.spread(8)])}m-5 0l3 7`;
      return `M${pair(inUnits(grid.centre(cell)))}${frozen ? crack : 'q2.5 2.6 5 0'.repeat(stream.int(2, 4))}`;
    });
  const body = style.coloured
    ? washOf(canvas, depth, frozen)
    : filled(path, style.paper) + (frozen ? '' : ruling(canvas, shore));
  const rim = style.coloured ? stroked(path, foam, 4, 0.55) : '';
  const cracks = frozen && style.coloured ? style.seen(style.palette.water) : foam;
  return (
    clipped(
      'waters',
      path,
      body +
        rim +
        ripples.join('') +
        stroked(waves.join(''), cracks, 0.7, style.coloured && !frozen ? 0.55 : 1),
    ) + stroked(path, style.ink, style.coloured ? 1.1 : 1.6)
  );
}

function washOf(
  { map, style, coarse, random }: TownCanvas,
  depth: Float32Array,
  frozen: boolean,
): string {
  const { shallows, water, deeps } = style.palette;
  const paint = (colour: string): ReturnType<typeof rgb> =>
    rgb(style.seen(frozen ? blend(colour, '#e2f3f8', 0.62) : colour));
  const clouds = coarse.noise(random.fork('clouds'), 9, 2);
  const open = map.theme.water === 'coast' ? 1 : map.theme.water === 'lake' ? 0.8 : 0.45;
  const raster = new Raster(coarse, paint(shallows));
  raster.wash(paint(water), (at) => smoothstep(0, 6 * open, depth[at] + 0.6 * clouds[at]));
  raster.wash(paint(style.dark ? shaded(deeps) : deeps), (at) =>
    smoothstep(3 * open, 22 * open, depth[at] + 2 * open * clouds[at]),
  );
  return raster.svg();
}

/** An engraver's water: level lines, close under the shore and giving out in the deeps. */
function ruling({ style, grid, random }: TownCanvas, shore: Float32Array): string {
  const stream = random.fork('ruling');
  const lines: string[] = [];
  for (let y = 0; y < grid.height; y += RULE_GAP) {
    const reach = stream.between(2.5, 9);
    for (let x = 0, from = 0; x <= grid.width; x++) {
      const gap = shore[grid.cellAt(x, y)];
      if (x < grid.width && gap < 1 && gap > -reach) continue;
      if (x > from)
        lines.push(
          linePath([
            [from, y],
            [x + stream.spread(0.5), y],
          ]),
        );
      from = x + 1;
    }
  }
  return stroked(lines.join(''), style.ink, 0.55);
}
