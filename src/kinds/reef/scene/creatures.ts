import { ellipse } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { limb } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import type { Creature } from '../map.ts';
import { spout, wash } from './wash.ts';

// Drawn like the monsters, but shown at a third of their size, so with few lines.

function dolphin(art: SymbolPen): void {
  form(
    art,
    trace`M-24 -4L-33 -3 -28 2 -27 9 -22 0Q-8 -11 6 -10L3 -3 12 -9Q20 -7 29 -1L26 -8Q24 -20 6 -23L-5 -31 -3 -23Q-18 -18 -24 -4Z`,
    'dolphin',
    NO_SNOW,
  );
  art.patch(ellipse(19, -12, 1.3), 'void');
  wash(art.at(-26, 9), 8);
}

function shark(art: SymbolPen): void {
  form(art, trace`M-12 0Q-7 -10 -11 -22Q6 -16 12 0Z`, 'shark', NO_SNOW);
  art.stroke(trace`M16 1Q-4 6 -30 7M-14 -1L-32 -3`, 1.6, 'foam');
}

function orca(art: SymbolPen): void {
  form(art, trace`M-28 0Q-18 -12 -6 -14L-8 -34Q2 -26 5 -15Q22 -14 30 0Z`, 'orca', NO_SNOW);
  art.patch([ellipse(17, -6, 5, 2.2), ellipse(-12, -7, 5, 2)], 'foam');
  wash(art, 26);
}

function narwhal(art: SymbolPen): void {
  art.shape(trace`M15 -14L48 -33 17 -10Z`, 'bone', 'light', 'fine');
  form(art, trace`M-28 0Q-12 -16 8 -17Q22 -16 19 0Z`, 'narwhal', NO_SNOW);
  art.stroke(trace`M-10 -8L-9 -8M-3 -12L-2 -12M0 -6L1 -6M11 -8L11.4 -8`, 2, 'void');
  wash(art.at(-4, 0), 22);
}

function seal(art: SymbolPen): void {
  form(art, trace`M-10 0Q-11 -22 1 -22Q8 -22 10 -17Q17 -15 14 -10Q9 -8 9 0Z`, 'seal', NO_SNOW);
  art.stroke(trace`M4 -16L4.2 -16M14 -14L14.2 -14`, 2.6, 'void');
  wash(art, 11);
}

function whale(art: SymbolPen): void {
  const body = art.at(0, 16);
  spout(body.at(22, -21, 1.1));
  form(
    body,
    trace`M-41 0Q-38 -10 -41 -16Q-53 -17 -55 -28Q-45 -28 -39 -23Q-34 -30 -24 -29Q-26 -18 -35 -16Q-32 -6 -28 0Z`,
    'whale',
    NO_SNOW,
  );
  form(body, trace`M-18 0Q0 -24 26 -22Q46 -20 46 0Z`, 'whale', NO_SNOW);
  body.line(trace`M45 -6Q34 -3 27 -6`, 'bold');
  body.patch(ellipse(24, -10, 1.6), 'void');
  wash(body.at(14, 0), 32);
  wash(body.at(-35, 0), 8);
}

function turtle(given: SymbolPen): void {
  const art = given.at(0, 0, 0.8).tilted(-0.4);
  for (const side of [-1, 1]) {
    form(
      art,
      limb(trace`M10 ${side * 10}Q18 ${side * 30} -2 ${side * 35}`, 9, 10, 1),
      'turtle',
      NO_SNOW,
    );
    form(art, limb(trace`M-14 ${side * 8}L-29 ${side * 17}`, 8, 8, 2), 'turtle', NO_SNOW);
  }
  form(art, ellipse(28, 0, 9, 6.5), 'turtle', NO_SNOW);
  form(art, ellipse(0, 0, 23, 17), 'wood', NO_SNOW);
  art.line(
    trace`M-12 0L-6 -7 6 -7 12 0 6 7 -6 7ZM-12 0L-23 0M12 0L23 0M-6 -7L-10 -15M6 -7L10 -15M-6 7L-10 15M6 7L10 15`,
    'bold',
  );
}

function ray(given: SymbolPen): void {
  const art = given.tilted(-0.5);
  art.stroke(trace`M-14 0Q-30 5 -46 -3`, 1.8, 'void');
  form(
    art,
    trace`M27 -6L20 -3 20 3 27 6Q16 10 12 16Q6 30 -8 36Q-3 16 -18 4L-18 -4Q-3 -16 -8 -36Q6 -30 12 -16Q16 -10 27 -6Z`,
    'ray',
    NO_SNOW,
  );
  art.patch(trace`M13 -5L4 -17 3 -5ZM13 5L4 17 3 5Z`, 'foam');
}

function fish(art: SymbolPen): void {
  for (const [x, y] of pointList`30 0, 10 -13, 8 11, -10 -1, -16 -22, -18 21, -34 -9, -38 10`)
    art
      .at(x, y)
      .tilted(art.random.spread(0.2))
      .shape(trace`M9 0Q2 -7 -6 -1L-11 -4.4 -11 4.4 -6 1Q2 7 9 0Z`, 'fish', 'mid', 'fine');
}

const pod =
  (draw: (art: SymbolPen) => void) =>
  (art: SymbolPen): void => {
    draw(art.at(-20, -10, 0.85));
    draw(art.at(16, 18));
  };

export const CREATURES: Record<Creature, (art: SymbolPen) => void> = {
  dolphins: pod(dolphin),
  sharks: pod(shark),
  orcas: pod(orca),
  narwhals: pod(narwhal),
  seals: pod(seal),
  whale,
  turtle,
  ray,
  fish,
};
