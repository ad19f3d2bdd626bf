import { mix, type Point } from '../../geometry/point.ts';
import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import type { Group } from '../../scene/marks.ts';
import { materialOf } from '../../scene/materials.ts';
import { boundsOfPath, placing, polygon, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend, greyOf } from '../shared/colour.ts';
import type { Inks } from './inks.ts';
import type { Printer } from './printer.ts';
import { chip, cut, keyLine, linesOf, ridge } from './knife.ts';
import { solidsOf } from './thinning.ts';

/** The trees are cut this tall, about their foot, and scaled to those that they stand for. */
const HEIGHT = 26;
/** A crown fills at least this share of its box. A palm's fronds do not. */
const FULL_CROWN = 0.35;

/** The share of its box that a path's largest piece covers. */
function fullnessOf(path: Path): number {
  const { left, top, right, bottom } = boundsOfPath(path);
  const areas = linesOf(path, 20).map((ring) =>
    ring.reduce((sum, [x, y], index) => {
      const [beforeX, beforeY] = ring.at(index - 1) as Point;
      return sum + (beforeX * y - x * beforeY) / 2;
    }, 0),
  );
  return Math.max(...areas.map(Math.abs)) / ((right - left) * (bottom - top));
}

/** A broadleaf or a conifer in the printmaker's own manner, or nothing for any other plant. */
export function recut(
  plant: Group,
  inks: Inks,
  inkOf: Printer,
  random: Random,
): Drawing | undefined {
  const areas = solidsOf(plant.marks);
  const foliage = areas.filter(({ surface }) => /^(leaf|needle)/.test(materialOf(surface)));
  if (foliage.length === 0) return undefined;
  const leaf = materialOf(foliage[0].surface);
  const { left, top, right } = boundsOfPath(foliage.map(({ path }) => path));
  const scale = -top / HEIGHT;
  const half = (right - left) / 2 / scale;
  const isSnowy = areas.some(({ surface }) => surface === 'snow');
  const sized = (content: Drawing): Drawing => ({ content, matrix: placing([0, 0], scale) });
  if (scale <= 0 || half > HEIGHT) return undefined;
  if (leaf.startsWith('needle')) {
    const colour = isSnowy ? inks.paper : leaf === 'needle3' ? inks.green.full : inks.green.deep;
    return sized(
      random.chance(0.3)
        ? padded(1.4 * half, colour, inks, random)
        : cedar(half, colour, inks, random),
    );
  }
  const crown = foliage.map(({ path }) => path);
  if (fullnessOf(crown) < FULL_CROWN) return undefined;
  const colour = isSnowy ? inks.paper : inkOf(leaf);
  return sized(padded(1.15 * half, colour, inks, random));
}

/** A crooked trunk, and foliage in level pads like clouds. */
function padded(half: number, colour: string, { key, paper }: Inks, random: Random): Drawing {
  const [lean, turn] = [random.spread(0.3 * half), random.pick([-1, 1])];
  const spine = (share: number): Point => [
    lean * share + turn * 2.2 * Math.sin(share * 6),
    1 - (HEIGHT - 3) * share,
  ];
  const trunk = [0, 0.15, 0.3, 0.45, 0.6, 0.8].map(spine);
  const isDark = greyOf(colour) < 100;
  const [crest, foot] = isDark
    ? [blend(colour, key, 0.35), blend(colour, paper, 0.22)]
    : [colour, blend(colour, paper, 0.42)];
  const fill = gradient('downward', [0.3, crest], [1, foot]);
  const pads = [0.84, 0.58, 0.38].map((share, tier) => {
    const [x, y] = spine(share);
    const aside = tier === 0 ? 0 : (tier === 1 ? turn : -turn) * half * random.between(0.3, 0.45);
    const [reach, rise] = [half * random.between(0.62, 0.78), random.between(6.5, 8)];
    const rim = (part: number, out: number): Point => [
      x + aside - Math.cos(Math.PI * part) * reach * out,
      y + 1 - Math.sin(Math.PI * part) * rise * out,
    ];
    const lobes = [1, 2, 3, 4, 5].map(
      (lobe) => trace`Q${rim((lobe - 0.5) / 5, random.between(1.15, 1.4))} ${rim(lobe / 5, 1)}`,
    );
    const arch = trace`M${rim(0, 1)}${lobes}`;
    const dabs = [0.22, 0.4, 0.6, 0.78].map((part) =>
      chip(rim(part, random.between(0.4, 0.7)), [-1.2 * Math.cos(Math.PI * part), -1.1], 0.6),
    );
    return [
      filled([arch, trace`Q${[x + aside, y + 4]} ${rim(0, 1)}`], fill),
      filled([keyLine(arch, 0.65), isDark ? [] : dabs], key),
    ];
  });
  return [
    filled(
      ridge(trunk, (index) => 1.9 - 0.25 * index),
      key,
    ),
    pads,
  ];
}

/** A spire, dark at its tip and wiped pale at its foot, with boughs cut across it. */
function cedar(half: number, colour: string, { key, paper, green }: Inks, random: Random): Drawing {
  const tiers = [1, 2, 3, 4, 5, 6].map((tier) => tier / 6);
  const lean = random.spread(1.2);
  const tip = (share: number, side: number): Point => [
    lean * (1 - share) + side * half * share ** 0.75 * random.between(0.8, 1.05),
    mix(-HEIGHT, -3, share),
  ];
  const flanks = [-1, 1].map((side) => tiers.map((share) => tip(share, side)));
  const [left, right] = flanks.map((flank) =>
    flank.flatMap(([x, y]): Point[] => [
      [x, y],
      [x * 0.5, y - 0.4],
    ]),
  );
  const boughs = flanks.flat().map(([x, y]) =>
    cut(
      [
        [0, y - 4.2],
        [x * 0.45, y - 1.7],
        [x, y],
      ],
      0.9,
    ),
  );
  const isPale = colour === paper;
  const fill = gradient(
    'downward',
    [0.3, isPale ? paper : blend(colour, key, 0.3)],
    [1, isPale ? green.deep : blend(colour, green.thin, 0.45)],
  );
  const outline = polygon([[lean, -HEIGHT - 2], ...right, ...left.toReversed()]);
  return [
    { path: outline, fill, stroke: isPale ? key : undefined, width: 0.5 },
    filled(
      [
        boughs,
        cut(
          [
            [0, 3],
            [0, -2],
            [lean / 2, -14],
            [lean, -HEIGHT],
          ],
          1.3,
        ),
      ],
      key,
    ),
  ];
}
