import { around, ellipse } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import { limb, spaced } from '../../../symbols/kit/outlines.ts';
import { birds, lantern, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { litWindow } from '../../../symbols/kit/walls.ts';
import { wash } from '../../../symbols/kit/wash.ts';

// The seamarks that stand in the water.

export function seaArch(art: SymbolPen): void {
  form(
    art,
    trace`M-42 4L-39 -18 -34 -24 -33 -42 -22 -53 0 -57 18 -52 27 -40 27 -22 32 4 14 6 13 -14 7 -29 -4 -33 -14 -26 -18 -10 -19 7Z`,
    'rock',
    { mossy: true },
  );
  art.line(
    trace`M-37 -16L-22 -14M-33 -31L-20 -30M-26 -43L-6 -45M4 -43L22 -41M15 -26L26 -25M16 -10L28 -9M-38 -5L-27 -4`,
  );
  wash(art.at(-30, 6), 14);
  wash(art.at(23, 6), 11);
  rock(art.at(42, 12), 13, 27);
  wash(art.at(42, 13), 7);
  birds(art.at(-8, -68), 4);
}

export function giantClam(art: SymbolPen): void {
  const rim = spaced(-3.05, -0.09, 8).map((angle) => around([0, -10], angle, 37, 46));
  const flutes = rim
    .slice(1)
    .map((to, index) => trace`Q${around([0, -10], -3.05 + (index + 0.5) * 0.423, 46, 57)} ${to}`);
  const lid = trace`M0 0L${rim[0]}${flutes}Z`;
  form(art, lid, 'bone', NO_SNOW);
  art.at(0, -3, 0.84).shape(lid, 'cloth', 'light');
  art.stroke(
    rim.slice(1, -1).map(([x, y]) => trace`M0 -4L${x * 0.84} ${y * 0.84 - 3}`),
    0.7,
    'cloth',
  );
  art.shape(ellipse(0, -6, 35, 9), 'magic', 'shade');
  form(art, ellipse(0, -15, 10.5), 'snow', NO_SNOW);
  form(
    art,
    trace`M-40 -8Q-34 2 -27 -4Q-21 7 -13 -1Q-7 9 0 0Q7 9 13 -1Q21 7 27 -4Q34 2 40 -8Q36 16 0 17Q-36 16 -40 -8Z`,
    'bone',
    NO_SNOW,
  );
  art.line(trace`M-27 -4L-21 12M-13 -1L-10 16M0 0L0 17M13 -1L10 16M27 -4L21 12`);
  sparkle(art.at(-5, -20), 5, 'snow');
  art.glow(0, -15, 30, 'magic');
  wash(art.at(0, 14), 30);
}

export function drownedTemple(art: SymbolPen): void {
  const column = (at: SymbolPen, height: number): void => {
    lathe(at, { radii: [4.2, 3.6], height, material: 'stone', texture: 'ribs' });
    at.stroke(trace`M-3 -1L-3 -7M0 0L0 -4M2.6 -1L2.6 -9`, 1.2, 'needle');
    wash(at.at(0, 1), 5);
  };
  const porch = art.at(-10, 0).tilted(-0.09);
  for (const x of spaced(-22, 22, 4)) column(porch.at(x, x * 0.1), 34 + x * 0.1);
  form(porch, trace`M-29 -34L29 -34 29 -40 -29 -40Z`, 'stone');
  form(porch, trace`M-32 -40L0 -58 14 -50 12 -46 19 -45 20 -40Z`, 'stone', { mossy: true });
  porch.shape(ellipse(-1, -47, 3.6), 'magic');
  porch.glow(-1, -47, 22, 'magic');
  column(art.at(30, 2).tilted(0.16), 27);
  column(art.at(42, 12), 12);
  column(art.at(-34, 16).tilted(-0.3), 11);
  column(art.at(14, 18), 7);
}

export function sirenRock(art: SymbolPen): void {
  rock(art.at(-26, 6), 24, 16);
  rock(art.at(0, 10), 52, 30);
  const maid = art.at(-2, -19, 1.1);
  form(
    maid,
    trace`M-5 -37C-16 -34 -9 -22 -17 -12Q-6 -10 -3 -22L4 -30Q4 -39 -5 -37Z`,
    'cloth',
    NO_SNOW,
  );
  form(maid, trace`M27 13Q28 2 36 -3Q37 5 33 10Q40 8 45 13Q36 18 27 15Z`, 'magic', NO_SNOW);
  form(
    maid,
    limb(trace`M-3 -7C2 2 16 -10 17 4Q18 16 29 13`, 9, 10, 7, 4, 2.4),
    'succulent',
    NO_SNOW,
  );
  maid.rod(trace`M1 -21L9 -19 11 -27M-5 -21L-9 -12 -10 -3`, 1.8, 'wall');
  form(maid, trace`M-6 -23L2 -23Q4 -18 1 -14L2 -7Q-3 -4 -8 -7L-5 -14Z`, 'wall', NO_SNOW);
  maid.shape(ellipse(-1, -29, 4.2, 4.8), 'wall', 'light');
  maid.shape(trace`M-6 -27Q-7 -37 3 -33Q-2 -32 -3 -26Z`, 'cloth');
  maid.shape([ellipse(-2.6, -18.6, 2), ellipse(1.4, -18.6, 2)], 'magic');
  maid.line(trace`M0 -29.4L1.6 -29.4M0 -26.4L1.4 -26.6`);
  maid.shape(ellipse(12, -31, 2.6, 3.4), 'gold', 'light', 'fine');
  maid.glow(12, -31, 20, 'magic');
  wash(art.at(-6, 13), 32);
}

export function besetShip(art: SymbolPen): void {
  art.outlinedShape(trace`M-48 6L-36 -6 30 -8 48 4 38 17 -4 21 -38 17Z`, 'snow');
  const ship = art.at(0, 5).tilted(-0.13);
  ship.line(trace`M-37 -22L-20 -58 2 -74 22 -60 49 -27`);
  for (const [x, height] of [
    [-20, 58],
    [2, 74],
    [22, 60],
  ]) {
    ship.line(trace`M${x - 7} -12L${x} ${-height * 0.8} ${x + 6} -12`);
    ship.rod(trace`M${x} -10L${x} ${-height}`, 1.4, 'trunk');
    for (const [level, half] of [
      [0.85, 7],
      [0.6, 10],
    ]) {
      const yard = ship.at(x, -height * level);
      yard.shape(
        spaced(1 - half, half - 1, 5).map(
          (at) => trace`M${at - 1.4} 0L${at + 0.6} ${art.random.between(4, 10)} ${at + 1.4} 0Z`,
        ),
        'water',
        'light',
      );
      yard.rod(trace`M${-half} 0L${half} 0`, 1.6, 'snow');
    }
  }
  ship.rod(trace`M32 -18L50 -27`, 1.3, 'trunk');
  form(ship, trace`M-39 -24L-24 -22 -23 -16Q6 -12 38 -21Q35 -4 26 3L-30 3Q-38 -8 -39 -24Z`, 'wood');
  ship.line(trace`M-36 -10Q0 -4 34 -12M-33 -3Q0 1 31 -5`);
  for (const x of [-34, -29]) litWindow(ship, x, -13, 2.6, 4.4);
  lantern(ship.at(-41, -31));
  for (const [x, size] of [
    [-33, 17],
    [-14, 12],
    [8, 14],
    [30, 19],
  ])
    rock(art.at(x, 13), size, size * 0.85, 'snow');
}
