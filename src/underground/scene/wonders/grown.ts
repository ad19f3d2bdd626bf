import { resampled } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import { around, ellipse, polygon, rectangle, segment, type Path } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import { arch, lancet, spaced } from '../../../symbols/kit/outlines.ts';
import { lantern, smoke, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { basin, mushroom, prism, slab, spike } from './parts.ts';

const BARE = { settles: false, shade: 0.2 };

/** The cleft in the geode's side, clockwise from its foot, about its middle. */
const CLEFT: readonly Point[] = pointList`-6 27, -24 25, -33 12, -30 0, -33 -12, -22 -18, -17 -29, -3 -26, 10 -31, 17 -21, 29 -17, 27 -4, 32 8, 24 16, 21 25, 8 24`;

/** A boulder that has burst open: bands of agate, a lining of crystals, and one clear stone at its heart. */
export function geode(art: SymbolPen): void {
  const { random } = art;
  castShadow(art.at(0, 6), 40, 36);
  const shell = trace`M-8 -72L18 -70 38 -56 47 -32 45 -6 32 10 2 15 -30 11 -45 -6 -47 -34 -34 -60Z`;
  for (const lean of [0.55, -0.4, 0.15])
    prism(art.at(lean * 30 + 6, -60).tilted(lean), 5.4, 33 - Math.abs(lean) * 14, 'magic');
  form(art, shell, 'rock', BARE);
  const inside = art.at(-2, -24);
  inside.line(trace`M10 -31L8 -39 13 -46M-33 -12L-39 -18 -38 -26M32 8L40 10 45 6`, 'fine');
  const band = (share: number): Point[] => CLEFT.map(([x, y]) => [x * share, y * share]);
  inside.shape(polygon(band(1.14)), 'stone', 'light', 'fine');
  inside.patch(polygon(band(1.07)), 'magic', 'shade');
  inside.patch(polygon(band(1.02)), 'foam');
  inside.shape(polygon(band(0.96)), 'rock', 'shade', 'fine');
  for (const [share, length] of [
    [0.76, 9],
    [0.96, 11],
  ]) {
    for (const [x, y] of resampled([...band(share), band(share)[0]], 6.4)) {
      const inward = inside.at(x, y).tilted(Math.atan2(y, x) - Math.PI / 2 + random.spread(0.25));
      const height = length * random.between(0.7, 1.25);
      if (share > 0.9) prism(inward, random.between(2.4, 3.4), height, 'magic');
      else inward.shape(trace`M-3.4 2L0 ${-height} 3.4 2Z`, 'magic', 'shade');
    }
  }
  for (const lean of [-0.6, 0.55]) prism(inside.at(lean * 9, 22).tilted(lean), 4.4, 23, 'flower');
  prism(inside.at(0, 23), 6.4, 36, 'foam');
  for (const lean of [0.7, -0.2, 0.3])
    prism(art.at(lean * 10 + 32, 16).tilted(lean), 4.6, 30 - Math.abs(lean) * 16, 'magic');
  for (const lean of [-0.5, 0.45, 0])
    prism(art.at(lean * 8 - 35, 17).tilted(lean), 4, 26 - Math.abs(lean) * 18, 'magic');
  rock(art.at(-14, 16), 20, 10);
  rock(art.at(5, 19), 11, 7);
  for (const [x, y] of pointList`-42 -70, 40 -62, -4 -37`) sparkle(art.at(x, y), 5, 'foam');
}

export function toadstool(art: SymbolPen): void {
  castShadow(art.at(0, 6), 34, 40);
  mushroom(art.at(34, 2), 14, 26, 'roof');
  mushroom(art.at(-34, 4), 12, 19, 'magic');
  art.shape(ellipse(0, -44, 45, 11), 'magic', 'light', 'fine');
  art.line(
    spaced(0.1, 3.04, 22).map((angle) => segment([0, -47], around([0, -44], angle, 45, 11))),
  );
  form(art, trace`M-11 -44Q-10 -22 -19 -4Q-24 12 0 13Q24 12 19 -4Q10 -22 11 -44Z`, 'canvas', BARE);
  art.shape(
    trace`M-11 -34Q0 -30 11 -34L15 -26 9 -27 5 -23 0 -26 -5 -23 -9 -27 -15 -26Z`,
    'canvas',
    'light',
    'fine',
  );
  slab(art.at(22, -68), 6, 3, 12, 'stone');
  smoke(art.at(22, -80, 0.45));
  form(
    art,
    trace`M-48 -46C-44 -70 -18 -86 0 -86C20 -86 44 -68 48 -46Q46 -40 36 -44Q0 -52 -36 -44Q-46 -40 -48 -46Z`,
    'cloth',
    BARE,
  );
  for (const [x, y, size] of [
    [-30, -58, 6],
    [-14, -75, 5.4],
    [12, -76, 4.4],
    [31, -56, 5.4],
    [17, -62, 3.4],
    [-41, -48, 2.4],
    [-17, -56, 3],
  ])
    art.shape(ellipse(x, y, size, size * 0.72), 'flower', 'light');
  art.shape(arch(-3, 12, 11, 19), 'wood', 'mid', 'fine');
  art.line(trace`M-5 12L-5 -5M-1 12L-1 -5`);
  for (const [x, y, size] of [
    [10, -3, 3.2],
    [0, -16, 3.2],
    [0, -60, 5],
  ]) {
    art.shape(ellipse(x, y, size), 'fire', 'light', 'fine');
    art.line(trace`M${x - size} ${y}L${x + size} ${y}M${x} ${y - size}L${x} ${y + size}`);
  }
  for (const x of [-36, -22, 26]) lantern(art.at(x, -38, 1.5));
  for (const [x, y, size] of [
    [-24, 16, 7],
    [25, 17, 8],
    [36, 19, 5],
    [-35, 19, 4.6],
  ])
    mushroom(art.at(x, y), size, size * 1.3, size > 6 ? 'cloth' : 'roof');
  for (const step of [0, 1]) art.shape(ellipse(-3 + step * 2, 16 + step * 5, 6 - step, 2), 'stone');
}

/** A stalagmite grown tall, ringed like a candle that has run. */
function pipe(art: SymbolPen, radius: number, height: number): void {
  const radii = spaced(0, 1, 11).map(
    (level, index) => radius * (1.25 - 1.2 * level ** 3 + (index % 2) * 0.1),
  );
  lathe(art, { radii, height, material: 'stone' });
  art.line(
    [0.6, 0.72].map(
      (level) =>
        trace`M${-radius * 0.8} ${-height * level}Q0 ${3 - height * level} ${radius * 0.8} ${-height * level}`,
    ),
  );
  art.shape(lancet(0, -height * 0.36, radius * 0.75, radius * 1.8), 'magic');
}

export function organ(art: SymbolPen): void {
  const { random } = art;
  castShadow(art.at(0, 6), 42, 40);
  for (const x of [-38, 38, -29, 29, -20, 20, -10.4, 10.4, 0]) {
    const height = 88 - Math.abs(x) * 1.3 + random.spread(3);
    pipe(art.at(x, -6 - (x * x) / 260), 5.8 - Math.abs(x) * 0.035, height);
  }
  for (const [x, y, radius] of [
    [-26, 10, 20],
    [25, 11, 21],
    [0, 14, 20],
    [-14, 1, 18],
    [15, 1, 18],
    [0, -7, 15],
  ])
    basin(art.at(x, y, 1.1), radius, 'water');
  spike(art.at(-44, 6), 5.4, 26, 'stone');
  spike(art.at(44, 5), 5.4, 30, 'stone');
  spike(art.at(-39, 20), 5.4, 14, 'stone');
  for (const [x, y] of pointList`-30 -70, 27 -76, 40 -58`) sparkle(art.at(x, y), 3);
}

export function ship(art: SymbolPen): void {
  const { random } = art;
  castShadow(art.at(0, 8), 42, 24);
  prism(art.at(-38, 4).tilted(-0.3), 7, 44, 'water');
  prism(art.at(36, 4).tilted(0.3), 7, 36, 'water');
  prism(art.at(-28, 4).tilted(-0.1), 7, 34, 'water');
  const hull = art.at(0, 6).tilted(-0.13);
  hull.line(trace`M2 -90L-38 -34M2 -90L48 -38M2 -66L-26 -22M2 -66L22 -20`);
  hull.rod(trace`M2 -18L2 -92M32 -26L50 -39`, 2.2);
  hull.shape(trace`M2 -92L18 -89 12 -86.6 17 -84 2 -85Z`, 'cloth');
  form(hull, trace`M-19 -76L23 -76Q33 -56 25 -38Q4 -45 -17 -37Q-11 -56 -19 -76Z`, 'canvas', BARE);
  for (const x of [-8, 10])
    hull.patch(
      trace`M${x} -75L${x + 7} -75Q${x + 14} -58 ${x + 8} -41L${x + 1} -41Q${x + 7} -58 ${x} -75Z`,
      'cloth',
    );
  hull.rod(trace`M-22 -76L26 -76`, 1.8, 'snow');
  const icicles = (from: number, to: number, y: number): Path =>
    spaced(from, to, Math.round((to - from) / 4)).map(
      (x) => trace`M${x - 1.5} ${y}L${x} ${y + random.between(4, 11)} ${x + 1.5} ${y}Z`,
    );
  hull.shape(icicles(-20, 24, -75), 'snow', 'light');
  form(
    hull,
    trace`M-41 -37L-21 -35 -19 -23Q4 -19 24 -24L26 -30 38 -31Q36 -8 22 2L-29 2Q-40 -12 -41 -37Z`,
    'wood',
    { shade: 0.16 },
  );
  hull.line(trace`M-37 -13Q0 -6 33 -14M-34 -6Q0 0 29 -7`);
  hull.rod(trace`M-39 -21Q0 -13 35 -21`, 1.4, 'gold');
  for (const x of [-37, -31.4, -25.8]) hull.shape(rectangle(x, -31, 3.6, 5.4), 'fire', 'light');
  hull.shape(icicles(-16, 30, -16), 'snow', 'light');
  lantern(hull.at(-45, -40, 1.5));
  form(
    art,
    trace`M-47 12L-36 3 -24 8 -10 2 6 6 20 -1 34 4 47 11 30 20 -4 22 -32 20Z`,
    'snow',
    BARE,
  );
  for (const [x, y, lean] of [
    [-34, 17, -0.4],
    [-22, 19, -0.1],
    [26, 17, 0.2],
    [37, 15, 0.5],
    [6, 20, 0.1],
  ])
    prism(art.at(x, y).tilted(lean), 4, random.between(12, 21), 'water');
}
