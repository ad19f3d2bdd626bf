import type { Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, polygon, type Path } from '../../../scene/path.ts';
import type { Pen } from '../../../scene/pen.ts';
import { isWarm } from '../../../scene/setting.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import type { Country } from '../../../themes/traits.ts';

/** A tree as seen from far off: a few marks, about twelve units wide, standing on the origin. */
export type Sapling = (pen: Pen, leaf: Material, random: Random) => void;

const NEEDLES: Partial<Record<Material, Material>> = {
  leaf: 'needle',
  leaf2: 'needle2',
  leaf3: 'needle3',
};

function crown(centre: Point, rx: number, ry: number, lobes: number, random: Random): Path {
  const turn = random.between(0, 6);
  const at = (lobe: number, swell: number): Point =>
    around(centre, turn + (lobe * 2 * Math.PI) / lobes, rx * swell, ry * swell);
  const bulges = Array.from(
    { length: lobes },
    (_, lobe) => trace`Q${at(lobe + 0.5, random.between(1.2, 1.42))} ${at(lobe + 1, 0.88)}`,
  );
  return trace`M${at(0, 0.88)}${bulges}Z`;
}

const leafy =
  (rx: number, ry: number, bole: number): Sapling =>
  (pen, leaf, random) => {
    pen.line(trace`M0 0L0 ${-bole - 1}`, 'bold');
    pen.shape(crown([0, -bole - ry], rx, ry, 6, random), leaf, 'mid');
    pen.patch(
      trace`M${rx * 0.8} ${-bole - ry * 1.2}Q${rx * 0.95} ${-bole - 0.3} ${-rx * 0.45} ${-bole - ry * 0.28}Q${rx * 0.45} ${-bole - ry * 0.5} ${rx * 0.8} ${-bole - ry * 1.2}Z`,
      leaf,
      'shade',
    );
    pen.patch(ellipse(-rx * 0.24, -bole - ry * 1.32, rx * 0.48, ry * 0.38), leaf, 'light');
  };

const fir =
  (snowy: boolean): Sapling =>
  (pen, leaf, random) => {
    const [tall, wide] = [random.between(14, 17), random.between(4.4, 5.2)];
    const side = (hand: number): Point[] =>
      pointList`0.55 0.56, 0.32 0.57, 1 0.1`.map(([out, up]) => [hand * out * wide, -up * tall]);
    const needles = NEEDLES[leaf] ?? leaf;
    pen.line(trace`M0 0.6L0 -2`, 'bold');
    pen.shape(
      polygon([[0, -tall], ...side(1), [0, -0.8], ...side(-1).toReversed()]),
      needles,
      'light',
    );
    pen.patch(trace`M0 ${1.4 - tall}L${wide * 0.8} ${-tall * 0.13} -0.3 -1.3Z`, needles, 'shade');
    if (snowy)
      pen.patch(
        trace`M0 ${0.8 - tall}L2 ${-tall * 0.62} -2.2 ${-tall * 0.58}ZM-1.4 ${-tall * 0.48}L1.6 ${-tall * 0.42} -3.4 ${-tall * 0.18}Z`,
        'snow',
      );
  };

const bare: Sapling = (pen, _leaf, random) => {
  const lean = random.spread(1.2);
  pen.stroke(
    trace`M0 0L${lean} -12M0 -4L-4 -8.5 -4.4 -11M0 -5L4 -9 4.2 -12M-4 -8.5L-6 -9M4 -9L6 -9.6M${lean} -9L-2 -12.5`,
    1.05,
    'trunk',
    'shade',
  );
};

const acacia: Sapling = (pen, leaf, random) => {
  pen.line(trace`M0 0L0 -3 -3 -7M0 -3L3 -7`, 'fine');
  pen.shape(crown([0, -8.4], 7, 2.4, 7, random), leaf);
  pen.patch(ellipse(-1.4, -9.2, 4, 1), leaf, 'light');
};

const palm: Sapling = (pen, leaf, random) => {
  const top: Point = [random.spread(2.4), -10];
  const frond = ([dx, dy]: Point): Path =>
    trace`M${top}Q${[top[0] + dx * 0.6, top[1] + dy - 5.4]} ${[top[0] + dx, top[1] + dy]}Q${[top[0] + dx * 0.5, top[1] + dy * 0.4 - 0.4]} ${top}Z`;
  pen.stroke(trace`M0 0Q0 -6 ${top}`, 1.3, 'trunk');
  const tips = pointList`-7 2.4, 7 2.4, -5.4 -3, 5.4 -3, -3.4 5, 3.4 5`;
  pen.shape(tips.map(frond), leaf, 'light', 'hair');
};

const cactus: Sapling = (pen, _leaf, random) =>
  pen.rod(
    trace`M0 0L0 ${-random.between(9, 11)}M0 -3.4Q-3.4 -3 -3.2 -7M0 -5Q3.4 -4.6 3.2 -8.4`,
    1.5,
    'succulent',
  );

const broadleaf = leafy(5.6, 5, 2);

/** Whether its trees cast little shade, and stand apart. */
export function isOpenStand({ trees }: Country): boolean {
  return trees === 'cactus' || trees === 'acacia' || trees === 'palm' || trees === 'leafless';
}

/** The common tree of a theme, and the one that keeps it company. */
export function saplingsOf(theme: Country): readonly [Sapling, Sapling] {
  const warm = isWarm(theme);
  const companion = warm ? palm : fir(false);
  const pairs: Record<Country['trees'], readonly [Sapling, Sapling]> = {
    broadleaf: [broadleaf, companion],
    birch: [leafy(4.4, 5.6, 2.4), companion],
    conifer: [fir(false), fir(false)],
    snowy: [fir(true), fir(true)],
    leafless: [bare, warm ? bare : fir(false)],
    acacia: [acacia, leafy(4.6, 3.6, 2.4)],
    cactus: [cactus, cactus],
    palm: [palm, palm],
    jungle: [leafy(6.6, 5.2, 1.2), palm],
    mangrove: [leafy(6.2, 4.2, 2.8), broadleaf],
    none: [bare, bare],
  };
  return pairs[theme.trees];
}
