import type { Easel } from '../../landmarks/kit/easel.ts';
import { castShadow, form } from '../../landmarks/kit/forms.ts';
import { arch, limb, puff, segment, spaced } from '../../landmarks/kit/outlines.ts';
import { lantern, smoke, sparkle, traveller } from '../../landmarks/kit/props.ts';
import { rock } from '../../landmarks/kit/rocks.ts';
import { around, ellipse, polygon, rectangle } from '../../path.ts';
import { slab } from '../fixtures/kit.ts';
import { mushroom, prism, spike } from '../fixtures/nature.ts';

const BARE = { settles: false, shade: 0.2 };

export function geode(art: Easel): void {
  const { random } = art;
  castShadow(art.at(0, 6), 40, 36);
  const heart = art.at(0, -36);
  const wobbles = spaced(0, 1, 18).map(() => random.between(0.94, 1.05));
  const band = (radius: number): string =>
    polygon(
      wobbles.map((wobble, index) =>
        around([0, 0], (index * Math.PI) / 9, radius * wobble, radius * wobble * 1.08),
      ),
    );
  form(heart, band(44), 'rock', { shade: 0.14 });
  heart.shape(band(38), 'bone', 'light');
  heart.shape(band(35.4), 'flower');
  heart.shape(band(33), 'foam');
  heart.shape(band(31), 'void');
  for (const [radius, count, length] of [
    [20, 12, 13],
    [32, 24, 15],
  ]) {
    for (const angle of spaced(0, 2 * Math.PI, count + 1).slice(1))
      prism(
        heart
          .at(...around([0, 0], angle, radius, radius * 1.08))
          .tilted(angle - Math.PI / 2 + random.spread(0.15)),
        3.9,
        length * random.between(0.8, 1.2),
        radius < 30 ? 'cloth' : 'magic',
      );
  }
  heart.shape('M0 -9L6 -2 0 9 -6 -2Z', 'foam', 'light', 'fine');
  heart.line('M-6 -2L6 -2M0 -9L-2 -2 0 9 2 -2Z');
  for (const x of [-36, 35]) {
    for (const lean of [-0.5, 0.45, 0])
      prism(art.at(x + lean * 8, 15).tilted(lean), 3.6, 24 - Math.abs(lean) * 16, 'magic');
    rock(art.at(x * 0.6, 17), 18, 10);
  }
  for (const [x, y] of [
    [-40, -72],
    [38, -78],
    [10, -44],
  ])
    sparkle(art.at(x, y), 4.4, 'foam');
  traveller(art.at(2, 21));
}

