import type { Point } from '../../geometry/point.ts';
import { around, ellipse, polygon, rectangle } from '../path.ts';
import type { Easel } from './kit/easel.ts';
import { castShadow, form, rock, rubble } from './kit/forms.ts';
import { hall, hipRoof } from './kit/houses.ts';
import { lathe } from './kit/lathe.ts';
import { arch, segment, spaced } from './kit/outlines.ts';
import { deadTree, ivy, shrub, tree, trodden, verge } from './kit/plants.ts';
import { birds, brazier, flame, lampPost, rune, sparkle } from './kit/props.ts';
import { block, breach, rampart, steps } from './kit/walls.ts';
import { outcrop } from './works.ts';

export function menhir(art: Easel, width: number, height: number): void {
  castShadow(art, width / 2, height * 0.8);
  rock(art.tilted(art.random.spread(0.08)), width, height, 'stone');
  if (art.random.chance(0.6)) rune(art.unmirrored().at(-width * 0.12, -height * 0.45));
}

function trilithon(art: Easel, height: number): void {
  castShadow(art, 11, height);
  for (const x of [-7, 7])
    block(
      art.at(x, -x * 0.2),
      { length: 7.4, width: 5.4, height, material: 'stone' },
      0.82,
    ).side.line(`M-1 -3L0 -8M1 ${4 - height}L0 ${9 - height}`);
  block(art.at(0, 1 - height), { length: 27, width: 6.4, height: 6, material: 'stone' }, 0.95);
  ivy(art.at(-8, 2), 5, height * 0.6);
}

export function stoneCircle(art: Easel): void {
  const { random } = art;
  const count = random.int(9, 11);
  const ring = spaced(1, count, count).map((index) =>
    around([0, -6], ((index - 0.5) / count + 0.25) * 2 * Math.PI, 40, 26),
  );
  const raise = ([x, y]: Point): void => {
    if (y > -26)
      menhir(
        art.at(x, y),
        random.between(10, 13),
        y > 10 ? random.between(14, 19) : random.between(22, 30),
      );
  };
  ring.sort((a, b) => a[1] - b[1]);
  trodden(art.at(0, -4), 27, 14);
  art.onGround().stroke(ellipse(0, -4, 19, 10), 0.8, 'magic');
  trilithon(art.at(-19, -25).mirrored(false), random.between(24, 30));
  trilithon(art.at(15, -27, 1.15).mirrored(), random.between(27, 34));
  ring.filter(([, y]) => y < -4).forEach(raise);
  block(art.at(0, -3), { length: 15, width: 9, height: 5, material: 'stone' });
  sparkle(art.at(0, -16), 6);
  art.glow(0, -12, 34, 'magic');
  ring.filter(([, y]) => y >= -4).forEach(raise);
  verge(art, 45, 22);
}

export function barrow(art: Easel): void {
  const { random } = art;
  const turf = art.snowy ? 'snow' : art.verdant ? 'leaf' : 'earth';
  const height = random.between(40, 48);
  castShadow(art, 42, 24);
  trodden(art.at(0, 13), 14, 8);
  form(
    art,
    `M-47 2C-38 -12 -28 ${-height} 0 ${-height}C28 ${-height} 38 -12 47 2Q0 20 -47 2Z`,
    turf,
    { shade: 0.24 },
  );
  const tufts = spaced(3.4, 6, 12).map((angle) =>
    around([0, 2], angle, random.between(22, 35), height * random.between(0.65, 0.88)),
  );
  art.stroke(
    tufts
      .map(([x, y]) => `M${x - 1.6} ${y - 2}L${x - 0.6} ${y}M${x + 1} ${y - 2.6}L${x + 0.6} ${y}`)
      .join(''),
    0.6,
    turf,
    'shade',
  );
  if (random.chance(0.5)) deadTree(art.at(8, 4 - height, 0.95));
  else
    for (const x of [-13, 13, 0])
      rock(art.at(x, 5 - height + Math.abs(x) * 0.15), 8, x === 0 ? 24 : 15, 'stone');
  for (const side of [-1, 1])
    for (const x of [42, 34, 26, 18])
      rock(art.at(side * x, 13 - (x * x) / 200), 9, 13 - x / 7, 'stone');
  art.shape(rectangle(-9, -12, 18, 23), 'void');
  art.patch('M-3.6 11Q-5 2 -3 -2Q0 -7 3 -2Q5 2 3.6 11L1.6 8 0 11 -1.6 8Z', 'magic');
  art.patch(ellipse(-1.2, -1, 0.7, 1) + ellipse(1.2, -1, 0.7, 1), 'void');
  art.glow(0, 2, 24, 'magic');
  for (const side of [-1, 1])
    form(art.mirrored(side < 0), 'M7 12L7.6 -12 14 -12 15.6 12Z', 'stone');
  form(art, 'M-19 -10L-17 -19 -2 -22 16 -19 19 -11Z', 'stone');
  for (const x of [-8, 0, 8]) rune(art.at(x, -15));
  menhir(art.at(-28, 20), 8, 17);
  menhir(art.at(28, 20), 8, 14);
  verge(art, 44, 22);
}

