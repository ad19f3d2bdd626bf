import { around, ellipse, rectangle } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { dome, lathe } from '../../../symbols/kit/lathe.ts';
import { arch, lancet, limb, puff, spaced, star } from '../../../symbols/kit/outlines.ts';
import { ivy } from '../../../symbols/kit/plants.ts';
import { brazier, flame, lantern, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { candle, drum, scatterCoins, slab, skull as smallSkull } from './parts.ts';

const BARE = { settles: false, shade: 0.22 };

export function effigy(art: SymbolPen): void {
  slab(art.at(0, -24), 78, 88, 3, 'stone');
  slab(art.at(0, -27), 64, 80, 3, 'stone').shape(rectangle(-9, 30, 18, 21), 'cloth');
  const lid = slab(art.at(0, -33), 42, 72, 12, 'wall');
  for (const x of spaced(-15, 15, 4)) lid.shape(lancet(x, 47, 6, 9.4), 'void');
  lid.stroke(rectangle(-18.4, -33.4, 36.8, 66.8), 1.2, 'gold');
  form(lid, trace`M-13 -32Q0 -30 13 -32Q11 -24 13 -17L-13 -17Q-11 -24 -13 -32Z`, 'cloth', BARE);
  for (const x of [-5, 5]) form(lid, ellipse(x, 28, 3.6, 4.6), 'stone', BARE);
  form(lid, trace`M-6 -16Q-15 -15 -15 -7L-12 26Q0 29 12 26L15 -7Q15 -15 6 -16Z`, 'stone', BARE);
  lid.line(trace`M-8 5L-8 25M-4 8L-4.4 26M8 5L8 25M4 8L4.4 26`);
  lid.shape(trace`M-2 2L2 2 2 23 0 27 -2 23Z`, 'metal', 'light');
  lid.rod(trace`M-7 2L7 2M0 2L0 -6`, 1.8, 'gold');
  for (const side of [lid, lid.mirrored()])
    form(side, limb(trace`M12 -12Q16 0 1 -3`, 6, 5.4, 4), 'stone', BARE);
  form(lid, ellipse(0, -21, 6.4, 7), 'stone', BARE);
  form(lid, trace`M-6 -19Q0 -16 6 -19Q6 -11 0 -7Q-6 -11 -6 -19Z`, 'wall', BARE);
  lid.line(
    trace`M-4.4 -22.4Q-3 -21 -1.4 -22.4M4.4 -22.4Q3 -21 1.4 -22.4M0 -22L0 -19M-2 -15L-1.4 -11M2 -15L1.4 -11`,
  );
  form(
    lid,
    trace`M-6.4 -25L-8 -33 -4 -29.4 0 -35 4 -29.4 8 -33 6.4 -25Q0 -27 -6.4 -25Z`,
    'gold',
    BARE,
  );
  for (const x of [-28, 28]) {
    for (const y of [-58, 8]) brazier(art.at(x, y, 1.5));
    for (const y of [-42, -28, -14])
      candle(art.at(x + art.random.spread(2), y), art.random.between(4, 8));
  }
}

export function skull(art: SymbolPen): void {
  castShadow(art.at(0, 6), 38, 30);
  for (const side of [art, art.mirrored()]) {
    const horn = trace`M22 -48C44 -48 52 -66 36 -88`;
    form(side, limb(horn, 16, 12, 7, 0.6), 'thatch', BARE);
    side.line(trace`M30 -57Q34 -50 33 -44M37 -62Q42 -58 43 -53M39 -70Q43 -69 46 -66`);
  }
  form(art, trace`M-25 -16L-27 6Q0 20 27 6L25 -16Z`, 'bone', BARE);
  art.shape(trace`M-19 -14L-19 4Q0 12 19 4L19 -14Z`, 'void');
  form(
    art,
    trace`M-33 -38C-36 -78 36 -78 33 -38Q31 -32 35 -25Q33 -17 22 -16L20 -9Q0 -5 -20 -9L-22 -16Q-33 -17 -35 -25Q-31 -32 -33 -38Z`,
    'bone',
    { shade: 0.2, mossy: true },
  );
  for (const side of [art, art.mirrored()]) {
    side.shape(trace`M5 -35Q12 -42 25 -45Q30 -29 18 -27Q8 -26 5 -35Z`, 'void');
    side.patch(ellipse(17, -35, 4.6), 'magic');
    side.patch(ellipse(16.4, -35.6, 2.2), 'foam');
    side.line(trace`M4 -40Q12 -48 27 -49M24 -23Q19 -22 17 -17`, 'fine');
    for (const x of [3.4, 10])
      side.shape(
        trace`M${x - 3} -10L${x - 2.6} -2Q${x} 0 ${x + 2.6} -2L${x + 3} -10Z`,
        'bone',
        'light',
      );
    side.shape(trace`M13.6 -10L17 5 20 -11Z`, 'bone', 'light');
    brazier(side.at(39, 14, 1.5));
    for (const [x, y] of pointList`28 13, 23 17, 31 19`) smallSkull(side.at(x, y));
  }
  art.shape(trace`M0 -30Q-7 -20 -4 -16L0 -18 4 -16Q7 -20 0 -30Z`, 'void');
  art.line(trace`M-4 -68L-1 -61 -6 -56 -3 -51M-1 -61L5 -58`, 'fine');
  for (const step of [0, 1, 2, 3]) slab(art.at(0, 8 + step * 4), 18 + step * 4, 2.6, 2, 'stone');
}

export function idol(art: SymbolPen): void {
  castShadow(art.at(0, 6), 40, 30);
  art.shape(star(0, -52, 42, 16, 0.74), 'gold', 'light', 'fine');
  art.shape(ellipse(0, -52, 29), 'cloth', 'mid', 'fine');
  art.stroke(ellipse(0, -52, 25), 0.8, 'gold', 'light');
  lathe(art.at(0, 6), { radii: [42, 42], height: 5, material: 'stone' });
  for (const x of [-30, 30, -20, 20, -10, 10, 0])
    art
      .at(x, 8 - (x * x) / 130)
      .tilted(x / 50)
      .shape(trace`M0 0Q-10 -5 0 -14Q10 -5 0 0Z`, 'cloth', 'light', 'fine');
  const sides = [art, art.mirrored()];
  for (const side of sides) {
    form(side, limb(trace`M12 -42Q34 -36 35 -54`, 7, 5.4, 4), 'gold', BARE);
    flame(side.at(35, -58, 1.05));
    side.shape(trace`M29 -59Q35 -50 41 -59Z`, 'gold', 'mid', 'fine');
  }
  form(
    art,
    trace`M-6 -50Q-18 -48 -17 -40Q-10 -30 -13 -16L13 -16Q10 -30 17 -40Q18 -48 6 -50Z`,
    'gold',
    BARE,
  );
  form(art, trace`M-12 -20Q-34 -20 -32 -9Q-28 -2 0 -4Q28 -2 32 -9Q34 -20 12 -20Z`, 'gold', BARE);
  art.line(trace`M-24 -12Q-6 -12 8 -5M24 -12Q10 -12 2 -8`, 'fine');
  for (const side of sides) {
    form(side, limb(trace`M15 -43Q28 -22 3 -21`, 7.4, 6, 4.6), 'gold', BARE);
    side.rod(trace`M16.4 -34L22.4 -36`, 1.2, 'cloth');
    side.shape(ellipse(10, -55, 2, 4.6), 'gold');
    brazier(side.at(41, 17, 1.4));
  }
  art.rod(trace`M-9 -47Q0 -34 9 -47`, 1.6, 'water');
  art.shape(trace`M0 -33L5.4 -27 0 -20 -5.4 -27Z`, 'magic', 'light', 'fine');
  form(art, ellipse(0, -57, 9.4, 10.4), 'gold', BARE);
  art.line(
    trace`M-6.6 -58Q-4 -55.6 -1.8 -58M6.6 -58Q4 -55.6 1.8 -58M-3 -51.4Q0 -49.8 3 -51.4M-1.2 -53.8L1.2 -53.8`,
    'fine',
  );
  form(
    art,
    trace`M-10 -62L-11 -71 -6 -68Q-5 -76 0 -83Q5 -76 6 -68L11 -71 10 -62Q0 -66 -10 -62Z`,
    'gold',
    BARE,
  );
  art.shape(ellipse(0, -69, 2.2, 2.8), 'magic');
  scatterCoins(art.at(0, 18), 12, 12);
  sparkle(art.at(6, -31), 3);
}

export function shrine(art: SymbolPen): void {
  const pool = puff(art.random, 0, 0, 50, 50);
  art.plane([0, 0], [1, 0], [0, 0.44]).shape(pool, 'water', 'mid', 'fine');
  art.plane([0, 0], [0.8, 0], [0, 0.33]).patch(pool, 'water', 'light');
  const temple = art.at(0, 0).tilted(0.11);
  temple.shape(rectangle(-21, -44, 42, 40), 'void');
  lathe(temple.at(0, 1), { radii: [29, 29], height: 4, material: 'wall', texture: 'masonry' });
  temple.shape(arch(0, -4, 15, 30), 'fire', 'light');
  lantern(temple.at(0, -33, 2.2));
  for (const x of [-24, 24, -12, 12]) {
    const foot = temple.at(x, 5 - (x * x) / 90);
    lathe(foot, { radii: [3.4, 3.2, 2.8], height: 40, material: 'wall' });
    drum(foot.at(0, -38), 4.2, 1.6, 'gold');
  }
  lathe(temple.at(0, -42), { radii: [28, 29], height: 6, material: 'wall' });
  dome(temple.at(0, -48), 25, 'succulent');
  temple.shape(star(0, -82, 6, 8, 0.5), 'gold', 'light', 'fine');
  ivy(temple.at(-22, 0), 9, 36);
  art.patch(trace`M-33 3Q-10 10 10 9Q26 7 33 0L36 8Q0 24 -35 8Z`, 'water', 'light');
  art.stroke(trace`M-33 4Q-10 11 10 10Q26 8 33 2M-24 13Q-4 18 16 15`, 0.8, 'foam');
  lathe(art.at(39, 6).tilted(0.3), { radii: [3.4, 3.2], height: 15, material: 'wall' });
  for (const angle of [0.9, 2.2, 2.7, 3.3]) rock(art.at(...around([0, 1], angle, 44, 19)), 11, 7);
}
