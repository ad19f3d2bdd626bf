import type { Box } from '../../geometry/box.ts';
import { between, clamp } from '../../geometry/point.ts';
import {
  filled,
  gradient,
  placed,
  stroked,
  type Drawing,
  type Shape,
} from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import type { Area, Feature, Line } from '../../scene/marks.ts';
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
  /** Under lamps the floor is bright, and a landmark made paler would melt into it. */
  isIndoors?: boolean;
  /** What stands in the pool behind the centrepiece is lighter or darker by this share. */
  lift?: number;
}

const SHINING: readonly Material[] = [
  'fire',
  'magic',
  'window',
  'lava',
  'melt',
  'lamplight',
  'daylight',
  'course',
  'courseEdge',
  'waymark',
];
/** Water and steam stay white in any light. */
const SPRAY: readonly Material[] = ['foam', 'smoke', 'shallows'];
const WHITE: Rgb = [255, 253, 246];
const FADING: readonly Area['surface'][] = ['slope', 'turf', 'lee'];
/** These have no thin outlines. */
const PLAIN: readonly (Feature | undefined)[] = ['plant', 'relief', 'building', 'reef'];
const FOLIAGE = /^(leaf|needle|moss)/;
/** What the light on a face is multiplied by, and has added. */
const TURNED = { light: [0.85, 0.26], mid: [0.85, 0.02], shade: [0.36, 0.04] };
const ACCENT: Rgb = [38, 22, 44];
/** In samples: the breadth of a ship's course. */
const COURSE = 3.8;

export function paintOf(
  { surface, tone = 'mid' }: Area | Line,
  inherited: Inherited,
  { colourOf, hour, light, isIndoors, lift = 0 }: Handling,
): Rgb {
  const own = rgb(colourOf(surface, tone, inherited));
  // Houses have no outlines, so their walls are kept well below their roofs.
  const isWall = inherited.feature === 'building' && materialOf(surface) === 'wall';
  const [times, plus] = TURNED[isWall && tone === 'mid' ? 'shade' : tone];
  if (SHINING.includes(materialOf(surface))) return own;
  const paint = varied(inLight(hour, own, light * times + plus), lift, 0);
  const isSight = inherited.feature === 'landmark' || inherited.feature === 'gate';
  if (isSight && SPRAY.includes(materialOf(surface))) return mixture(own, WHITE, 0.4);
  // A landmark keeps its own colours, with its lit and shaded sides far apart.
  if (isSight && !isIndoors)
    return varied(mixture(paint, own, 0.65), lift + (tone === 'shade' ? -0.14 : 0.08), 4);
  // What must be found keeps half its own colour, or the sun would gild it like the ground.
  if (isSight || inherited.feature === 'furniture')
    return varied(mixture(paint, own, 0.5), tone === 'shade' ? -0.2 : 0, 0);
  if (inherited.feature !== 'plant') return paint;
  // Woods hold the deepest darks of the picture.
  const level = (paint[0] + 2 * paint[1] + paint[2]) / 1020;
  return varied(paint, Math.min(0.04, 0.55 * (level - 0.68)), 0);
}

/** Short strokes side by side across a shape, at an angle. `loose` is how far they stray, as a share of their width. */
function strokesAcross(
  { path, evenOdd }: Area,
  angle: number,
  width: number,
  length: number,
  loose: number,
  random: Random,
): Spine[] {
  const [cos, sin] = [Math.cos(angle) * width, Math.sin(angle) * width];
  const spines: Spine[] = [];
  eachSpan(flattened(path, placing([0, 0], 1 / width, -angle)), evenOdd, (row, from, to) => {
    if (to - from < (loose > 0.58 ? 0.4 : 1.2)) return;
    const count = Math.max(1, Math.round((to - from) / length + random.spread(0.45)));
    const piece = (to - from) / count;
    for (let index = 0; index < count; index++) {
      const start = from + piece * index + random.between(-loose, 0.2);
      const end = from + piece * (index + 1) - random.between(-loose, 0.2);
      const [first, last] = [row + 0.5 + random.spread(loose), row + 0.5 + random.spread(loose)];
      const [along, aside] = [
        (start + end) / 2,
        (first + last) / 2 - loose * random.between(0, 0.7),
      ];
      spines.push([
        start * cos - first * sin,
        start * sin + first * cos,
        along * cos - aside * sin,
        along * sin + aside * cos,
        end * cos - last * sin,
        end * sin + last * cos,
      ]);
    }
  });
  return spines;
}