function headstone(easel: Easel): void {
  const art = easel.tilted(easel.random.spread(0.2));
  castShadow(easel, 3.6, 9);
  easel.onGround().patch('M-3 0L3 0 1.6 6 -5.4 6Z', 'earth');
  if (art.random.chance(0.4))
    return form(
      art,
      'M-1.5 0L-1.5 -8 -4.6 -8 -4.6 -11 -1.5 -11 -1.5 -14.6 1.5 -14.6 1.5 -11 4.6 -11 4.6 -8 1.5 -8 1.5 0Z',
      'stone',
    );
  form(art, arch(0, 0, 8, art.random.between(9, 12)), 'stone', { shade: 0.2 });
  art.line('M-2 -6.4L1.6 -6.4M-2 -4.2L1 -4.2');
}

function railing(art: Easel, width: number): void {
  const bars = spaced(-width / 2, width / 2, Math.round(width / 2.6)).map((x) =>
    segment([x, 0], [x, -10]),
  );
  art.stroke(`${bars.join('')}M${-width / 2} -8L${width / 2} -8`, 0.6, 'void');
  rampart(
    art,
    breach(art, width, () => 3.6).map(([x, y]) => [x, y / 3 - 2]),
    'mid',
  );
  for (const x of [-width / 2, width / 2]) {
    block(art.at(x, 0.6), { length: 3.4, width: 3.4, height: 11, material: 'stone' });
    form(art, ellipse(x, -12.4, 2), 'stone');
  }
}

export function graveyard(art: Easel): void {
  const { random } = art;
  const tomb = art.at(13, -20);
  trodden(art.at(0, 4), 12, 15);
  deadTree(art.at(-25, -18, random.between(1.25, 1.45)));
  castShadow(tomb, 20, 30);
  const { end } = hall(tomb, {
    length: 24,
    width: 24,
    height: random.between(20, 24),
    rise: 13,
    material: 'stone',
    walling: 'masonry',
    roofing: random.pick(['metal', 'roof']),
  });
  end.shape(arch(0, 0, 10, 16), 'void');
  end.patch(arch(0, 0, 4.4, 11), 'magic');
  end.glow(0, -6, 22, 'magic');
  end.rod('M-9 0L-9 -19M9 0L9 -19M-12 -20L12 -20', 2, 'stone', 'light');
  end.rod('M0 -35L0 -46M-4 -42L4 -42', 1.4, 'stone', 'light');
  ivy(tomb.at(13, 3), 10, 16);
  for (const [x, y] of [
    [-39, -12],
    [-14, -13],
    [40, -9],
    [-28, -5],
    [27, -3],
    [-39, 1],
    [15, 2],
    [-16, 3],
    [37, 4],
  ]) {
    if (random.chance(0.9)) headstone(art.at(x + random.spread(2), y + random.spread(1.5)));
  }
  for (const side of [-1, 1]) railing(art.plane([side * 27, 17], [1, -side * 0.16]), 35);
  lampPost(art.at(-7, -6));
  birds(art.at(8, -76), 3);
}

export function column(art: Easel, height: number, whole: boolean): void {
  castShadow(art, 5, height);
  block(art, { length: 8, width: 8, height: 2.6, material: 'stone' });
  lathe(art.at(0, -2.6), { radii: [4, 3.4], height, material: 'stone', texture: 'ribs' });
  if (whole)
    block(art.at(0, -2 - height), { length: 7.4, width: 7.4, height: 2.6, material: 'stone' });
  ivy(art.at(-1, 0), 5, height * 0.6);
}

