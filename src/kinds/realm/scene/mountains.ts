import { boxAround } from '../../../geometry/box.ts';
import { clamp, mix, smoothstep, type Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { CELL } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { group, type Area, type Line, type Marks } from '../../../scene/marks.ts';
import { placing } from '../../../scene/path.ts';
import { drawFoothills } from '../../../scene/relief.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { drawPeak } from '../../../symbols/props/peak.ts';
import { COVER } from '../map.ts';
import { everyUnder, maskOf, strewn, under, type RealmContext } from './context.ts';

/** Half widths, in units on a sheet whose grain is 1. */
const HALF = { least: 10, flank: 25, gentle: 58, rugged: 68, alpine: 74 };
/** Height against half width. */
const STEEPNESS = { gentle: 0.85, rugged: 1, alpine: 1.14, mesa: 0.8 };
/** The half width above which a peak keeps snow. */
const SNOW_LINE = { freezing: 2, cold: 31, temperate: 43, hot: Infinity, scalding: Infinity };
/** The many lesser peaks are stamped, from so many variants at each step of half width. */
const LESSER = { largest: 35, step: 5, variants: 9 };
/** How near two peaks may stand, across and down, as shares of their half widths together. */
const CROWDING = [0.6, 0.36];

/** Peaks over all the mountain cells: the highest ground first and largest, then lesser ones round their feet. */
export function drawMountains(
  context: RealmContext,
  keptInView: Uint8Array,
): { peaks: Figure[]; foothills: Marks } {
  const { map, grid, random } = context;
  const { grain, theme } = map;
  const stream = random.fork('mountains');
  const grandeur = gradientNoise(stream, 130 * grain);
  const depth = depthIn(grid, maskOf(context, COVER.mountains));
  const flat = theme.cliffs === 'sandstone' && theme.relief !== 'alpine';
  const steepness = STEEPNESS[flat ? 'mesa' : theme.relief];
  const hidesNothing = ([x, y]: Point, half: number): boolean => {
    for (let up = 0; up <= half * steepness; up += CELL / 2) {
      const reach = 0.85 * half * (1 - up / (half * steepness * (flat ? 1.6 : 1)));
      if (!everyUnder(grid, boxAround([x, y - up], reach, 0), (cell) => !keptInView[cell]))
        return false;
    }
    return true;
  };

  const spots = strewn(context, [8, 7], 0.5, stream, (cell) => depth[cell] > 0)
    .map((at) => {
      const core =
        smoothstep(-0.5, 5, under(context, depth, at) / grain) *
        (stream.between(0.55, 0.95) + 0.42 * grandeur(...at));
      // Its foot is south of its middle.
      const half = mix(HALF.flank, HALF[theme.relief], core) * grain;
      return { at: [at[0], at[1] + half * 0.25] as Point, half };
    })
    .sort((a, b) => b.half - a.half);
  const peaks: typeof spots = [];
  const raise = (at: Point, wanted: number): void => {
    const isCrowded = peaks.some((other) => {
      const dx = (at[0] - other.at[0]) / CROWDING[0];
      const dy = (at[1] - other.at[1]) / CROWDING[1];
      const reach = 0.85 * wanted + other.half;
      return dx * dx + dy * dy < reach * reach;
    });
    if (isCrowded) return;
    let half = wanted;
    while (half > HALF.least * grain && !hidesNothing(at, half)) half *= 0.86;
    if (half > HALF.least * grain) peaks.push({ at, half });
  };
  for (const { at, half } of spots) raise(at, half);
  // A gap in a range would look like a way through.
  for (const { at } of spots) raise(at, HALF.flank * grain);

  const snowLine =
    theme.biome === 'volcanic'
      ? Infinity
      : SNOW_LINE[theme.temperature] *
        (theme.ground === 'snow' ? 0.4 : theme.season === 'winter' ? 0.8 : 1);
  const peakOf = (half: number, own: Random): (Area | Line)[] => {
    const snow = half > snowLine ? clamp(0.28 + (half - snowLine) / 90, 0, 0.62) : 0;
    const height = half * steepness * own.between(0.86, 1.04);
    return drawPeak({ half, height, snow, flat: flat && own.chance(0.8) }, theme, own);
  };
  const stamps = new Stamps(stream);
  const figures = peaks.map(({ at, half }): Figure => {
    const size = LESSER.step * Math.round(half / grain / LESSER.step);
    if (size > LESSER.largest) {
      const matrix = placing(at, grain);
      return {
        y: at[1],
        marks: group({ feature: 'relief', matrix }, peakOf(half / grain, stream)),
      };
    }
    const id = `peak${size}-${stream.int(1, LESSER.variants)}`;
    return stamps.print(id, { at, scale: half / size, feature: 'relief' }, (pen, own) =>
      pen.marks.push(...peakOf(size, own)),
    );
  });
  const outermost = peaks.filter(({ at, half }) => under(context, depth, at) * CELL < 1.6 * half);
  return { peaks: figures, foothills: drawFoothills(outermost, random) };
}
