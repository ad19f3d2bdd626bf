import { between, clamp, type Point } from '../../geometry/point.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Area, Feature, Line } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import { placing } from '../../scene/path.ts';
import { blend, greyOf } from '../shared/colour.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import { Burin } from './burin.ts';
import { hatched } from './hatching.ts';
import { INK, onPaper, PAPER } from './pigments.ts';
import { flattened } from './spans.ts';
import { isWater } from './survey.ts';
import type { Tints } from './tints.ts';

const BLACK: readonly Material[] = ['void', 'window', 'pit', 'outline', 'crevice'];
/** Drawn in colour, where any other thin thing is drawn in ink. */
const BRIGHT: readonly Material[] = ['waymark', 'course', 'highway', 'rhumb', 'fire', 'melt', 'lava', 'flower', 'gold', 'magic', 'cloth'];
/** Landforms that have no edge at their foot. */
const FADING: readonly Surface[] = ['slope', 'turf', 'lee'];
/** Those that lie flat, and whose variations of colour are left to the engraving. */
const FLAT: readonly (Feature | undefined)[] = ['ground', 'water', 'reef', 'texture', 'route', 'farmland', 'floor'];
const HATCH_ANGLES: Partial<Record<Feature, number>> = { relief: 0.85, cliff: 1.45, plant: -0.9, creature: -0.9 };

/** How much lighter than its material a surface is. */
function lightnessOf(surface: Surface): number {
  if (typeof surface === 'string') return surface === 'lee' || surface.endsWith('shade') ? -1 : 0;
  if ('lightness' in surface) return surface.lightness + lightnessOf(surface.of);
  return lightnessOf(surface.share > 0.5 ? surface.with : surface.of);
}

function hatchAngle({ slope }: Area, feature?: Feature): number {
  if (!slope) return (feature && HATCH_ANGLES[feature]) ?? Math.PI / 2 - 0.02;
  const [top, foot] = [slope.top, slope.foot].map((ends): Point => between(...ends, 0.5));
  return Math.atan2(foot[1] - top[1], foot[0] - top[0]);
}

