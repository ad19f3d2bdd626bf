import { clamp, mix, spaced, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import {
  around,
  curve,
  ellipse,
  polygon,
  polygonAlong,
  polygonBetween,
  scaled,
  segment,
  type Path,
} from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { isWarm } from '../../scene/setting.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { crown } from './foliage.ts';

/** Draws a tree about 20 units wide, standing on the origin. Those of one `habit` grow alike: from 0, low and spreading, to 1, tall and narrow. */
type Tree = (pen: Pen, leaf: Material, random: Random, habit?: number) => void;

function trunk(pen: Pen, height: number, half: number, material: Material = 'trunk'): void {
  const bole = trace`M-1.5 1L-1 -2 -0.8 ${-height} 0.8 ${-height} 1 -2 1.5 1Z`;
  pen.shape(scaled(bole, half, 1), material, 'mid', 'hair');
}

const broadleaf: Tree = (pen, leaf, random, habit = 0.5) => {
  const slim = clamp(habit + random.spread(0.35), 0, 1);
  const age = random.between(0.82, 1.1);
  const [rx, ry] = [mix(12, 6.4, slim) * age, mix(6.8, 12, slim) * age];
  const [bole, side] = [random.between(4.5, 8.5), random.pick([-1, 1])];
  const top: Point = [-side * random.between(0.5, 3), -bole - ry * 0.85];
  trunk(pen, bole + 3, age * age * 1.4);
  if (age > 1 && slim < 0.7) {
    // An old one has parted into two crowns, and shows its fork.
    pen.stroke(
      trace`M${-side * 5} ${-bole - 6}L0 ${1 - bole} ${side * 6} ${-bole - 4}`,
      1.4,
      'trunk',
    );
    crown(pen, [-side * rx * 0.35, top[1] - 3], rx * 0.74, ry * 0.8, leaf, random);
    crown(pen, [side * rx * 0.5, top[1] + 1.5], rx * 0.58, ry * 0.6, leaf, random);
    return;
  }
  crown(pen, top, rx, ry, leaf, random);
  if (random.chance(0.75 - slim * 0.6))
    crown(pen, [side * rx * 0.52, -bole - 2], rx * 0.58, 4.4, leaf, random);
};

const birch: Tree = (pen, leaf, random, habit = 0.5) => {
  const [bole, ry] = [random.between(5, 11), mix(9, 12.5, habit) * random.between(0.8, 1.1)];
  const lean = random.spread(2.4);
  const stems = spaced(-1, 1, random.int(1, 2)).map(
    (side) => trace`M${side * 0.7} 0L${lean + side * 3} ${-bole - 5}`,
  );
  pen.rod(stems, 1.2, 'bone');
  pen.line([segment([-1, -2.5], [0.2, -2.5]), segment([0, -5], [1, -5])]);
  crown(
    pen,
    [lean, -bole - ry * 0.85],
    mix(8.6, 6, habit) * random.between(0.85, 1.15),
    ry,
    leaf,
    random,
  );
};

function fir(pen: Pen, snowy: boolean, leaf: Material, random: Random, habit: number): void {
  const age = random.between(0.75, 1.12);
  const [height, half] = [
    mix(26, 34, habit) * age,
    mix(10, 6.6, habit) * random.between(0.85, 1.1),
  ];
  const tiers = Math.round(height / 7.6);
  const lean = random.spread(1.8);
  const flank = (side: number): Point[] =>
    Array.from({ length: tiers }, (_, tier): Point[] => {
      const share = (tier + 1) / tiers;
      const y = -height + (height - 3) * share;
      const tip: Point = [
        side * half * (0.16 + 0.84 * share) + random.spread(0.9) + lean * (1 - share),
        y + random.spread(0.6),
      ];
      return tier === tiers - 1 ? [tip] : [tip, [tip[0] * 0.52, y - 0.4]];
    }).flat();
  const [left, right] = [flank(-1), flank(1)];
  const apex: Point = [lean, -height];
  const needle = leaf === 'leaf3' && !snowy ? 'needle3' : leaf === 'leaf2' ? 'needle2' : 'needle';
  trunk(pen, 5, 1.1);
  const outline = polygonBetween(
    [apex, ...right, [half * 0.35, -2]],
    [...left, [-half * 0.35, -2]],
  );
  const divide = left.map(([x, y]): Point => [-x * 0.3, y]);
  pen.patch(outline, needle, 'shade');
  pen.patch(polygonBetween([apex, ...left, [-half * 0.3, -2.2]], divide), needle);
  const boughs = spaced(0, 2 * tiers - 2, tiers)
    .map(Math.round)
    .map((index) => {
      const [x, y] = left[index];
      const top: Point = index === 0 ? apex : left[index - 1];
      const reach = snowy ? -x * 0.55 : x * 0.15;
      return polygon([
        top,
        [x, y - (snowy ? 0.6 : 0)],
        [x * 0.45, y - 2],
        [reach * 0.3, y - 1.2],
        [reach, y - 3],
        [reach * 0.5, top[1] + 0.8],
      ]);
    });
  pen.patch(boughs, snowy ? 'snow' : needle, snowy ? 'mid' : 'light');
  pen.line(outline, 'fine');
}

const leafless: Tree = (pen, _leaf, random, habit = 0.5) => {
  const splay = mix(1.25, 0.6, habit) * random.between(0.8, 1.2);
  const limbs: Path[][] = [[], [], [], []];
  const grow = (from: Point, angle: number, length: number, depth: number): void => {
    const to = around(from, angle, length);
    limbs[depth].push(curve([from, around(from, angle + random.spread(0.35), length / 2), to]));
    if (depth === 3) return;
    for (const turn of depth === 0 ? [-0.75, 0, 0.75] : [-0.45, 0.45])
      grow(
        to,
        angle + turn * splay + random.spread(0.25),
        length * random.between(0.6, 0.85),
        depth + 1,
      );
  };
  grow([0, 0], -Math.PI / 2 + random.spread(0.2), random.between(7, 10.5), 0);
  pen.stroke([limbs[3], limbs[2]], 0.7, 'trunk', 'shade');
  pen.stroke(limbs[1], 1.3, 'trunk', 'shade');
  pen.rod(limbs[0], 1.4, 'trunk');
};

const acacia: Tree = (pen, leaf, random) => {
  const [lean, tall, wide] = [random.spread(4), random.between(11, 18), random.between(7.5, 12)];
  const fork = trace`M0 0Q${lean * 0.2} -7 ${lean - wide / 2} ${-tall}M0 -2Q${lean * 0.5} -9 ${lean + wide / 2} ${-tall - 2}`;
  pen.rod(fork, 1.2, 'trunk');
  if (random.chance(0.7))
    crown(pen, [lean + random.spread(5), -tall - 4.6], wide * 0.85, 3.4, leaf, random);
  crown(pen, [lean - 1, -tall - 1.5], wide, 3.8, leaf, random);
};

const cactus: Tree = (pen, _leaf, random) => {
  const height = random.between(10, 24);
  const arm = (side: number): Path => {
    const from = -height * random.between(0.3, 0.55);
    if (!random.chance(0.7)) return [];
    return trace`M0 ${from}q${side * 5.6} 0.5 ${side * 5.4} ${-random.between(5, 8)}`;
  };
  pen.rod([segment([0, -1], [0, -height]), arm(-1), arm(1)], 3.3, 'succulent');
  pen.stroke(segment([-0.7, -2], [-0.7, -height]), 0.6, 'succulent', 'light');
  if (random.chance(0.3)) pen.shape(ellipse(0, -height - 2, 1.3), 'flower', 'mid', 'hair');
};

function frond(from: Point, angle: number, length: number): Path {
  const spine = [0, 0.25, 0.5, 0.75, 1].map((share): Point => {
    const [x, y] = around(from, angle, length * share);
    return [x, y + length * 0.42 * share * share];
  });
  const widths = [0.2, 1.6, 2, 1.5, 0];
  return polygonAlong(spine, (index) => widths[index]);
}

const palm: Tree = (pen, leaf, random, habit = 0.5) => {
  const top: Point = [random.spread(8), -mix(15, 21, habit) * random.between(0.7, 1.2)];
  pen.rod(curve([[0, 0], [top[0] * 0.1, top[1] * 0.6], top]), 1.6, 'wood', 'light');
  const fronds = (angles: number[]): Path =>
    angles.map((angle) =>
      frond(top, angle + top[0] / 25 + random.spread(0.2), random.between(9, 13)),
    );
  pen.shape(fronds([0.15, 2.95, -1.15]), leaf, 'shade', 'hair');
  pen.shape(fronds([-0.5, -2, 0.95]), leaf, 'mid', 'hair');
  pen.shape(fronds([-2.65, 2.2]), leaf, 'light', 'hair');
};

const jungle: Tree = (pen, leaf, random) => {
  const height = random.between(9, 22);
  trunk(pen, height, 1.4);
  crown(
    pen,
    [random.spread(2), -height - 3],
    random.between(9, 13.5),
    random.between(6, 9),
    leaf,
    random,
  );
  const vines = [-7, 5].map((x) => trace`M${x} ${3 - height}q1 4 0 ${random.between(8, 12) - 3}`);
  pen.stroke(vines, 0.6, 'leaf3');
  const bloom = (): Path => ellipse(random.spread(7), -height - 3 + random.spread(4), 1.1);
  if (random.chance(0.22)) pen.patch(Array.from({ length: 4 }, bloom), 'flower');
};

const mangrove: Tree = (pen, leaf, random) => {
  const roots = [-7, -3, 3, 7].map((x) => trace`M0 -7Q${x * 0.9} -6.5 ${x + random.spread(1)} 1`);
  pen.rod([roots, segment([0, -6], [0, -12])], 0.9, 'trunk', 'light');
  crown(
    pen,
    [random.spread(3), -random.between(14, 18)],
    random.between(9, 13),
    random.between(6, 8),
    leaf,
    random,
  );
  const shoots = [-8, -4, 6].map((x) => segment([x, -12], [x, -random.between(5, 8)]));
  pen.stroke(shoots, 0.7, 'leaf3', 'light');
};

const conifer: Tree = (pen, leaf, random, habit = 0.5) => fir(pen, false, leaf, random, habit);
const snowy: Tree = (pen, leaf, random, habit = 0.5) => fir(pen, true, leaf, random, habit);

/** A theme's own tree, and the one that grows in stands among it. */
export function treesOf(theme: Country): readonly [Tree, Tree] {
  const { trees, ground, season, biome } = theme;
  const warm = isWarm(theme);
  const evergreen = ground === 'snow' ? snowy : conifer;
  const kinds: Record<Country['trees'], readonly [Tree, Tree]> = {
    broadleaf: [broadleaf, warm ? broadleaf : evergreen],
    birch: [birch, evergreen],
    conifer: [conifer, season === 'winter' || biome === 'volcanic' || warm ? conifer : birch],
    snowy: [snowy, snowy],
    leafless: [leafless, warm || biome === 'volcanic' || biome === 'swamp' ? leafless : evergreen],
    acacia: [acacia, acacia],
    cactus: [cactus, cactus],
    palm: [palm, biome === 'rainforest' ? jungle : palm],
    jungle: [jungle, palm],
    mangrove: [mangrove, mangrove],
    none: [leafless, leafless],
  };
  return kinds[trees];
}
