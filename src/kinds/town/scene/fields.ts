import { chordOf, extentOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import type { Plot } from '../map.ts';
import type { TownTheme } from '../themes.ts';
import { blend, shaded } from '../../../styles/shared/colour.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import type { Path } from '../../../scene/path.ts';
import { areaPath, linePath, raised, type TownCanvas } from './canvas.ts';
import { lawnOf } from './ground.ts';

/** What the strips show in each season: crops, blossom, stubble or bare earth. */
const CROPS: Record<TownTheme['season'], readonly string[]> = {
  spring: ['#a8cc62', '#8dbb58', '#b99866', '#c9d879', '#e9dc5e'],
  summer: ['#e6c558', '#d8b04a', '#a5be55', '#eed880', '#8fb058'],
  autumn: ['#e8b53e', '#b07c48', '#f0d27a', '#d69a3a', '#a3b04e'],
  winter: ['#a88a66', '#bba67e', '#98805f', '#a9ad7c', '#c9bb96'],
};
const SNOWBOUND = ['#f6f9fb', '#e6eef4', '#eeece6', '#dbe5ee', '#fbfcfc'];
/** In ink, crops are told apart by their furrows. */
const INK_FURROWS = [undefined, '0.1 3', undefined, '5 3', '0.1 4.5'];

function furrowsOf({ outline, rows }: Plot, gap: number): Path {
  const across = rightOf(rows);
  const [first, last] = extentOf(outline, [0, 0], across);
  const count = Math.max(2, Math.round((last - first) / gap));
  return Array.from({ length: count - 1 }, (_, index) => {
    const level = first + ((index + 1) * (last - first)) / count;
    const chord = chordOf(outline, moved([0, 0], across, level), rows);
    return chord ? linePath([moved(chord[0], rows, 0.25), moved(chord[1], rows, -0.25)]) : '';
  }).join('');
}

function fenceOf(ring: readonly Point[]): Path {
  const line = [...ring, ring[0]];
  const posts = resampled(line, 1).map((post) => linePath([post, raised(post, 0.55)]));
  return linePath(line.map((point) => raised(point, 0.35))) + posts.join('');
}

export function drawPlots(canvas: TownCanvas): string {
  const { map, style, random } = canvas;
  const { palette, coloured, ink, seen } = style;
  const stream = random.fork('plots');
  const { ground, season, temperature } = map.theme;
  const snowy = ground === 'snow';
  const warm = temperature === 'hot' || temperature === 'scalding';
  const crops = snowy ? SNOWBOUND : CROPS[warm && season === 'winter' ? 'spring' : season];
  const of = (type: Plot['type']): Plot[] => map.plots.filter((plot) => plot.type === type);
  const areas = (plots: Plot[]): Path => plots.map(({ outline }) => areaPath(outline)).join('');
  const rows = (plots: Plot[], gap: number): Path =>
    plots.map((plot) => furrowsOf(plot, gap)).join('');

  const sown = crops.map((): Plot[] => []);
  // The strips of a furlong are mostly under one crop.
  let main = sown[0];
  of('strip').forEach((strip, index, all) => {
    if (strip.rows !== all[index - 1]?.rows) main = stream.pick(sown);
    (stream.chance(0.55) ? main : stream.pick(sown)).push(strip);
  });
  const strips = sown.map((plots, index) => {
    if (!coloured)
      return (
        stroked(areas(plots), ink, 0.45) +
        (index === 2
          ? ''
          : stroked(
              rows(plots, 0.55),
              ink,
              INK_FURROWS[index]?.startsWith('0.1') ? 0.9 : 0.3,
              1,
              INK_FURROWS[index],
            ))
      );
    const colour = blend(crops[index], palette.ground, 0.24);
    const dark = seen(shaded(snowy ? palette.patch : colour, 1.1));
    return (
      filled(areas(plots), seen(colour), 0.92) +
      stroked(rows(plots, 0.6), dark, 0.7, 0.55) +
      stroked(areas(plots), dark, 0.9, 0.8)
    );
  });

  const beds = [...of('garden'), ...of('vines')];
  const plants = rows(of('garden'), 0.62) + rows(of('vines'), 0.85);
  const soil = snowy ? palette.meadow : blend(palette.road, palette.patch, 0.35);
  const leaf = snowy ? palette.patch : season === 'winter' && !warm ? '#86946a' : '#5f9c48';
  const pens = of('paddock');
  return [
    coloured ? filled(areas([...pens, ...of('orchard')]), seen(lawnOf(canvas)), 0.55) : '',
    ...strips,
    filled(areas(beds), seen(soil)),
    stroked(areas(beds), coloured ? seen(shaded(soil, 1.3)) : ink, 0.6),
    stroked(plants, coloured ? seen(shaded(leaf, 1.4)) : ink, 3.9, 1, '0.1 4.4'),
    stroked(plants, seen(leaf), 2.8, 1, '0.1 4.4'),
    stroked(
      pens.map(({ outline }) => fenceOf(outline)).join(''),
      style.stroke('trunk', 'mid'),
      0.9,
    ),
  ].join('');
}
