import { spaced, type Point } from '../../geometry/point.ts';
import { around, curve, ellipse, rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { hall, STONE } from '../kit/houses.ts';
import { arch, limb } from '../kit/outlines.ts';
import { ivy, trodden, verge } from '../kit/plants.ts';
import { birds, lampPost } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import { menhir } from '../kit/stones.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { squareTower } from '../kit/towers.ts';
import { block, breach, rampart } from '../kit/walls.ts';
import { annex } from './grounds.ts';

export function barrow(art: SymbolPen): void {
  const { random } = art;
  const turf = art.snowy ? 'snow' : art.verdant ? 'ground' : 'earth';
  const [height, half, crest] = [random.between(25, 48), random.between(32, 47), random.spread(13)];
  castShadow(art, half - 4, 24);
  trodden(art.at(0, 13), 14, 8);
  for (const x of spaced(28, -27, random.int(0, 2))) {
    const rise = random.between(20, 36);
    form(art.at(x, -13), trace`M-21 0C-12 ${-rise} 12 ${-rise} 21 0Z`, turf);
    if (random.chance(0.5)) rock(art.at(x, -11 - rise * 0.75), 7, 13, 'stone');
  }
  form(
    art,
    trace`M${-half} 2C${crest - half * 0.7} ${-height * 1.34} ${crest + half * 0.7} ${-height * 1.34} ${half} 2Q0 20 ${-half} 2Z`,
    turf,
    { shade: 0.26, mossy: true },
  );
  const tufts = spaced(3.4, 6, 12)
    .map((angle) =>
      around([0, 2], angle, half * random.between(0.4, 0.62), height * random.between(0.65, 0.88)),
    )
    .map(
      ([x, y]) => trace`M${x - 1.6} ${y - 2}L${x - 0.6} ${y}M${x + 1} ${y - 2.6}L${x + 0.6} ${y}`,
    );
  art.stroke(tufts, 0.6, turf, 'shade');
  annex(art.at(crest * 0.75, 4 - height), ['snag', 'stone', 'grove', 'ruin']);
  for (const side of [-1, 1])
    for (const x of spaced(half - 4, 18, random.int(2, 4)))
      rock(art.at(side * x, 13 - (9 * x * x) / (half * half)), 9, random.between(6, 13), 'stone');
  art.shape(rectangle(-9, -12, 18, 23), 'void');
  art.patch(limb(trace`M0 -6C-6 0 6 3 0 10C-5 15 6 17 13 19`, 0, 3, 6, 4, 0), 'magic');
  art.patch(limb(trace`M0 3C2 8 -3 10 -1 14`, 0, 2.4, 0), 'magic', 'light');
  art.glow(0, 2, 24, 'magic');
  for (const side of [-1, 1])
    form(art.mirrored(side < 0), trace`M7 12L7.6 -12 14 -12 15.6 12Z`, 'stone');
  form(art, trace`M-19 -10L-17 -19 -2 -22 16 -19 19 -11Z`, 'stone');
  for (const x of [-9, 0, 9])
    art.line(curve(spaced(0, 11, 14).map((turn) => around([x, -15.4], turn, turn * 0.3))));
  for (const x of [-30, 30])
    if (random.chance(0.6)) menhir(art.at(x, 20), 8, random.between(12, 26));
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
  const tomb = art.at(random.between(2, 22), -20, random.between(0.75, 1.1));
  trodden(art.at(0, 4), 12, 15);
  annex(art.at(-27, -18, 1.4), ['snag', 'snag', 'grove', 'ruin', 'columns']);
  if (random.chance(0.4)) squareTower(tomb.at(10, -8), 11, random.between(28, 38), 'spire');
  castShadow(tomb, 20, 30);
  const size = {
    length: random.between(14, 30),
    width: 24,
    height: random.between(20, 24),
    rise: 13,
  };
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
    if (random.chance(0.75)) headstone(art.at(x + random.spread(2), y + random.spread(1.5)));
  }
  for (const side of [-1, 1]) railing(art.plane([side * 27, 17], [1, -side * 0.16]), 35);
  lampPost(art.at(7, 13));
  birds(art.at(-4, -0.75 * art.headroom), 3);
}
