import { clamp } from '../../geometry/point.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import type { Area, Line } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { boundsOfPath, placing, type Path } from '../../scene/path.ts';
import { hex, rgb, type Rgb } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import type { Colouring } from '../shared/washes.ts';
import { touch, type Spine } from './brush.ts';
import { inLight, mixture, varied, type Hour } from './pigments.ts';
import { eachSpan, flattened } from './scan.ts';

/** How one figure is painted. */
export interface Handling {
  colourOf: Colouring;
  hour: Hour;
  random: Random;
  light: number;
  /** A sample of the study, in the figure's own units. */
  sample: number;
}

const SHINING: readonly Material[] = ['fire', 'magic', 'window', 'lava', 'melt', 'lamplight', 'daylight'];
const FADING: readonly Area['surface'][] = ['slope', 'turf', 'lee'];
const FOLIAGE = /^(leaf|needle|moss)/;
/** What the light on a face is multiplied by, and has added. */
const TURNED = { light: [0.85, 0.26], mid: [0.9, 0.02], shade: [0.5, 0.04] };
const ACCENT: Rgb = [38, 22, 44];

function paintOf({ surface, tone = 'mid' }: Area | Line, inherited: Inherited, { colourOf, hour, light }: Handling): Rgb {
  const own = rgb(colourOf(surface, tone, inherited));
  const [times, plus] = TURNED[tone];
  return SHINING.includes(materialOf(surface)) ? own : inLight(hour, own, light * times + plus);
}

/** Short strokes side by side across a shape, at an angle. `loose` is how far they stray, as a share of their width. */
function strokesAcross({ path, evenOdd }: Area, angle: number, width: number, length: number, loose: number, random: Random): Spine[] {
  const [cos, sin] = [Math.cos(angle) * width, Math.sin(angle) * width];
  const spines: Spine[] = [];
  eachSpan(flattened(path, placing([0, 0], 1 / width, -angle)), evenOdd, (row, from, to) => {
    if (to - from < (loose > 0.5 ? 0.4 : 1.2)) return;
    const count = Math.max(1, Math.round((to - from) / length + random.spread(0.45)));
    const piece = (to - from) / count;
    for (let index = 0; index < count; index++) {
      const start = from + piece * index + random.between(-loose, 0.2);
      const end = from + piece * (index + 1) - random.between(-loose, 0.2);
      const [first, last] = [row + 0.5 + random.spread(loose), row + 0.5 + random.spread(loose)];
      const [along, aside] = [(start + end) / 2, (first + last) / 2 - loose * random.between(0, 0.7)];
      spines.push([start * cos - first * sin, start * sin + first * cos, along * cos - aside * sin, along * sin + aside * cos, end * cos - last * sin, end * sin + last * cos]);
    }
  });
  return spines;
}

/** Shares strokes among a few mixtures. Some get none, and leave the colour beneath. */
function inMixtures(spines: Spine[], width: number, mixtures: Rgb[], bare: number, random: Random): Drawing {
  const paths = mixtures.map((): Path[] => []);
  for (const spine of spines) if (!random.chance(bare)) random.pick(paths).push(touch(spine, width * random.between(0.75, 1.2)));
  return paths.map((path, index) => filled(path, hex(mixtures[index])));
}

/** Leaves have no edge but their dabs, which rise like flames in a tall tree and lie aslant in a round one. */
function foliage(mark: Area, paint: Rgb, handling: Handling): Drawing {
  const { random, hour, sample, light } = handling;
  const { left, top, right, bottom } = boundsOfPath(mark.path);
  const [wide, tall] = [right - left, bottom - top];
  const width = clamp(Math.sqrt(wide * tall) / 5, 1.25 * sample, 2 * sample);
  const angle = (tall > 1.4 * wide ? -1.3 : wide > 2 * tall ? -0.2 : -0.65) + random.spread(0.3);
  const spines = strokesAcross(mark, angle, width, 2.4, 0.55, random);
  const isDark = mark.tone === 'shade';
  const pure = mixture(paint, random.pick(isDark || light < 0.45 ? hour.cool : hour.warm), mark.tone === 'light' ? 0.45 : 0.28);
  const mixtures = [varied(paint, random.spread(0.14), random.spread(10), random.spread(14)), pure];
  const isMass = isDark || mark.outline || spines.length < 3;
  return [
    isMass ? filled(mark.path, hex(varied(paint, isDark ? -0.25 : -0.12, -3))) : [],
    inMixtures(spines, 1.2 * width, mixtures, isMass ? 0.3 : 0, random),
  ];
}

