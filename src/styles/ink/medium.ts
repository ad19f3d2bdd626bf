import { between, distance, type Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing, type Paint } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import type { Area, Feature, Group, Line, Mark, Slope } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { boundsOfPath, placing, polygon, type Path } from '../../scene/path.ts';
import { WEIGHTS } from '../../scene/pen.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import { drawHachures } from './hachures.ts';
import {
  BLACK,
  DARK_HATCH,
  DENSE_HATCH,
  DOTTED,
  FALL_HATCH,
  FINE_HATCH,
  HATCH,
  LEVEL_HATCH,
  WATER_HATCH,
  WHITE,
} from './paints.ts';
import { drawRock } from './rock.ts';
import { LININGS, stipple, waterLining } from './water.ts';

const DARK: readonly Material[] = ['void', 'window', 'pit'];
/** The side away from the light, where it is not plain hatching. A pattern on a floor would muddle what stands on it. */
const SHADES: Partial<Record<Feature, Paint>> = {
  floor: WHITE,
  plant: BLACK,
  relief: DARK_HATCH,
  cliff: DARK_HATCH,
  landmark: BLACK,
  gate: BLACK,
};
/** Short shadows are solid. */
const SHADOWS: Partial<Record<Feature, Paint>> = {
  furniture: BLACK,
  route: BLACK,
};
/** A shore is heavier than a cliff's rim, so that the two are told apart. */
const EDGES: Partial<Record<Feature, number>> = { ground: 2.3, water: 2.3, cliff: 1.9 };
/** Below this width, no one can see that a line's ends are flat, and they are far quicker to paint. */
const FINE = 1;
/** In a landmark's own units: solid black any broader than this is a blot. */
const BROAD = 20;

function fillOf({ role, surface, tone }: Area | Line, { feature }: Inherited): Paint {
  if (role === 'speck' || DARK.includes(materialOf(surface))) return BLACK;
  if (role === 'recess') return feature === 'relief' || surface === 'crust' ? BLACK : FINE_HATCH;
  // A cliff is one dark band, and not stripes.
  if (feature === 'cliff' && role === 'solid' && tone === 'mid' && surface === 'rock')
    return FALL_HATCH;
  return tone === 'shade' ? ((feature && SHADES[feature]) ?? HATCH) : WHITE;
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

/** A heavier line round a symbol and, unless it is furniture, paper cleared round that. */
function marginOf({ marks, margin, feature, chief }: Group): Drawing {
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
  if (feature === 'furniture')
    return [chief ? stroked(paths, WHITE, 5) : [], stroked(paths, BLACK, chief ? 2 : margin)];
  const solids = edges.flatMap((mark) => (mark.type === 'area' ? [mark.path] : []));
  const contour = { ...stroked(solids, BLACK, chief ? 4.6 : 2.4), matrix: placing([0.4, 0.4]) };
  return [stroked(paths, WHITE, margin + (chief ? 3.5 : 2)), { ends: 'flat', content: contour }];
}

function isBroad(path: Path): boolean {
  const { left, top, right, bottom } = boundsOfPath(path);
  return Math.min(right - left, bottom - top) > BROAD;
}

function drawArea(mark: Area, inherited: Inherited): Drawing {
  const { role, path, outline: width, evenOdd } = mark;
  // Any broad tone beside a cliff would pass for water.
  if (inherited.feature === 'cliff' && (role === 'shadow' || role === 'recess')) return [];
  if (role === 'shadow')
    return filled(path, (inherited.feature && SHADOWS[inherited.feature]) ?? LEVEL_HATCH);
  // The only tint worth ink is a mountain's lee.
  if (role === 'tint' || role === 'beam') return mark.foot ? filled(path, DARK_HATCH) : [];
  // From afar, a river or a lake left white would pass for a road or a field.
  if (role === 'cover' && inherited.feature === 'river') return filled(path, WATER_HATCH);
  // Grit would leave a floor no quiet ground.
  if (role === 'speck' && inherited.feature === 'floor' && mark.strength < 0.6) return [];
  // A reef lies under the sea's lines.
  if (role === 'cover' && mark.surface === 'reef' && mark.strength < 0.9) return [];
  const stroke = width ? BLACK : undefined;
  if (mark.slope && mark.tone === 'shade')
    return [{ path, fill: BLACK, stroke, width }, filled(scratches(mark.slope), WHITE)];
  const isBlot = inherited.feature === 'landmark' && mark.tone === 'shade' && isBroad(path);
  return { path, fill: isBlot ? DENSE_HATCH : fillOf(mark, inherited), stroke, width, evenOdd };
}

function drawLine(mark: Line, inherited: Inherited): Drawing {
  const { role, path, width, dashes } = mark;
  if (role === 'tint' || (role === 'recess' && inherited.feature === 'cliff')) return [];
  if (role === 'joint') return stroked(path, DOTTED, mark.strength < 0.3 ? 0.22 : 0.36);
  // Lava is black, and its lines of flow are cut out of it.
  if (role === 'texture' && mark.surface === 'melt') return stroked(path, WHITE, 1.4 * width);
  // From afar the highway is a heavy broken line on cleared paper, which no river is.
  if (mark.surface === 'waymark' && !dashes) return stroked(path, WHITE, width);
  if (role === 'band' && mark.surface === 'highway')
    return stroked(path, BLACK, 1.15 * width, 1, [3.4 * width, 1.9 * width]);
  if (role === 'band' || role === 'recess')
    return stroked(path, fillOf(mark, inherited), width, 1, dashes);
  // The way must read from afar, so its edges are bold and unbroken.
  if (role === 'edge' && inherited.feature === 'route') return stroked(path, BLACK, 3.4 * width);
  if (role === 'stroke' && inherited.feature === 'route' && width > 2)
    return stroked(path, BLACK, width + (width > 8 ? 3 : 0.9), 1, dashes);
  const weight =
    role === 'texture'
      ? Math.max(Math.min(width, 0.42), 0.62 * width)
      : (role !== 'edge' ? 1 : (inherited.feature && EDGES[inherited.feature]) || 1.5) * width;
  const line = stroked(path, BLACK, weight, 1, dashes);
  return weight < FINE && !dashes ? { ends: 'flat', content: line } : line;
}

export function penAndInk(
  { distant, underground, buildings }: SceneSetting,
  extent: Extent,
): Medium {
  const lining = LININGS[distant ? 'distant' : underground ? 'underground' : 'near'];
  return {
    area(mark, inherited) {
      if (mark.role !== 'shadow') return drawArea(mark, inherited);
      // A town's bridges are too broad for a black shadow.
      if (buildings) return drawArea(mark, inherited.feature === 'route' ? {} : inherited);
      // Out of town, the shadows that belong to nothing are those of trees, which would choke a wood.
      return inherited.feature ? drawArea(mark, inherited) : [];
    },
    line: drawLine,
    field(mark) {
      if (mark.role === 'rock') return drawRock(extent, mark);
      if (mark.role === 'offshore') return waterLining(mark, extent, lining);
      if (mark.role === 'height') return drawHachures(mark, extent);
      return mark.role === 'shoal' ? stipple(mark, extent) : [];
    },
    label: (mark) => drawSounding(mark, BLACK),
    group: (mark, draw) => (mark.only ? [] : [marginOf(mark), draw()]),
  };
}
