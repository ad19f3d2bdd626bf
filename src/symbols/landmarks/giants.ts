import { ellipse, rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { limb, sampled, spaced } from '../kit/outlines.ts';
import { ivy, shrub, trodden, verge } from '../kit/plants.ts';
import { campfire, rune, sparkle, traveller } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';

export function skull(art: SymbolPen): void {
  const horned = art.random.chance(0.55);
  if (horned)
    for (const side of [-1, 1])
      form(art.mirrored(side < 0), limb(trace`M11 -29Q26 -32 19 -50`, 8, 5.4, 0.4), 'bone');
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

export function giantBones(art: SymbolPen): void {
  const { random } = art;
  const tall = random.between(50, 62);
  const ribs = spaced(0, 1, random.int(5, 6)).map((share) => ({
    cage: art.at(-10 + share * 47, -7 + share * 7),
    height: sampled([0.82, 1, 0.95, 0.76, 0.5], share) * tall,
    reach: 15 - share * 6,
  }));
  castShadow(art.at(8, 2), 36, 20);
  for (const { cage, height, reach } of ribs) {
    const farRib = trace`M0 ${-height}C${-reach} ${-height} ${-reach * 1.2} ${-height * 0.4} ${-reach * 0.6} -5`;
    cage.shape(limb(farRib, 3.6, 4, 1.6), 'bone', 'shade', 'fine');
  }
  form(
    art,
    limb(trace`M-27 -16Q-19 ${-tall - 2} 2 ${-tall - 5}Q30 ${-tall} 44 -14`, 5, 5, 4.4, 2),
    'bone',
  );
  for (const { cage, height, reach } of ribs.reverse()) {
    const broken = random.chance(0.15);
    const tip = broken
      ? [reach, -height * 0.6, reach * 0.9, -height * 0.45]
      : [reach * 1.1, -height * 0.25, reach * 0.1, 9];
    const nearRib = trace`M0 ${-height}C${reach * 0.8} ${3 - height} ${tip}`;
    form(cage, limb(nearRib, 4, 5, 4.2, broken ? 3.4 : 1.4), 'bone');
    form(cage.at(0, -height), trace`M-4 2L-3.6 -3 -1 -3.6 1.4 -9 3 -3 4 2Q0 4 -4 2Z`, 'bone');
  }
  skull(art.at(-26, 12).tilted(random.between(-0.14, 0.1)));
  for (const { cage } of ribs.slice(0, 3)) shrub(cage.at(1, 10), 3.4);
  ivy(art.at(-37, 8), 6, 14);
  campfire(art.at(8, 17, 0.7));
  art.rod(trace`M24 19L40 15M23 17.6L24 20.6M40 13.6L41 16.4`, 2.2, 'bone');
  verge(art, 45, 22);
}

const CROSSGUARDS = [
  trace`M-21 4Q-12 -2 0 -1Q12 -2 21 4`,
  trace`M-20 -5Q-13 1 0 0Q13 1 20 -5`,
  trace`M-21 0L21 0`,
];

export function giantSword(art: SymbolPen): void {
  const { random } = art;
  const sword = art.at(0, -2).tilted(random.between(0.06, 0.26)).unmirrored();
  const hilt = sword.at(0, -62);
  castShadow(art, 24, 70);
  trodden(art.at(0, 5), 36, 12);
  rock(art.at(-14, -4).tilted(-0.2), 26, 21);
  rock(art.at(16, -3).tilted(0.2), 24, 17);
  sword.outlined(() => {
    sword.shape(trace`M0 4L-6 4 -7 -24 -4.4 -27 -7.2 -29 -8 -62 0 -62Z`, 'metal', 'light');
    sword.shape(trace`M0 4L6 4 7.4 -40 5 -42 7.6 -45 8 -62 0 -62Z`, 'metal');
  });
  sword.shape(trace`M-2.6 -62L-2.4 -20 0 -15 2.4 -20 2.6 -62Z`, 'metal', 'light');
  for (const y of spaced(-24, -53, 5)) rune(sword.at(0, y, 1.1));
  sword.glow(0, -38, 30, 'magic');
  form(hilt, limb(trace`M3 -9C14 -16 16 -4 29 -13`, 3, 4.4, 3.4, 0.4), 'cloth');
  form(hilt, rectangle(-3.2, -20, 6.4, 19), 'trunk');
  hilt.line(spaced(-5, -17, 5).map((y) => trace`M-3.2 ${y}L3.2 ${y - 2}`));
  form(hilt, limb(random.pick(CROSSGUARDS), 7, 4, 7, 4, 7), 'gold');
  form(hilt, ellipse(0, -23, 5.4), 'gold');
  form(hilt, trace`M0 -6L5.6 0 0 8 -5.6 0Z`, 'gold', NO_SNOW);
  hilt.shape([ellipse(0, -23, 2.4), ellipse(0, 0.4, 2.2, 2.8)], 'cloth');
  sparkle(sword.at(-8, -48), 4.6, 'foam');
  ivy(sword.at(-2, 0), 10, 22);
  rock(art.at(-11, 9), 25, 15);
  rock(art.at(12, 10), 21, 12);
  rubble(art.at(-34, 8), 7, 3, 'rock');
  shrub(art.at(33, 4), 6);
  traveller(art.at(29, 19));
  verge(art, 44, 21);
}