/** Marks as line and hatching under thin colour. `sheetPixel` is in drawing units. */
export function engraving({ colourOf, washOf }: Tints, sheetPixel: number): Omit<Medium, 'field'> {
  // In the units of the symbol that is being drawn.
  let pixel = sheetPixel;
  const thinned = (width: number): number => (width > 2 ? width - 0.4 : Math.min(0.72 * width, (0.4 + 0.6 * width) * pixel));

  const face = (mark: Area, inherited: Inherited): Drawing => {
    const { path, surface, tone, outline, evenOdd, role, strength } = mark;
    const { feature } = inherited;
    const lightness = lightnessOf(surface) + (tone === 'shade' ? -1 : tone === 'light' ? 1 : 0);
    const wash = washOf(surface, inherited);
    const colour = onPaper(wash, lightness > 0.5 ? 0.55 : 1);
    const fades = mark.foot !== undefined || FADING.includes(surface);
    const isFlat = FLAT.includes(feature) && role !== 'solid';
    const depth = feature === 'plant' ? 0 : 1 - greyOf(colourOf(surface, inherited)) / 95;
    const least = feature === 'cliff' && role === 'solid' && lightness === 0 && !outline ? 0.2 : 0;
    const shade = clamp(Math.max(-0.62 * lightness, least) + Math.max(0, depth), 0, 1) * strength;
    const tapered = feature === 'relief' || feature === 'cliff';
    const hatch = { angle: hatchAngle(mark, feature), shade, tapered };
    const hatching = shade > 0.18 && !isFlat ? hatched(mark, hatch, pixel) : [];
    if (role === 'tint' && !fades) return [{ path, fill: colour, opacity: strength, evenOdd }, hatching];
    const fill = fades ? gradient('downward', [0.7, colour], [1, colour, 0]) : colour;
    if (!outline) return [{ path, fill, opacity: strength, evenOdd }, hatching];

    // The line swells on the side away from the light.
    const swell = Math.min(0.7 * outline, 0.85 * pixel);
    const line = stroked(path, INK, Math.min(thinned(outline), 0.9 * pixel));
    const shadowLine = fades ? [] : { path, fill: INK, evenOdd, matrix: placing([swell, 0.8 * swell]) };
    if (feature === 'plant' || fades || wash.density < 0.4)
      return [shadowLine, { path, fill, evenOdd }, hatching, line];
    const slipped = { path, fill, evenOdd, opacity: 0.9, matrix: placing([-1.1 * pixel, 0.8 * pixel]) };
    return [shadowLine, { path, fill: onPaper(wash, 0.15), evenOdd }, slipped, hatching, line];
  };

  const swelling = ({ path, width }: Line): Drawing => {
    const burin = new Burin();
    const weight = Math.max(0.85 * width, 1.1 * pixel);
    for (const line of flattened(path, 4 * pixel)) {
      burin.cut(line, (x, y, index) => {
        const [from, to] = [line[Math.max(0, index - 1)], line[Math.min(line.length - 1, index + 1)]];
        const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
        return weight * (1.1 - 0.35 * Math.sin(2 * angle) + 0.2 * Math.sin((x + 1.7 * y) / (13 * pixel)));
      });
    }
    return burin.printed();
  };

  return {
    area(mark, inherited) {
      const { role, path, surface, strength, evenOdd } = mark;
      const [material, { feature }] = [materialOf(surface), inherited];
      if (role === 'shadow') return hatched(mark, { angle: 0, shade: 0.62 }, pixel);
      if (role === 'recess') return strength < 0.15 ? [] : hatched(mark, { angle: -0.8, shade: 0.65 }, pixel);
      if (role === 'beam') return filled(path, gradient('downward', [0, PAPER, 0], [0.6, PAPER, 0.5], [1, PAPER, 0]));
      if (BLACK.includes(material)) return { path, fill: INK, opacity: 0.92 * strength, evenOdd };
      if (role === 'speck') {
        const fill = blend(INK, washOf(surface, inherited).pigment, BRIGHT.includes(material) ? 1 : 0.35);
        return { path, fill, opacity: Math.sqrt(strength), evenOdd };
      }
      if (isWater(surface) && (feature === 'water' || feature === 'reef'))
        return role === 'cover' ? { path, fill: PAPER, evenOdd } : [];
      return face(mark, inherited);
    },
    line(mark, inherited) {
      const { role, path, surface, width, strength, dashes } = mark;
      const [material, { feature }] = [materialOf(surface), inherited];
      const wash = washOf(surface, inherited);
      if (role === 'recess' || (role === 'tint' && FLAT.includes(feature) && material !== 'rhumb')) return [];
      if (role === 'band' || role === 'tint')
        return stroked(path, BLACK.includes(material) ? INK : onPaper(wash), width, strength, dashes);
      if (role === 'edge' && !dashes) return swelling(mark);
      const isFine = role === 'texture' || role === 'joint' || material === 'foam';
      const colour = blend(INK, wash.pigment, BRIGHT.includes(material) ? 1 : width > 1.2 && role === 'stroke' ? 0.3 : 0);
      if (isFine) return stroked(path, colour, Math.min(0.7 * width, 0.75 * pixel), 0.45 + 0.55 * strength, dashes);
      return stroked(path, colour, role === 'outline' ? thinned(width) : width, Math.sqrt(strength), dashes);
    },
    label: (mark) => drawSounding(mark, INK),
    group({ only, matrix, feature }, draw) {
      if (only) return [];
      const outer = pixel;
      if (matrix) pixel /= Math.hypot(matrix[0], matrix[1]);
      const drawing = draw();
      pixel = outer;
      return drawing;
    },
  };
}
