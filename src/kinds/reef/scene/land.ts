import { clamp, smoothstep, type Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise, noiseField, type Noise } from '../../../random/noise.ts';
import { blend, lit, rgb, shaded, type Rgb } from '../../../styles/shared/colour.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import { clipped, filled, stroked } from '../../../draw/markup.ts';
import { blob, pair, polygon, polyline, type Path } from '../../../scene/path.ts';
import { Raster } from '../../../draw/raster.ts';
import { outwardAt, strewn, type ChartCanvas } from './chart.ts';

/** How much of the coast is cliff, from -1 for none to 1 for all. */
const RUGGEDNESS = { tropical: -0.42, volcanic: 0.25, kelp: 0.35, ice: 0.45 };
/** In drawing units. */
const CLIFF_HEIGHT = 12;

/** The islands: cliffs or beaches, and the ground within. */
export function drawLand(chart: ChartCanvas): string {
  const { map, style, coasts, k, random } = chart;
  const noise = gradientNoise(random.fork('cliffs'), 17 * k);
  const rugged: Noise = (x, y) => clamp(1.6 * (noise(x, y) + RUGGEDNESS[map.theme.waters]), 0, 1);
  const dropAt = ([x, y]: Point): number => k * CLIFF_HEIGHT * rugged(x / CELL, y / CELL);
  const tops = coasts.map((ring) =>
    ring.map((point): Point => [point[0], point[1] - 0.3 * dropAt(point)]),
  );
  const feet = coasts.map((ring) =>
    ring.map((point): Point => [point[0], point[1] + 0.7 * dropAt(point)]),
  );
  const [top, foot] = [tops, feet].map((rings) => rings.map(blob).join(''));

  const faces: Record<'light' | 'shade', Path[]> = { light: [], shade: [] };
  const joints: Path[] = [];
  tops.forEach((ring, which) =>
    ring.slice(1).forEach((next, index) => {
      const [east, south] = outwardAt(ring, index);
      const [brow, base] = [ring[index], feet[which][index]];
      if (south < 0.1 || base[1] - brow[1] < 3 * k) return;
      const lean = east + 0.5 * Math.sin(index * 2.4);
      if (Math.abs(lean) > 0.25)
        faces[lean < 0 ? 'light' : 'shade'].push(
          polygon([brow, next, feet[which][index + 1], base]),
        );
      joints.push(polyline([brow, [base[0], base[1] - (index % 3) * k]]));
    }),
  );
  return [
    stroked(
      foot,
      style.coloured ? style.seen('#f4fdf8') : style.paper,
      6 * k,
      style.coloured ? 0.75 : 1,
    ),
    filled(foot, style.fill('rock', 'mid')),
    filled(faces.light.join(''), style.fill('rock', 'light')),
    filled(faces.shade.join(''), style.fill('rock', 'shade')),
    stroked(joints.join(''), style.ink, 0.5 * k),
    stroked(foot, style.ink, (style.coloured ? 1.2 : 1.9) * k),
    style.coloured ? clipped('land', top, ground(chart, rugged)) : filled(top, style.paper),
    stroked(top, style.ink, (style.coloured ? 1 : 1.5) * k),
    texture(chart),
  ].join('');
}

function ground(
  { map, grid, style, sampling, grain, k, random }: ChartCanvas,
  rugged: Noise,
): string {
  const { palette } = style;
  const paint = (colour: string): Rgb => rgb(style.seen(colour));
  const height = sampling.spread(
    blurred(
      grid,
      Float32Array.from(map.depths, (feet) => Math.max(0, -feet)),
    ),
  );
  const drift = sampling.spread(noiseField(grid, random.fork('ground'), 12 * k, 2));
  const beach = sampling.spread(
    Float32Array.from(map.depths, (feet, cell) =>
      feet < 10 ? 1 - rugged(...grid.centre(cell)) : 1,
    ),
  );
  const shade = sampling.spread(
    blurred(
      grid,
      grid.mask((cell) => map.tiles[cell] === TILE.trees),
      1,
    ),
  );
  const raster = new Raster(sampling, paint(palette.ground));
  const wash = (colour: string, strength: (pixel: number) => number): void =>
    raster.wash(paint(colour), (pixel) => (height[pixel] > 0 ? strength(pixel) : 0));
  wash(palette.meadow, (pixel) => smoothstep(-0.3, 0.7, drift[pixel] + 0.25 * grain[pixel]));
  wash(palette.patch, (pixel) => 0.8 * smoothstep(-0.25, -0.6, drift[pixel] + 0.25 * grain[pixel]));
  wash(palette.upland, (pixel) => 0.5 * smoothstep(120, 400, height[pixel]));
  wash(
    shaded(blend(palette.ground, palette.leaf2, map.theme.ground === 'snow' ? 0 : 0.35)),
    (pixel) => Math.min(0.7, 1.8 * shade[pixel]),
  );
  if (map.theme.ground === 'ash')
    wash('#a5603f', (pixel) => 0.55 * smoothstep(0.1, 0.6, drift[pixel] - 0.3 * grain[pixel]));
  const sand = style.dark ? blend(style.seen(palette.sand), palette.sand, 0.18) : palette.sand;
  const sandy = (pixel: number): number => beach[pixel] * 46 - height[pixel] + 9 * grain[pixel];
  raster.wash(rgb(sand), (pixel) => smoothstep(-4, 6, sandy(pixel)));
  raster.wash(
    rgb(lit(sand, style.dark ? 0.3 : 1)),
    (pixel) => 0.6 * smoothstep(12, 30, sandy(pixel)),
  );
  return raster.svg();
}

/** Grains on the beaches and tufts inland. */
function texture(chart: ChartCanvas): string {
  const { map, grid, style, k, random } = chart;
  const stream = random.fork('tufts');
  const marks = strewn(chart, 'texture', style.coloured ? 1.1 : 0.75).flatMap((point) => {
    const cell = grid.cellAt(...point);
    const [x, y] = inUnits(point);
    if (map.depths[cell] > -35) return [];
    if (map.tiles[cell] === TILE.sand || (map.tiles[cell] === TILE.ground && stream.chance(0.12)))
      return `M${pair([x, y])}h.3`;
    if (map.tiles[cell] !== TILE.ground || !stream.chance(0.14)) return [];
    const bare = ['snow', 'sand', 'ash'].includes(map.theme.ground);
    return bare
      ? polyline([
          [x - 3 * k, y],
          [x, y - k],
          [x + 4 * k, y],
        ])
      : [-1, 0, 1]
          .map((side) =>
            polyline([
              [x + side * k, y],
              [x + side * 2.2 * k, y - 3 * k],
            ]),
          )
          .join('');
  });
  return stroked(marks.join(''), style.ink, 0.6 * k, style.coloured ? 0.4 : 1);
}