export function obelisk(art: Easel): void {
  const { random } = art;
  const height = random.between(58, 68);
  const shaft = art.at(0, -10).tilted(random.chance(0.35) ? random.between(0.05, 0.12) : 0);
  castShadow(art, 22, 76);
  for (const x of [-31, 31]) column(art.at(x, -10), random.between(14, 32), random.chance(0.6));
  block(art.at(0, 5), { length: 36, width: 36, height: 4, material: 'stone' });
  block(art.at(0, 1), { length: 27, width: 27, height: 4, material: 'stone' });
  block(art.at(0, -3), { length: 19, width: 19, height: 8, material: 'stone', walling: 'masonry' });
  const { end, side } = block(shaft, { length: 15, width: 15, height, material: 'stone' }, 0.62);
  hipRoof(shaft.at(0, -height), 9.4, 13, 'gold');
  for (const wall of [end, side])
    for (const y of spaced(-7, 7 - height, 7)) rune(wall.at(0, y, 1.25));
  shaft.glow(0, -height / 2, 34, 'magic');
  sparkle(shaft.at(-9, -height - 9), 3.6, 'gold');
  column(art.at(-39, 11), random.between(7, 16), false);
  brazier(art.at(-19, 19, 1.2));
  brazier(art.at(21, 17, 1.2));
  rubble(art.at(38, 11), 6, 3);
  verge(art, 44, 22);
}

function pyramidOf(art: Easel, height: number): void {
  const [left, near, right]: Point[] = [
    [-47, -2],
    [10, 14],
    [47, -6],
  ];
  const course = ([x, y]: Point, share: number): Point => [
    x * (1 - share),
    y + (-height - y) * share,
  ];
  const joints = spaced(0, 0.78, 13).flatMap((share) => {
    const [from, corner, to] = [left, near, right].map((point) => course(point, share));
    const ticks = spaced(0.08, 0.92, Math.round(8 * (1 - share))).map((along) => {
      const at = along + art.random.spread(0.04);
      const [x, y] = [from[0] + (corner[0] - from[0]) * at, from[1] + (corner[1] - from[1]) * at];
      return art.random.chance(0.6) ? segment([x, y], [x + 0.8, y - height / 17]) : '';
    });
    return [segment(from, corner), segment(corner, to), ...ticks];
  });
  art.outlined(() => {
    art.shape(polygon([left, near, [0, -height]]), 'stone', art.flank(-1), 'fine');
    art.shape(polygon([near, right, [0, -height]]), 'stone', art.flank(1), 'fine');
  });
  art.stroke(joints.join(''), 0.3, 'void');
  for (const [corner, side] of [
    [left, -1],
    [right, 1],
  ] as const) {
    art.shape(
      polygon([course(corner, 0.78), course(near, 0.78), [0, -height]]),
      art.snowy ? 'snow' : 'gold',
      art.flank(side),
    );
  }
}

export function pyramid(easel: Easel): void {
  const art = easel.unmirrored();
  const { random } = art;
  castShadow(art.at(4, 2), 40, 36);
  pyramidOf(art.at(easel.hand * 26, -24, 0.46), random.between(66, 84));
  pyramidOf(art, random.between(62, 74));
  const porch = art.plane([-18, 10], [1, 0.26]);
  form(porch, 'M-10 0L-8 -17 -10 -20 10 -20 8 -17 10 0Z', 'stone', { shade: 0.15 });
  porch.shape(rectangle(-3.6, -12, 7.2, 12), 'void');
  porch.shape('M-7 -16.6L7 -16.6 0 -14Z', 'gold');
  for (const x of [-14, 14]) brazier(porch.at(x, 4));
  tree(art.at(35, 13));
  rubble(art.at(17, 18), 6, 3);
  ivy(art.at(4, 12), 12, 22);
}

