import { clamp, moved, smoothstep, type Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise, noiseField, type Noise } from '../../../random/noise.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import {
  band,
  cover,
  Cover,
  coverField,
  edge,
  feature,
  outline,
  solid,
  within,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../../scene/materials.ts';
import { blob, pinprick, polygon, segment, type Path } from '../../../scene/path.ts';
import { isBarren } from '../../../scene/setting.ts';
import { trace } from '../../../scene/trace.ts';
import { tuft } from '../../../symbols/ground-marks.ts';
import { outwardAt, strewn, type ChartContext } from './context.ts';

/** How much of the coast is cliff, from -1 for none to 1 for all. */
const RUGGEDNESS = { tropical: -0.42, volcanic: 0.25, kelp: 0.35, ice: 0.45 };
/** In drawing units. */
const CLIFF_HEIGHT = 12;

/** The islands: cliffs or beaches, and the ground within. */
export function drawLand(context: ChartContext): Marks {
  const { map, coasts, zoom, random } = context;
  const noise = gradientNoise(random.fork('cliffs'), 17 * zoom);
  const rugged: Noise = (x, y) => clamp(1.6 * (noise(x, y) + RUGGEDNESS[map.theme.waters]), 0, 1);
  const dropAt = ([x, y]: Point): number => zoom * CLIFF_HEIGHT * rugged(x / CELL, y / CELL);
  const [tops, feet] = [-0.3, 0.7].map((share) =>
    coasts.map((ring) => ring.map((point) => moved(point, [0, share], dropAt(point)))),
  );
  const [top, foot] = [tops, feet].map((rings) => rings.map(blob));

  const faces: Record<'light' | 'shade', Path[]> = { light: [], shade: [] };
  const cracks: Path[] = [];
  tops.forEach((ring, which) =>
    ring.slice(1).forEach((next, index) => {
      const [east, south] = outwardAt(ring, index);
      const [brow, base] = [ring[index], feet[which][index]];
      if (south < 0.1 || base[1] - brow[1] < 3 * zoom) return;
      const lean = east + 0.5 * Math.sin(index * 2.4);
      if (Math.abs(lean) > 0.25)
        faces[lean < 0 ? 'light' : 'shade'].push(
          polygon([brow, next, feet[which][index + 1], base]),
        );
      cracks.push(segment(brow, [base[0], base[1] - (index % 3) * zoom]));
    }),
  );
  const cliffs = [
    solid(foot, 'rock'),
    solid(faces.light, 'rock', 'light'),
    solid(faces.shade, 'rock', 'shade'),
    outline(cracks, 0.5 * zoom),
    edge(foot, 'outline', 1.3 * zoom),
  ];
  return [
    band(foot, 'foam', 6 * zoom, 0.75),
    feature('cliff', cliffs),
    feature('ground', [
      cover(top, 'sand'),
      within(
        top,
        coverField(() => coverOf(context, rugged)),
      ),
      edge(top, 'outline', 1.05 * zoom),
    ]),
    feature('texture', drawTufts(context)),
  ];
}

function coverOf(
  { map, grid, sampling, mottle, zoom, random }: ChartContext,
  rugged: Noise,
): Cover {
  const feet = Float32Array.from(map.depths, (depth) => Math.max(0, -depth));
  const height = sampling.spread(blurred(grid, feet));
  const drift = sampling.spread(noiseField(grid, random.fork('ground'), 12 * zoom, 2));
  const beach = sampling.spread(
    Float32Array.from(map.depths, (depth, cell) =>
      depth < 10 ? 1 - rugged(...grid.centre(cell)) : 1,
    ),
  );
  const shade = sampling.spread(blurred(grid, (cell) => map.tiles[cell] === TILE.trees));
  const layers = new Cover(sampling, lighter('ground', 0.8));
  const wash = (surface: Surface, strength: (pixel: number) => number): void =>
    layers.add(surface, (pixel) => (height[pixel] > 0 ? strength(pixel) : 0));
  wash(lighter('meadow', 0.8), (pixel) =>
    smoothstep(-0.3, 0.7, drift[pixel] + 0.25 * mottle[pixel]),
  );
  wash('patch', (pixel) => 0.8 * smoothstep(-0.25, -0.6, drift[pixel] + 0.25 * mottle[pixel]));
  wash('upland', (pixel) => 0.5 * smoothstep(120, 400, height[pixel]));
  wash(darker(mixed('ground', 'leaf2', map.theme.ground === 'snow' ? 0 : 0.35)), (pixel) =>
    Math.min(0.45, 1.3 * shade[pixel]),
  );
  if (map.theme.ground === 'ash')
    wash('rust', (pixel) => 0.55 * smoothstep(0.1, 0.6, drift[pixel] - 0.3 * mottle[pixel]));

  const sandy = (pixel: number): number => beach[pixel] * 46 - height[pixel] + 9 * mottle[pixel];
  layers.add('sand', (pixel) => smoothstep(-4, 6, sandy(pixel)));
  layers.add(lighter('sand'), (pixel) => 0.6 * smoothstep(12, 30, sandy(pixel)));
  return layers;
}

/** Grains on the beaches and tufts inland. */
function drawTufts(context: ChartContext): Marks {
  const { map, grid, zoom, random } = context;
  const stream = random.fork('tufts');
  const marks = strewn(context, 'texture', 0.85).flatMap((point) => {
    const cell = grid.cellAt(...point);
    const [x, y] = inUnits(point);
    if (map.depths[cell] > -35) return [];
    if (map.tiles[cell] === TILE.sand || (map.tiles[cell] === TILE.ground && stream.chance(0.12)))
      return pinprick([x, y]);
    if (map.tiles[cell] !== TILE.ground || !stream.chance(0.14)) return [];
    return isBarren(map.theme)
      ? trace`M${x - 3 * zoom} ${y}L${x} ${y - zoom} ${x + 4 * zoom} ${y}`
      : tuft([x, y], 2.2 * zoom, 3.6 * zoom);
  });
  return outline(marks, 0.6 * zoom, 0.33);
}
