import { centreOf } from '../../geometry/box.ts';
import { placed, type Drawing } from '../../output/drawing.ts';
import type { Feature, Group, Marks } from '../../scene/marks.ts';
import { placing, pointsOf, transformed, type Matrix, type Path } from '../../scene/path.ts';
import { contourOf } from '../shared/emphasis.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Colouring } from '../shared/washes.ts';
import { dab, Pass } from './brush.ts';
import type { Easel } from './easel.ts';
import { drawFace, drawLine, paintOf, type Handling } from './faces.ts';
import { CREAM, nearestMixture, varied } from './pigments.ts';
import { product, scaleOf } from './scan.ts';
import { isMinor, largestFaces, minorFigures, type Face } from './solids.ts';
import { entered, marksOf, type Place } from './survey.ts';

/** The least light on what must be found. */
const LEAST: Partial<Record<Feature, number>> = {
  landmark: 0.95,
  gate: 0.85,
  route: 0.7,
  creature: 0.65,
  building: 0.7,
  furniture: 0.6,
  wall: 0.65,
  relief: 0.1,
};
/** The drawing that is left under a landmark's paint. */
const UNDERDRAWING = '#24121a';
/** How much lighter the centrepiece is in a pool of shade, and all else there; and the same in a pool of light. */
const LIFTS = { shade: [0.12, -0.6], light: [-0.12, 0.15] };
/** A repeated plant is painted afresh for so many strengths of light, and so many times in each. */
const [LIGHTS, VERSIONS] = [6, 2];

/** With more minor figures than this, each small one is only a touch or two. Sizes are in samples. */
const CROWD = { count: 2200, size: 9, touches: 17_000 };
/** How many faces all the houses and walls may have between them. */
const FACES = 5200;
/** In samples from a tree's foot: where there must be no water. */
const SHORE = [
  [0, -13],
  [-6, -4],
  [6, -4],
  [0, 3],
];

function startOf(path: Path): readonly number[] {
  if ('letters' in path) return path.numbers;
  return path.length > 0 ? startOf(path[0]) : [];
}

/** A dark contour, which is heavier away from the sun. */
function underdrawing(figure: Group): Drawing {
  const contour = contourOf(figure, UNDERDRAWING, 1.35);
  if (!('content' in contour)) return [];
  return { ...contour, matrix: placing([0.5 * Math.sign(figure.matrix?.[0] ?? 1), 0.35]) };
}

