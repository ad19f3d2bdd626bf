import { between, distance, spaced, type Point } from '../../../geometry/point.ts';
import type { BoxedFigure } from '../../../scene/figure.ts';
import { around, curve, ellipse, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { crab } from '../../../symbols/beasts/shelled.ts';
import { castShadow } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import { limb, puff } from '../../../symbols/kit/outlines.ts';
import { brazier, lantern } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { roundTower } from '../../../symbols/kit/towers.ts';
import { wash } from '../../../symbols/kit/wash.ts';
import type { Guard, ReefGate } from '../map.ts';
import type { ReefContext } from './context.ts';
import { posedSymbol, type Pose } from './pose.ts';

/** Drawn about the middle of a pass, whose jambs are 80 units apart, the further first. */
type Keeper = (art: SymbolPen, far: Point, near: Point) => void;

const boom: Keeper = (art, far, near) => {
  const post = (at: Point): void => {
    roundTower(art.at(...at), { radius: 8.5, height: 17, top: 'battlement' });
    brazier(art.at(at[0], at[1] - 20, 1.2));
  };
  post(far);
  const along = (share: number): Point => {
    const [x, y] = between(far, near, share);
    return [x, y - 7 + 40 * share * (1 - share)];
  };
  for (const share of [0.3, 0.5, 0.7]) {
    const float = art.at(...along(share));
    wash(float.at(0, 3), 7);
    lathe(float.at(0, 3), { radii: [4.4, 5.2, 4.4], height: 6, material: 'cloth' });
  }
  spaced(0.1, 0.88, 14).forEach((share, link) => {
    const [from, to] = [along(share - 0.03), along(share + 0.03)];
    const ring = art.at(from[0], from[1] - 3).tilted(Math.atan2(to[1] - from[1], to[0] - from[0]));
    ring.rod(link % 2 ? trace`M-0.5 0L5.5 0` : ellipse(2.5, 0, 3.6, 2.2), 1.1, 'metal');
  });
  post(near);
};

const fort: Keeper = (art, far, near) => {
  const top = art.random.pick(['battlement', 'spire'] as const);
  for (const at of [far, near]) {
    const other = at === far ? near : far;
    const keep = art.at(at[0], at[1] + 4).mirrored(other[0] < at[0]);
    castShadow(keep, 16, 24);
    lathe(keep, { radii: [19, 16], height: 13, material: 'stone', texture: 'blocks' });
    roundTower(keep.at(-2, -13), {
      radius: 9.5,
      height: (at === far ? 22 : 11) * art.random.between(0.7, 1.2),
      top,
      flagged: true,
    });
    keep.outlinedShape(limb(trace`M8 -15L23 -18`, 5, 3.6), 'void');
    keep.shape([ellipse(-7, -3, 1.8, 2.4), ellipse(4, -2, 1.8, 2.4)], 'window');
    if (at === near) continue;
    keep.shape(puff(art.random, 33, -21, 8, 6), 'smoke', 'light');
    keep.shape(trace`M24 -18L29 -23 28 -19.6 33 -19 28 -17 29 -14Z`, 'fire', 'light');
    keep.glow(26, -18, 20);
  }
};

const whirlpool: Keeper = (given) => {
  const art = given.mirrored(given.random.chance(0.5));
  const [twist, extra] = [art.random.between(0.6, 1.3), art.random.int(-2, 1)];
  const arms = (count: number, inner: number, outer: number, sweep: number): Path[] =>
    spaced(1, count + extra, count + extra).map((arm) => {
      const start = (arm * 2 * Math.PI) / (count + extra) + art.random.spread(0.25);
      const reach = outer * art.random.between(0.85, 1.1);
      return curve(
        spaced(0, 1, 10).map((share) => {
          const radius = inner + (reach - inner) * share ** 1.3;
          return around([0, 4 - 4 * share], start + twist * sweep * share, radius, radius * 0.78);
        }),
      );
    });
  for (const arm of arms(7, 14, 46, 2.6)) art.patch(limb(arm, 16, 14, 8, 0.2), 'water', 'shade');
  for (const arm of arms(6, 6, 32, 3)) art.patch(limb(arm, 10, 10, 6, 0.2), 'deeps');
  art.patch(ellipse(0, 4, 9, 6.5), 'void');
  for (const arm of arms(5, 6, 42, 4.4)) art.shape(limb(arm, 0.3, 1.4, 2.8, 3, 0.2), 'foam');
  art.stroke(arms(9, 20, 47, 1.5), 0.7, 'foam');
  art.rod(trace`M12 -16L24 -24M17 -25L21 -17`, 1.3, 'wood');
};

/** Rocks awash under a bank of fog, with a leaning perch on either hand. */
const pilot: Keeper = (art, far, near) => {
  const perch = (at: SymbolPen, material: 'cloth' | 'gold'): void => {
    rock(at, 18, 11);
    at.rod(trace`M0 -8L2 -36`, 1.6, 'trunk');
    at.outlinedShape(trace`M-5 -32L2 -45 9 -32Z`, material);
    lantern(at.at(7, -30, 1.3));
  };
  perch(art.at(...far), 'gold');
  for (const share of [0.24, 0.38, 0.66, 0.78]) {
    const [x, y] = between(far, near, share);
    const tooth = art.at(x + art.random.spread(9), y + art.random.spread(7));
    rock(tooth, 10, art.random.between(12, 18));
    wash(tooth.at(0, 1), 6);
  }
  for (const [x, y, side] of [
    [-20, -24, 1],
    [24, 0, -1],
    [-14, 24, 1],
  ]) {
    const wisp = art.at(x, y).mirrored(side < 0);
    wisp.shape(
      trace`M-24 3Q-18 -1 -13 0C-14 -7 -5 -9 -2 -4C1 -10 12 -8 11 -1Q20 -2 27 2Q14 5 6 4Q-8 7 -24 3Z`,
      'smoke',
      'light',
    );
    wisp.line(trace`M-2 -4C-3 1 5 2 5 -2Q4 -4 2 -3M-13 0Q-11 3 -7 2`);
  }
  perch(art.at(...near), 'cloth');
};

const KEEPERS: Record<Guard, Keeper> = { boom, fort, whirlpool, guardian: crab, pilot };

export function drawGate(context: ReefContext, { guard, jambs }: ReefGate): BoxedFigure {
  const at = between(...jambs, 0.5);
  const span = distance(...jambs) / 0.8;
  const [far, near] = jambs.map(([x, y]): Point => [
    ((x - at[0]) * 100) / span,
    ((y - at[1]) * 100) / span,
  ]);
  const pose: Pose = { name: guard, feature: 'gate', at, span, lamplit: guard !== 'whirlpool' };
  return posedSymbol(context, guard, pose, (art) => KEEPERS[guard](art, far, near));
}
