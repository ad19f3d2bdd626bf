import { spaced, type Point } from '../../../geometry/point.ts';
import { ellipse, rectangle } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import {
  barrel,
  birds,
  brazier,
  campfire,
  lampPost,
  smoke,
  sparkle,
  traveller,
} from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { roundTower, squareTower } from '../../../symbols/kit/towers.ts';
import { dwelling } from '../../../symbols/landmarks/dwellings.ts';
import { annex } from '../../../symbols/landmarks/grounds.ts';
import { frozenShip } from '../../../symbols/ships/frozen.ts';
import type { Seamark } from '../map.ts';
import { drownedTemple, giantClam, seaArch, sirenRock } from './awash.ts';

// Like the landmarks, each stands on the origin and is about 100 units wide.

function harbour(art: SymbolPen): void {
  const { random } = art;
  const lookout = art.at(random.spread(26), -13);
  const [height, top] = [random.between(20, 38), random.pick(['spire', 'battlement'] as const)];
  if (random.chance(0.5)) roundTower(lookout, { radius: 7, height, top, flagged: true });
  else squareTower(lookout, 12, height, top);
  for (const [x, y] of pointList`-14 -11, 28 -6, -32 -2, -7 3, 17 10, -24 15`)
    if (y > 0 || random.chance(0.7))
      dwelling(
        art.at(x + random.spread(3), y, random.between(0.75, 1)).mirrored(random.chance(0.4)),
        x < -20,
      );
  barrel(art.at(1, 16));
  barrel(art.at(-4, 18));
  lampPost(art.at(35, 14));
  birds(art.at(-24, -46), 3);
}

/** The treasure, lid up. */
export function chest(art: SymbolPen): void {
  castShadow(art, 11, 10);
  art.outlined(() => {
    art.shape(trace`M-10 -10L-12 -19Q0 -26 11 -20L10 -10Z`, 'wood');
    art.shape(trace`M-8.4 -11L-9.8 -18Q0 -23 9 -18.6L8.4 -11Z`, 'cloth', 'shade');
    art.shape(trace`M-10 -9Q-6 -15 -2 -13Q2 -18 10 -9Z`, 'gold', 'light');
    art.shape(rectangle(-10.5, -9.5, 21, 10.5), 'wood');
  });
  art.rod(trace`M-7 -9L-7 0.4M7 -9L7 0.4M-10 -9L10 -9`, 1.1, 'gold');
  art.shape(rectangle(-1.6, -7.6, 3.2, 4), 'gold', 'light');
  art.shape(
    pointList`-14 2, 13 2.4, 16 0.4, 9 4`.map(([x, y]) => ellipse(x, y, 1.8, 1.1)),
    'gold',
    'light',
  );
  sparkle(art.at(5, -16), 4, 'fire');
  art.glow(0, -12, 26);
}

function hoard(art: SymbolPen): void {
  const { random } = art;
  const masthead: Point = [random.between(-32, -8), -random.between(44, 64)];
  annex(art.at(27, -6, 1.3), ['grove', 'crag', 'ruin', 'snag']);
  art.rod(trace`M-20 -2L${masthead}`, 1.6, 'trunk');
  const flag = art.at(...masthead, random.between(0.75, 1)).downwind();
  flag.outlinedShape(trace`M0 0C10 -5 18 4 32 -1L28 6 32 11 29 19C18 23 10 14 1 19Z`, 'void');
  flag.rod(trace`M9 11L22 18M9 17L22 11`, 1.2, 'bone', 'light');
  flag.shape(trace`M11 6C11 0 20 0 20 6L18.4 9 18.4 11 12.6 11 12.6 9Z`, 'bone', 'light');
  flag.patch([ellipse(13.8, 6, 1.2), ellipse(17.4, 6, 1.2)], 'void');
  form(
    art,
    trace`M-34 6Q-24 -6 -14 -12Q-6 -28 2 -22Q12 -20 18 -8Q30 -4 34 6Q0 16 -34 6Z`,
    'gold',
    NO_SNOW,
  );
  const coins = spaced(0, 1, 30).map((share) =>
    ellipse(art.random.spread(5 + 24 * share), -19 + 26 * share, 2, 1.2),
  );
  art.shape(coins, 'gold', 'light');
  art
    .at(-1, -22)
    .tilted(-0.2)
    .shape(trace`M-5 1L-7 -7 -3 -3 0 -9 3 -3 7 -7 5 1Z`, 'gold', 'light', 'fine');
  for (const [x, y] of pointList`-14 -3, 8 -10, 16 2`)
    sparkle(art.at(x, y), 3.4, x > 10 ? 'magic' : 'cloth');
  art.rod(trace`M-38 6L-43 -16M-46 -15L-40 -17`, 1.1, 'wood');
  art.shape(trace`M-42 3L-35 1.4 -34 9Q-37 13 -40 10Z`, 'metal');
  art.glow(0, -8, 34);
}

