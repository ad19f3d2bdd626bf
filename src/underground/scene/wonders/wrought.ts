import type { Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, segment, type Path } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { lathe, stoneDrum } from '../../../symbols/kit/lathe.ts';
import { limb, spaced, star, traced } from '../../../symbols/kit/outlines.ts';
import { barrel, brazier, ladder, lantern, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { skull } from './parts.ts';

const BARE = { settles: false, shade: 0.24 };

/** A low round kerb, filled with something. */
function kerb(art: SymbolPen, radius: number, filling: Material): void {
  stoneDrum(art, [radius, radius], 6);
  art.shape(ellipse(0, -6, radius - 4.6, (radius - 4.6) * 0.36), filling, 'mid', 'fine');
}

export function orrery(art: SymbolPen): void {
  castShadow(art.at(0, 6), 34, 30);
  stoneDrum(art.at(0, 7), [38, 38], 5);
  const cog = (at: Point, radius: number): void => {
    const teeth = star(0, 0, radius, 12, 0.78);
    art.plane(at, [1, 0], [0, 0.45]).shape([teeth, ellipse(0, 0, 3)], 'gold', 'mid', 'fine');
  };
  cog([-20, 2], 12);
  cog([19, 3], 14);
  lathe(art.at(0, 2), { radii: [13, 6, 4, 7, 3], height: 16, material: 'gold' });
  const sky = art.at(0, -50);
  sky.shape(ellipse(0, 0, 37), 'water', 'shade');
  for (const angle of spaced(0, 50, 22))
    sky.patch(star(...around([0, 0], angle, 12 + angle * 0.44), 1.8, 4, 0.35), 'foam');
  const rings = [
    [-0.4, 46, 14],
    [0.75, 36, 12],
    [0.1, 26, 8],
  ];
  const half = ([tilt, rx, ry]: number[], side: number): void => {
    const arc = trace`M${-rx} 0C${-rx} ${side * ry * 1.33} ${rx} ${side * ry * 1.33} ${rx} 0`;
    sky.tilted(tilt).rod(arc, 1.7, 'gold', side > 0 ? 'light' : 'mid');
  };
  for (const ring of rings) half(ring, -1);
  sky.rod(ellipse(0, 0, 37), 3, 'gold');
  sky.shape(star(0, 0, 15, 12, 0.66), 'fire', 'mid', 'fine');
  sky.shape(ellipse(0, 0, 8.6), 'fire', 'light');
  for (const ring of rings) half(ring, 1);
  const worlds: Material[] = ['cloth', 'succulent', 'magic', 'bone', 'roof', 'metal'];
  worlds.forEach((material, index) => {
    const [tilt, rx, ry] = rings[index % 3];
    const at = around([0, 0], (index < 3 ? 0.35 : 2.6) + art.random.spread(0.3), rx, ry);
    form(sky.tilted(tilt), ellipse(...at, 5.6 - (index % 3) * 1.1), material, BARE);
  });
  sky.shape(star(0, -41, 4.6, 4, 0.4), 'gold', 'light', 'fine');
}

function chain(art: SymbolPen, line: Path): void {
  traced(line, 4.2).forEach(([x, y], link) =>
    art.rod(ellipse(x, y, link % 2 ? 1.1 : 2), 0.7, 'metal', 'light'),
  );
}

export function cage(art: SymbolPen): void {
  castShadow(art.at(0, 6), 38, 36);
  stoneDrum(art.at(0, 6), [39, 37], 7);
  art.shape(trace`M-31 -2L-31 -44C-31 -88 31 -88 31 -44L31 -2Q0 16 -31 -2Z`, 'void');
  for (const side of [art, art.mirrored()]) {
    side.patch(trace`M3 -38Q11 -49 22 -48Q20 -34 3 -38Z`, 'magic', 'light');
    side.patch(ellipse(13.4, -42, 1.3, 4), 'void');
    side.patch(trace`M8 -56Q18 -58 20 -68Q12 -62 6 -61Z`, 'bone');
  }
  for (const x of spaced(-15, 15, 7))
    art.patch(
      trace`M${x - 2.4} ${-22 - (x * x) / 50}L${x} ${-15 - (x * x) / 50} ${x + 2.4} ${-22 - (x * x) / 50}Z`,
      'bone',
      'light',
    );
  for (const x of [-31, -26, -18, -7, 7, 18, 26, 31])
    art.rod(trace`M${x} ${8 - (x * x) / 100}L${x} -44Q${x} -74 0 -78`, 1.3, 'metal');
  for (const y of [-3, -56])
    art.rod(
      trace`M${y < -9 ? -29 : -32} ${y}Q0 ${y + (y < -9 ? 8 : 19)} ${y < -9 ? 29 : 32} ${y}`,
      2.6,
      'metal',
    );
  art.rod(ellipse(0, -85, 5), 2, 'metal');
  form(art, ellipse(0, -78, 8, 3.4), 'gold', BARE);
  for (const side of [art, art.mirrored()]) {
    chain(side, trace`M27 -58Q36 -26 46 -10`);
    chain(side, trace`M30 -28Q33 0 43 14`);
    for (const x of [17, 21, 25])
      side.shape(limb(trace`M${x} -10Q${x + 2} -4 ${x} 4`, 3, 3, 0.4), 'bone', 'light');
    brazier(side.at(27, 22, 1.2));
  }
  art.rod(trace`M-4.4 0Q0 -14 4.4 0`, 1.8, 'metal', 'light');
  form(art, trace`M-7.4 -1L7.4 -1 7.4 8Q0 16 -7.4 8Z`, 'gold', BARE);
  art.patch([ellipse(0, 4, 1.8), trace`M0 4L1.6 9 -1.6 9Z`], 'void');
  skull(art.at(-14, 19));
}

export function wheel(art: SymbolPen): void {
  castShadow(art.at(0, 6), 38, 36);
  kerb(art.at(0, 8), 33, 'void');
  art.rod(trace`M-22 -6L-3 -58M22 -6L3 -58`, 3, 'trunk');
  const hub: Point = [0, -60];
  art.rod(
    spaced(0, 11, 12).map((spoke) => segment(hub, around(hub, (spoke * Math.PI) / 6, 27))),
    1.5,
    'wood',
    'light',
  );
  art.rod(ellipse(...hub, 17), 1.2, 'wood');
  art.rod(ellipse(...hub, 28), 5, 'cloth');
  art.patch(
    spaced(0, 11, 12).map((stud) => ellipse(...around(hub, (stud * Math.PI) / 6, 28), 1)),
    'gold',
    'light',
  );
  art.rod(trace`M-36 10L-3 -60M36 10L3 -60`, 4.2, 'wood');
  art.rod(trace`M-21 -26L21 -26`, 3, 'wood');
  form(art, ellipse(...hub, 6), 'metal', BARE);
  art.rod(trace`M0 -54L0 -22M0 -22L-9 -9M0 -22L9 -9`, 0.7, 'thatch');
  for (const [x, y] of pointList`-5 -8, 5 -8, 0 -10`) rock(art.at(x, y), 9, 7, 'gold');
  form(art, trace`M-11 -9Q0 -5 11 -9L8 3Q0 6 -8 3Z`, 'metal', BARE);
  for (const x of [-17, 17]) lantern(art.at(x, -25, 1.7));
  ladder(art.at(-42, 8).tilted(0.42), 46);
  for (const [x, y, size] of [
    [38, 15, 16],
    [29, 20, 10],
    [44, 20, 8],
    [-22, 21, 7],
  ])
    rock(art.at(x, y), size, size * 0.75, 'gold');
  barrel(art.at(-38, 19, 1.6));
  sparkle(art.at(42, 2), 4, 'gold');
}
