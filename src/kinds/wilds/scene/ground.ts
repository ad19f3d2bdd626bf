import { smoothstep } from '../../../geometry/point.ts';
import { noiseField } from '../../../random/noise.ts';
import type { WildsCanvas } from './canvas.ts';
import { blend, lit, rgb, shaded, type Rgb } from '../../../styles/shared/colour.ts';
import { blurred } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { blob } from '../../../scene/path.ts';
import { Raster } from '../../../draw/raster.ts';
import { hollowOf } from './hollows.ts';
import type { Shores } from './shores.ts';

/** The land's colour: a soft raster of washes, and over it the hard edges that washes leave as they dry. */
export function drawGround(canvas: WildsCanvas, shores: Shores): string {
  if (!canvas.style.coloured) return '';
  return washes(canvas, shores) + driedEdges(canvas);
}

function washes(
  { map, style, grid, sampling, faces, random }: WildsCanvas,
  shores: Shores,
): string {
  const { palette } = style;
  const stream = random.fork('ground');
  const paint = (colour: string): Rgb => rgb(style.seen(colour));
  const soft = (layer: ArrayLike<number>, radius: number): Float32Array =>
    sampling.spread(blurred(grid, blurred(grid, layer, radius)));
  const raster = new Raster(sampling, paint(palette.ground));

  const drift = sampling.spread(noiseField(grid, stream, 26, 3));
  const mottle = sampling.noise(stream, 2.6, 2);
  raster.wash(
    paint(palette.meadow),
    (pixel) => 0.85 * smoothstep(-0.4, 0.85, drift[pixel] + 0.16 * mottle[pixel]),
  );

  const high = sampling.spread(map.level);
  raster.wash(paint(lit(palette.upland, 0.8)), (pixel) => Math.min(0.92, high[pixel]));
  raster.wash(
    paint(lit(blend(palette.upland, palette.stone, 0.3), 1.7)),
    (pixel) => 0.85 * (high[pixel] - 1),
  );

  // One light, from the north-west, over a gentle swell of the ground.
  const swell = noiseField(grid, stream, 13, 2);
  const slope = sampling.spread(
    swell
      .map((height, cell) => (swell[cell + grid.width + 1] ?? height) - height)
      .map((rise, cell) => (cell % grid.width === grid.width - 1 ? 0 : rise)),
  );
  raster.wash(paint(lit(palette.meadow, 1.6)), (pixel) => smoothstep(0, 0.5, slope[pixel]) * 0.4);
  raster.wash(paint(shaded(palette.ground)), (pixel) => smoothstep(0, -0.55, slope[pixel]) * 0.36);

  const bank =
    map.liquid === 'lava'
      ? '#33262b'
      : map.theme.ground === 'snow'
        ? palette.patch
        : blend('#4f8f58', palette.ground, 0.35);
  raster.wash(
    paint(bank),
    (pixel) => smoothstep(-3, 0.3, shores.fresh[pixel] + 0.7 * mottle[pixel]) * 0.6,
  );
  if (map.liquid === 'lava')
    raster.wash(rgb('#e8562a'), (pixel) => smoothstep(-2.2, 0.6, shores.fresh[pixel]) * 0.6);
  raster.wash(paint(palette.sand), (pixel) =>
    high[pixel] > 0.3
      ? 0
      : smoothstep(-2.3, -1.5, shores.sea[pixel] + 1.3 * drift[pixel] + 0.3 * mottle[pixel]),
  );

  const canopy = new Uint8Array(grid.size);
  for (const { type, x, y, size } of map.props)
    if (type === 'tree') grid.disc([x + 0.3, y - 0.3], size * 1.3, (cell) => (canopy[cell] = 1));
  const underWood = soft(canopy, 1);
  const floor =
    map.theme.ground === 'snow'
      ? shaded(palette.patch, 0.8)
      : shaded(blend(palette.ground, palette.leaf2, 0.35), 1.1);
  raster.wash(paint(floor), (pixel) => smoothstep(0.1, 1, underWood[pixel]) * 0.7);

  const underCliff = soft(
    grid.mask((cell) => (faces[cell] === 1 && map.level[cell] === 0) || map.level[cell] > 0),
    2,
  );
  raster.wash(paint(shaded(palette.patch, 1.2)), (pixel) =>
    high[pixel] > 0.5 ? 0 : Math.min(0.8, underCliff[pixel] * 1.1),
  );
  const hollow = hollowOf(map.theme, palette);
  raster.wash(paint(hollow.floor), (pixel) => 0.85 * smoothstep(-0.6, -1, high[pixel]));
  raster.wash(
    paint(hollow.haze),
    (pixel) =>
      smoothstep(-0.7, -1, high[pixel]) *
      0.75 *
      smoothstep(-0.3, 0.7, slope[pixel] + 0.5 * drift[pixel]),
  );

  return raster.svg();
}

function driedEdges({ map, style, grid, coarse, random }: WildsCanvas): string {
  const { palette } = style;
  const stream = random.fork('edges');
  const wash = (
    field: Float32Array,
    threshold: number,
    colour: string,
    opacity: number,
  ): string => {
    const path = coarse
      .outlines(field, threshold, 9)
      .map((ring) => blob(ring.map(([x, y]) => [x + stream.spread(3), y + stream.spread(2)])))
      .join('');
    return (
      filled(path, style.seen(colour), opacity) +
      stroked(path, style.seen(colour), 1, opacity * 0.7)
    );
  };
  const patches = coarse.spread(
    blurred(
      grid,
      map.patches.map((patch, cell) => (map.level[cell] < 0 ? 0 : patch)),
    ),
  );
  return (
    wash(patches, 0.5, palette.patch, 0.3) +
    wash(coarse.noise(stream, 9, 3), 0.45, lit(palette.meadow), 0.2)
  );
}
