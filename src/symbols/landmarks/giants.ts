import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { diamond, ellipse, rectangle, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { Body, type Joint } from '../beasts/body.ts';
import { castShadow, form } from '../kit/forms.ts';
import { limb, sampled, star } from '../kit/outlines.ts';
import { ivy, shrub, trodden, verge } from '../kit/plants.ts';
import { campfire, rune, traveller } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { annex } from './grounds.ts';

export function skull(art: SymbolPen): void {
  const { random } = art;
  const bends = random.pick([
    [-3, -2],
    [-3, 3],
    [2, 5, 7],
    [-1, -1],
  ]);
  const length = random.between(18, 34);
  for (const side of [-1, 1]) {
    const horn = Body.curled([11, -29], -0.5, length, bends, [8, 6.4, 4, 0.4]);
    const isSnapped = random.chance(0.2);
    form(art.mirrored(side < 0), isSnapped ? horn.strip(-1, 1, 0, 0.45) : horn.outline, 'bone');
  }
  form(
    art,
    trace`M-10 1L-11 -7Q-18 -9 -16 -16C-23 -44 23 -44 16 -16Q18 -9 11 -7L10 1Q0 4 -10 1Z`,
    'bone',
    { shade: 0.22 },
  );
  for (const side of [-1, 1]) {
    const half = art.mirrored(side < 0);
    half.shape(trace`M2.6 -18Q6 -24 13 -22Q15 -13 8 -13Q3 -13 2.6 -18Z`, 'void');
    half.line(trace`M3.4 -4L3.4 2M6.8 -4.6L6.8 1.6M11 -7L8 -9`);
  }
  art.shape(trace`M0 -14L3 -7.6 0 -8.6 -3 -7.6Z`, 'void');
  art.line(trace`M0 -4L0 2.4M-10 -4.6Q0 -2.6 10 -4.6M3 -36L1 -31 5 -28 3 -25`);
}

/** Lying on its belly under the arch of its spine, or on its back with its ribs open to the sky. */
export function giantBones(art: SymbolPen): void {
  const { random } = art;
  const [tall, isSupine] = [random.between(36, 64), random.chance(0.45)];
  const ribs = spaced(0, 1, random.int(4, 7)).map((share) => ({
    cage: art.at(-10 + share * 47, -7 + share * 7),
    height: sampled([0.82, 1, 0.95, 0.76, 0.5], share) * tall,
    reach: 15 - share * 6,
  }));
  const rib = (cage: SymbolPen, height: number, reach: number, side: number): Path => {
    const whole = isSupine
      ? Body.through([
          [0, 2, 4.6],
          [side * reach * 1.3, -height * 0.2, 5.4],
          [side * reach * 1.2, -height * 0.75, 4],
          [side * reach * 0.3, -height, 1],
        ])
      : Body.through([
          [0, -height, 4],
          [side * reach, 2 - height, 5],
          [side * reach * 1.1, -height * 0.35, 4.4],
          [side * reach * 0.3, side > 0 ? 9 : -5, 1.4],
        ]);
    return whole.strip(-1, 1, 0, cage.random.chance(0.2) ? 0.5 : 1);
  };
  castShadow(art.at(8, 2), 36, 20);
  for (const { cage, height, reach } of ribs)
    cage.shape(rib(cage, height, reach, -1), 'bone', 'shade', 'fine');
  const tops = ribs.map(({ height }, index): Joint => [
    -10 + (index / (ribs.length - 1)) * 47,
    (index / (ribs.length - 1)) * 7 - 7 - (isSupine ? -2 : height),
    5,
  ]);
  form(art, Body.through([[-27, -8, 5], ...tops, [45, isSupine ? 10 : -10, 2]]).outline, 'bone');
  for (const { cage, height, reach } of ribs.reverse()) {
    form(cage, rib(cage, height, reach, 1), 'bone');
    form(
      cage.at(0, isSupine ? 3 : -height),
      trace`M-4 2L-3.6 -3 -1 -3.6 1.4 -8 3 -3 4 2Q0 4 -4 2Z`,
      'bone',
    );
  }
  const head = art
    .at(-24, random.between(10, 20), random.between(0.72, 1))
    .stretched(random.between(0.85, 1), random.between(0.9, 1.2));
  art.at(0, 13).sunk(() => skull(head.tilted(random.spread(0.45))));
  for (const { cage } of ribs.slice(0, 3)) shrub(cage.at(1, 10), 3.4);
  ivy(art.at(-33, 12), 6, random.between(4, 18));
  if (random.chance(0.5)) campfire(art.at(8, 17, 0.7));
  art.rod(trace`M24 19L40 15M23 17.6L24 20.6M40 13.6L41 16.4`, 2.2, 'bone');
  verge(art, 45, 22);
}

const CROSSGUARDS = [
  trace`M-21 4Q-12 -2 0 -1Q12 -2 21 4`,
  trace`M-20 -5Q-13 1 0 0Q13 1 20 -5`,
  trace`M-21 0L21 0`,
  trace`M-18 -8Q-16 2 0 0Q16 -2 18 8`,
  trace`M-15 11Q-16 -1 0 -1Q16 -1 15 11`,
];

/** Straight, tapering or leaf-shaped: widths from the hilt to the ground. */
const BLADES = [
  [16, 15, 13, 12],
  [21, 16, 11, 7],
  [11, 10, 19, 15],
  [10, 10, 9, 9],
];
const POMMELS = [
  ellipse(0, -4, 5.4),
  diamond(0, -5, 5, 7),
  trace`M-8 0Q-8 -6 -3 -5Q0 -11 3 -5Q8 -6 8 0Z`,
  star(0, -5, 7, 6, 0.6),
];

export function giantSword(art: SymbolPen): void {
  const { random } = art;
  const lean = random.between(0, 0.55);
  const foot = art.at(-lean * 44, 0);
  const [length, grip] = [(art.headroom - 30) * random.between(0.65, 1), random.between(14, 23)];
  const sword = foot.at(0, -2).tilted(lean).unmirrored();
  const hilt = sword.at(0, -length);
  const blade = Body.curled([0, -length], Math.PI / 2, length + 6, [0, 0], random.pick(BLADES));
  const [steel, fittings] = [
    random.pick<Material>(['metal', 'metal', 'verdigris']),
    random.pick<Material>(['gold', 'gold', 'metal', 'rust']),
  ];
  castShadow(foot, 22, length);
  trodden(art.at(0, 5), 36, 12);
  annex(art.at(30, -4), ['grove', 'crag', 'ruin', 'snag']);
  for (const side of [-1, 1])
    rock(foot.at(side * 13, -4).tilted(side * 0.2), 23, random.between(8, 25));
  sword.outlined(() => {
    sword.shape(blade.strip(0, 1), steel, 'light');
    sword.shape(blade.strip(-1, 0), steel);
  });
  for (const share of spaced(0.2, 0.7, random.int(1, 4)))
    blade
      .pen(sword, share + random.spread(0.05), random.pick([-1, 1]))
      .patch(trace`M-2.4 0L0 -3 1 -1 4 0Z`, random.pick(['void', 'rust']));
  for (const share of blade.every(7, 0.16, 0.7)) rune(sword.at(...blade.at(share), 1.2));
  sword.glow(0, -length * 0.6, 30, 'magic');
  if (random.chance(0.5))
    form(hilt, limb(trace`M-3 -9C-14 -16 -16 -4 -27 -13`, 3, 4.4, 3.4, 0.4), 'cloth');
  form(hilt, rectangle(-3.2, -grip, 6.4, grip), 'trunk');
  hilt.line(spaced(-5, 3 - grip, 4).map((y) => trace`M-3.2 ${y}L3.2 ${y - 2}`));
  const tips = random.between(1.5, 8);
  form(
    hilt.stretched(random.between(0.7, 1.05), 1),
    limb(random.pick(CROSSGUARDS), tips, 4, 8, 4, tips),
    fittings,
  );
  form(hilt.at(0, 1 - grip), random.pick(POMMELS), fittings);
  hilt.shape([ellipse(0, -3 - grip, 2), diamond(0, 0, 3)], random.pick(['cloth', 'magic']));
  ivy(sword.at(-2, 0), 10, random.between(6, length * 0.7));
  rock(foot.at(-9, 9), 23, random.between(9, 16));
  rock(foot.at(12, 10), 21, 11);
  traveller(art.at(29, 19));
  verge(art, 44, 21);
}
