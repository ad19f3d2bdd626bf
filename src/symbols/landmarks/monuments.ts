import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof } from '../kit/houses.ts';
import { ivy, trodden, verge } from '../kit/plants.ts';
import { brazier, rune, sparkle } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import { menhir } from '../kit/stones.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, type Block } from '../kit/walls.ts';
import { inGrounds } from './grounds.ts';

function trilithon(art: SymbolPen, height: number): void {
  castShadow(art, 11, height);
  const upright: Block = { length: 7.4, width: 5.4, height, material: 'stone' };
  const cracks = trace`M-1 -3L0 -8M1 ${4 - height}L0 ${9 - height}`;
  for (const x of [-7, 7]) block(art.at(x, -x * 0.2), upright, 0.82).side.line(cracks);
  block(art.at(0, 1 - height), { length: 27, width: 6.4, height: 6, material: 'stone' }, 0.95);
  ivy(art.at(-8, 2), 5, height * 0.6);
}

/** Rough stones or dressed ones under lintels, some of them fallen, round an altar, a dolmen or a king stone. */
export function stoneCircle(art: SymbolPen): void {
  const { random } = art;
  const [count, tall, dressed] = [
    random.int(7, 12),
    random.between(15, 32),
    random.pick([0, 0.4, 0.9]),
  ];
  const [rx, ry, turn] = [random.between(33, 41), random.between(19, 26), random.next()];
  const ring = spaced(1, count, count).map((index) =>
    around([0, -6], ((index + turn) / count) * 2 * Math.PI, rx, ry),
  );
  const raise = ([x, y]: Point): void => {
    const height = tall * random.between(0.75, 1.2) * (y > 8 ? 0.62 : 1);
    if (y < -14 && random.chance(dressed))
      trilithon(art.at(x, y, Math.min(1, 9 / count)).mirrored(x > 0), height + 6);
    else if (random.chance(0.15)) rock(art.at(x, y), 16, 6, 'stone');
    else menhir(art.at(x, y), random.between(9, 13), height);
  };
  ring.sort((a, b) => a[1] - b[1]);
  trodden(art.at(0, -4), 27, 14);
  art.onGround().stroke(ellipse(0, -4, 19, 10), 0.8, 'magic');
  ring.filter(([, y]) => y < -4).forEach(raise);
  const middle = art.at(0, -3);
  random.pick([
    () => void block(middle, { length: 15, width: 9, height: 5, material: 'stone' }),
    () => menhir(middle, 14, random.between(38, 56)),
    () => trilithon(middle.at(0, 0, 1.25), random.between(20, 32)),
  ])();
  sparkle(art.at(0, -14), 5);
  art.glow(0, -12, 34, 'magic');
  ring.filter(([, y]) => y >= -4).forEach(raise);
  verge(art, 45, 22);
}

export function obelisk(art: SymbolPen): void {
  const { random } = art;
  const [span, courses] = [random.between(11, 20), random.int(1, 4)];
  const height = (art.headroom - 12 - courses * 4) * random.between(0.66, 1);
  const taper = random.between(0.45, 0.8);
  inGrounds(art, span + courses * 3, ['columns', 'ruin', 'columns', 'grove'], (site) => {
    castShadow(site, 20, height);
    for (let course = 0; course < courses; course++) {
      const length = span + (courses - course) * 6;
      block(site.at(0, 5 - course * 4.4), {
        length,
        width: length,
        height: 4.4,
        material: 'stone',
      });
    }
    const shaft = site
      .at(0, 5 - courses * 4.4)
      .tilted(random.chance(0.4) ? random.spread(0.22) : 0);
    const material = random.pick<Material>(['stone', 'stone', 'rock', 'rust']);
    const { end, side } = block(shaft, { length: span, width: span, height, material }, taper);
    hipRoof(shaft.at(0, -height), span * taper, random.between(8, 15), 'gold');
    for (const wall of [end, side])
      for (const y of spaced(-7, 7 - height, Math.round(height / 9)))
        rune(wall.at(0, y, span / 12));
    shaft.glow(0, -height / 2, 34, 'magic');
    ivy(shaft.at(-span / 2, 2), 7, random.between(4, 30));
    if (random.chance(0.6)) for (const x of [-17, 19]) brazier(site.at(x, 18, 1.2));
    else rubble(site.at(8, 17), 12, 4);
  });
}
