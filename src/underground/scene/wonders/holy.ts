import { spaced } from '../../../geometry/point.ts';
import { around, ellipse, rectangle } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { form } from '../../../symbols/kit/forms.ts';
import { dome, lathe } from '../../../symbols/kit/lathe.ts';
import { arch, lancet, limb, puff, star } from '../../../symbols/kit/outlines.ts';
import { ivy } from '../../../symbols/kit/plants.ts';
import { lantern } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { candle, drum, slab } from './parts.ts';
import { BARE, crack, offerings } from './wear.ts';

/** A crowned figure lying with a sword, with its head to the north. */
function sleeper(lid: SymbolPen): void {
  const { random } = lid;
  const [shoulder, hem, beard] = [
    random.between(11.5, 16),
    random.between(7, 14),
    random.between(-13, -2),
  ];
  const stone = random.pick(['stone', 'stone', 'verdigris', 'bone'] as const);
  form(lid, trace`M-13 -32Q0 -30 13 -32Q11 -24 13 -17L-13 -17Q-11 -24 -13 -32Z`, 'cloth', BARE);
  for (const x of [-4.4, 4.4]) form(lid, ellipse(x, 27, 3.4, 4.6), stone, BARE);
  form(
    lid,
    trace`M-6 -16Q${-shoulder} -15 ${-shoulder} -7L${-hem} 25Q0 28 ${hem} 25L${shoulder} -7Q${shoulder} -15 6 -16Z`,
    stone,
    BARE,
  );
  lid.line(
    spaced(-0.7, 0.7, random.int(4, 6)).map(
      (share) => trace`M${share * shoulder * 0.8} ${random.between(3, 9)}L${share * hem} 25`,
    ),
  );
  const sword = lid.at(0, -2).tilted(random.pick([0, 0, 0.3]));
  sword.shape(trace`M-2 4L2 4 2 24 0 28 -2 24Z`, 'metal', 'light');
  sword.rod(trace`M-7 4L7 4M0 4L0 -4`, 1.8, 'gold');
  const hands = random.pick([
    [1, -3],
    [-4, -8],
    [3, 1],
  ]);
  form(lid, limb(trace`M${shoulder - 3} -12Q${shoulder + 2} 0 ${hands}`, 6, 5.4, 4), stone, BARE);
  form(lid, limb(trace`M${3 - shoulder} -12Q${-shoulder - 2} 0 -1 -4`, 6, 5.4, 4), stone, BARE);
  if (random.chance(0.45)) {
    const shield = lid.at(8, 7).tilted(-0.15);
    form(shield, trace`M-7 -8L7 -8Q8 6 0 12Q-8 6 -7 -8Z`, 'cloth', BARE);
    shield.shape(star(0, 0, 4.6, random.int(3, 6), 0.45), 'gold', 'light');
  }
  const head = lid.at(0, -21).tilted(random.spread(0.2));
  form(head, ellipse(0, 0, 6.4, 7), stone, BARE);
  form(
    head,
    trace`M-6 2Q0 5 6 2Q6 ${beard + 17} 0 ${beard + 21}Q-6 ${beard + 17} -6 2Z`,
    'wall',
    BARE,
  );
  head.line(trace`M-4.4 -1.4Q-3 0 -1.4 -1.4M4.4 -1.4Q3 0 1.4 -1.4M0 -1L0 2`);
  const tall = random.between(10, 16);
  const points = spaced(-8, 8, random.pick([5, 7, 9])).map((x, index) => [
    x,
    index % 2 ? -8 : -tall + Math.abs(x) * 0.3,
  ]);
  form(head, trace`M-6.4 -4L${points} 6.4 -4Q0 -6 -6.4 -4Z`, 'gold', BARE);
}