export function toadstool(art: Easel): void {
  castShadow(art.at(0, 6), 34, 40);
  mushroom(art.at(34, 2), 14, 26, 'roof');
  mushroom(art.at(-34, 4), 12, 19, 'magic');
  art.shape(ellipse(0, -44, 45, 11), 'magic', 'light', 'fine');
  art.line(
    spaced(0.1, 3.04, 22)
      .map((angle) => segment([0, -47], around([0, -44], angle, 45, 11)))
      .join(''),
  );
  form(art, 'M-11 -44Q-10 -22 -19 -4Q-24 12 0 13Q24 12 19 -4Q10 -22 11 -44Z', 'canvas', BARE);
  art.shape(
    'M-11 -34Q0 -30 11 -34L15 -26 9 -27 5 -23 0 -26 -5 -23 -9 -27 -15 -26Z',
    'canvas',
    'light',
    'fine',
  );
  slab(art.at(22, -68), 6, 3, 12, 'stone');
  smoke(art.at(22, -80, 0.45));
  form(
    art,
    'M-48 -46C-44 -70 -18 -86 0 -86C20 -86 44 -68 48 -46Q46 -40 36 -44Q0 -52 -36 -44Q-46 -40 -48 -46Z',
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
  art.line('M-5 12L-5 -5M-1 12L-1 -5');
  for (const [x, y, size] of [
    [10, -3, 3.2],
    [0, -16, 3.2],
    [0, -60, 5],
  ]) {
    art.shape(ellipse(x, y, size), 'fire', 'light', 'fine');
    art.line(`M${x - size} ${y}L${x + size} ${y}M${x} ${y - size}L${x} ${y + size}`);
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

export function organ(art: Easel): void {
  const { random } = art;
  castShadow(art.at(0, 6), 42, 40);
  art.plane([0, 6], [1, 0], [0, 0.34]).shape(puff(random, 0, 0, 50, 50), 'water', 'light', 'fine');
  for (const x of [-14, 15, -7, 8, 0]) spike(art.at(x, -52), 6, 38 - Math.abs(x) * 1.3, 'wall');
  for (const [y, half, drop] of [
    [-2, 40, 22],
    [-22, 31, 22],
    [-41, 21, 19],
  ].toReversed()) {
    const pipes = spaced(-half, half, Math.round(half / 3.2)).sort(
      (a, b) => Math.abs(b) - Math.abs(a),
    );
    const sag = (x: number): number => y + 9 * (1 - (x / half) ** 2);
    art.shape(
      `M${-half} ${y - drop}L${half} ${y - drop} ${half} ${y}Q0 ${y + 12} ${-half} ${y}Z`,
      'rock',
      'shade',
    );
    for (const x of pipes)
      form(
        art,
        limb(
          `M${x * 0.8} ${sag(x) - drop - 2}Q${x * 1.06} ${sag(x) - drop} ${x} ${sag(x) + random.spread(3)}`,
          5,
          7.4,
          5.4,
          1.4,
        ),
        random.pick(['wall', 'wall', 'bone', 'thatch']),
        BARE,
      );
  }
  for (const [x, y, height] of [
    [-42, 10, 26],
    [42, 9, 32],
    [-33, 17, 14],
    [32, 18, 16],
  ])
    spike(art.at(x, y), 5.4, height, 'wall');
  art.stroke(ellipse(-8, 16, 7, 2) + ellipse(12, 15, 4, 1.2), 0.6, 'foam');
  traveller(art.at(20, 22));
}

export function ship(art: Easel): void {
  const { random } = art;
  castShadow(art.at(0, 8), 42, 24);
  for (const [x, lean, height] of [
    [-38, -0.3, 44],
    [36, 0.3, 36],
    [-28, -0.1, 34],
  ])
    prism(art.at(x, 4).tilted(lean), 7, height, 'water');
  const hull = art.at(0, 6).tilted(-0.13);
  hull.line('M2 -90L-38 -34M2 -90L48 -38M2 -66L-26 -22M2 -66L22 -20');
  hull.rod('M2 -18L2 -92M32 -26L50 -39', 2.2);
  hull.shape('M2 -92L18 -89 12 -86.6 17 -84 2 -85Z', 'cloth');
  form(hull, 'M-19 -76L23 -76Q33 -56 25 -38Q4 -45 -17 -37Q-11 -56 -19 -76Z', 'canvas', BARE);
  for (const x of [-8, 10])
    hull.patch(
      `M${x} -75L${x + 7} -75Q${x + 14} -58 ${x + 8} -41L${x + 1} -41Q${x + 7} -58 ${x} -75Z`,
      'cloth',
    );
  hull.rod('M-22 -76L26 -76', 1.8, 'snow');
  const icicles = (from: number, to: number, y: number): string =>
    spaced(from, to, Math.round((to - from) / 4))
      .map((x) => `M${x - 1.5} ${y}L${x} ${y + random.between(4, 11)} ${x + 1.5} ${y}Z`)
      .join('');
  hull.shape(icicles(-20, 24, -75), 'snow', 'light');
  form(
    hull,
    'M-41 -37L-21 -35 -19 -23Q4 -19 24 -24L26 -30 38 -31Q36 -8 22 2L-29 2Q-40 -12 -41 -37Z',
    'wood',
    { shade: 0.16 },
  );
  hull.line('M-37 -13Q0 -6 33 -14M-34 -6Q0 0 29 -7');
  hull.rod('M-39 -21Q0 -13 35 -21', 1.4, 'gold');
  for (const x of [-37, -31.4, -25.8]) hull.shape(rectangle(x, -31, 3.6, 5.4), 'fire', 'light');
  hull.shape(icicles(-16, 30, -16), 'snow', 'light');
  lantern(hull.at(-45, -40, 1.5));
  form(art, 'M-47 12L-36 3 -24 8 -10 2 6 6 20 -1 34 4 47 11 30 20 -4 22 -32 20Z', 'snow', BARE);
  for (const [x, y, lean] of [
    [-34, 17, -0.4],
    [-22, 19, -0.1],
    [26, 17, 0.2],
    [37, 15, 0.5],
    [6, 20, 0.1],
  ])
    prism(art.at(x, y).tilted(lean), 4, random.between(12, 21), 'water');
}