/** All that stands or must stay sharp, each in the light that falls where it is. */
export function drawFigures(
  { study, light, foil, hour, random, setting }: Easel,
  colourOf: Colouring,
  all: Marks,
): Drawing {
  const versions = new Map<Group['marks'], Drawing[]>();
  const minor = minorFigures(all);
  const facesEach = Math.max(
    4,
    Math.round(FACES / minor.filter(({ repeated }) => !repeated).length),
  );
  const touches = [new Pass(random), new Pass(random)];
  const simplified = new Map<Group['marks'], Face[]>();
  const lightAt = (
    { matrix: [a, b, c, d, e, f], feature = 'ground' }: Place,
    [x = 0, y = 0]: readonly number[],
  ): number => {
    const scale = study.scale / 2;
    const cell = light.grid.cellAt((a * x + c * y + e) * scale, (b * x + d * y + f) * scale);
    const least = LEAST[feature] ?? 0;
    // Close up, crags are kept out of the full sun, which belongs to the landmarks among them.
    const most = feature === 'relief' && !setting.distant ? 0.7 : feature === 'reef' ? 0.4 : 1;
    return least + (most - least) * light.strength[cell];
  };

  const liftAt = (
    { matrix: [a, b, c, d, e, f], feature }: Place,
    [x = 0, y = 0]: readonly number[],
  ): number => {
    if (!foil || feature === 'gate' || feature === 'route') return 0;
    const [chief, rest] = foil.isDark ? LIFTS.shade : LIFTS.light;
    const depth = foil.depthAt(a * x + c * y + e, b * x + d * y + f);
    return depth * (feature === 'landmark' || feature === 'creature' ? chief : rest);
  };

  /** Adds a figure to the touches, if it is small enough. */
  const touchIn = (figure: Group, place: Place): boolean => {
    const faces = simplified.get(figure.marks) ?? largestFaces(figure, 2);
    simplified.set(figure.marks, faces);
    const matrix = product(placing([0, 0], study.scale), place.matrix);
    const scale = scaleOf(matrix);
    if (faces.some(({ box }) => (box.right - box.left) * scale > CROWD.size)) return false;
    faces.forEach(({ area, box }, index) => {
      if (!random.chance(CROWD.touches / minor.length - index)) return;
      const [x, y] = centreOf(box);
      const handling = { colourOf, hour, random, sample: 1 / scale, light: lightAt(place, [x, y]) };
      const colour = nearestMixture(varied(paintOf(area, place, handling), random.spread(0.12), 0));
      const spine = [
        box.left,
        y + random.spread(2),
        x,
        y,
        box.right,
        y + random.spread(2),
      ] as const;
      const outline = pointsOf(area.path).length < 7 ? area.path : dab(spine, box.bottom - box.top);
      touches[index].add(transformed(outline, matrix), colour);
    });
    return true;
  };

  /** True of a tree on an island's shore, or whose crown would hide it. */
  const hidesShore = ({ matrix: [, , , , x, y] }: Place): boolean =>
    SHORE.some(([east, south]) =>
      study.isWet(study.grid.cellAt(x * study.scale + east, y * study.scale + south)),
    );

  const draw = (marks: Marks, place: Place, fixed?: number): Drawing => {
    if (!('type' in marks)) return marks.map((each) => draw(each, place, fixed));
    if (marks.type === 'field') return [];
    if (marks.type === 'label') return drawSounding(marks, CREAM);
    if (marks.type !== 'group') {
      const sample = 1 / (study.scale * scaleOf(place.matrix));
      if (
        study.isHuge &&
        place.feature === 'route' &&
        'width' in marks &&
        marks.width < 0.3 * sample
      )
        return [];
      const handling: Handling = {
        colourOf,
        hour,
        random,
        sample,
        isIndoors: setting.underground !== undefined,
        light: fixed ?? lightAt(place, startOf(marks.path)),
        lift: fixed === undefined ? liftAt(place, startOf(marks.path)) : 0,
      };
      return marks.type === 'area'
        ? drawFace(marks, place, handling)
        : drawLine(marks, place, handling);
    }
    const inner = entered(place, marks);
    const { within: clip, matrix, ends, repeated } = marks;
    if (setting.sea && marks.feature === 'plant' && hidesShore(inner)) return [];
    if (isMinor(marks) && minor.length > CROWD.count && touchIn(marks, inner)) return [];
    if (!repeated) {
      const isPared = facesEach < 12 && (marks.feature === 'building' || marks.feature === 'wall');
      const shown = isPared
        ? largestFaces(marks, facesEach).map(({ area }) => area)
        : marksOf(marks);
      const content = [underdrawing(marks), draw(shown, inner, fixed)];
      return (clip ?? matrix ?? ends) ? { content, clip, matrix, ends } : content;
    }
    const lights = inner.feature === 'plant' ? LIGHTS : LIGHTS / 2;
    const sun = lightAt(inner, []) * (1 + 1.6 * Math.min(0, liftAt(inner, [])));
    const level = Math.max(0, Math.round(sun * lights + random.spread(lights / 10)));
    const painted = versions.get(marks.marks) ?? [];
    versions.set(marks.marks, painted);
    const version =
      level * VERSIONS + (inner.feature === 'plant' ? random.int(0, VERSIONS - 1) : 0);
    painted[version] ??= [underdrawing(marks), draw(marksOf(marks), inner, level / lights)];
    // No two trees stand alike, and their crowns close into one mass.
    const sway: Matrix = [
      random.between(1.05, 1.3),
      0,
      random.spread(0.16),
      random.between(0.95, 1.15),
      0,
      0,
    ];
    const own = matrix && inner.feature === 'plant' ? product(matrix, sway) : matrix;
    return { content: painted[version], clip, matrix: own, ends, repeated };
  };
  const figures = draw(all, { matrix: placing([0, 0]) });
  return [
    placed(
      placing([0, 0], 1 / study.scale),
      touches.map((pass) => pass.drawing()),
    ),
    figures,
  ];
}