function castaways(art: SymbolPen): void {
  const { random } = art;
  const signal = art.at(24, -8, random.between(0.7, 1.05)).tilted(random.spread(0.25)).at(-24, 8);
  annex(art.at(-22, -14, 1.3), ['grove', 'crag', 'snag']);
  signal.rod(trace`M24 -8L27 -58`, 1.4, 'wood', 'light');
  form(
    signal,
    trace`M27 -57L34 -59 37 -55 41 -58 47 -52 42 -49 44 -39 31 -38 31 -48 27 -48Z`,
    'canvas',
    NO_SNOW,
  );
  signal.line(trace`M27 -50L44 -4M27 -50L10 -16`);
  castShadow(art.at(-12, 0), 28, 22);
  const hut = art.at(-12, 0).stretched(random.between(0.7, 1), random.between(0.8, 1.2)).at(12, 0);
  hut.shape(trace`M-38 0L-36 -16 12 -18 14 0Z`, 'trunk', 'shade');
  hut.shape(trace`M-20 0L-19 -14 -7 -14 -6 0Z`, 'window');
  hut.glow(-13, -6, 16);
  hut.rod(trace`M-36 2L-35 -16M11 3L11 -17`, 1.6, 'wood', 'light');
  form(hut, trace`M-46 -10Q-40 -32 -26 -33L12 -33 19 -14Q-14 -18 -46 -10Z`, 'wood');
  hut.line(trace`M-43 -18Q-14 -25 16 -21M-38 -26Q-14 -30 14 -27`);
  hut.rod(trace`M-44 -11Q-14 -18 18 -14.6`, 1.3, 'cloth');
  barrel(art.at(-40, 10, 1.3));
  campfire(art.at(20, 12, 1.3));
  smoke(art.at(21, -2));
  traveller(art.at(2, 14, 1.4));
}

function skullRock(given: SymbolPen): void {
  const { random } = given;
  castShadow(given, 38, 44);
  for (const x of [-30, 30]) rock(given.at(x, 0), random.between(20, 32), random.between(14, 58));
  const art = given
    .tilted(random.spread(0.2))
    .stretched(random.between(0.75, 1.15), random.between(0.72, 1));
  form(
    art,
    trace`M-21 8L-20 -14 -29 -21 -27 -31 -31 -44 -25 -60 -12 -69 6 -71 22 -63 30 -48 27 -32 30 -22 20 -14 22 8Z`,
    'stone',
    { mossy: true, shade: 0.22 },
  );
  art.shape(
    trace`M-22 -43L-14 -47 -4 -40 -6 -31 -15 -28 -22 -33ZM22 -43L14 -47 4 -40 6 -31 15 -28 22 -33ZM0 -32L5 -20 0 -22 -5 -20ZM-15 8L-15 -13Q0 -17 15 -13L16 8Z`,
    'void',
  );
  art.shape(
    spaced(-12, 12, 5).map(
      (x) =>
        trace`M${x - 2.8} -15L${x + 2.8} -15 ${x + 2} ${-7 + art.random.spread(1.6)} ${x - 2} -7Z`,
    ),
    'stone',
    'light',
  );
  art.line(trace`M6 -71L3 -62 8 -57 5 -51M3 -62L-3 -59M-27 -22L-19 -22M28 -23L19 -22`, 'fine');
  art.patch(ellipse(-12, -36, 2.2), 'fire', 'light');
  art.glow(-12, -36, 18);
  rock(art.at(-27, 13), 15, 11);
  rock(art.at(28, 13), 13, 9);
  birds(art.at(-34, -64), 3);
}

function idols(art: SymbolPen): void {
  for (const [x, y, size, lean] of [
    [-29, -2, 0.8, -0.1],
    [29, 0, 0.74, 0.14],
    [0, 8, 1.05, 0],
  ]) {
    const head = art
      .at(x, y, size * art.random.between(0.8, 1.1))
      .tilted(lean + art.random.spread(0.18))
      .stretched(art.random.between(0.9, 1.15), art.random.between(0.7, 1.15));
    castShadow(head, 14, 40);
    form(head, trace`M-15 -46L-15 -26 -10 -24 10 -24 15 -26 15 -46Z`, 'stone');
    form(
      head,
      trace`M-15 0L-12 -10 -13 -16 -11 -56Q0 -61 11 -56L13 -16 12 -10 15 0Q0 4 -15 0Z`,
      'stone',
      { mossy: true },
    );
    head.patch(trace`M-10.6 -46L10.6 -46 10 -39 3 -40 -3 -40 -10 -39Z`, 'stone', 'shade');
    head.shape(trace`M-2 -46L2 -46 5.4 -27 0 -25.4 -5.4 -27Z`, 'stone', 'light');
    head.line(trace`M-11 -46L11 -46M-6.4 -19Q0 -22 6.4 -19M-12 -11Q0 -7 12 -11`, 'fine');
    head.shape([ellipse(-6.4, -42, 2.2, 1.3), ellipse(6.4, -42, 2.2, 1.3)], 'magic');
    head.glow(0, -42, 12, 'magic');
    if (art.random.chance(0.4))
      lathe(head.at(0, -56), { radii: [10, 11, 9.5], height: 9, material: 'cloth' });
  }
  brazier(art.at(-19, 16, 1.2));
}

export const SEAMARKS: Record<Seamark, (art: SymbolPen) => void> = {
  harbour,
  hoard,
  castaways,
  idols,
  'skull-rock': skullRock,
  'sea-arch': seaArch,
  'giant-clam': giantClam,
  'drowned-temple': drownedTemple,
  'siren-rock': sirenRock,
  'beset-ship': frozenShip,
};
