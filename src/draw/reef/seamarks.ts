import type { Seamark } from '../../map/reef.ts';
import { dwelling } from '../landmarks/dwellings.ts';
import type { Easel } from '../landmarks/kit/easel.ts';
import { castShadow, form } from '../landmarks/kit/forms.ts';
import { lathe } from '../landmarks/kit/lathe.ts';
import { limb, spaced } from '../landmarks/kit/outlines.ts';
import { tree } from '../landmarks/kit/plants.ts';
import {
  barrel,
  birds,
  brazier,
  campfire,
  lampPost,
  lantern,
  smoke,
  sparkle,
  traveller,
} from '../landmarks/kit/props.ts';
import { rock } from '../landmarks/kit/rocks.ts';
import { roundTower } from '../landmarks/kit/towers.ts';
import { litWindow } from '../landmarks/kit/walls.ts';
import { around, ellipse, pair, rectangle } from '../path.ts';
import { WET } from './monsters.ts';
import { wash } from './wash.ts';

// Like the landmarks, each stands on the origin and is about 100 units wide.

function harbour(art: Easel): void {
  roundTower(art.at(8, -12), { radius: 7, height: 34, top: 'spire', flagged: true });
  for (const [x, y] of [
    [-14, -13],
    [28, -6],
    [-32, -2],
    [-7, 3],
    [17, 10],
    [-24, 15],
  ])
    dwelling(art.at(x, y, 0.88).mirrored(art.random.chance(0.4)), x < -20);
  barrel(art.at(1, 16));
  barrel(art.at(-4, 18));
  lampPost(art.at(35, 14));
  birds(art.at(-24, -46), 3);
}

/** The treasure, lid up. */
export function chest(art: Easel): void {
  castShadow(art, 11, 10);
  art.outlined(() => {
    art.shape('M-10 -10L-12 -19Q0 -26 11 -20L10 -10Z', 'wood');
    art.shape('M-8.4 -11L-9.8 -18Q0 -23 9 -18.6L8.4 -11Z', 'cloth', 'shade');
    art.shape('M-10 -9Q-6 -15 -2 -13Q2 -18 10 -9Z', 'gold', 'light');
    art.shape(rectangle(-10.5, -9.5, 21, 10.5), 'wood');
  });
  art.rod('M-7 -9L-7 0.4M7 -9L7 0.4M-10 -9L10 -9', 1.1, 'gold');
  art.shape(rectangle(-1.6, -7.6, 3.2, 4), 'gold', 'light');
  art.shape(
    [
      [-14, 2],
      [13, 2.4],
      [16, 0.4],
      [9, 4],
    ]
      .map(([x, y]) => ellipse(x, y, 1.8, 1.1))
      .join(''),
    'gold',
    'light',
  );
  sparkle(art.at(5, -16), 4, 'fire');
  art.glow(0, -12, 26);
}

function hoard(art: Easel): void {
  if (art.theme.trees !== 'none') tree(art.at(26, -6, 1.6));
  art.rod('M-22 -2L-25 -64', 1.6, 'trunk');
  const flag = art.at(-25, -62);
  flag.outlined(() =>
    flag.shape('M0 0C10 -5 18 4 32 -1L28 6 32 11 29 19C18 23 10 14 1 19Z', 'void'),
  );
  flag.rod('M9 11L22 18M9 17L22 11', 1.2, 'bone', 'light');
  flag.shape('M11 6C11 0 20 0 20 6L18.4 9 18.4 11 12.6 11 12.6 9Z', 'bone', 'light');
  flag.patch(ellipse(13.8, 6, 1.2) + ellipse(17.4, 6, 1.2), 'void');
  form(art, 'M-34 6Q-24 -6 -14 -12Q-6 -28 2 -22Q12 -20 18 -8Q30 -4 34 6Q0 16 -34 6Z', 'gold', WET);
  const coins = spaced(0, 1, 30).map((share) =>
    ellipse(art.random.spread(5 + 24 * share), -19 + 26 * share, 2, 1.2),
  );
  art.shape(coins.join(''), 'gold', 'light');
  art
    .at(-1, -22)
    .tilted(-0.2)
    .shape('M-5 1L-7 -7 -3 -3 0 -9 3 -3 7 -7 5 1Z', 'gold', 'light', 'fine');
  for (const [x, y] of [
    [-14, -3],
    [8, -10],
    [16, 2],
  ])
    sparkle(art.at(x, y), 3.4, x > 10 ? 'magic' : 'cloth');
  art.rod('M-38 6L-43 -16M-46 -15L-40 -17', 1.1, 'wood');
  art.shape('M-42 3L-35 1.4 -34 9Q-37 13 -40 10Z', 'metal');
  art.glow(0, -8, 34);
}