/** Gives each stroke one of a few mixtures, or none, which leaves the colour beneath. */
function inMixtures(
  spines: Spine[],
  width: number,
  mixtures: Rgb[],
  choose: (spine: Spine) => number,
  random: Random,
): Drawing {
  const paths = mixtures.map((): Path[] => []);
  for (const spine of spines)
    paths[choose(spine)]?.push(touch(spine, width * random.between(0.8, 1.25)));
  return paths.map((path, index) => filled(path, hex(mixtures[index])));
}

/** From -1 at a box's upper left, which faces the sun, to 1 at its lower right. */
function turnOf({ left, top, right, bottom }: Box, [, , x, y]: Spine): number {
  return (1.3 * (x - left)) / (right - left) + (0.7 * (y - top)) / (bottom - top) - 1;
}

/** Leaves have no edge but their dabs, which rise like flames in a tall tree and lie aslant in a round one. */
function foliage(mark: Area, paint: Rgb, handling: Handling): Drawing {
  const { random, hour, sample, light } = handling;
  const box = boundsOfPath(mark.path);
  const [wide, tall] = [box.right - box.left, box.bottom - box.top];
  const width = clamp(Math.sqrt(wide * tall) / 4.5, 1.6 * sample, 2.5 * sample);
  const angle = (tall > 1.3 * wide ? -1.3 : wide > 2 * tall ? -0.2 : -0.65) + random.spread(0.35);
  const spines = strokesAcross(mark, angle, width, 2.3, 0.6, random);
  const isDark = mark.tone === 'shade';
  const sunny = mixture(
    varied(paint, 0.1, 0),
    random.pick(isDark || light < 0.4 ? hour.cool : hour.warm),
    isDark ? 0.15 : 0.3,
  );
  const shady = mixture(varied(paint, -0.14, 0, random.spread(16)), random.pick(hour.cool), 0.14);
  const isMass = isDark || mark.outline || spines.length < 2;
  const choose = (spine: Spine): number => (turnOf(box, spine) + random.spread(0.6) < -0.1 ? 1 : 0);
  return [
    isMass ? filled(mark.path, hex(varied(paint, -0.3, -4))) : [],
    inMixtures(spines, 1.15 * width, [shady, sunny], choose, random),
  ];
}

/** Which way a face is brushed: down its slope if it has one, and else along its length. */
function fallOf(
  { slope, tone }: Area,
  { left, top, right, bottom }: Box,
  isRelief: boolean,
): number {
  if (slope) {
    const [from, to] = [between(...slope.top, 0.5), between(...slope.foot, 0.5)];
    return Math.atan2(to[1] - from[1], to[0] - from[0]);
  }
  if (right - left > 1.7 * (bottom - top)) return isRelief ? -0.25 : 0;
  return isRelief ? (tone === 'shade' ? 0.95 : -0.95) : Math.PI / 2;
}

