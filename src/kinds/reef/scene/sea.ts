import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { clamp, smoothstep, type Point } from '../../../geometry/point.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import {
  afterglow,
  Cover,
  coverField,
  field,
  streak,
  texture,
  tint,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, numbered } from '../../../scene/materials.ts';
import { blob, rectangle, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { FEET_IN_A_FATHOM } from '../map.ts';
import { strewn, type ChartContext } from './context.ts';

/** The fathoms at which the sea is wholly of each of its five materials. */
const STOPS = [1, 6, 17, 44, 100];
/** The fathom lines, each with its own dashes as on an old chart. */
const ISOBATHS = [
  [5, [0.1, 3]],
  [10, [5, 3, 0.1, 3]],
  [30, [9, 4]],
  [70, [14, 4, 0.1, 4]],
] as const;
const DEPTHS = numbered('sea', 5);
const WAVES = { calm: 0.2, breeze: 0.4, gale: 0.55 };

/** The water, by its depth, with fathom lines. */
export function drawSea(context: ChartContext): Marks {
  const { map, grid, coarse, offing, zoom } = context;
  const fathoms = blurred(
    grid,
    Float32Array.from(map.depths, (feet) => Math.max(0, feet) / FEET_IN_A_FATHOM),
  );
  const depths = coarse.spread(fathoms);

  const lines = ISOBATHS.map(([depth, dashes], index) => {
    const path = coarse.outlines(depths, depth, 11 * zoom).map(blob);
    const pattern = index > 0 ? dashes.map((dash) => dash * zoom) : undefined;
    const rule = index % 2 === 1 ? texture : streak;
    return [
      tint(path, DEPTHS[index + 1], 0.17),
      rule(path, DEPTHS[Math.max(0, index - 1)], 0.8 * zoom, 0.5, pattern),
    ];
  });
  const gleaming = (): Marks =>
    [1.6, 2.8, 4].map((depth) => {
      const deeper = coarse.outlines(depths, depth, 9 * zoom).map(blob);
      return { ...tint([rectangle(...coarse.extent), deeper], 'gleam', 0.06), evenOdd: true };
    });
  return [
    coverField(() => coverOf(context, fathoms)),
    lines,
    afterglow(() => [gleaming(), field('offshore', coarse, () => coarse.spread(offing), zoom)]),
  ];
}

function coverOf(
  { map, grid, sampling, zoom, mottle, fromLand, random }: ChartContext,
  fathoms: Float32Array,
): Cover {
  const stream = random.fork('sea');
  const depth = sampling.spread(fathoms).map((value, pixel) => value * (1 + 0.1 * mottle[pixel]));
  const layers = new Cover(sampling, 'sea1');
  DEPTHS.slice(1).forEach((surface, index) => {
    const [from, to] = STOPS.slice(index);
    layers.add(surface, (pixel) => Math.min(1, (depth[pixel] - from) / (to - from)));
  });
  const clouds = sampling.spread(noiseField(grid, stream, 19 * zoom, 4));
  layers.add(darker('sea5'), (pixel) => clouds[pixel] * Math.min(0.4, depth[pixel] / 150));
  layers.add('sea3', (pixel) => -clouds[pixel] * Math.min(0.2, depth[pixel] / 200));
  if (map.theme.waters === 'volcanic') {
    const shore = sampling.spread(fromLand);
    layers.add(
      'sulphur',
      (pixel) => 0.45 * smoothstep(9 * zoom, 0, shore[pixel]) * clamp(2 * clouds[pixel], 0, 1),
    );
  }
  return layers;
}

/** Wave crests on the open water, clear of `kept`. They grow with the weather. */
export function drawWaves(context: ChartContext, kept: readonly Box[]): Marks {
  const { map, grid, offing, zoom, random } = context;
  const stream = random.fork('waves');
  const patches = gradientNoise(stream, 20 * zoom);
  const gale = map.theme.weather === 'gale';
  const lean = map.wind[0] < 0 ? -1 : 1;
  const crest = ([x, y]: Point): Path => {
    const [count, width] = [stream.int(2, 3), stream.between(5, 7.5) * zoom * lean];
    const at = (along: number, up: number): Point => [
      x + (along - count / 2) * width,
      y - up * zoom,
    ];
    const bows = Array.from({ length: count }, (_, bow) =>
      gale
        ? trace`Q${at(bow + 0.5, 0)} ${at(bow + 0.85, 4.2)}Q${at(bow + 0.7, 0.6)} ${at(bow + 1.1, 0)}`
        : trace`Q${at(bow + 0.5, map.theme.weather === 'calm' ? -1 : -3.4)} ${at(bow + 1, 0)}`,
    );
    return trace`M${at(0, 0)}${bows}`;
  };
  const crests = strewn(context, 'crests', 2.7)
    .filter(
      (point) =>
        offing[grid.cellAt(...point)] > 3.5 * zoom &&
        map.depths[grid.cellAt(...point)] > (gale ? 55 : 80),
    )
    .filter((point) => stream.chance(WAVES[map.theme.weather] * (0.7 + patches(...point))))
    .map(inUnits)
    .filter((at) => !kept.some((box) => overlaps(box, boxAround(at, CELL * zoom, 3 * zoom))))
    .map(crest);
  return texture(crests, 'foam', 0.85 * zoom, gale ? 0.58 : 0.4);
}
