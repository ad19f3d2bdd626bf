import type { Point } from '../../geometry/point.ts';
import { around, curve, ellipse, polygon } from '../path.ts';
import type { Material } from '../pen.ts';
import type { Easel } from './kit/easel.ts';
import { castShadow, form, rock, rubble } from './kit/forms.ts';
import { house } from './kit/houses.ts';
import { lathe } from './kit/lathe.ts';
import { limb, puff, spaced, star } from './kit/outlines.ts';
import { foliage, ivy, shrub, splotch, tree, verge } from './kit/plants.ts';
import { birds, brazier, lantern, rune, smoke, sparkle, traveller } from './kit/props.ts';
import { roundTower } from './kit/towers.ts';
import { door, litWindow, steps } from './kit/walls.ts';
import { menhir } from './monuments.ts';

const BOUGHS = [
  'M-4 -26Q-14 -42 -35 -46',
  'M4 -26Q16 -42 35 -48',
  'M-3 -30Q-8 -52 -22 -68',
  'M3 -30Q8 -54 21 -70',
  'M0 -30Q-3 -56 1 -80',
];
const CROWN: readonly Point[] = [
  [-13, -77],
  [12, -78],
  [-29, -64],
  [29, -65],
  [0, -67],
  [-34, -49],
  [34, -50],
  [-15, -56],
  [16, -57],
];

function twigs(art: Easel): void {
  for (const [x, y] of CROWN) {
    const spray = art.at(x * 0.8, y + 9).tilted(x / 45);
    for (const tip of ['-7 -6 -8 -15', '3 -8 0 -19', '8 -4 9 -13'])
      spray.shape(limb(`M0 0Q${tip}`, 2.4, 0.2), 'trunk');
  }
}

export function greatTree(art: Easel): void {
  const { random, theme } = art;
  const bare = theme.ground === 'ash' || (theme.trees === 'leafless' && !art.snowy);
  const leaves = art.snowy
    ? (['needle', 'needle'] as const)
    : random.pick([
        ['leaf2', 'leaf'],
        ['leaf', 'leaf3'],
      ] as const);
  const clump = ([x, y]: Point, index: number): void =>
    foliage(
      art.at(x + random.spread(2), y + random.spread(2.5)),
      random.between(13, 15.5),
      random.between(10, 12.5),
      leaves[index < 4 || random.chance(0.3) ? 0 : 1],
    );
  castShadow(art.at(4, 4), 34, 40);
  if (bare) twigs(art);
  else art.outlined(() => CROWN.slice(0, 5).forEach(clump));
  art.outlined(() => {
    for (const bough of BOUGHS.slice(0, bare ? 5 : 2)) form(art, limb(bough, 11, 6, 3), 'wood');
    if (!bare) form(art, limb('M0 -30Q-2 -44 2 -58', 12, 6), 'wood');
    for (const root of ['M-6 -4Q-20 5 -38 4', 'M6 -4Q20 6 37 5'])
      form(art, limb(root, 12, 5, 1), 'wood');
    form(
      art,
      'M-13 -36Q-6 -16 -15 -2Q-19 8 -27 14Q-14 13 -8 7L8 7Q14 14 26 15Q18 8 15 -2Q7 -18 13 -37Q0 -30 -13 -36Z',
      'wood',
      { settles: false },
    );
  });
  art.line('M-7 -30Q-3 -18 -10 -4M6 -30Q3 -20 8 -10M-12 0L-17 8M11 0L15 8M-2 -31L-1 -26');
  door(art.at(0, 7), 0, 7.4, 13);
  litWindow(art, 0, -15, 3.6, 5);
  if (!bare) CROWN.slice(5).forEach((place, index) => clump(place, index + 5));
  for (const x of [-33, -20, 22, 35]) {
    const drop = random.between(-35, -27);
    art.line(`M${x} -42L${x} ${drop}`);
    lantern(art.at(x, drop));
  }
  steps(art.at(0, 13), 12, 6);
  verge(art, 42, 20);
}