/** A face keeps its true edge. It is brushed along its fall, warm toward the sun and cool away from it. */
export function drawFace(mark: Area, inherited: Inherited, handling: Handling): Drawing {
  const { role, path, strength, evenOdd, surface } = mark;
  const { random, hour, sample, light } = handling;
  const { feature, lamplit } = inherited;
  if (role === 'shadow') return filled(path, hex(hour.shade[1]), 0.34 * strength);
  const paint = paintOf(mark, inherited, handling);
  const colour = hex(paint);
  if (role === 'beam')
    return filled(
      path,
      gradient('downward', [0, colour, 0], [0.6, colour, 0.42], [1, colour, 0.05]),
    );
  const material = materialOf(surface);
  const isLeafy = FOLIAGE.test(material)
    ? feature === 'plant' || lamplit
    : feature === 'plant' && material === 'snow';
  if (role === 'solid' && isLeafy) return foliage(mark, paint, handling);

  const box = boundsOfPath(path);
  const [wide, tall] = [box.right - box.left, box.bottom - box.top];
  const isRelief = feature === 'relief';
  const isLandmark = feature === 'landmark';
  if (feature === 'building' && wide * tall < 1.5 * sample * sample) return [];
  const fades = mark.foot !== undefined || (FADING.includes(surface) && !lamplit);
  const fill = fades ? gradient('downward', [0.45, colour], [1, colour, 0]) : colour;
  const face: Shape = { path, fill, opacity: strength, evenOdd };
  // A roof keeps its edge, or a street of houses would be one smear.
  const isRoof = feature === 'building' && material !== 'wall' && wide * tall > 9 * sample * sample;
  // A landmark's edges are lost in the light, and found in the shade.
  const isEdged = isLandmark ? mark.tone === 'shade' : mark.tone !== 'light';
  if (mark.outline && (isRoof || (isEdged && !PLAIN.includes(feature))))
    Object.assign(face, {
      stroke: hex(mixture(paint, ACCENT, isRoof ? 0.55 : 0.36)),
      width: Math.min(0.7 * mark.outline, 0.39 * sample),
    });
  if (
    (role !== 'solid' && role !== 'cover') ||
    strength < 1 ||
    Math.min(wide, tall) <
      (feature === 'building' || feature === 'wall' ? 4.6 : isLandmark ? 2 : 2.8) * sample
  )
    return face;

  const width = clamp(
    Math.sqrt(wide * tall) / 7,
    (isRelief || feature === 'building' ? 1.7 : 1.3) * sample,
    2.4 * sample,
  );
  const angle = fallOf(mark, box, isRelief) + random.spread(0.15);
  const loose = isRelief ? 0.55 : isLandmark ? 0.48 : 0.26;
  const spines = strokesAcross(mark, angle, width, 3.6, loose, random);
  const isLit = mark.tone !== 'shade' && light > 0.4;
  const mixtures = [
    mixture(varied(paint, -0.14, 0), random.pick(hour.cool), 0.2),
    mixture(
      varied(paint, 0.14, 0),
      random.pick(isLit ? hour.warm : hour.cool),
      isLit && !isLandmark ? 0.3 : 0.15,
    ),
  ];
  const choose = (spine: Spine): number => {
    const turn = turnOf(box, spine) + random.spread(isLandmark ? 1.3 : 0.7);
    if (fades && spine[3] > box.top + random.between(0.55, 0.95) * tall) return -1;
    return turn < -0.12 ? 1 : turn > 0.28 ? 0 : -1;
  };
  return [face, inMixtures(spines, width, mixtures, choose, random)];
}

/** An outline is only an accent: faint if it is thin, and on the side away from the sun if it is bold. */
export function drawLine(mark: Line, inherited: Inherited, handling: Handling): Drawing {
  const { path, width, strength, dashes } = mark;
  if (dashes && (mark.surface === 'course' || mark.surface === 'courseEdge')) {
    // A ship's course is long strokes on one unbroken dark band.
    const colour = hex(paintOf(mark, inherited, handling));
    const broad = COURSE * handling.sample;
    return mark.surface === 'course'
      ? { content: stroked(path, colour, broad, 1, [3 * broad, 0.8 * broad]), ends: 'flat' }
      : stroked(path, colour, 1.6 * broad, strength);
  }
  if (mark.surface !== 'outline') {
    // A dotted track needs a loaded brush to show among the strokes.
    const broad = dashes && inherited.feature === 'route' ? 1.7 * width : width;
    const track = stroked(path, hex(paintOf(mark, inherited, handling)), broad, strength, dashes);
    return broad > width && dashes && dashes[0] > width ? { content: track, ends: 'flat' } : track;
  }
  const isPlain = PLAIN.includes(inherited.feature);
  // Courses of stone and rows of tiles are finer than any brush.
  const isFussy = inherited.feature === 'landmark' && width < 0.7;
  if (width < 1.2)
    return isPlain || isFussy
      ? []
      : stroked(path, hex(ACCENT), 0.7 * width, 0.3 * strength, dashes);
  const accent = stroked(path, hex(ACCENT), 0.55 * width, (isPlain ? 0.4 : 0.6) * strength, dashes);
  return placed(placing([0.22 * width, 0.16 * width]), accent);
}
