import type { Point } from '../../geometry/point.ts';
import { around, curve, ellipse, rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { hall, STONE } from '../kit/houses.ts';
import { arch, limb, spaced } from '../kit/outlines.ts';
import { deadTree, ivy, trodden, verge } from '../kit/plants.ts';
import { birds, lampPost } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, breach, rampart } from '../kit/walls.ts';
import { menhir } from './monuments.ts';

export function barrow(art: SymbolPen): void {
  const { random } = art;
  const turf = art.snowy ? 'snow' : art.verdant ? 'ground' : 'earth';
  const height = random.between(34, 41);
  castShadow(art, 42, 24);
  trodden(art.at(0, 13), 14, 8);
  form(art, trace`M6 -18Q16 -44 30 -40Q42 -36 47 -14Z`, turf);
  rock(art.at(30, -38), 7, 13, 'stone');
  form(
    art,
    trace`M-47 2Q-42 -6 -38 -14Q-30 ${4 - height} -12 ${1 - height}Q0 ${-height - 3} 13 ${3 - height}Q30 ${8 - height} 37 -12Q42 -4 47 2Q0 20 -47 2Z`,
    turf,
    { shade: 0.26, mossy: true },
  );
  const tufts = spaced(3.4, 6, 12)
    .map((angle) =>
      around([0, 2], angle, random.between(22, 35), height * random.between(0.65, 0.88)),
    )
    .map(
      ([x, y]) => trace`M${x - 1.6} ${y - 2}L${x - 0.6} ${y}M${x + 1} ${y - 2.6}L${x + 0.6} ${y}`,
    );
  art.stroke(tufts, 0.6, turf, 'shade');
  if (random.chance(0.5)) deadTree(art.at(-10, 5 - height, 1.1));
  else
    for (const x of [-13, 13, 0])
      rock(art.at(x, 5 - height + Math.abs(x) * 0.15), 8, x === 0 ? 24 : 15, 'stone');
  for (const side of [-1, 1])
    for (const x of [42, 34, 26, 18])
      rock(art.at(side * x, 13 - (x * x) / 200), 9, 13 - x / 7, 'stone');
  art.shape(rectangle(-9, -12, 18, 23), 'void');
  art.patch(limb(trace`M0 -6C-6 0 6 3 0 10C-5 15 6 17 13 19`, 0, 3, 6, 4, 0), 'magic');
  art.patch(limb(trace`M0 3C2 8 -3 10 -1 14`, 0, 2.4, 0), 'magic', 'light');
  art.glow(0, 2, 24, 'magic');
  for (const side of [-1, 1])
    form(art.mirrored(side < 0), trace`M7 12L7.6 -12 14 -12 15.6 12Z`, 'stone');
  form(art, trace`M-19 -10L-17 -19 -2 -22 16 -19 19 -11Z`, 'stone');
  for (const x of [-9, 0, 9])
    art.line(curve(spaced(0, 11, 14).map((turn) => around([x, -15.4], turn, turn * 0.3))));
  menhir(art.at(-28, 20), 8, 17);
  menhir(art.at(28, 20), 8, 14);
  verge(art, 44, 22);
}

function headstone(given: SymbolPen): void {
  const art = given.tilted(given.random.spread(0.2));
  castShadow(given, 3.6, 9);
  given.onGround().patch(trace`M-3 0L3 0 1.6 6 -5.4 6Z`, 'earth');
  const cross = trace`M-1.5 0L-1.5 -8 -4.6 -8 -4.6 -11 -1.5 -11 -1.5 -14.6 1.5 -14.6 1.5 -11 4.6 -11 4.6 -8 1.5 -8 1.5 0Z`;
  if (art.random.chance(0.4)) return form(art, cross, 'stone');
  form(art, arch(0, 0, 8, art.random.between(9, 12)), 'stone', { shade: 0.2 });
  art.line(trace`M-2 -6.4L1.6 -6.4M-2 -4.2L1 -4.2`);
}

function railing(art: SymbolPen, width: number): void {
  const bars = spaced(-width / 2, width / 2, Math.round(width / 2.6)).map((x) =>
    segment([x, 0], [x, -10]),
  );
  art.stroke(trace`${bars}M${-width / 2} -8L${width / 2} -8`, 0.6, 'void');
  const kerb = breach(art, width, [3.6, 3.6]).map(([x, y]): Point => [x, y / 3 - 2]);
  rampart(art, kerb, 'mid');
  for (const x of [-width / 2, width / 2]) {
    block(art.at(x, 0.6), { length: 3.4, width: 3.4, height: 11, material: 'stone' });
    form(art, ellipse(x, -12.4, 2), 'stone');
  }
}

export function graveyard(art: SymbolPen): void {
  const { random } = art;
  const tomb = art.at(13, -20);
  trodden(art.at(0, 4), 12, 15);
  deadTree(art.at(-25, -18, random.between(1.25, 1.45)));
  castShadow(tomb, 20, 30);
  const size = { length: 24, width: 24, height: random.between(20, 24), rise: 13 };
  const { end } = hall(tomb, { ...STONE, ...size, roofing: 'metal' });
  end.shape(arch(0, 0, 10, 16), 'void');
  end.patch(arch(0, 0, 4.4, 11), 'magic');
  end.glow(0, -6, 22, 'magic');
  end.rod(trace`M-9 0L-9 -19M9 0L9 -19M-12 -20L12 -20`, 2, 'stone', 'light');
  end.rod(trace`M0 -35L0 -46M-4 -42L4 -42`, 1.4, 'stone', 'light');
  ivy(tomb.at(13, 3), 10, 16);
  for (const [
    x,
    y,
  ] of pointList`-39 -12, -14 -13, 40 -9, -28 -5, 27 -3, -39 1, 19 3, -16 3, 37 4`) {
    if (random.chance(0.9)) headstone(art.at(x + random.spread(2), y + random.spread(1.5)));
  }
  for (const side of [-1, 1]) railing(art.plane([side * 27, 17], [1, -side * 0.16]), 35);
  lampPost(art.at(7, 13));
  birds(art.at(8, -76), 3);
}
