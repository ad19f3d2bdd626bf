import { between, distance } from '../../../geometry/point.ts';
import { facesOf } from '../faces.ts';
import { WATER } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';
import type { Way } from './ways.ts';

/** Points of the way by which a crossing overlaps each bank. */
const ABUTMENT = 2;
const WIDEST_FORD = 5.2;
const FORD_CHANCE = 0.4;

/**
 * Carries each way straight over the rivers and chasms that it meets. Returns false where that
 * cannot be done well: the way runs along the water, or forks or ends in it.
 */
export function addCrossings(draft: Draft, random: Random): boolean {
  const { grid, spacing, water, level, theme } = draft;
  const faces = facesOf(grid, level);
  for (const way of draft.ways) {
    const cells = way.points.map((point) => grid.cellAt(...point));
    if (
      cells.some(
        (cell) =>
          level[cell] > 0 || (faces[cell] && level[cell] === 0) || water[cell] === WATER.sea,
      )
    )
      return false;

    for (const [first, last] of gaps(cells.map((cell) => water[cell] > 0 || level[cell] < 0))) {
      if (first < 0 || last >= cells.length || forksWithin(draft, way, first, last)) return false;
      const [from, to] = [way.points[first], way.points[last]];
      const chasm = cells.slice(first, last).some((cell) => level[cell] < 0);
      const length = distance(from, to);
      if (length > (chasm ? spacing * 0.55 + 8 : spacing * 0.25 + 5)) return false;
      for (let index = first; index <= last; index++)
        way.points[index] = between(from, to, (index - first) / (last - first));
      const fordable = !chasm && length < WIDEST_FORD && theme.biome !== 'volcanic';
      draft.crossings.push({
        type: fordable && random.chance(FORD_CHANCE) ? 'ford' : 'bridge',
        over: chasm ? 'chasm' : 'water',
        from,
        to,
        ...(way.rank === 'main' ? { along: first / cells.length } : {}),
      });
    }
  }
  return true;
}

/** The first and last index of each run of breaks, with its abutments. Runs that touch are one. */
function gaps(broken: readonly boolean[]): [number, number][] {
  const runs: [number, number][] = [];
  broken.forEach((isBreak, index) => {
    if (!isBreak) return;
    const run = runs.at(-1);
    if (run && index - ABUTMENT <= run[1]) run[1] = index + ABUTMENT;
    else runs.push([index - ABUTMENT, index + ABUTMENT]);
  });
  return runs;
}

function forksWithin({ ways }: Draft, way: Way, first: number, last: number): boolean {
  const span = way.points.slice(first, last + 1);
  return ways.some(
    (other) => other !== way && span.some((point) => distance(point, other.points[0]) < 0.5),
  );
}