export function geyser(art: Easel): void {
  const { random } = art;
  const height = random.between(62, 72);
  for (const [x, y, radius] of [
    [0, 0, 33],
    [-27, 9, 19],
    [25, 11, 21],
  ]) {
    const basin = splotch(art, 0, 0, radius, radius * 0.36);
    art.outlined(() => {
      art.at(x, y + 3.4).shape(basin, 'bone', 'shade');
      art.at(x, y).shape(basin, 'bone');
    });
    art.at(x, y, 0.86).patch(basin, 'gold');
    art.at(x, y, 0.72).shape(basin, 'water');
    art.at(x, y, 0.4).patch(basin, 'magic');
    art.glow(x, y, radius, 'magic');
  }
  lathe(art.at(0, -2), { radii: [16, 10, 7, 6], height: 13, material: 'bone', texture: 'straw' });
  for (const side of [-1, 1]) {
    for (const [reach, top] of [
      [32, 0.8],
      [21, 0.55],
    ]) {
      const peak = -height * top * random.between(0.95, 1.1);
      art.shape(
        limb(
          `M0 -16C${side * 4} ${peak} ${side * reach * 0.8} ${peak - 8} ${side * reach} ${peak * 0.62}`,
          2,
          4,
          4.4,
          0.6,
        ),
        'foam',
      );
      for (const drop of [0.52, 0.4])
        art.shape(ellipse(side * (reach + 4 - drop * 5), peak * drop, 1, 1.7), 'foam');
    }
  }
  form(art, limb(`M0 -14Q-1 -40 0 ${-height}`, 7, 10, 20), 'foam', { settles: false, shade: 0.2 });
  art.stroke(`M-1 -18L-4 ${18 - height}M1.6 -26L3 ${12 - height}`, 0.7, 'water');
  art.outlined(() => {
    for (const [x, y, radius] of [
      [4, -11, 13],
      [-15, -2, 11],
      [18, -1, 12],
      [0, 2, 12],
    ])
      foliage(art.at(x, y - height), radius, radius * 0.74, 'foam');
  });
  art.shape(puff(random, 0, -15, 9, 3.6), 'foam');
  smoke(art.at(-38, 6, 0.6), 'foam');
  rock(art.at(39, -2), 14, 10);
  rubble(art.at(-3, 19), 6, 3, 'rock');
}

function crystal(easel: Easel, width: number, height: number): void {
  const art = easel.unmirrored();
  const [half, shoulder] = [width / 2, width * 0.9 - height];
  const tip: Point = [art.random.spread(half * 0.3), -height];
  const facet = (from: number, to: number): string =>
    polygon([
      [from * 0.7, 0],
      [from, shoulder + (Math.abs(from) < half ? 2 : 0)],
      tip,
      [to, shoulder + (Math.abs(to) < half ? 2 : 0)],
      [to * 0.7, 0],
    ]);
  art.outlined(() => {
    art.shape(facet(-half, -half * 0.35), 'magic', 'light');
    art.shape(facet(-half * 0.35, half * 0.4), 'magic');
    art.shape(facet(half * 0.4, half), 'magic', 'shade');
  });
  art.line(
    `M${-half} ${shoulder}L${-half * 0.35} ${shoulder + 2} ${half * 0.4} ${shoulder + 2} ${half} ${shoulder}`,
  );
  art.patch(
    `M${-half * 0.25} ${shoulder * 0.8}L${half * 0.3} ${shoulder * 0.92} ${half * 0.3} ${shoulder * 0.8} ${-half * 0.25} ${shoulder * 0.68}Z`,
    'foam',
  );
}

function cluster(art: Easel, count: number): void {
  const { random } = art;
  const leans = spaced(-0.72, 0.72, count).sort((a, b) => Math.abs(b) - Math.abs(a));
  for (const lean of leans) {
    const size = (1 - Math.abs(lean) * 0.66) * random.between(0.8, 1);
    crystal(art.at(lean * 17, 0).tilted(lean + random.spread(0.1)), 21 * size, 84 * size);
  }
  art.glow(0, -28, 52, 'magic');
}

