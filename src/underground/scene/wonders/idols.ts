import { around, ellipse, polyline, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import { limb, star } from '../../../symbols/kit/outlines.ts';
import { flame, sparkle } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { jointed } from '../fixtures/kit.ts';
import { scatterCoins, slab } from './parts.ts';
import { BARE, crack, offerings } from './wear.ts';

/** A giant's skull, whose mouth is a door. */
export function skull(given: SymbolPen): void {
  const { random } = given;
  castShadow(given.at(0, 6), 38, 30);
  const art = given.tilted(random.spread(0.16));
  const [brow, crown, gape] = [
    random.between(28, 37),
    random.between(66, 88),
    random.between(0, 9),
  ];
  const [scowl, socket, fang] = [
    random.between(-3, 10),
    random.between(7, 10),
    random.between(8, 19),
  ];
  const horn = random.pick<Path>([
    trace`M22 -48C44 -48 52 -66 ${random.between(24, 46)} -90`,
    trace`M20 -54C42 -78 62 -44 44 -28Q36 -24 38 -36`,
    trace`M16 -56Q24 -74 ${random.between(30, 48)} -88`,
  ]);
  const head = art.at(0, -gape);
  [head, head.mirrored()].forEach((side, index) => {
    if (index && random.chance(0.35))
      form(side, trace`M20 -56L36 -62 35 -56 41 -53 37 -45 22 -42Z`, 'thatch', BARE);
    else form(side, limb(horn, 15, 11, 6, 0.6), 'thatch', BARE);
  });
  form(art, trace`M-25 ${-16 - gape}L-27 6Q0 20 27 6L25 ${-16 - gape}Z`, 'bone', BARE);
  art.shape(trace`M-19 ${-14 - gape}L-19 4Q0 12 19 4L19 ${-14 - gape}Z`, 'void');
  form(
    head,
    trace`M${-brow} -38C${-brow - 3} ${-crown} ${brow + 3} ${-crown} ${brow} -38Q${brow - 2} -32 ${brow + 2} -25Q${brow} -17 22 -16L20 -9Q0 -5 -20 -9L-22 -16Q${-brow} -17 ${-brow - 2} -25Q${2 - brow} -32 ${-brow} -38Z`,
    'bone',
    { shade: 0.2, mossy: true },
  );
  const eye = (spot: SymbolPen, slant: number): void => {
    spot.shape(
      trace`M${-socket} ${slant * 0.3}Q${-socket * 0.6} ${-socket} ${socket} ${-socket * 0.5 - slant * 0.5}Q${socket * 1.3} ${socket} 0 ${socket * 0.85}Q${-socket} ${socket * 0.8} ${-socket} ${slant * 0.3}Z`,
      'void',
    );
    spot.patch(ellipse(1, 0.6, 4.2), 'magic');
    spot.patch(ellipse(0.4, 0, 2), 'foam');
  };
  for (const side of [head, head.mirrored()]) {
    eye(side.at(brow * 0.48, -35), scowl);
    side.line(trace`M${brow - 8} -23Q19 -22 17 -17`, 'fine');
    for (const x of [3.4, 10].filter(() => random.chance(0.8)))
      side.shape(
        trace`M${x - 3} -10L${x - 2.6} -2Q${x} ${random.spread(3)} ${x + 2.6} -2L${x + 3} -10Z`,
        'bone',
        'light',
      );
    side.shape(trace`M13.6 -10L17 ${fang - 10} 20 -11Z`, 'bone', 'light');
  }
  head.shape(trace`M0 -28Q-7 -20 -4 -16L0 -18 4 -16Q7 -20 0 -28Z`, 'void');
  for (let count = random.int(1, 3); count > 0; count--)
    crack(head, [random.spread(18), -crown * 0.72 - 5], 15);
  offerings(given, 39, 15);
  for (const step of [0, 1, 2, 3])
    slab(given.at(random.spread(1.5), 8 + step * 4), 18 + step * 4, 2.6, 2, 'stone');
}

/** What is added to a plain face, about its middle. */
const FACES: readonly ((head: SymbolPen) => void)[] = [
  (head) => head.line(trace`M-3 5.6Q0 7.2 3 5.6M-1.2 3.2L1.2 3.2`, 'fine'),
  (head) => form(head, trace`M-4 1L4 1Q3 8 0 14Q-3 8 -4 1Z`, 'gold', BARE),
  (head) => {
    for (const x of [-5, 5, -1.8, 1.8])
      form(head, limb(trace`M${x} 3Q${x * 0.6} 12 ${x * 1.8} 17`, 3.6, 3, 0.6), 'gold', BARE);
  },
  (head) => {
    head.shape(trace`M-6 3Q0 5 6 3Q4 10 0 10Q-4 10 -6 3Z`, 'void');
    head.shape(trace`M-5 3.4L-3.6 9 -2 4ZM5 3.4L3.6 9 2 4Z`, 'bone', 'light');
  },
];

export function idol(art: SymbolPen): void {
  const { random } = art;
  const [belly, halo] = [random.between(8, 22), random.between(32, 42)];
  castShadow(art.at(0, 6), 40, 30);
  art.shape(
    star(0, -52, halo, random.int(9, 22), random.between(0.68, 0.9)),
    'gold',
    'light',
    'fine',
  );
  art.shape(ellipse(0, -52, halo * 0.66), 'cloth', 'mid', 'fine');
  lathe(art.at(0, 6), { radii: [42, 42], height: 5, material: 'stone' });
  for (const x of [-30, 30, -20, 20, -10, 10, 0].filter(() => random.chance(0.9)))
    art
      .at(x, 8 - (x * x) / 130)
      .tilted(x / 50)
      .shape(trace`M0 0Q-10 -5 0 -14Q10 -5 0 0Z`, 'cloth', 'light', 'fine');
  const sides = [art, art.mirrored()];
  for (const side of sides) {
    const arm = jointed(
      [12, -42],
      [random.between(-0.5, 0.5), 20],
      [-random.between(0.8, 1.4), 15],
    );
    form(side, limb(polyline(arm), 7, 5.6, 4), 'gold', BARE);
    flame(side.at(arm[2][0], arm[2][1] - 4, random.between(0.8, 1.3)));
    side.at(...arm[2]).shape(trace`M-6 -5Q0 4 6 -5Z`, 'gold', 'mid', 'fine');
  }
  form(
    art,
    trace`M-6 -50Q-18 -48 -17 -40Q${-belly} -30 ${-belly * 0.5 - 8} -16L${belly * 0.5 + 8} -16Q${belly} -30 17 -40Q18 -48 6 -50Z`,
    'gold',
    BARE,
  );
  form(art, trace`M-12 -20Q-34 -20 -32 -9Q-28 -2 0 -4Q28 -2 32 -9Q34 -20 12 -20Z`, 'gold', BARE);
  art.line(trace`M-24 -12Q-6 -12 8 -5M24 -12Q10 -12 2 -8`, 'fine');
  for (const side of sides)
    form(
      side,
      limb(
        trace`M15 -43Q28 -24 ${random.pick([
          [3, -21],
          [26, -15],
          [6, -34],
        ])}`,
        7.4,
        6,
        4.6,
      ),
      'gold',
      BARE,
    );
  art.rod(trace`M-9 -47Q0 -34 9 -47`, 1.6, 'water');
  art.shape(trace`M0 -33L5.4 -27 0 -20 -5.4 -27Z`, 'magic', 'light', 'fine');
  const head = art.at(0, -57, random.between(0.95, 1.2)).tilted(random.spread(0.12));
  const horns = random.chance(0.5)
    ? trace`M6 -6Q${random.between(14, 24)} -8 ${random.between(6, 18)} -24`
    : undefined;
  for (const side of [head, head.mirrored()])
    if (horns) form(side, limb(horns, 5.4, 4, 0.5), 'bone', BARE);
    else side.shape(ellipse(10, 2, 2, 4.6), 'gold');
  form(head, ellipse(0, 0, 9.4, 10.4), 'gold', BARE);
  head.line(trace`M-6.6 -1Q-4 1.4 -1.8 -1M6.6 -1Q4 1.4 1.8 -1`, 'fine');
  random.pick(FACES)(head);
  if (!horns)
    form(
      head,
      trace`M-10 -5L-11 -14 -6 -11Q-5 -19 0 ${-random.between(18, 28)}Q5 -19 6 -11L11 -14 10 -5Q0 -9 -10 -5Z`,
      'gold',
      BARE,
    );
  if (random.chance(0.5)) crack(art, [-20, -18], 13);
  offerings(art, 41, 17);
  scatterCoins(art.at(0, 18), random.int(4, 14), 12);
  sparkle(art.at(...around([0, -27], random.spread(3), 7)), 3);
}