function castaways(art: Easel): void {
  art.rod('M24 -8L27 -58', 1.4, 'wood', 'light');
  form(
    art,
    'M27 -57L34 -59 37 -55 41 -58 47 -52 42 -49 44 -39 31 -38 31 -48 27 -48Z',
    'canvas',
    WET,
  );
  art.line('M27 -50L44 -4M27 -50L10 -16');
  castShadow(art.at(-12, 0), 28, 22);
  art.shape('M-38 0L-36 -16 12 -18 14 0Z', 'trunk', 'shade');
  art.shape('M-20 0L-19 -14 -7 -14 -6 0Z', 'window');
  art.glow(-13, -6, 16);
  art.rod('M-36 2L-35 -16M11 3L11 -17', 1.6, 'wood', 'light');
  form(art, 'M-46 -10Q-40 -32 -26 -33L12 -33 19 -14Q-14 -18 -46 -10Z', 'wood');
  art.line('M-43 -18Q-14 -25 16 -21M-38 -26Q-14 -30 14 -27');
  art.rod('M-44 -11Q-14 -18 18 -14.6', 1.3, 'cloth');
  barrel(art.at(-40, 10, 1.3));
  campfire(art.at(20, 12, 1.3));
  smoke(art.at(21, -2));
  traveller(art.at(2, 14, 1.4));
}

function skullRock(art: Easel): void {
  castShadow(art, 38, 44);
  rock(art.at(-32, 0), 28, 34);
  rock(art.at(32, 0), 30, 26);
  form(
    art,
    'M-21 8L-20 -14 -29 -21 -27 -31 -31 -44 -25 -60 -12 -69 6 -71 22 -63 30 -48 27 -32 30 -22 20 -14 22 8Z',
    'stone',
    { mossy: true, shade: 0.22 },
  );
  art.shape(
    'M-22 -43L-14 -47 -4 -40 -6 -31 -15 -28 -22 -33ZM22 -43L14 -47 4 -40 6 -31 15 -28 22 -33ZM0 -32L5 -20 0 -22 -5 -20ZM-15 8L-15 -13Q0 -17 15 -13L16 8Z',
    'void',
  );
  art.shape(
    spaced(-12, 12, 5)
      .map(
        (x) =>
          `M${x - 2.8} -15L${x + 2.8} -15 ${x + 2} ${-7 + art.random.spread(1.6)} ${x - 2} -7Z`,
      )
      .join(''),
    'stone',
    'light',
  );
  art.line('M6 -71L3 -62 8 -57 5 -51M3 -62L-3 -59M-27 -22L-19 -22M28 -23L19 -22', 'fine');
  art.patch(ellipse(-12, -36, 2.2), 'fire', 'light');
  art.glow(-12, -36, 18);
  rock(art.at(-27, 13), 15, 11);
  rock(art.at(28, 13), 13, 9);
  birds(art.at(-34, -64), 3);
}

