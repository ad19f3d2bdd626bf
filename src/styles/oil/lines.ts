import type { Drawing } from '../../output/drawing.ts';
import { hex } from '../shared/colour.ts';
import { dab, Pass, touch, type Spine } from './brush.ts';
import type { Easel } from './easel.ts';
import { inLight } from './pigments.ts';
import { eachAlong } from './scan.ts';
import type { ThinLine } from './survey.ts';

/** By role: the share of a line that is gone over, how strongly, and the most strokes on a sheet. */
const ACCENTS: Record<ThinLine['role'], readonly [share: number, strength: number, most: number]> =
  {
    route: [1, 1, 3000],
    band: [1, 0.9, 1200],
    stroke: [0.9, 0.85, 1100],
    edge: [0.9, 0.75, 1300],
    outline: [0.6, 0.6, 600],
    joint: [0.55, 0.7, 900],
    texture: [0.5, 0.9, 500],
    tint: [0.4, 1.2, 400],
    recess: [0, 0, 0],
  };
/** In samples. */
const STEP = 1.6;
const LIGHTS = 5;

/** Goes over shores, walls and tracks with a fine brush. All but the route are lost and found again. */
export function drawLines(
  { study, light, hour, random }: Easel,
  thin: readonly ThinLine[],
): Drawing {
  const { grid, coats } = study;
  const spinesOf = ({ lines, role, coat, clip }: ThinLine): Spine[] =>
    lines.flatMap((line) => {
      const points: number[] = [];
      eachAlong(line, STEP, (x, y) => points.push(x, y));
      const spines: Spine[] = [];
      const last = points.length / 2 - 1;
      const isWhole = ACCENTS[role][0] === 1;
      for (let from = 0; from < last;) {
        let to = Math.min(last, from + 2 * random.int(2, 4));
        const spine = (): Spine => {
          const [before, after] = [2 * ((from + to) >> 1), 2 * ((from + to + 1) >> 1)];
          const middle = (part: number): number =>
            (points[before + part] + points[after + part]) / 2;
          return [
            points[2 * from],
            points[2 * from + 1],
            middle(0),
            middle(1),
            points[2 * to],
            points[2 * to + 1],
          ];
        };
        // A stroke stops short of a corner.
        while (
          to > from + 2 &&
          chordOf(spine()) < 0.93 * STEP * (to - from - (to === last ? 1 : 0))
        )
          to--;
        const [, , x, y] = spine();
        const sample = grid.cellAt(x, y);
        if (grid.inset(x, y) > 0 && coats[sample] <= coat && clip?.[sample] !== 0)
          spines.push(spine());
        from = to === last ? to : isWhole ? Math.ceil((from + to) / 2) : Math.max(from + 1, to - 1);
      }
      return spines;
    });

  const all = thin.map(spinesOf);
  const counts = new Map<string, number>();
  thin.forEach(({ role }, index) => counts.set(role, (counts.get(role) ?? 0) + all[index].length));
  return thin.map(({ role, colour, width, strength }, index) => {
    const [share, weight, most] = ACCENTS[role];
    const chance = Math.min(share, most / (counts.get(role) ?? 1));
    const spines = all[index].filter(() => random.chance(chance));
    if (spines.length === 0) return [];
    const pass = new Pass(random);
    for (const spine of spines) {
      const sun = light.strength[light.grid.cellAt(spine[2] / 2, spine[3] / 2)];
      const level = role === 'route' ? 0.7 + 0.3 * sun : sun;
      const paint = hex(
        inLight(hour, colour, Math.round(level * LIGHTS + random.spread(0.6)) / LIGHTS),
      );
      const broad =
        Math.max(0.7, width) *
        (role === 'route' ? 1.6 : 1) *
        random.between(0.9, share === 1 ? 1.2 : 1.6);
      pass.add((share === 1 ? touch : dab)(spine, broad), paint);
    }
    return pass.drawing(Math.min(1, strength * weight));
  });
}

function chordOf([x0, y0, , , x2, y2]: Spine): number {
  return Math.hypot(x2 - x0, y2 - y0);
}
