import type { Scenery } from '../../scene/composer.ts';
import {
  group,
  type Area,
  type Feature,
  type Field,
  type Group,
  type Line,
  type Marks,
  type Samples,
} from '../../scene/marks.ts';
import { placing, type Matrix } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { rgb } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import type { Colouring } from '../shared/washes.ts';
import { varied } from './pigments.ts';
import { flattened, product, scaleOf, type Polyline } from './scan.ts';
import { Study, SUBJECT, type Coat } from './study.ts';

/** A line of the ground that is too thin for the study, and is gone over with a fine brush. */
export interface ThinLine extends Coat {
  lines: Polyline[];
  width: number;
  role: Line['role'] | 'route';
  /** Later coats hide it. */
  coat: number;
}

export interface Survey {
  study: Study;
  thin: ThinLine[];
  /** What lies on the ground but must stay sharp. */
  sharp: Marks[];
  heights?: Samples;
}

/** Where a mark is, among its groups. The matrix is to drawing units. */
export type Place = Inherited & { matrix: Matrix; clip?: Uint8Array };

const SUBJECTS: Partial<Record<Feature, number>> = {
  ...SUBJECT,
  river: SUBJECT.water,
  wall: SUBJECT.cliff,
  relic: SUBJECT.rock,
};
const SHARP: readonly (Feature | undefined)[] = [
  'landmark',
  'gate',
  'building',
  'furniture',
  'creature',
];
/** In samples: a line goes on the study from the first width, and is gone over up to the second. */
const WIDTHS = [1.3, 3.2];
/** The share of kelp that is painted. */
const RIBBONS = 0.45;

export function entered(outer: Place, { feature, materials, lamplit, matrix }: Group): Place {
  return {
    ...outer,
    feature: feature ?? outer.feature,
    materials: materials ? { ...outer.materials, ...materials } : outer.materials,
    lamplit: lamplit ?? outer.lamplit,
    matrix: matrix ? product(outer.matrix, matrix) : outer.matrix,
  };
}

export function marksOf({ marks, only }: Group): Marks {
  if (only === 'afterglow') return [];
  return typeof marks === 'function' ? marks() : marks;
}

/** Sorts the marks of the ground into those that are brushed freely, gone over, and kept sharp. */
export function surveyOf(scene: Scene, { ground }: Scenery, colourOf: Colouring): Survey {
  const { distant, sea } = scene.setting;
  const study = new Study(scene.grid);
  const random = scene.random.fork('kelp');
  const survey: Survey = { study, thin: [], sharp: [] };
  const inSamples = ({ matrix }: Place): Matrix => product(placing([0, 0], study.scale), matrix);
  const subjectOf = ({ feature = 'ground' }: Place): number => SUBJECTS[feature] ?? SUBJECT.land;
  const keep = (marks: Marks, { matrix, materials, feature }: Place): void =>
    void survey.sharp.push(group({ matrix, materials, feature }, marks));
  // From a route's first solid on, its marks are those of bridges and decks.
  let isBuilt = false;

  const field = (mark: Field, place: Place): void => {
    const colour = (surface: Area['surface']): string => colourOf(surface, 'mid', place);
    if (mark.role === 'cover') study.cover(mark.cover(), colour, subjectOf(place), place.clip);
    else if (mark.role === 'rock') study.rock(scene, mark, colour);
    else if (mark.role === 'height') survey.heights = mark;
  };

  const lay = (mark: Area | Line, place: Place): void => {
    const { role, strength } = mark;
    const matrix = inSamples(place);
    const lines = flattened(mark.path, matrix);
    if (role === 'shadow') return study.shade(lines, Math.min(1, 0.85 * strength), place.clip);
    const hides = strength > 0.7 && ['cover', 'solid', 'band'].includes(role);
    const coat: Coat = {
      colour: rgb(colourOf(mark.surface, mark.tone, place)),
      strength: role === 'beam' ? 0.3 : strength,
      subject: hides ? subjectOf(place) : undefined,
      clip: place.clip,
    };
    if (mark.type === 'area') {
      study.fill(lines, mark.evenOdd, coat);
      // A stream, or a road on a huge map, may be narrower than any brush.
      if (hides && place.feature === 'route' && study.isHuge)
        survey.thin.push({ ...coat, lines, width: 0.7, role: 'route', coat: Infinity });
      if (hides && place.feature === 'river') {
        const colour = varied(coat.colour, -0.25, -22);
        survey.thin.push({ ...coat, colour, lines, width: 1, role: 'band', coat: study.count });
      }
      return;
    }
    const width = mark.width * scaleOf(matrix);
    if (width > WIDTHS[0])
      study.stroke(lines, width, mark.dashes ? { ...coat, strength: strength / 2 } : coat);
    if (width > WIDTHS[1] || role === 'recess') return;
    const isRoute = place.feature === 'route' && (role === 'band' || role === 'stroke');
    survey.thin.push({
      ...coat,
      lines,
      width,
      role: isRoute ? 'route' : mark.role,
      coat: study.count,
    });
  };

  const visit = (marks: Marks, place: Place): void => {
    if (!('type' in marks)) return marks.forEach((each) => visit(each, place));
    if (marks.type === 'field') return field(marks, place);
    if (marks.type === 'label') return keep(marks, place);
    if (marks.type === 'group') {
      if (SHARP.includes(marks.feature)) return keep(marks, place);
      // From so high, tufts are only flecks that hide the roads.
      if (distant && marks.feature === 'texture') return;
      // Kelp is a few whole ribbons with water between them.
      if (sea?.waters === 'kelp' && place.feature === 'reef' && marks.feature === 'plant')
        return random.chance(RIBBONS) ? keep({ ...marks, feature: 'reef' }, place) : undefined;
      if (marks.feature === 'route') isBuilt = false;
      const inner = entered(place, marks);
      if (marks.within) {
        const clip = (inner.clip = new Uint8Array(study.grid.size));
        const rings = flattened(marks.within, inSamples(inner));
        study.eachInside(rings, true, (sample) => (clip[sample] = place.clip?.[sample] ?? 1));
      }
      return visit(marksOf(marks), inner);
    }
    // The line round a cave or a room says where one can walk.
    if (marks.role === 'stroke' && !place.feature && !place.clip) return keep(marks, place);
    if (place.feature !== 'route' || marks.role === 'shadow') return lay(marks, place);
    if (distant && marks.type === 'line' && !isBuilt) {
      // A realm's road is one solid dark line, with no pale bed or middle.
      if (marks.role === 'band') return;
      const width = marks.width * (marks.dashes ? 2.1 : 0.95);
      if (marks.surface === 'waymark') return keep({ ...marks, width, dashes: undefined }, place);
    }
    isBuilt ||= marks.role === 'solid';
    const isDashed = 'dashes' in marks && marks.dashes && ['band', 'stroke'].includes(marks.role);
    if (isBuilt || isDashed || (marks.role === 'speck' && marks.strength === 1)) keep(marks, place);
    else lay(marks, place);
  };
  visit(ground, { matrix: placing([0, 0]) });
  return survey;
}