function idols(art: Easel): void {
  for (const [x, y, size, lean] of [
    [-29, -2, 0.8, -0.1],
    [29, 0, 0.74, 0.14],
    [0, 8, 1.05, 0],
  ]) {
    const head = art.at(x, y, size).tilted(lean);
    castShadow(head, 14, 40);
    form(head, 'M-15 -46L-15 -26 -10 -24 10 -24 15 -26 15 -46Z', 'stone');
    form(
      head,
      'M-15 0L-12 -10 -13 -16 -11 -56Q0 -61 11 -56L13 -16 12 -10 15 0Q0 4 -15 0Z',
      'stone',
      { mossy: true },
    );
    head.patch('M-10.6 -46L10.6 -46 10 -39 3 -40 -3 -40 -10 -39Z', 'stone', 'shade');
    head.shape('M-2 -46L2 -46 5.4 -27 0 -25.4 -5.4 -27Z', 'stone', 'light');
    head.line('M-11 -46L11 -46M-6.4 -19Q0 -22 6.4 -19M-12 -11Q0 -7 12 -11', 'fine');
    head.shape(ellipse(-6.4, -42, 2.2, 1.3) + ellipse(6.4, -42, 2.2, 1.3), 'magic');
    head.glow(0, -42, 12, 'magic');
    if (x === 0) lathe(head.at(0, -56), { radii: [10, 11, 9.5], height: 9, material: 'cloth' });
  }
  brazier(art.at(-19, 16, 1.2));
}

function seaArch(art: Easel): void {
  form(
    art,
    'M-42 4L-39 -18 -34 -24 -33 -42 -22 -53 0 -57 18 -52 27 -40 27 -22 32 4 14 6 13 -14 7 -29 -4 -33 -14 -26 -18 -10 -19 7Z',
    'rock',
    { mossy: true },
  );
  art.line(
    'M-37 -16L-22 -14M-33 -31L-20 -30M-26 -43L-6 -45M4 -43L22 -41M15 -26L26 -25M16 -10L28 -9M-38 -5L-27 -4',
  );
  wash(art.at(-30, 6), 14);
  wash(art.at(23, 6), 11);
  rock(art.at(42, 12), 13, 27);
  wash(art.at(42, 13), 7);
  birds(art.at(-8, -68), 4);
}

function giantClam(art: Easel): void {
  const rim = spaced(-3.05, -0.09, 8).map((angle) => around([0, -10], angle, 37, 46));
  const flutes = rim
    .slice(1)
    .map(
      (to, index) =>
        `Q${pair(around([0, -10], -3.05 + (index + 0.5) * 0.423, 46, 57))} ${pair(to)}`,
    );
  const lid = `M0 0L${pair(rim[0])}${flutes.join('')}Z`;
  form(art, lid, 'bone', WET);
  art.at(0, -3, 0.84).shape(lid, 'cloth', 'light');
  art.stroke(
    rim
      .slice(1, -1)
      .map(([x, y]) => `M0 -4L${x * 0.84} ${y * 0.84 - 3}`)
      .join(''),
    0.7,
    'cloth',
  );
  art.shape(ellipse(0, -6, 35, 9), 'magic', 'shade');
  form(art, ellipse(0, -15, 10.5), 'snow', WET);
  form(
    art,
    'M-40 -8Q-34 2 -27 -4Q-21 7 -13 -1Q-7 9 0 0Q7 9 13 -1Q21 7 27 -4Q34 2 40 -8Q36 16 0 17Q-36 16 -40 -8Z',
    'bone',
    WET,
  );
  art.line('M-27 -4L-21 12M-13 -1L-10 16M0 0L0 17M13 -1L10 16M27 -4L21 12');
  sparkle(art.at(-5, -20), 5, 'snow');
  art.glow(0, -15, 30, 'magic');
  wash(art.at(0, 14), 30);
}

function drownedTemple(art: Easel): void {
  const column = (at: Easel, height: number): void => {
    lathe(at, { radii: [4.2, 3.6], height, material: 'stone', texture: 'ribs' });
    at.stroke('M-3 -1L-3 -7M0 0L0 -4M2.6 -1L2.6 -9', 1.2, 'needle');
    wash(at.at(0, 1), 5);
  };
  const porch = art.at(-10, 0).tilted(-0.09);
  for (const x of spaced(-22, 22, 4)) column(porch.at(x, x * 0.1), 34 + x * 0.1);
  form(porch, 'M-29 -34L29 -34 29 -40 -29 -40Z', 'stone');
  form(porch, 'M-32 -40L0 -58 14 -50 12 -46 19 -45 20 -40Z', 'stone', { mossy: true });
  porch.shape(ellipse(-1, -47, 3.6), 'magic');
  porch.glow(-1, -47, 22, 'magic');
  column(art.at(30, 2).tilted(0.16), 27);
  column(art.at(42, 12), 12);
  column(art.at(-34, 16).tilted(-0.3), 11);
  column(art.at(14, 18), 7);
}