/** A face keeps its true edge, in a darker mixture of its own colour, and is brushed along its fall. */
export function drawFace(mark: Area, inherited: Inherited, handling: Handling): Drawing {
  const { role, path, strength, evenOdd, slope, surface } = mark;
  const { random, hour, sample, light } = handling;
  if (role === 'shadow') return filled(path, hex(hour.shade[1]), 0.34 * strength);
  const paint = paintOf(mark, inherited, handling);
  const colour = hex(paint);
  if (role === 'beam') return filled(path, gradient('downward', [0, colour, 0], [0.6, colour, 0.42], [1, colour, 0.05]));
  if (role === 'solid' && FOLIAGE.test(materialOf(surface)) && (inherited.feature === 'plant' || inherited.lamplit))
    return foliage(mark, paint, handling);

  const fades = mark.foot !== undefined || (FADING.includes(surface) && !inherited.lamplit);
  const fill = fades ? gradient('downward', [0.45, colour], [1, colour, 0]) : colour;
  const edge = mark.outline && !fades ? hex(mixture(paint, ACCENT, mark.tone === 'light' ? 0.3 : 0.52)) : undefined;
  const face = { path, fill, stroke: edge, width: Math.min(0.7 * (mark.outline ?? 0), 0.39 * sample), opacity: strength, evenOdd };
  const { left, top, right, bottom } = boundsOfPath(path);
  const [wide, tall] = [right - left, bottom - top];
  if (role !== 'solid' || strength < 1 || Math.min(wide, tall) < 3.2 * sample) return face;

  const isRelief = inherited.feature === 'relief';
  const upright = wide > 2.2 * tall ? 0 : Math.PI / 2;
  const fall = slope && Math.atan2(slope.foot[0][1] + slope.foot[1][1] - slope.top[0][1] - slope.top[1][1], slope.foot[0][0] + slope.foot[1][0] - slope.top[0][0] - slope.top[1][0]);
  const angle = fall ?? (isRelief ? (mark.tone === 'shade' ? 0.95 : -0.95) : upright);
  const width = sample * (isRelief ? 1.6 : 1.2);
  const spines = strokesAcross(mark, angle + random.spread(0.12), width, 4.5, isRelief ? 0.4 : 0.15, random);
  const isLit = mark.tone !== 'shade' && light > 0.45;
  const mixtures = [
    mixture(varied(paint, 0.08, 0), random.pick(isLit ? hour.warm : hour.cool), 0.22),
    mixture(varied(paint, -0.08, 0), random.pick(hour.cool), 0.12),
  ];
  const shown = fades ? spines.filter((spine) => spine[3] < top + random.between(0.55, 0.95) * tall) : spines;
  return [face, inMixtures(shown, width, mixtures, 0.36, random)];
}

/** An outline is only a thin, dark accent, through which the colour shows. */
export function drawLine(mark: Line, inherited: Inherited, handling: Handling): Drawing {
  const { path, width, strength, dashes } = mark;
  if (mark.surface !== 'outline') return stroked(path, hex(paintOf(mark, inherited, handling)), width, strength, dashes);
  if (inherited.feature === 'plant' && width < 1) return [];
  const faint = inherited.feature === 'relief' ? 0.3 : 0.55;
  return stroked(path, hex(ACCENT), width * (width > 1.5 ? 0.85 : 0.7), faint * strength, dashes);
}
