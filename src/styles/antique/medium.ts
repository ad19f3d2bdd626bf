import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Line } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { blend } from '../shared/colour.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import { Burin } from './burin.ts';
import { drawFace, isFlat } from './faces.ts';
import { hatched } from './hatching.ts';
import { INK, onPaper, PAPER } from './pigments.ts';
import { flattened } from './spans.ts';
import { isWater } from './survey.ts';
import type { Tints } from './tints.ts';

const BLACK: readonly Material[] = ['void', 'window', 'pit', 'outline', 'crevice'];
/** Drawn in colour, where any other thin thing is drawn in ink. */
const BRIGHT: readonly Material[] = [
  'waymark',
  'course',
  'highway',
  'rhumb',
  'fire',
  'melt',
  'lava',
  'flower',
  'gold',
  'magic',
  'cloth',
];

/** Marks as line and hatching under thin colour. `sheetPixel` is in drawing units. */
export function engraving(tints: Tints, sheetPixel: number): Omit<Medium, 'field'> {
  // In the units of the symbol that is being drawn.
  let pixel = sheetPixel;
  const thinned = (width: number): number =>
    width > 2 ? width - 0.4 : Math.min(0.72 * width, (0.4 + 0.6 * width) * pixel);

  const swelling = ({ path, width }: Line): Drawing => {
    const burin = new Burin();
    const weight = Math.max(0.85 * width, 1.1 * pixel);
    for (const line of flattened(path, 4 * pixel)) {
      burin.cut(line, (x, y, index) => {
        const [from, to] = [
          line[Math.max(0, index - 1)],
          line[Math.min(line.length - 1, index + 1)],
        ];
        const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
        return (
          weight * (1.1 - 0.35 * Math.sin(2 * angle) + 0.2 * Math.sin((x + 1.7 * y) / (13 * pixel)))
        );
      });
    }
    return burin.printed();
  };

  return {
    area(mark, inherited) {
      const { role, path, surface, strength, evenOdd } = mark;
      const [material, { feature }] = [materialOf(surface), inherited];
      if (role === 'shadow') return hatched(mark, { angle: 0, shade: 0.62 }, pixel);
      if (role === 'recess')
        return strength < 0.15 ? [] : hatched(mark, { angle: -0.8, shade: 0.65 }, pixel);
      if (role === 'beam')
        return filled(path, gradient('downward', [0, PAPER, 0], [0.6, PAPER, 0.5], [1, PAPER, 0]));
      if (BLACK.includes(material)) return { path, fill: INK, opacity: 0.92 * strength, evenOdd };
      if (role === 'speck') {
        const fill = blend(
          INK,
          tints.washOf(surface, inherited).pigment,
          BRIGHT.includes(material) ? 1 : 0.35,
        );
        return { path, fill, opacity: Math.sqrt(strength), evenOdd };
      }
      if (isWater(surface) && (feature === 'water' || feature === 'reef'))
        return role === 'cover' ? { path, fill: PAPER, evenOdd } : [];
      return drawFace(mark, inherited, tints, pixel);
    },
    line(mark, inherited) {
      const { role, path, surface, width, strength, dashes } = mark;
      const [material, { feature }] = [materialOf(surface), inherited];
      const wash = tints.washOf(surface, inherited);
      if (role === 'recess' || (role === 'tint' && isFlat(feature) && material !== 'rhumb'))
        return [];
      if (feature === 'border')
        return role === 'stroke'
          ? stroked(path, INK, 1.5 * pixel, 1, [1.5 * pixel, 2.6 * pixel])
          : [];
      if (role === 'band' || role === 'tint')
        return stroked(
          path,
          BLACK.includes(material) ? INK : onPaper(wash),
          width,
          strength,
          dashes,
        );
      if (role === 'edge' && !dashes) return swelling(mark);
      const isFine = role === 'texture' || role === 'joint' || material === 'foam';
      const colour = blend(
        INK,
        wash.pigment,
        BRIGHT.includes(material) ? 1 : width > 1.2 && role === 'stroke' ? 0.3 : 0,
      );
      if (isFine)
        return stroked(
          path,
          colour,
          Math.min(0.7 * width, 0.75 * pixel),
          0.45 + 0.55 * strength,
          dashes,
        );
      return stroked(
        path,
        colour,
        role === 'outline' ? thinned(width) : width,
        Math.sqrt(strength),
        dashes,
      );
    },
    label: (mark) => drawSounding(mark, INK),
    group({ only, matrix }, draw) {
      if (only) return [];
      const outer = pixel;
      if (matrix) pixel /= Math.hypot(matrix[0], matrix[1]);
      const drawing = draw();
      pixel = outer;
      return drawing;
    },
  };
}