export function effigy(art: SymbolPen): void {
  const { random } = art;
  const width = random.between(38, 48);
  slab(art.at(0, -24), width + random.between(28, 40), 88, 3, 'stone');
  slab(art.at(0, -27), width + 20, 80, 3, 'stone').shape(rectangle(-9, 30, 18, 21), 'cloth');
  const top = slab(art.at(0, -33), width, 72, 12, 'wall');
  const niche = random.pick([lancet, arch]);
  for (const x of spaced(6 - width / 2, width / 2 - 6, random.int(3, 5)))
    top.shape(niche(x, 47, 5.4, 9.4), 'void');
  // Someone may have pushed the lid aside.
  const isOpen = random.chance(0.45);
  if (isOpen) top.shape(rectangle(3 - width / 2, -33, width - 6, 66), 'void');
  const lid = isOpen
    ? slab(
        top.at(random.between(5, 10), 0).tilted(random.between(0.1, 0.28)),
        width - 2,
        70,
        2.5,
        'wall',
      )
    : top;
  lid.stroke(rectangle(3 - width / 2, -33, width - 6, 66), 1.2, 'gold');
  sleeper(lid);
  if (random.chance(0.6)) crack(lid, [-width * 0.4, random.between(-20, 10)], 22);
  for (const y of [-58, 10]) offerings(art, width / 2 + 9, y);
  for (const side of [-1, 1])
    for (const y of [-42, -28, -14])
      candle(art.at(side * (width / 2 + 8) + random.spread(2), y), random.between(4, 8));
}

/** A round temple, sinking into a pool. */
export function shrine(art: SymbolPen): void {
  const { random } = art;
  const [radius, height] = [random.between(21, 32), random.between(28, 46)];
  const pool = puff(random, 0, 0, 50, 50);
  art.plane([0, 0], [1, 0], [0, 0.44]).shape(pool, 'water', 'mid', 'fine');
  art.plane([0, 0], [0.8, 0], [0, 0.33]).patch(pool, 'water', 'light');
  const temple = art.tilted(random.between(0.03, 0.24));
  temple.shape(rectangle(7 - radius, -height - 4, 2 * radius - 14, height), 'void');
  lathe(temple.at(0, 1), {
    radii: [radius, radius],
    height: 4,
    material: 'wall',
    texture: 'masonry',
  });
  temple.shape(arch(0, -4, 13, height * 0.72), 'fire', 'light');
  lantern(temple.at(0, -height * 0.8, 2));
  for (const share of radius > 27 ? [-1, 1, -0.68, 0.68, -0.3, 0.3] : [-1, 1, -0.45, 0.45]) {
    const foot = temple.at(share * (radius - 4.5), 5 - 6 * share * share);
    const isSnapped = random.chance(0.18);
    lathe(foot, {
      radii: [3.2, 3, 2.6],
      height: isSnapped ? height * 0.4 : height,
      material: 'wall',
    });
    if (!isSnapped) drum(foot.at(0, 2 - height), 4, 1.6, 'gold');
  }
  lathe(temple.at(0, -height - 2), { radii: [radius - 1, radius], height: 6, material: 'wall' });
  const [eaves, tiles] = [
    temple.at(0, -height - 8),
    random.pick(['succulent', 'gold', 'roof'] as const),
  ];
  const rise = (radius - 4) * random.between(0.7, 1.25);
  dome(eaves.plane([0, 0], [1, 0], [0, rise / (radius - 4)]), radius - 4, tiles);
  eaves.shape(star(0, -rise * 1.15 - 4, 6, random.int(4, 8), 0.5), 'gold', 'light', 'fine');
  if (random.chance(0.5))
    eaves.at(radius * 0.2, -6).shape(trace`M-6 2L-3 -4 1 -3 3 -8 7 -1 4 4 0 3Z`, 'void');
  ivy(temple.at(6 - radius, 0), 9, height * random.between(0.4, 1));
  art.patch(trace`M-33 3Q-10 10 10 9Q26 7 33 0L36 8Q0 24 -35 8Z`, 'water', 'light');
  art.stroke(trace`M-33 4Q-10 11 10 10Q26 8 33 2M-24 13Q-4 18 16 15`, 0.8, 'foam');
  lathe(art.at(39, 6).tilted(random.spread(0.5)), {
    radii: [3.4, 3.2],
    height: random.between(8, 22),
    material: 'wall',
  });
  for (const angle of spaced(0.9, 3.3, random.int(2, 5)))
    rock(art.at(...around([0, 1], angle, 44, 19)), random.between(7, 13), 7);
}
