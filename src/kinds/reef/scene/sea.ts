import { filled, stroked } from '../../../draw/markup.ts';
import { Raster } from '../../../draw/raster.ts';
import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { clamp, smoothstep, type Point } from '../../../geometry/point.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import { blob, pair, round, type Path } from '../../../scene/path.ts';
import { blend, rgb, shaded } from '../../../styles/shared/colour.ts';
import { FEET_IN_A_FATHOM } from '../map.ts';
import { strewn, type ChartCanvas } from './chart.ts';

/** The fathoms at which each of the sea's colours is purest. */
const STOPS = [1, 6, 17, 44, 100];
/** The fathom lines, each with its own dashes as on an old chart. */
const ISOBATHS = [
  [5, [0.1, 3]],
  [10, [5, 3, 0.1, 3]],
  [30, [9, 4]],
  [70, [14, 4, 0.1, 4]],
] as const;
const WAVES = { calm: 0.2, breeze: 0.4, gale: 0.55 };

/** The water: coloured by its depth, with fathom lines. */
export function drawSea(chart: ChartCanvas): string {
  const { map, grid, style, coarse, sea, k } = chart;
  const fathoms = blurred(
    grid,
    Float32Array.from(map.depths, (feet) => Math.max(0, feet) / FEET_IN_A_FATHOM),
  );
  const field = coarse.spread(fathoms);
  const lines = ISOBATHS.map(([depth, dashes], index) => {
    const path = coarse
      .outlines(field, depth, 11 * k)
      .map(blob)
      .join('');
    const pattern = dashes.map((dash) => round(dash * k) || 0.1).join(' ');
    if (!style.coloured)
      return index % 2 === 1 ? stroked(path, style.ink, 0.5 * k, 1, pattern) : '';
    return (
      filled(path, style.seen(sea.depths[index + 1]), style.dark ? 0.04 : 0.17) +
      stroked(
        path,
        style.seen(sea.depths[Math.max(0, index - 1)]),
        0.8 * k,
        0.5,
        index > 1 ? pattern : undefined,
      )
    );
  });
  return (
    (style.coloured ? washes(chart, fathoms) : '') +
    lines.join('') +
    (style.dark ? moonpath(chart) : '')
  );
}

function washes(
  { map, grid, style, sampling, sea, k, grain, fromLand, random }: ChartCanvas,
  fathoms: Float32Array,
): string {
  const stream = random.fork('sea');
  const paint = (colour: string): ReturnType<typeof rgb> => rgb(style.seen(colour));
  const depth = sampling.spread(fathoms).map((value, pixel) => value * (1 + 0.1 * grain[pixel]));
  const raster = new Raster(sampling, paint(sea.depths[0]));
  sea.depths.slice(1).forEach((colour, index) => {
    const [from, to] = STOPS.slice(index);
    raster.wash(paint(colour), (pixel) => Math.min(1, (depth[pixel] - from) / (to - from)));
  });
  const clouds = sampling.spread(noiseField(grid, stream, 19 * k, 4));
  raster.wash(
    paint(shaded(sea.depths[4])),
    (pixel) => clouds[pixel] * Math.min(0.4, depth[pixel] / 150),
  );
  raster.wash(paint(sea.depths[2]), (pixel) => -clouds[pixel] * Math.min(0.2, depth[pixel] / 200));
  if (map.theme.waters === 'volcanic') {
    const shore = sampling.spread(fromLand);
    raster.wash(
      paint('#dcc65a'),
      (pixel) => 0.45 * smoothstep(9 * k, 0, shore[pixel]) * clamp(2 * clouds[pixel], 0, 1),
    );
  }
  if (style.dark) {
    raster.wash(rgb('#08183a'), () => 0.42);
    raster.wash(
      rgb(blend(sea.gleam, '#2a8fb0', 0.55)),
      (pixel) => 0.26 * smoothstep(4.5, 1, depth[pixel]),
    );
  }
  return raster.svg();
}

/** The moon's glitter, in a band down the sheet through the deepest water. */
function moonpath(chart: ChartCanvas): string {
  const { map, grid, offing, k, random } = chart;
  const stream = random.fork('moon');
  const [middle] = map.regions[0]?.spine[3] ?? map.rose.at;
  const glints = strewn(chart, 'glitter', 0.8).flatMap(([x, y]) => {
    const bright = smoothstep((9 + (10 * y) / grid.height) * k, 0, Math.abs(x - middle));
    if (offing[grid.cellAt(x, y)] < 2 * k || !stream.chance(0.5 * bright)) return [];
    const length = round(k * stream.between(1, 4 + 11 * bright));
    return `M${pair([x * CELL - length / 2, y * CELL])}h${length}`;
  });
  return (
    stroked(glints.join(''), '#a9c8ff', 9 * k, 0.05) +
    stroked(glints.join(''), '#e6efff', 0.9 * k, 0.42)
  );
}

/** Wave crests on the open water, clear of `kept`. They grow with the weather. */
export function drawWaves(chart: ChartCanvas, kept: readonly Box[]): string {
  const { map, grid, style, offing, k, random } = chart;
  const stream = random.fork('waves');
  const patches = gradientNoise(stream, 20 * k);
  const gale = map.theme.weather === 'gale';
  const lean = map.wind[0] < 0 ? -1 : 1;
  const crest = ([x, y]: Point): Path => {
    const [count, width] = [stream.int(2, 3), stream.between(5, 7.5) * k * lean];
    const at = (along: number, up: number): string =>
      pair([x + (along - count / 2) * width, y - up * k]);
    const bows = Array.from({ length: count }, (_, bow) =>
      gale
        ? `Q${at(bow + 0.5, 0)} ${at(bow + 0.85, 4.2)}Q${at(bow + 0.7, 0.6)} ${at(bow + 1.1, 0)}`
        : `Q${at(bow + 0.5, map.theme.weather === 'calm' ? -1 : -3.4)} ${at(bow + 1, 0)}`,
    );
    return `M${at(0, 0)}${bows.join('')}`;
  };
  const crests = strewn(chart, 'crests', 2.7)
    .filter(
      (point) =>
        offing[grid.cellAt(...point)] > 3.5 * k &&
        map.depths[grid.cellAt(...point)] > (gale ? 55 : 80),
    )
    .filter((point) => stream.chance(WAVES[map.theme.weather] * (0.7 + patches(...point))))
    .map(inUnits)
    .filter((at) => !kept.some((box) => overlaps(box, boxAround(at, CELL * k, 3 * k))))
    .map(crest);
  return style.coloured
    ? stroked(crests.join(''), style.seen('#e4f6fa'), 0.8 * k, gale ? 0.6 : 0.42)
    : stroked(crests.join(''), style.ink, 0.55 * k);
}
