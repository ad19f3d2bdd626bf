import { spaced, type Point } from '../../geometry/point.ts';
import { ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { muscle } from '../beasts/body.ts';
import { castShadow, form, modelled, NO_SNOW } from '../kit/forms.ts';
import { limb } from '../kit/outlines.ts';
import { ivy, shrub, verge } from '../kit/plants.ts';
import { birds, traveller } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block } from '../kit/walls.ts';
import { annex } from './grounds.ts';

function stoneFace(art: SymbolPen): void {
  const lit = art.unmirrored();
  for (const side of [-1, 1]) {
    const half = art.mirrored(side < 0);
    half.patch(trace`M2 -39L10 -41 18 -38.6 16.6 -30 9 -31 3.4 -29Z`, 'stone', 'shade');
    half.shape(trace`M2 -39L10 -41.4 18.4 -39 10 -39.6 3 -37Z`, 'void');
    half.shape(trace`M5.4 -34.4Q10 -37 15 -34.4Q10 -32 5.4 -34.4Z`, 'magic', 'light');
    half.stroke(trace`M17 -26Q12 -23 11 -16`, 0.6, 'stone', 'shade');
    half.glow(10, -34, 11, 'magic');
  }
  lit.patch(trace`M1 -38L3.4 -38 8.6 -21 2 -17.6 -5 -20Z`, 'stone', 'shade');
  lit.shape(trace`M-2.6 -38L-5.4 -22 0 -20 2.6 -21.4 1.6 -38`, 'stone', 'light');
}

function kingsHead(art: SymbolPen): void {
  const bearded = art.random.chance(0.6);
  form(art, trace`M-21 -50Q-30 -30 -27 2L27 2Q30 -30 21 -50Z`, 'stone', { shade: 0.2 });
  art.line(trace`M-24 -34Q-27 -16 -23 -2M24 -34Q27 -16 23 -2`);
  form(art, trace`M-20 -50L20 -50Q23 -22 15 -8Q0 6 -15 -8Q-23 -22 -20 -50Z`, 'stone', {
    shade: 0.2,
    settles: false,
  });
  stoneFace(art);
  if (bearded) {
    form(
      art,
      trace`M-20 -24Q-13 -13 -8 -16Q0 -20 8 -16Q13 -13 20 -24Q22 -4 12 5L-12 5Q-22 -4 -20 -24Z`,
      'stone',
      { settles: false, shade: 0.22 },
    );
    art.line(
      spaced(-14, 14, 7).map(
        (x) => trace`M${x} -8Q${x + 2} -4 ${x * 0.9} -1Q${x * 0.7} 1 ${x * 0.8} 4`,
      ),
    );
  }
  art.patch(trace`M-5 -9.6Q0 -11 5 -9.6Q0 -6.6 -5 -9.6Z`, 'stone', 'shade');
  art.shape(trace`M-7.6 -11.4Q0 -15 7.6 -11.4Q0 -13 -7.6 -11.4Z`, 'void');
  const [crown, flare] = [art.random.between(60, 76), art.random.between(0.85, 1.2)];
  const tip = (): number => (art.random.chance(0.2) ? -57 : -crown);
  const points = spaced(-24, 24, art.random.pick([3, 5, 6])).map((x) => [
    x - 4,
    -55,
    x * flare,
    tip(),
    x + 4,
    -55,
  ]);
  form(art, trace`M-22 -44L${points} 22 -44Q0 -50 -22 -44Z`, 'stone', { shade: 0.22, mossy: true });
  art.shape(trace`M-22.6 -47Q0 -53 22.6 -47L23.6 -51Q0 -57 -23.6 -51Z`, 'gold', 'mid');
  art.shape(
    trace`M9 -55L6 -47 9.4 -43 7 -39 11 -43.4 8 -47.4ZM14 -31L11 -25 15 -20 13 -14 16.4 -20 12.6 -25Z`,
    'void',
  );
  art.line(trace`M-20 -24L-15 -22 -13 -25M-9 -47L-10 -43`);
}

/** A fist that comes out of the ground, still holding the stump of a sword. */
function stoneFist(art: SymbolPen): void {
  form(art, trace`M-4.4 -30L-4.6 -58 -1.6 -54 1 -60 4.6 -51 4.4 -30Z`, 'stone', { shade: 0.45 });
  form(art, limb(trace`M-11 -28Q0 -33 11 -28`, 4.6, 4, 4.6), 'stone', { mossy: true });
  form(art, trace`M-6 1L-5 -8Q-9 -14 -8 -26L7 -27Q10 -14 6 -8L8 1Z`, 'stone', NO_SNOW);
  for (const y of [-12, -16, -20, -24]) art.rod(trace`M-7 ${y}L2 ${y + 0.6}`, 3, 'stone', 'light');
  art.rod(trace`M7 -17Q7 -25 1 -25.6`, 3, 'stone');
}

