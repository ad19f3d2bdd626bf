import { chordOf, extentOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import {
  band,
  cover,
  crisp,
  streak,
  stroke,
  texture,
  tint,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, mixed, numbered } from '../../../scene/materials.ts';
import type { Path } from '../../../scene/path.ts';
import { isWarm } from '../../../scene/setting.ts';
import type { Plot } from '../map.ts';
import { areaPath, linePath, raised, type TownContext } from './context.ts';

/** Crops are told apart by their furrows too. */
const FURROWS = [undefined, [0.1, 3], undefined, [5, 3], [0.1, 4.5]];

function furrowsOf({ outline, rows }: Plot, gap: number): Path {
  const across = rightOf(rows);
  const [first, last] = extentOf(outline, [0, 0], across);
  const count = Math.max(2, Math.round((last - first) / gap));
  return Array.from({ length: count - 1 }, (_, index) => {
    const level = first + ((index + 1) * (last - first)) / count;
    const chord = chordOf(outline, moved([0, 0], across, level), rows);
    return chord ? linePath([moved(chord[0], rows, 0.25), moved(chord[1], rows, -0.25)]) : [];
  });
}

function fenceOf(ring: readonly Point[]): Path {
  const line = [...ring, ring[0]];
  const posts = resampled(line, 1).map((post) => linePath([post, raised(post, 0.55)]));
  return [linePath(line.map((point) => raised(point, 0.35))), posts];
}

export function drawPlots({ map, random }: TownContext): Marks {
  const stream = random.fork('plots');
  const snowy = map.theme.ground === 'snow';
  const crops = numbered('field', 5);
  const of = (type: Plot['type']): Plot[] => map.plots.filter((plot) => plot.type === type);
  const areas = (plots: Plot[]): Path => plots.map(({ outline }) => areaPath(outline));
  const rows = (plots: Plot[], gap: number): Path => plots.map((plot) => furrowsOf(plot, gap));

  const sown = crops.map((): Plot[] => []);
  // The strips of a furlong are mostly under one crop.
  let main = sown[0];
  of('strip').forEach((strip, index, all) => {
    if (strip.rows !== all[index - 1]?.rows) main = stream.pick(sown);
    (stream.chance(0.55) ? main : stream.pick(sown)).push(strip);
  });
  const strips = sown.map((plots, index) => {
    const crop = mixed(crops[index], 'ground', 0.36);
    const dark = darker(snowy ? 'patch' : crop, 1.1);
    const [furrows, dashes] = [rows(plots, 0.58), FURROWS[index]];
    return [
      cover(areas(plots), crop, 0.92),
      crisp(streak(furrows, dark, 0.7, 0.45)),
      index === 2 ? [] : stroke(furrows, dark, dashes?.[0] === 0.1 ? 0.9 : 0.3, 0.3, dashes),
      texture(areas(plots), dark, 0.8, 0.85),
    ];
  });

  const beds = [...of('garden'), ...of('vines')];
  const plants = [rows(of('garden'), 0.62), rows(of('vines'), 0.85)];
  const soil = snowy ? 'meadow' : mixed('road', 'patch', 0.35);
  const isDormant = map.theme.season === 'winter' && !isWarm(map.theme);
  const leaf = snowy ? 'patch' : isDormant ? mixed('moss', 'stone', 0.4) : 'moss';
  const fences = of('paddock').map(({ outline }) => fenceOf(outline));
  return [
    tint(areas([...of('paddock'), ...of('orchard')]), 'lawn', 0.55),
    strips,
    cover(areas(beds), soil),
    stroke(areas(beds), darker(soil, 1.3), 0.6),
    stroke(plants, darker(leaf, 1.4), 3.9, 1, [0.1, 4.4]),
    band(plants, leaf, 2.8, 1, [0.1, 4.4]),
    stroke(fences, 'trunk', 0.9),
  ];
}