export function crystals(art: Easel): void {
  const { random } = art;
  castShadow(art, 32, 50);
  cluster(art.at(0, -2), random.int(5, 7));
  crystal(art.at(-5, 5).tilted(-0.3), 11, 30);
  crystal(art.at(7, 5).tilted(0.36), 10, 24);
  rock(art.at(-17, 7), 21, 12);
  rock(art.at(18, 7), 20, 11);
  rock(art.at(0, 11), 18, 8);
  for (const x of [-35, 35]) {
    cluster(art.at(x, 13 + random.spread(3), random.between(0.3, 0.37)), 3);
    rubble(art.at(x, 16), 4, 3, 'rock');
  }
  for (const [x, y] of [
    [-26, -68],
    [24, -74],
    [40, -50],
  ])
    sparkle(art.at(x, y + random.spread(5)), random.between(3, 5));
}

export function portal(art: Easel): void {
  const { random } = art;
  const [rx, ry] = [random.between(20, 24), random.between(26, 31)];
  const gate = art.at(0, -ry - 9).unmirrored();
  const stones = random.pick([12, 14, 16]);
  const loose = random.int(0, 3) + stones * 0.75 - 2;
  castShadow(art, 32, 50);
  for (const x of [-39, 39]) menhir(art.at(x, 2), 11, random.between(22, 34));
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
    gate.stroke(swirl, 0.5, 'foam');
  }
  gate.patch(star(0, 0, 7, 8, 0.45), 'foam');
  gate.glow(0, 0, 56, 'magic');
  for (let index = 0; index < stones; index++) {
    const [from, middle, to] = [0, 0.5, 1].map((part) => ((index + part) / stones) * 2 * Math.PI);
    const adrift = Math.abs(index - loose) < 1.5;
    const stone = adrift
      ? gate.at(...around([0, 0], middle, random.between(3, 8))).tilted(random.spread(0.05))
      : gate;
    const rim = (angle: number, out: number): Point => around([0, 0], angle, rx + out, ry + out);
    const depth = index % 2 ? 9 : 11;
    form(stone, polygon([rim(from, 0), rim(from, depth), rim(to, depth), rim(to, 0)]), 'stone', {
      shade: 0.25,
      settles: middle > Math.PI,
    });
    rune(stone.at(...rim(middle, 4.6)));
  }
  steps(art.at(0, 20), 24, 27, 0.62);
  for (const x of [-22, 22]) brazier(art.at(x, 19, 1.15));
  ivy(art.at(-27, -6), 8, 26);
  verge(art, 44, 21);
}