function sirenRock(art: Easel): void {
  rock(art.at(-26, 6), 24, 16);
  rock(art.at(0, 10), 52, 30);
  const maid = art.at(-2, -19, 1.1);
  form(maid, 'M-5 -37C-16 -34 -9 -22 -17 -12Q-6 -10 -3 -22L4 -30Q4 -39 -5 -37Z', 'cloth', WET);
  form(maid, 'M27 13Q28 2 36 -3Q37 5 33 10Q40 8 45 13Q36 18 27 15Z', 'magic', WET);
  form(maid, limb('M-3 -7C2 2 16 -10 17 4Q18 16 29 13', 9, 10, 7, 4, 2.4), 'succulent', WET);
  maid.rod('M1 -21L9 -19 11 -27M-5 -21L-9 -12 -10 -3', 1.8, 'wall');
  form(maid, 'M-6 -23L2 -23Q4 -18 1 -14L2 -7Q-3 -4 -8 -7L-5 -14Z', 'wall', WET);
  maid.shape(ellipse(-1, -29, 4.2, 4.8), 'wall', 'light');
  maid.shape('M-6 -27Q-7 -37 3 -33Q-2 -32 -3 -26Z', 'cloth');
  maid.shape(ellipse(-2.6, -18.6, 2) + ellipse(1.4, -18.6, 2), 'magic');
  maid.line('M0 -29.4L1.6 -29.4M0 -26.4L1.4 -26.6');
  maid.shape(ellipse(12, -31, 2.6, 3.4), 'gold', 'light', 'fine');
  maid.glow(12, -31, 20, 'magic');
  wash(art.at(-6, 13), 32);
}

function besetShip(art: Easel): void {
  art.outlined(() => art.shape('M-48 6L-36 -6 30 -8 48 4 38 17 -4 21 -38 17Z', 'snow'));
  const ship = art.at(0, 5).tilted(-0.13);
  ship.line('M-37 -22L-20 -58 2 -74 22 -60 49 -27');
  for (const [x, height] of [
    [-20, 58],
    [2, 74],
    [22, 60],
  ]) {
    ship.line(`M${x - 7} -12L${x} ${-height * 0.8} ${x + 6} -12`);
    ship.rod(`M${x} -10L${x} ${-height}`, 1.4, 'trunk');
    for (const [level, half] of [
      [0.85, 7],
      [0.6, 10],
    ]) {
      const yard = ship.at(x, -height * level);
      yard.shape(
        spaced(1 - half, half - 1, 5)
          .map((at) => `M${at - 1.4} 0L${at + 0.6} ${art.random.between(4, 10)} ${at + 1.4} 0Z`)
          .join(''),
        'water',
        'light',
      );
      yard.rod(`M${-half} 0L${half} 0`, 1.6, 'snow');
    }
  }
  ship.rod('M32 -18L50 -27', 1.3, 'trunk');
  form(ship, 'M-39 -24L-24 -22 -23 -16Q6 -12 38 -21Q35 -4 26 3L-30 3Q-38 -8 -39 -24Z', 'wood');
  ship.line('M-36 -10Q0 -4 34 -12M-33 -3Q0 1 31 -5');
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

export const SEAMARKS: Record<Seamark, (art: Easel) => void> = {
  harbour,
  hoard,
  castaways,
  idols,
  'skull-rock': skullRock,
  'sea-arch': seaArch,
  'giant-clam': giantClam,
  'drowned-temple': drownedTemple,
  'siren-rock': sirenRock,
  'beset-ship': besetShip,
};
