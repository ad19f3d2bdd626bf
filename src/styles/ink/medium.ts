import { between, distance, type Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing, type Paint } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import type { Area, Group, Line, Mark, Slope } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { polygon, type Path } from '../../scene/path.ts';
import { WEIGHTS } from '../../scene/pen.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import { drawHachures } from './hachures.ts';
import { BLACK, HATCH, WHITE } from './paints.ts';
import { drawEngravedRock, drawHatchedRock } from './rock.ts';
import { stipple, waterLines, waterLining } from './water.ts';

const DARK: readonly Material[] = ['void', 'window', 'pit'];
const DOTS = [0.5, 1.5];

function fillOf({ role, surface, tone }: Area | Line, { feature }: Inherited): Paint {
  const material = materialOf(surface);
  if (role === 'speck' || DARK.includes(material)) return BLACK;
  // A pattern on a floor would muddle what stands on it.
  if (role !== 'recess' && (tone !== 'shade' || feature === 'floor')) return WHITE;
  return HATCH;
}

/** White cuts down a black slope, as an engraver would leave. */
function scratches({ top, foot }: Slope): Path {
  const at = (share: number, up: number): Point =>
    between(between(...foot, share), between(...top, share), up);
  const count = Math.round(distance(...foot) / 3.4);
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [0.3, 0.62].map((part) => (index + part) / count);
    return polygon([at(from, 0.06), at(to, 0.06), at((from + to) / 2, 0.94)]);
  });
}

/** Paper cleared round a symbol, or for furniture, a heavier line. */
function marginOf({ marks, margin, feature }: Group): Drawing {
  if (!margin || !Array.isArray(marks)) return [];
  // Patches and hairlines lie within other marks, and broad strokes are slow to paint.
  const edges = (marks as Mark[]).filter(
    (mark): mark is Area | Line =>
      (mark.type === 'area' && mark.outline !== undefined) ||
      (mark.type === 'line' &&
        mark.role !== 'band' &&
        mark.role !== 'tint' &&
        mark.width >= WEIGHTS.fine),
  );
  const paths = edges.map(({ path }) => path);
  return stroked(paths, feature === 'furniture' ? BLACK : WHITE, margin);
}

export function penAndInk(setting: SceneSetting, extent: Extent): Medium {
  return {
    area(mark, inherited) {
      const { role, path, outline: width, evenOdd } = mark;
      if (role === 'tint' || role === 'shadow' || role === 'beam') return [];
      const stroke = width ? BLACK : undefined;
      if (mark.slope && mark.tone === 'shade')
        return [{ path, fill: BLACK, stroke, width }, filled(scratches(mark.slope), WHITE)];
      return { path, fill: fillOf(mark, inherited), stroke, width, evenOdd };
    },
    line(mark, inherited) {
      const { role, path, width, dashes } = mark;
      if (role === 'tint') return [];
      if (role === 'joint') return stroked(path, BLACK, 0.38, 1, DOTS);
      if (role === 'band' || role === 'recess')
        return stroked(path, fillOf(mark, inherited), width, 1, dashes);
      if (role === 'texture')
        return stroked(path, BLACK, Math.max(Math.min(width, 0.42), 0.62 * width), 1, dashes);
      return stroked(path, BLACK, role === 'edge' ? 1.4 * width : width, 1, dashes);
    },
    field(mark) {
      if (mark.role === 'rock')
        return mark.dressed ? drawHatchedRock(extent, mark) : drawEngravedRock(extent, mark);
      if (mark.role === 'offshore')
        return setting.distant
          ? waterLines(mark)
          : waterLining(mark, extent, !!setting.underground);
      if (mark.role === 'height') return drawHachures(mark, extent);
      return mark.role === 'shoal' ? stipple(mark, extent) : [];
    },
    label: (mark) => drawSounding(mark, BLACK),
    group: (mark, draw) => (mark.only ? [] : [marginOf(mark), draw()]),
  };
}
