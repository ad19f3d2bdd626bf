import type { Point } from '../../geometry/point.ts';
import type { Feature, Group, Marks } from '../../scene/marks.ts';
import { eachPart } from '../../scene/path.ts';

/** Something that stands on the land, in drawing units. */
export interface Silhouette {
  feature: Feature;
  foot: Point;
  height: number;
  half: number;
  /** Its west and east edges, from its foot up to its top, as offsets from its foot. */
  tiers: readonly (readonly [west: number, east: number])[];
}

const TIERS = 7;

/** The points of every face of a symbol, as x, y, x, y and so on. Smoke has no body. */
function facesOf(marks: Group['marks'], numbers: number[] = []): number[] {
  if (typeof marks === 'function') return numbers;
  if (!('type' in marks)) for (const each of marks) facesOf(each, numbers);
  else if (marks.type === 'group' && !marks.matrix) facesOf(marks.marks, numbers);
  else if (marks.type === 'area' && marks.role === 'solid' && marks.surface !== 'smoke')
    eachPart(marks.path, (steps) => numbers.push(...steps.numbers));
  return numbers;
}

function profileOf(marks: Group['marks']): Pick<Silhouette, 'height' | 'half' | 'tiers'> {
  const numbers = facesOf(marks);
  let height = 0;
  for (let at = 1; at < numbers.length; at += 2) height = Math.max(height, -numbers[at]);
  const tiers = Array.from({ length: TIERS }, (): [number, number] => [Infinity, -Infinity]);
  for (let at = 0; at < numbers.length && height > 0; at += 2) {
    const tier = tiers[Math.round((Math.max(0, -numbers[at + 1]) / height) * (TIERS - 1))];
    tier[0] = Math.min(tier[0], numbers[at]);
    tier[1] = Math.max(tier[1], numbers[at]);
  }
  // A tier with no corner in it is part of the straight wall of the one above.
  for (let tier = TIERS - 2; tier >= 0; tier--)
    if (tiers[tier][0] > tiers[tier][1]) tiers[tier] = tiers[tier + 1];
  return { height, half: Math.max(...tiers.map(([west, east]) => east - west)) / 2, tiers };
}

/** The rough outline of each symbol among some marks that was drawn about its own foot. */
export function silhouettesOf(all: Marks): Silhouette[] {
  const profiles = new Map<Group['marks'], ReturnType<typeof profileOf>>();
  const found: Silhouette[] = [];
  const visit = (marks: Group['marks']): void => {
    if (typeof marks === 'function') return;
    if (!('type' in marks)) return marks.forEach(visit);
    if (marks.type !== 'group') return;
    const { feature, matrix } = marks;
    if (!matrix) return feature ? undefined : visit(marks.marks);
    const [across, , , down, x, y] = matrix;
    if (!feature || (x === 0 && y === 0)) return;
    const profile = profiles.get(marks.marks) ?? profileOf(marks.marks);
    profiles.set(marks.marks, profile);
    if (profile.height * down <= 0) return;
    found.push({
      feature,
      foot: [x, y],
      height: profile.height * down,
      half: profile.half * Math.abs(across),
      tiers: profile.tiers.map(([west, east]) =>
        across < 0 ? [east * across, west * across] : [west * across, east * across],
      ),
    });
  };
  visit(all);
  return found;
}
