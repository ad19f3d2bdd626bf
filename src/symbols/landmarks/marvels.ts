import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, curve, ellipse, polygon } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { lathe } from '../kit/lathe.ts';
import { limb, star } from '../kit/outlines.ts';
import { foliage, ivy, shrub, splotch, verge } from '../kit/plants.ts';
import { birds, brazier, rune, sparkle } from '../kit/props.ts';
import { rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { steps } from '../kit/walls.ts';
import { annex, type Annex } from './grounds.ts';

export function portal(art: SymbolPen): void {
  const { random } = art;
  const [rx, ry] = [random.between(15, 29), art.headroom * random.between(0.22, 0.35)];
  const gate = art
    .at(0, -ry - 9)
    .tilted(random.spread(0.2))
    .unmirrored();
  const stones = random.pick([7, 9, 12, 16]);
  const tooth = random.between(0, 7);
  const loose = stones * random.between(0.55, 0.95);
  castShadow(art, 32, 50);
  for (const x of [-39, 39]) annex(art.at(x * 0.95, 0, 0.9), ['stone', 'columns', 'snag', 'crag']);
  lathe(art.at(0, 5), { radii: [33, 32], height: 5, material: 'stone', texture: 'blocks' });
  gate.shape(ellipse(0, 0, rx + 1, ry + 1), 'magic', 'shade');
  gate.patch(ellipse(0, 0, rx * 0.78, ry * 0.78), 'magic');
  for (const start of spaced(0, 5.03, 5)) {
    const swirl = curve(
      spaced(0.08, 1, 9).map((share) =>
        around([0, 0], start + share * 3.6, rx * share, ry * share),
      ),
    );
    gate.patch(limb(swirl, 0.6, 3.6, 0.6), 'magic', 'light');
    gate.stroke(swirl, 0.4, 'magic', 'light');
  }
  gate.patch(star(0, 0, 7, 8, 0.45), 'magic', 'light');
  gate.glow(0, 0, 56, 'magic');
  for (let index = 0; index < stones; index++) {
    const [from, middle, to] = [0, 0.5, 1].map((part) => ((index + part) / stones) * 2 * Math.PI);
    const adrift = Math.abs(index - loose) < 1.5;
    const stone = adrift
      ? gate.at(...around([0, 0], middle, random.between(3, 8))).tilted(random.spread(0.05))
      : gate;
    const rim = (angle: number, out: number): Point => around([0, 0], angle, rx + out, ry + out);
    const depth = index % 2 ? 9 : 9 + tooth;
    const voussoir = polygon([
      rim(from, 0),
      rim(from, 9),
      rim(middle, depth + 1),
      rim(to, 9),
      rim(to, 0),
    ]);
    form(stone, voussoir, 'stone', {
      shade: 0.25,
      settles: middle > Math.PI,
    });
    rune(stone.at(...rim(middle, 4.6)));
  }
  steps(art.at(0, 21), 24, 9, 0.85);
  steps(art.at(0, 1), 20, 9, 0.8);
  for (const x of [-22, 22]) brazier(art.at(x, 19, 1.15));
  ivy(art.at(-27, -6), 8, 26);
  verge(art, 44, 21);
}

export function floatingIsle(art: SymbolPen): void {
  const { random } = art;
  const isle = art
    .at(0, -art.headroom * random.between(0.42, 0.52))
    .tilted(random.spread(0.14))
    .stretched(random.between(0.75, 1.05), 1);
  const turf: Material = art.snowy ? 'snow' : 'ground';
  art.unmirrored().shadow(splotch(art, 6, 9, 34, 10));
  rubble(art.at(0, 12), 22, 4, 'rock');
  for (const [x, width, depth] of [
    [-24, 28, 24],
    [24, 28, 27],
    [11, 36, 37],
    [-6, 50, 46],
  ]) {
    const [half, drop] = [width / 2, (depth * random.between(0.5, 1) * art.headroom) / 95];
    form(
      isle.at(x, 0),
      trace`M${-half} 0L${-half * 0.85} ${drop * 0.35} ${-half * 0.5} ${drop * 0.45} ${-half * 0.35} ${drop * 0.78} 1 ${drop} ${half * 0.4} ${drop * 0.6} ${half * 0.7} ${drop * 0.5} ${half} 0Z`,
      'rock',
      { shade: 0.4, settles: false },
    );
    isle.at(x, 0).line(trace`M-3 9L-2 ${drop * 0.5} 0 ${drop * 0.7}`);
  }
  form(
    isle,
    trace`M-39 0C-38 -13 38 -13 39 0Q37 6 31 5Q26 10 18 7Q10 12 2 8Q-6 12 -14 8Q-24 10 -29 5Q-37 6 -39 0Z`,
    turf,
    { shade: 0.06 },
  );
  ivy(isle.plane([-14, 9], [1, 0], [0, -1]), 16, 14);
  isle.stroke(trace`M-30 6Q-33 14 -29 22M-20 9Q-18 15 -21 20M31 6Q34 12 32 18`, 0.7, 'trunk');
  const sights = random.shuffled<Annex>(['turret', 'home', 'grove', 'crag', 'ruin', 'columns']);
  spaced(-24, 14, random.int(2, 3)).forEach((x, index) =>
    annex(isle.at(x, -2, 0.85), [sights[index]]),
  );
  shrub(isle.at(-13, 3), 4);
  if (random.chance(0.65)) {
    const fall = isle.at(random.between(-30, 0), 0);
    fall.shape(limb(trace`M21 1Q27 3 27 14L27 38`, 4, 6, 5, 3), 'water', 'light');
    fall.stroke(trace`M26 8L26 22M28 18L27.6 34`, 0.6, 'foam');
    foliage(fall.at(27, 40), 10, 5, 'foam');
  }
  for (const [x, y] of pointList`-22 -8, 43 -30, -38 -20`)
    form(art.at(x, y, random.between(0.7, 1.1)), trace`M-4 -3L3 -4 5 -1 0 6 -3 2Z`, 'rock');
  sparkle(art.at(-5, 5), 4.4);
  art.glow(-7, -2, 26, 'magic');
  birds(art.at(34, -0.8 * art.headroom), 2);
}