function sunkenKing(art: SymbolPen): void {
  const { random } = art;
  stoneFist(art.at(33, 0, random.between(0.75, 1.25)).tilted(random.between(-0.1, 0.2)));
  const head = art.at(-7, random.between(0, 14), random.between(0.85, 1.1));
  art.at(0, 7).sunk(() => kingsHead(head.tilted(random.between(-0.5, 0.12))));
  ivy(art.at(-29, 7), 13, 38);
  rock(art.at(-31, 13), 26, 14);
  rock(art.at(15, 11), 26, 17);
  rock(art.at(-8, 14), 20, 10);
  shrub(art.at(35, 6), 6);
}

/** Points up from a fist on the origin. */
function stoneSword(art: SymbolPen, length: number): void {
  form(art, trace`M-2.8 -5L-2.6 ${5 - length} 0 ${-length} 2.6 ${5 - length} 2.8 -5Z`, 'stone', {
    shade: 0.5,
    settles: false,
  });
  art.rod(trace`M0 6L0 -5M-8 -5L8 -5`, 1.8, 'gold');
}

/** The elbow and the fist of his sword arm, from his shoulders, and which way the sword points. */
const SWORD_ARMS = [
  { elbow: [22, 17], fist: [1, 19], angle: Math.PI },
  { elbow: [27, 14], fist: [33, 2], angle: 0.08 },
  { elbow: [24, 16], fist: [32, 20], angle: Math.PI - 0.06 },
  { elbow: [23, 18], fist: [8, 20], angle: -0.75 },
] as const;

/** On his feet or on a throne, with an arm lost sometimes. */
function wholeKing(art: SymbolPen): void {
  const { random } = art;
  const isSeated = random.chance(0.4);
  const [tall, hem, plinth] = [
    isSeated ? random.between(42, 50) : random.between(54, 64),
    random.between(13, 21),
    random.between(3, 13),
  ];
  block(art.at(0, 8), {
    length: 36,
    width: 30,
    height: plinth,
    material: 'stone',
    walling: 'masonry',
  });
  const feet = art.at(0, 10 - plinth);
  const chest = feet.at(0, -tall).tilted(random.spread(0.06));
  if (isSeated)
    form(
      feet,
      trace`M-25 -2L-25 -26 -21 -26 -21 ${-tall - 14} 0 ${-tall - 24} 21 ${-tall - 14} 21 -26 25 -26 25 -2Z`,
      'stone',
      { shade: 0.6 },
    );
  else if (random.chance(0.7))
    form(
      feet,
      trace`M-17 ${-tall}Q-24 -36 ${-hem - 6} -4L${hem + 9} -4Q24 -36 17 ${-tall}Z`,
      'stone',
      { shade: 0.5 },
    );
  form(
    feet,
    trace`M-16 ${-tall}Q0 ${-tall - 7} 16 ${-tall}L10 ${22 - tall} ${hem} -1Q0 3 ${-hem} -1L-10 ${22 - tall}Z`,
    'stone',
  );
  feet.line(
    spaced(-0.6, 0.6, 4).map((share) => trace`M${share * 9} ${26 - tall}L${share * hem} -1`),
  );
  chest.rod(trace`M-10 22Q0 25 10 22`, 1.6, 'gold');
  if (isSeated)
    for (const side of [-1, 1])
      form(feet, muscle([side * 11, -19], [side * 9, 0], 13, 11, 9), 'stone');
  const { elbow, fist, angle } = random.pick(SWORD_ARMS);
  const arm = (side: SymbolPen, joints: readonly Point[]): void => {
    side.outlined(() => {
      modelled(side, muscle([15, 3], joints[0], 9, 8.6, 7), 'stone', { mossy: true });
      if (joints[1]) modelled(side, muscle(joints[0], joints[1], 7, 6.6, 5), 'stone', NO_SNOW);
    });
  };
  arm(
    chest.mirrored(),
    random.pick<readonly Point[]>([
      [[21, 12]],
      [
        [22, 17],
        [3, 20],
      ],
      [
        [27, 15],
        [13, 24],
      ],
      [
        [27, 10],
        [31, -6],
      ],
    ]),
  );
  stoneSword(chest.at(fist[0], fist[1]).tilted(angle), angle > 1 ? tall - fist[1] : 36);
  arm(chest, [elbow, fist]);
  form(chest, ellipse(fist[0], fist[1], 3.6), 'stone');
  kingsHead(chest.at(0, 0, random.between(0.36, 0.44)).tilted(random.spread(0.15)));
  ivy(feet.at(-hem, 2), 12, random.between(10, 40));
  annex(art.at(-38, 7, 0.85), ['columns', 'ruin', 'grove']);
  rubble(art.at(38, 8), 6, 3);
}

export function colossus(art: SymbolPen): void {
  castShadow(art.at(0, 4), 32, 50);
  art.random.pick([sunkenKing, wholeKing, wholeKing])(art);
  traveller(art.at(29, 21));
  birds(art.at(-35, -0.7 * art.headroom), 2);
  verge(art, 44, 22);
}
