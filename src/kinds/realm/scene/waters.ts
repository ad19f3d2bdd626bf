import type { Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { COVER } from '../map.ts';
import { noiseField } from '../../../random/noise.ts';
import { blend, lit, shaded } from '../../../styles/shared/colour.ts';
import { blurred, softened } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { blob, pair, polygon, round, type Path } from '../../../scene/path.ts';
import { maskOf, strewn, type RealmCanvas } from './canvas.ts';
import { drawCliffs } from './cliffs.ts';
import { riversOf } from './rivers.ts';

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
  const shoreOf = (kind: 'sea' | 'lake'): Point[][] => {
    if (!map.cover.includes(COVER[kind])) return [];
    const soft = softened(canvas.grid, maskOf(canvas, COVER[kind]), 0.38);
    return sampling.outlines(sampling.roughened(soft, fret, FRETTING[kind]), 0.5, 3.4);
  };
  const coasts = shoreOf('sea');
  const [sea, lakes] = [coasts, shoreOf('lake')].map((rings) => rings.map(polygon).join(''));
  const fresh = style.seen(frozen ? '#8cc6e0' : blend(palette.shallows, palette.water, 0.55));
  // By night fresh water shines out of dark land, but is dark against snow.
  const glinting = !style.dark
    ? fresh
    : map.theme.ground === 'snow'
      ? seaColour(canvas, palette.shallows)
      : blend(fresh, '#c4dcff', 0.42);
  const bank = coloured ? blend(style.ink, style.seen(palette.deeps), 0.55) : style.ink;
  const rivers = riversOf(canvas, bank, glinting);
  return [
    rivers.banks,
    stroked(lakes, bank, round((coloured ? 2.2 : 3) * grain)),
    stroked(sea, style.ink, round((coloured ? 2.8 : 3.8) * grain)),
    rivers.water,
    filled(sea, seaColour(canvas, lit(palette.shallows, 0.25))),
    filled(lakes, glinting),
    coloured ? drawBands(canvas, frozen) : drawWaterLines(canvas),
    drawCliffs(canvas, coasts),
    drawWaves(canvas),
  ].join('');
}

/** After dark the sea is darker than the moonlit land, so that the coast still shows. */
function seaColour({ style }: RealmCanvas, colour: string): string {
  return style.dark ? blend(style.seen(colour), '#040c2c', 0.42) : style.seen(colour);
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
      filled(rings, seaColour(canvas, colours[band])) +
      stroked(rings, line, round(0.8 * map.grain), round(0.55 - 0.11 * band))
    );
  });
  const deepWater = ringsOf(coarse.spread(offshoreOf(canvas, [COVER.lake])), 1.1);
  return (
    bands.join('') +
    filled(deepWater, style.seen(frozen ? '#b9e0ee' : shaded(water, 0.1)), style.dark ? 0.3 : 1)
  );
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
