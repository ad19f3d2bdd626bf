import { clipped, stroked, type Drawing } from '../../output/drawing.ts';
import type { Line } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { blend } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import { Burin } from './burin.ts';
import { inkOf, isFlat } from './faces.ts';
import { INK, onPaper } from './pigments.ts';
import { flattened } from './spans.ts';
import { isBlack, isBright, type Tints } from './tints.ts';

/** Routes that are only a line are cut wider, to hold their own among the rivers and rhumbs. */
const BOLDER: Partial<Record<Material, number>> = { course: 1.45, courseEdge: 1.45, waymark: 1.25 };

/** An edge that swells and thins as the burin turns. */
function swelling({ path, width }: Line, pixel: number): Drawing {
  const burin = new Burin();
  const weight = Math.max(width, 1.3 * pixel);
  for (const line of flattened(path, 4 * pixel)) {
    burin.cut(line, (x, y, index) => {
      const from = line[Math.max(0, index - 1)];
      const to = line[Math.min(line.length - 1, index + 1)];
      const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
      const pressure = Math.sin((x + 1.7 * y) / (13 * pixel));
      return weight * (1.1 - 0.35 * Math.sin(2 * angle) + 0.2 * pressure);
    });
  }
  return burin.printed();
}

/** Outline colour: a narrow band over a broad one, inside an edge. */
export function bandWithin({ path }: Line, pigment: string, pixel: number): Drawing {
  const bands = [stroked(path, pigment, 40 * pixel, 0.16), stroked(path, pigment, 17 * pixel, 0.3)];
  return { ...clipped(path, bands), ends: 'flat' };
}

/** Thin things are cut in ink, and broad ones tinted. `pixel` is in the line's own units. */
export function drawLine(mark: Line, inherited: Inherited, tints: Tints, pixel: number): Drawing {
  const { role, path, surface, strength, dashes } = mark;
  const [material, { feature }] = [materialOf(surface), inherited];
  const width = mark.width * (BOLDER[material] ?? 1);
  const wash = tints.washOf(surface, inherited);
  if (feature === 'farmland' && width < 1)
    return stroked(path, INK, Math.min(0.55, 0.7 * pixel), 0.85, dashes);
  // A town's through roads are coloured as those of the country are.
  if (role === 'tint' && feature === 'route' && material === 'paving')
    return stroked(path, onPaper(tints.washOf('road'), 0.85), 1.25 * width);
  if (role === 'recess' || (role === 'tint' && isFlat(feature) && material !== 'rhumb')) return [];
  if (feature === 'border')
    return role === 'stroke' ? stroked(path, INK, 1.8 * pixel, 1, [1.8 * pixel, 2.6 * pixel]) : [];
  if (role === 'band' || role === 'tint') {
    const casing =
      material === 'road' && role === 'band' ? stroked(path, INK, width + 1.6 * pixel) : [];
    return [
      casing,
      stroked(path, isBlack(material) ? INK : onPaper(wash), width, strength, dashes),
    ];
  }
  if (role === 'edge')
    return dashes
      ? stroked(path, inkOf(feature), (feature === 'reef' ? 0.9 : 1.3) * width, 1, dashes)
      : swelling(mark, pixel);

  if (feature === 'route' && role === 'stroke' && material === 'paving' && width > 3)
    return stroked(path, INK, width + pixel);

  const tinge = isBright(material) ? 0.9 : width > 1.2 && role === 'stroke' ? 0.2 : 0;
  const colour = blend(inkOf(feature), wash.pigment, tinge);
  if (role === 'texture' || role === 'joint' || material === 'foam')
    return stroked(path, colour, Math.min(0.7 * width, 0.75 * pixel), 0.5 + 0.5 * strength, dashes);
  // A broad outline is a rod's, and only its edges show.
  const thinned = width > 2 ? width - 0.4 : Math.min(0.72 * width, (0.35 + 0.65 * width) * pixel);
  return stroked(path, colour, role === 'outline' ? thinned : width, Math.sqrt(strength), dashes);
}