export function floatingIsle(art: Easel): void {
  const { random } = art;
  const isle = art.at(0, -48);
  const turf: Material = art.snowy ? 'snow' : art.verdant ? 'leaf' : 'sand';
  art.unmirrored().shadow(splotch(art, 6, 9, 34, 10));
  rubble(art.at(0, 12), 22, 4, 'rock');
  for (const [x, width, depth] of [
    [-25, 24, 20],
    [25, 24, 23],
    [12, 28, 33],
    [-8, 36, 42],
  ]) {
    const [half, drop] = [width / 2, depth * random.between(0.85, 1)];
    form(
      isle.at(x, 0),
      `M${-half} 0L${-half * 0.85} ${drop * 0.35} ${-half * 0.5} ${drop * 0.45} ${-half * 0.35} ${drop * 0.78} 1 ${drop} ${half * 0.4} ${drop * 0.6} ${half * 0.7} ${drop * 0.5} ${half} 0Z`,
      'rock',
      { shade: 0.4, settles: false },
    );
    isle.at(x, 0).line(`M-3 9L-2 ${drop * 0.5} 0 ${drop * 0.7}`);
  }
  form(
    isle,
    'M-39 0C-38 -13 38 -13 39 0Q37 6 31 5Q26 10 18 7Q10 12 2 8Q-6 12 -14 8Q-24 10 -29 5Q-37 6 -39 0Z',
    turf,
    { shade: 0.1 },
  );
  isle.stroke('M-30 6Q-33 14 -29 22M-20 9Q-18 15 -21 20M31 6Q34 12 32 18', 0.7, 'trunk');
  tree(isle.at(-26, -2, 0.95));
  roundTower(isle.at(-5, -3), {
    radius: 6,
    height: random.between(17, 22),
    top: random.pick(['spire', 'spire', 'battlement']),
  });
  house(
    isle.at(9, -1),
    { length: 16, width: 11, height: 9, rise: 8, material: 'wall', roofing: 'roof' },
    'smoking',
  );
  shrub(isle.at(-13, 3), 4);
  isle.shape(limb('M21 1Q27 3 27 14L27 42', 4, 6, 5, 3), 'water', 'light');
  isle.stroke('M26 8L26 22M28 18L27.6 36', 0.6, 'foam');
  foliage(isle.at(28, 44), 10, 5, 'foam');
  foliage(isle.at(-36, 26), 11, 5, 'foam');
  for (const [x, y] of [
    [-22, -8],
    [43, -30],
    [8, -2],
  ])
    form(art.at(x, y, random.between(0.7, 1.1)), 'M-4 -3L3 -4 5 -1 0 6 -3 2Z', 'rock');
  sparkle(art.at(-7, 1), 4.4);
  art.glow(-7, -2, 26, 'magic');
  birds(art.at(34, -80), 2);
}

export function fallenStar(art: Easel): void {
  const { random } = art;
  const core = art.at(0, -15).tilted(random.spread(0.4));
  const rim = spaced(0, 5.9, 17)
    .map((angle) => around([0, 0], angle + random.spread(0.08), 38, 15))
    .sort((a, b) => a[1] - b[1]);
  const heave = ([x, y]: Point): void =>
    rock(
      art.at(x, y + 2).tilted(x / 110),
      random.between(13, 18),
      y < 0 ? random.between(13, 20) : random.between(7, 11),
    );
  art.onGround().patch(splotch(art, 0, 2, 42, 18), 'earth');
  castShadow(art.at(0, 3), 40, 14);
  rim.filter(([, y]) => y < 0).forEach(heave);
  art.shape(ellipse(0, 1, 34, 12), 'earth', 'shade');
  art.patch(ellipse(0, 3, 25, 8), 'void');
  art.stroke('M-8 4L-18 2 -22 5 -31 1M8 4L17 6 22 2 31 3M0 6L-4 11', 0.9, 'magic');
  for (const angle of spaced(-1.05, 1.05, 7)) {
    const length = random.between(52, 72) * (1 - Math.abs(angle) * 0.3);
    art
      .at(0, -12)
      .tilted(angle)
      .shape(`M0 -20L-2.2 ${-length * 0.6} 0 ${-length} 2.2 ${-length * 0.6}Z`, 'magic', 'light');
  }
  const rays = random.int(5, 7);
  core.outlined(() => core.shape(star(0, 0, 26, rays, 0.52), 'gold', 'light'));
  for (const index of spaced(0, rays - 1, rays)) {
    const angle = ((2 * index) / rays - 0.5) * Math.PI;
    core.shape(
      polygon([[0, 0], around([0, 0], angle, 26), around([0, 0], angle + Math.PI / rays, 13.5)]),
      'fire',
      'light',
    );
  }
  art.glow(0, -16, 58, 'magic');
  rock(art.at(-2, 11), 22, 8);
  rim.filter(([, y]) => y >= 0).forEach(heave);
  for (const [x, y] of [
    [-30, -60],
    [33, -56],
    [14, -80],
  ])
    sparkle(art.at(x, y), random.between(3, 4.6), 'gold');
  traveller(art.at(-41, 20));
}
