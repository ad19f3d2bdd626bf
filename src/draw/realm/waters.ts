import { offset } from '../../geometry/line.ts';
import { between, type Point } from '../../geometry/point.ts';
import { distanceTo } from '../../grid/distance.ts';
import { COVER, type River } from '../../map/realm.ts';
import { noiseField } from '../../random/noise.ts';
import { blend, lit, shaded } from '../colour.ts';
import { blurred, CELL, inUnits } from '../field.ts';
import { filled, stroked } from '../markup.ts';
import { blob, curve, pair, polygon, round, type Path } from '../path.ts';
import { maskOf, strewn, type RealmCanvas } from './canvas.ts';

/** In grains from the shore: where each band of the sea begins, and where the ink style rules its lines. */
const BANDS = [1.3, 3, 5.4, 8.8, 13.5];
const WATER_LINES = [0.55, 1.2, 2.05, 3.2];
/** How far noise frets a shore, as a share of a cell. */
const FRETTING = { sea: 0.24, lake: 0.14 };

/** Rivers, lakes and the banded sea. Banks go down first and water over them, so that no line crosses a mouth. */
export function drawWaters(canvas: RealmCanvas): string {
  const { map, style, sampling, random } = canvas;
  const { palette, coloured } = style;
  const { grain } = map;
  const frozen = map.theme.temperature === 'freezing';
  const fret = sampling.noise(random.fork('shores'), 1.9, 2);
  const shoreOf = (kind: 'sea' | 'lake'): Path => {
    if (!map.cover.includes(COVER[kind])) return '';
    const mask = maskOf(canvas, COVER[kind]);
    const soft = blurred(canvas.grid, mask).map((value, cell) => 0.62 * value + 0.38 * mask[cell]);
    const field = sampling.spread(soft).map((value, pixel) => value + FRETTING[kind] * fret[pixel]);
    return sampling.outlines(field, 0.5, 3.4).map(polygon).join('');
  };
  const [sea, lakes] = [shoreOf('sea'), shoreOf('lake')];
  const fresh = style.seen(frozen ? '#b4dcec' : blend(palette.shallows, palette.water, 0.6));
  const glinting = style.dark ? blend(fresh, '#a9c8f0', 0.3) : fresh;
  const bank = coloured ? blend(style.ink, style.seen(palette.deeps), 0.55) : style.ink;
  const channels = (margin: number, least: number): Path =>
    map.rivers.map((river) => ribbonOf(river, margin * grain, least * grain)).join('');

  return [
    filled(channels(coloured ? 0.55 : 0.7, 0), bank),
    stroked(lakes, bank, round(2.2 * grain)),
    stroked(sea, style.ink, round(3 * grain)),
    filled(sea, style.seen(lit(palette.shallows, 0.5))),
    filled(lakes, glinting),
    coloured ? drawBands(canvas, frozen) : drawWaterLines(canvas),
    coloured ? filled(channels(0, 0), glinting) : filled(channels(-0.2, 1.6), style.paper),
    drawWaves(canvas),
  ].join('');
}

/** A river's outline, grown by `margin`, from where it is `least` wide. */
function ribbonOf({ points, widths }: River, margin: number, least: number): Path {
  const first = widths.findIndex((width) => width * CELL >= least);
  if (first < 0 || first > points.length - 2) return '';
  const line = points.slice(first).map(inUnits);
  // On past the mouth, since the shore is drawn only near its cells.
  line.push(between(line[line.length - 2], line[line.length - 1], 1.9));
  const half = (index: number): number =>
    (widths[Math.min(first + index, widths.length - 1)] * CELL) / 2 +
    margin * Math.min(1, index / 8);
  return polygon([...offset(line, half), ...offset(line, (index) => -half(index)).toReversed()]);
}