export function stepTemple(art: Easel): void {
  const { random } = art;
  const tiers = random.int(4, 5);
  const rise = 46 / tiers;
  castShadow(art.at(0, 6), 42, 40);
  tree(art.at(-37, -16, 1.2));
  spaced(44, 18, tiers).forEach((half, tier) => {
    const level = art.at(0, 14 - tier * (rise + 2)).unmirrored();
    level.outlined(() => {
      level.shape(
        `M${1 - half} ${-rise}L${6 - half} ${-rise - 6} ${half - 1} ${-rise - 6} ${half - 7} ${-rise}Z`,
        art.snowy ? 'snow' : 'stone',
        'light',
      );
      level.shape(
        `M${half - 5} 0L${half - 7} ${-rise} ${half - 1} ${-rise - 6} ${half + 2} -7Z`,
        'stone',
        'shade',
      );
      level.shape(
        `M${-half - 1} 0L${1 - half} ${-rise} ${half - 7} ${-rise} ${half - 5} 0Z`,
        'stone',
      );
    });
    level.shape(rectangle(1 - half, 1.4 - rise, 2 * half - 8, 1.8), 'roof');
    level.stroke(
      spaced(5 - half, half - 13, Math.round(half / 4))
        .map((x) => rectangle(x, 5 - rise, 3.4, rise - 7))
        .join(''),
      0.5,
      'stone',
      'shade',
    );
    if (random.chance(0.8)) ivy(level.at(random.pick([-1, 1]) * (half - 9) - 3, 0), 9, rise + 2);
  });
  const front = art.unmirrored().at(-3, 0);
  const summit = front.at(0, 14 - tiers * (rise + 2));
  form(summit, 'M-12 0L-11 -15 13 -15 14 0Z', 'stone', { shade: 0.2 });
  form(
    summit,
    'M-14 -14L-12 -20 -7 -20 -6 -26 -2 -26 -2 -29 4 -29 4 -26 8 -26 9 -20 14 -20 16 -14Z',
    'roof',
    { shade: 0.2 },
  );
  summit.shape(ellipse(1, -21, 3), 'gold', 'mid', 'fine');
  summit.shape(rectangle(-4.6, -11, 10, 11), 'void');
  flame(summit.at(0.4, 0, 0.75));
  const climb = tiers * (rise + 2) + 5;
  steps(front.at(0, 19), 19, climb, 0.6);
  front.rod(`M-10 19L-6.4 ${19 - climb}M10 19L6.4 ${19 - climb}`, 1.8, 'stone');
  for (const x of [-17, 17]) brazier(front.at(x, 21, 1.1));
  shrub(art.at(42, 17), 6);
  shrub(art.at(-41, 19));
}

export function rockTomb(art: Easel): void {
  const { random } = art;
  const height = random.between(30, 36);
  outcrop(art);
  form(
    art,
    `M-33 4L-34 -30 -29 ${-height - 20} -12 ${-height - 31} 14 ${-height - 29} 30 ${-height - 17} 34 -24 33 4Z`,
    'rock',
    { mossy: true, shade: 0.14 },
  );
  art.shape(
    `M-26 4L-26 ${-height - 13} 0 ${-height - 24} 26 ${-height - 13} 26 4Z`,
    'rock',
    'shade',
  );
  art.shape(rectangle(-6, -21, 12, 23), 'stone', 'light');
  art.shape(rectangle(-4, -18.6, 8, 21), 'void');
  for (const x of random.pick([
    [-20, -10.5, 10.5, 20],
    [-21, -15, -9, 9, 15, 21],
  ])) {
    const top = random.chance(0.15) ? -height * 0.45 : -height;
    form(art, rectangle(x - 2.1, top, 4.2, 2 - top), 'stone', { settles: false });
    art.shape(rectangle(x - 3, -height, 6, 2.4), 'stone', 'light');
  }
  form(art, rectangle(-25, -height - 5, 50, 5), 'stone', { shade: 0.1, settles: false });
  art.line(
    spaced(-22, 22, 12)
      .map((x) => segment([x, -height - 3.6], [x, -height - 1.4]))
      .join(''),
  );
  form(art, `M-27 ${-height - 5}L0 ${-height - 19} 27 ${-height - 5}Z`, 'stone', { shade: 0.1 });
  art.shape(`M-17 ${-height - 7}L0 ${-height - 15.6} 17 ${-height - 7}Z`, 'stone', 'shade');
  art.shape(ellipse(0, -height - 10.4, 2.6), 'gold');
  steps(art.at(0, 13), 56, 10.6, 0.88);
  for (const x of [-19, 19]) brazier(art.at(x, 17, 1.2));
  ivy(art.at(-30, 4), 8, 34);
  rubble(art.at(38, 11), 6, 3, 'rock');
  shrub(art.at(-39, 11));
}
