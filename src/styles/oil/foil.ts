import { centreOf } from '../../geometry/box.ts';
import { smoothstep } from '../../geometry/point.ts';
import type { Group, Marks } from '../../scene/marks.ts';
import type { Scene } from '../../scene/scene.ts';
import { greyOf, type Rgb } from '../shared/colour.ts';
import { centrepieceOf } from '../shared/emphasis.ts';
import type { Colouring } from '../shared/washes.ts';
import { mixture } from './pigments.ts';
import { largestFaces } from './solids.ts';
import { SUBJECT, type Study } from './study.ts';

/** The pool of shade behind a pale centrepiece, or of light behind a dark one. */
export interface Foil {
  isDark: boolean;
  /** From 0 to 1, at a point in drawing units. */
  depthAt(x: number, y: number): number;
}

/** A centrepiece of this grey or more counts as pale. */
const PALE = 128;
/** Shade on land is warm, or it would pass for a pond. */
const SHADE: Record<'land' | 'water', Rgb> = { land: [44, 27, 34], water: [8, 20, 58] };
const GLARE: Record<'land' | 'water', Rgb> = { land: [255, 246, 212], water: [170, 226, 232] };

function chiefsOf(marks: Group['marks']): Group[] {
  if (typeof marks === 'function') return [];
  if (!('type' in marks)) return marks.flatMap(chiefsOf);
  if (marks.type !== 'group') return [];
  return marks.chief ? [marks] : marks.feature ? [] : chiefsOf(marks.marks);
}

function isPale(figure: Group, colourOf: Colouring): boolean {
  const excess = largestFaces(figure, 12).map(
    ({ area, box }) =>
      (box.right - box.left) *
      (box.bottom - box.top) *
      (greyOf(colourOf(area.surface, area.tone, figure)) - PALE),
  );
  return excess.reduce((sum, each) => sum + each, 0) >= 0;
}

/** Underground there is none, since the centrepiece has a lit room to itself. */
export function foilOf(scene: Scene, standing: Marks, colourOf: Colouring): Foil | undefined {
  const box = centrepieceOf(scene).at(0);
  if (!box) return undefined;
  const [middleX, middleY] = centreOf(box);
  const [wide, tall] = [(box.right - box.left) / 2, (box.bottom - box.top) / 2];
  const rim = 0.55 * (wide + tall);
  return {
    isDark: chiefsOf(standing).every((chief) => isPale(chief, colourOf)),
    depthAt(x, y) {
      const out = ((x - middleX) / (wide + rim)) ** 2 + ((y - middleY) / (tall + rim)) ** 2;
      return out > 1.2 ? 0 : smoothstep(1.2, 0.4, out);
    },
  };
}

/** Roads keep most of their own value, so that they still lead to it. */
export function layFoil(study: Study, foil: Foil): void {
  const { grid, scale, colours, subjects } = study;
  const paints = foil.isDark ? SHADE : GLARE;
  for (let y = 0, sample = 0; y < grid.height; y++)
    for (let x = 0; x < grid.width; x++, sample++) {
      const depth = foil.depthAt(x / scale, y / scale);
      if (depth === 0) continue;
      const own: Rgb = [colours[3 * sample], colours[3 * sample + 1], colours[3 * sample + 2]];
      const share = depth * (subjects[sample] === SUBJECT.route ? 0.2 : 0.48);
      colours.set(mixture(own, paints[study.isWet(sample) ? 'water' : 'land'], share), 3 * sample);
    }
}