/** Grains from the shore, on the coarse samples. */
function offshoreOf(canvas: RealmCanvas, kinds: readonly number[]): Float32Array {
  const { map, grid } = canvas;
  const cells = distanceTo(
    grid,
    grid.mask((cell) => !kinds.includes(map.cover[cell])),
  );
  return blurred(grid, cells).map((value) => (value - 0.5) / map.grain);
}

function drawBands(canvas: RealmCanvas, frozen: boolean): string {
  const { map, style, grid, coarse, random } = canvas;
  const { shallows, water, deeps } = style.palette;
  const shoals = noiseField(grid, random.fork('shoals'), 17 * map.grain, 2);
  const depth = coarse.spread(
    offshoreOf(canvas, [COVER.sea]).map(
      (out, cell) => out * (1 + 0.3 * shoals[cell] * Math.min(1, out / 4)),
    ),
  );
  const colours = [
    blend(shallows, water, 0.35),
    blend(shallows, water, 0.8),
    blend(water, deeps, 0.25),
    blend(water, deeps, 0.55),
    blend(water, deeps, 0.8),
  ];
  const ringsOf = (field: Float32Array, level: number): Path =>
    coarse.outlines(field, level, 9).map(blob).join('');
  const bands = BANDS.map((out, band) => {
    const rings = ringsOf(depth, Math.max(out, 0.9 / map.grain));
    const line = style.dark ? '#b9d2f5' : style.palette.foam;
    return (
      filled(rings, style.seen(colours[band])) +
      stroked(rings, line, round(0.8 * map.grain), round(0.55 - 0.11 * band))
    );
  });
  const deepWater = ringsOf(coarse.spread(offshoreOf(canvas, [COVER.lake])), 1.1);
  return bands.join('') + filled(deepWater, style.seen(frozen ? '#d8eef5' : shaded(water, 0.1)));
}

function drawWaterLines(canvas: RealmCanvas): string {
  const { map, style, coarse } = canvas;
  const depth = coarse.spread(offshoreOf(canvas, [COVER.sea, COVER.lake]));
  return WATER_LINES.map((out, index) =>
    stroked(
      coarse
        .outlines(depth, out + 0.15 / map.grain, 7)
        .map(blob)
        .join(''),
      style.ink,
      round((0.75 - 0.11 * index) * map.grain),
      1,
      [undefined, undefined, '26 4 9 4', '7 6 2 6'][index],
    ),
  ).join('');
}

function drawWaves(canvas: RealmCanvas): string {
  const { map, style, random } = canvas;
  const stream = random.fork('waves');
  const depth = offshoreOf(canvas, [COVER.sea]);
  const waves = strewn(
    canvas,
    [74, 40],
    0.4,
    stream,
    (cell) => depth[cell] > 5 && stream.chance(0.6),
  ).map(([x, y]) => {
    const at = (along: number, down: number): Point => [
      x + along * 6 * map.grain,
      y + down * map.grain,
    ];
    return [-1, 0, 1]
      .slice(stream.int(0, 1))
      .map(
        (crest) => `M${pair(at(crest, 0))}Q${pair(at(crest + 0.5, 3.2))} ${pair(at(crest + 1, 0))}`,
      )
      .join('');
  });
  return stroked(
    waves.join(''),
    style.coloured ? style.palette.foam : style.ink,
    round(0.7 * map.grain),
    style.coloured ? (style.dark ? 0.25 : 0.42) : 1,
  );
}

export function drawLava({ map, style }: RealmCanvas): string {
  const flows = map.lavaFlows.map((flow) => curve(flow.map(inUnits))).join('');
  const width = (units: number): number => round(units * map.grain);
  if (!style.coloured)
    return stroked(flows, style.ink, width(5)) + stroked(flows, style.paper, width(2.2), 1, '5 5');
  return (
    stroked(flows, '#ff5a1e', width(14), 0.2) +
    stroked(flows, '#3a1c1c', width(6.4)) +
    stroked(flows, '#f0621f', width(4.4)) +
    stroked(flows, '#ffd36a', width(1.5), 1, '14 6 5 6')
  );
}
