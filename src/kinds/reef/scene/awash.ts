import { moved, spaced, type Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, polygonBetween, rectangle } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { Body } from '../../../symbols/beasts/body.ts';
import { form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { dome, lathe } from '../../../symbols/kit/lathe.ts';
import { limb } from '../../../symbols/kit/outlines.ts';
import { birds, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { wash } from '../../../symbols/kit/wash.ts';

// The seamarks that stand in the water.

export function seaArch(art: SymbolPen): void {
  const { random } = art;
  const [half, tall, skew] = [random.between(17, 27), random.between(34, 62), random.spread(9)];
  const girth = (least: number): number => least * random.between(1, 1.6);
  const span = Body.through([
    [-half, 9, girth(17)],
    [-half + skew, -tall, girth(14)],
    [half + skew, -tall * random.between(0.7, 1.1), girth(11)],
    [half, 9, girth(14)],
  ]);
  const shares = span.every(7);
  const edge = (side: number): Point[] =>
    shares.map((share) => span.at(share, side * random.between(0.75, 1.15)));
  const cliff = art.at(-8, 5);
  cliff.sunk(() => {
    form(cliff, polygonBetween(edge(-1), edge(1)), 'rock', { mossy: true });
    cliff.line(
      shares
        .slice(1, -1)
        .map((share) => trace`M${moved(span.at(share), [-1, 0], 4)}l${random.between(5, 9)} 1`),
    );
  });
  for (const side of [-1, 1]) wash(cliff.at(side * half, 0), 13);
  for (const x of spaced(36, 44, random.int(0, 2))) {
    rock(art.at(x, x - 28), 12, random.between(12, 36));
    wash(art.at(x, x - 27), 6);
  }
  birds(art.at(-8, -tall - 10), 4);
}

export function giantClam(art: SymbolPen): void {
  const { random } = art;
  const [ribs, gape] = [random.int(6, 11), random.between(24, 52)];
  const upper = art.tilted(random.spread(0.3));
  const angles = spaced(-3.05, -0.09, ribs);
  const rim = angles.map((angle) => around([0, -10], angle, 37, gape));
  const flutes = rim
    .slice(1)
    .map(
      (to, index) =>
        trace`Q${around([0, -10], (angles[index] + angles[index + 1]) / 2, 46, gape + 11)} ${to}`,
    );
  const lid = trace`M0 0L${rim[0]}${flutes}Z`;
  const nacre = random.pick<Material>(['cloth', 'skin', 'verdigris']);
  form(upper, lid, 'bone', NO_SNOW);
  upper.at(0, -3, 0.84).shape(lid, nacre, 'light');
  upper.stroke(
    rim.slice(1, -1).map(([x, y]) => trace`M0 -4L${x * 0.84} ${y * 0.84 - 3}`),
    0.7,
    nacre,
    'shade',
  );
  art.shape(ellipse(0, -6, 35, 9), 'magic', 'shade');
  form(art, ellipse(random.spread(5), -14, random.between(7, 12)), 'snow', NO_SNOW);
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
  const { random } = art;
  const [half, height] = [random.between(14, 26), random.between(20, 42)];
  const porch = art.at(-10, 0).tilted(random.spread(0.16));
  for (const x of spaced(-half, half, Math.round(half / 6))) column(porch.at(x, 0), height);
  const roof = porch.at(0, -height);
  form(roof, rectangle(-half - 6, -6, 2 * half + 12, 6), 'stone');
  if (random.chance(0.4)) dome(roof.at(0, -8), half, 'verdigris', 'ribs');
  else {
    const torn = half * random.between(0.2, 0.8);
    form(
      roof,
      trace`M${-half - 9} -6L0 -24 ${torn} ${torn * 0.6 - 24}l-2 4 6 1L${torn + 5} -6Z`,
      'stone',
      { mossy: true },
    );
  }
  roof.shape(ellipse(-1, -13, 3.6), 'magic');
  roof.glow(-1, -13, 22, 'magic');
  for (const [x, y] of pointList`30 2, 42 12, -34 16, 14 18`)
    if (random.chance(0.75))
      column(art.at(x, y).tilted(random.spread(0.3)), random.between(6, 34 - y * 1.3));
}

export function sirenRock(art: SymbolPen): void {
  const { random } = art;
  const seat = random.between(18, 42);
  rock(art.at(random.pick([-28, 30]), 4), 22, random.between(12, 46));
  rock(art.at(0, 10), random.between(40, 56), seat);
  const maid = art.at(-2, 11 - seat, 1.1).tilted(random.spread(0.2));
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
