import type { Point } from '../../geometry/point.ts';
import { around, ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof } from '../kit/houses.ts';
import { lathe } from '../kit/lathe.ts';
import { spaced } from '../kit/outlines.ts';
import { ivy, trodden, verge } from '../kit/plants.ts';
import { brazier, rune, sparkle } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, type Block } from '../kit/walls.ts';

export function menhir(art: SymbolPen, width: number, height: number): void {
  castShadow(art, width / 2, height * 0.8);
  rock(art.tilted(art.random.spread(0.08)), width, height, 'stone');
  if (art.random.chance(0.6)) rune(art.unmirrored().at(-width * 0.12, -height * 0.45));
}

function trilithon(art: SymbolPen, height: number): void {
  castShadow(art, 11, height);
  const upright: Block = { length: 7.4, width: 5.4, height, material: 'stone' };
  const cracks = trace`M-1 -3L0 -8M1 ${4 - height}L0 ${9 - height}`;
  for (const x of [-7, 7]) block(art.at(x, -x * 0.2), upright, 0.82).side.line(cracks);
  block(art.at(0, 1 - height), { length: 27, width: 6.4, height: 6, material: 'stone' }, 0.95);
  ivy(art.at(-8, 2), 5, height * 0.6);
}

export function stoneCircle(art: SymbolPen): void {
  const { random } = art;
  const count = random.int(9, 11);
  const ring = spaced(1, count, count).map((index) =>
    around([0, -6], ((index - 0.5) / count + 0.25) * 2 * Math.PI, 40, 26),
  );
  const raise = ([x, y]: Point): void => {
    if (y <= -26) return;
    const width = random.between(10, 13);
    menhir(art.at(x, y), width, y > 10 ? random.between(14, 19) : random.between(22, 30));
  };
  ring.sort((a, b) => a[1] - b[1]);
  trodden(art.at(0, -4), 27, 14);
  art.onGround().stroke(ellipse(0, -4, 19, 10), 0.8, 'magic');
  trilithon(art.at(-19, -25), random.between(24, 30));
  trilithon(art.at(15, -27, 1.15).mirrored(), random.between(27, 34));
  ring.filter(([, y]) => y < -4).forEach(raise);
  block(art.at(0, -3), { length: 15, width: 9, height: 5, material: 'stone' });
  sparkle(art.at(0, -16), 6);
  art.glow(0, -12, 34, 'magic');
  ring.filter(([, y]) => y >= -4).forEach(raise);
  verge(art, 45, 22);
}

export function column(art: SymbolPen, height: number, whole: boolean): void {
  castShadow(art, 5, height);
  block(art, { length: 8, width: 8, height: 2.6, material: 'stone' });
  lathe(art.at(0, -2.6), { radii: [4, 3.4], height, material: 'stone', texture: 'ribs' });
  if (whole)
    block(art.at(0, -2 - height), { length: 7.4, width: 7.4, height: 2.6, material: 'stone' });
  ivy(art.at(-1, 0), 5, height * 0.6);
}

export function obelisk(art: SymbolPen): void {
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
