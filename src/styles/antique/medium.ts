import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import type { Area, Line } from '../../scene/marks.ts';
import { materialOf } from '../../scene/materials.ts';
import { placing } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import { drawFace, inkOf } from './faces.ts';
import { hatched } from './hatching.ts';
import { drawLine } from './lines.ts';
import { INK, onPaper, PAPER, PIGMENTS, SEPIA } from './pigments.ts';
import { sizeOf } from './spans.ts';
import { isWater } from './survey.ts';
import { isBlack, isBright, type Tints } from './tints.ts';
import { TYPEFACES } from './typefaces.ts';

/** Drawing units to a pixel, beyond which a town is shown as blocks. */
const COARSE = 1.7;
const STREAM = blend(PIGMENTS.azurite, PIGMENTS.bistre, 0.25);
const BEAM = gradient('downward', [0, PAPER, 0], [0.6, PAPER, 0.5], [1, PAPER, 0]);

/** Weed and coral under water, which alone have an outline of their own colour. */
function isDrowned({ feature, materials }: Inherited): boolean {
  return feature === 'plant' && materials?.outline !== undefined;
}

function drawArea(mark: Area, inherited: Inherited, tints: Tints, pixel: number): Drawing {
  const { role, path, surface, strength, evenOdd } = mark;
  const [material, { feature }] = [materialOf(surface), inherited];
  const wash = tints.washOf(surface, inherited);
  // In a wood, shadows would only tangle with the boughs.
  if (role === 'shadow')
    return feature === 'plant' ? [] : hatched(mark, { angle: 0, shade: 0.5 }, pixel, SEPIA);
  if (role === 'recess')
    return strength < 0.15 ? [] : hatched(mark, { angle: -0.8, shade: 0.7 }, pixel);
  if (role === 'beam') return filled(path, BEAM);
  if (feature === 'cliff' && material === 'pit') {
    // A plate cannot hold a broad black: it takes lines closely crossed.
    if (role !== 'cover') return [];
    const crossings = [0.4, 1.5].map((angle) =>
      hatched(mark, { angle, shade: 0.72 }, 1.06 * pixel),
    );
    return [filled(path, PIGMENTS.bistre), crossings];
  }
  if (isDrowned(inherited)) return mark.outline ? filled(path, onPaper(wash, 0.75)) : [];
  // A stream is bitten in blue, so that no dark line but a road crosses the country.
  if (
    typeof surface === 'object' &&
    'with' in surface &&
    surface.with === 'deeps' &&
    isBlack(material)
  )
    return filled(path, STREAM);
  if (isBlack(material)) return { path, fill: INK, opacity: 0.92 * strength, evenOdd };
  if (role === 'speck') {
    const fill = blend(inkOf(feature), wash.pigment, isBright(material) ? 1 : 0.35);
    return { path, fill, opacity: Math.sqrt(strength), evenOdd };
  }
  if (isWater(surface) && (feature === 'water' || feature === 'reef'))
    return role === 'cover' ? { path, fill: PAPER, evenOdd } : [];
  // Rivers and lakes are as bare as the sea, and take the same tint along their shores.
  if (isWater(surface) && feature === 'river')
    return { path, fill: role === 'cover' ? PAPER : onPaper(wash, 0.5), evenOdd };
  if (material === 'road' && feature === 'route' && role === 'cover')
    return [
      filled(path, onPaper(wash, 0.3)),
      { ...filled(path, wash.pigment, 0.5), matrix: placing([pixel, 1.5 * pixel]) },
    ];
  return drawFace(mark, inherited, tints, pixel);
}

/** Marks as line and hatching under thin colour. `sheetPixel` is in drawing units. */
export function engraving(tints: Tints, sheetPixel: number): Omit<Medium, 'field'> {
  // In the units of the symbol that is being drawn.
  let pixel = sheetPixel;
  const shows = (mark: Area | Line, inherited: Inherited): boolean => {
    const { feature } = inherited;
    // Where houses are specks, their windows and rafters would only blacken them.
    if (feature === 'building' && pixel > COARSE)
      return mark.type === 'area' && mark.outline !== undefined;
    if (mark.type === 'line' && isDrowned(inherited)) return false;
    // A shoal is stippled, and weed drawn over that is a scribble.
    if (feature === 'reef' && mark.type === 'line' && mark.role === 'stroke') return false;
    return sizeOf(mark.path) + (mark.type === 'line' ? mark.width : 0) > 1.5 * pixel;
  };
  return {
    area: (mark, inherited) =>
      shows(mark, inherited) ? drawArea(mark, inherited, tints, pixel) : [],
    line: (mark, inherited) =>
      shows(mark, inherited) ? drawLine(mark, inherited, tints, pixel) : [],
    label: (mark) => drawSounding({ ...mark, size: 1.3 * mark.size }, INK, TYPEFACES.italic),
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
