import { between, mix, moved, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import {
  edge,
  recess,
  solid,
  specks,
  stroke,
  texture,
  tint,
  type Area,
  type Line,
} from '../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../scene/materials.ts';
import { polygon, polygonBetween, polyline, segment, type Path } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';

export interface Peak {
  half: number;
  height: number;
  /** How far down from the summit snow lies, 0 to 1. */
  snow: number;
  /** True for a mesa. */
  flat: boolean;
}

/** How far out each point of a flank is, and how far down, as shares of the whole. */
const FLANKS: readonly (readonly Point[])[] = [
  pointList`0.15 0.2, 0.24 0.27, 0.42 0.55, 0.55 0.62, 0.74 0.85`,
  pointList`0.13 0.17, 0.29 0.43, 0.41 0.35, 0.58 0.66, 0.77 0.85`,
  pointList`0.12 0.1, 0.25 0.34, 0.44 0.6, 0.58 0.55, 0.76 0.83`,
  pointList`0.17 0.25, 0.3 0.38, 0.39 0.56, 0.6 0.72, 0.76 0.89`,
];
const MESA: readonly Point[] = pointList`0.3 0.01, 0.4 0.08, 0.45 0.45, 0.58 0.53, 0.76 0.83`;
const SPINE_STEPS = 6;

/** A mountain standing on the origin, lit from the west, with a ridge that zigzags toward the viewer. */
export function drawPeak(
  { half, height, snow, flat }: Peak,
  { ground }: Country,
  random: Random,
): (Area | Line)[] {
  const summit: Point = [random.spread(half * 0.12), -height];
  const flank = (side: number): Point[] => [
    summit,
    ...(flat ? MESA : random.pick(FLANKS)).map(([out, down]): Point => [
      mix(summit[0], side * half, out + random.spread(0.025)),
      -height * (1 - down - random.spread(flat ? 0.01 : 0.025)),
    ]),
    // The foot flares, as a slope of scree does.
    [side * half * 1.12, half * 0.03],
  ];
  const [west, east] = [flank(-1), flank(1)];
  const toe: Point = [half * random.between(0, 0.28), half * 0.26];
  const zig = random.pick([-1, 1]);
  const crown: Point = flat ? [summit[0] + half * 0.14, -height * 0.86] : summit;
  const spine = Array.from({ length: SPINE_STEPS + 1 }, (_, step): Point => {
    const [x, y] = between(crown, toe, step / SPINE_STEPS);
    const swing =
      step === 0 ? 0 : (step % 2 ? zig : -zig) * half * random.between(0.03, 0.05 + 0.022 * step);
    return [x + swing * (flat ? 0.4 : 1), y];
  });
  const skirt = (side: number): Point => [side * half * 0.6, half * 0.19];
  const body = polygon([...east, skirt(1), toe, skirt(-1), ...west.toReversed()]);
  const lee = [...east.slice(flat ? 2 : 0), skirt(1), ...spine.toReversed()];
  const spurs = (side: number, edge: Point[], width: number): Path =>
    [2, 4].map((index) => {
      const [x, y] = edge[index];
      const tip: Point = [x * random.between(0.62, 0.9) - side, y * random.between(0.05, 0.3)];
      const [kneeX, kneeY] = between([x, y], tip, 0.45);
      return trace`M${x} ${y}L${kneeX - half * 0.04} ${kneeY} ${tip} ${kneeX + half * width} ${kneeY + 1}Z`;
    });
  // From each knee of the ridge a spur branches off, with a hollow beneath it.
  const branches = (side: number): Path =>
    spine.slice(1, -1).flatMap(([x, y], index) => {
      if ((index % 2 ? -zig : zig) !== side) return [];
      const length = half * random.between(0.22, 0.36) * (1 + 0.15 * index);
      const at = (out: number, down: number): Point => [x + side * out * length, y + down * length];
      return polygon([
        [x, y],
        at(0.35, 0.3),
        at(0.5, 0.62),
        at(1, 1.05),
        at(0.3, 0.8),
        at(-0.1, 0.35),
      ]);
    });
  const [gullies, ribs] = [
    [spurs(-1, west, 0.13), branches(-1)],
    [spurs(1, east, -0.15), branches(1)],
  ];

  const ridge = polyline(spine.slice(0, -2));
  const brow = [crown, moved(crown, [-half * 0.34, 0.5], 1)];
  const table = flat ? polygon([west[2], west[1], summit, east[1], east[2], ...brow]) : [];
  const strata = flat
    ? [0.3, 0.46].map((down) =>
        polyline([
          [mix(west[2][0], west[3][0], down * 2), -height * (1 - down)],
          [crown[0], -height * (0.9 - down)],
          [mix(east[2][0], east[3][0], down * 2), -height * (1 - down)],
        ]),
      )
    : [];

  const caps =
    snow > 0 && !flat
      ? [west, east].map((side) => capOf(side, spine, -height * (1 - snow), random))
      : [[], []];
  const rock = mixed('rock', 'upland', ground === 'snow' ? 0.12 : 0.16);
  const foot = mixed(mixed('upland', 'ground', 0.45), 'rock', 0.2);
  const cool = (surface: Surface): Surface => darker(mixed(surface, 'mountainshade', 0.29), 1.2);
  return [
    {
      ...solid(body, lighter(rock, ground === 'snow' ? 0.4 : 0.85), 'light'),
      foot: lighter(foot, 0.4),
    },
    { ...tint(polygon(lee), cool(rock)), foot: mixed(foot, 'hillshade', 0.8) },
    { ...tint(caps[0], 'snow'), tone: 'light' },
    tint(caps[1], mixed('snow', 'snowshade', 0.55)),
    tint(table, lighter('upland', 0.4)),
    stroke(hatching(spine, flat ? east.slice(2) : east, snow, random), cool('rock'), 0.75, 0.16),
    recess(gullies, cool('rock'), 0.42),
    tint(ribs, lighter('rock', 1.2), 0.3),
    texture(strata, 'outline', 0.6, 0.75),
    edge([ridge, table], 'outline', 0.62, 0.75),
    specks(taperedOutline(west, east, 0.95 + half / 60), 'outline'),
  ];
}

/** One brush stroke over the summit, thinning to nothing at each foot. */
function taperedOutline(west: readonly Point[], east: readonly Point[], weight: number): Path {
  const line = [...west.toReversed(), ...east.slice(1)];
  const inner = line.map(([x, y], index): Point => {
    const share = index / (west.length - 1) - 1;
    const thickness = weight * (1 - Math.abs(share) ** 3) * (share > 0 ? 1.2 : 0.95);
    return [x - Math.sign(share) * thickness * 0.75, y + thickness * (share === 0 ? 1.7 : 0.8)];
  });
  return polygonBetween(line, inner);
}

/** The part of a falling line that is above a level. */
function above(line: readonly Point[], level: number): Point[] {
  const past = line.findIndex(([, y]) => y > level);
  if (past < 1) return past === 0 ? [line[0]] : [...line];
  const [from, to] = [line[past - 1], line[past]];
  return [...line.slice(0, past), between(from, to, (level - from[1]) / (to[1] - from[1]))];
}

function capOf(
  edge: readonly Point[],
  spine: readonly Point[],
  level: number,
  random: Random,
): Path {
  const [outer, inner] = [above(edge, level), above(spine, level * 0.88)];
  const depth = level - edge[0][1];
  const hem = [0.22, 0.42, 0.62, 0.8].map((share, index): Point => {
    const [x, y] = between(outer[outer.length - 1], inner[inner.length - 1], share);
    return [x, y + depth * (index % 2 ? 1 : -1) * random.between(0.08, 0.28)];
  });
  return polygon([...outer, ...hem, ...inner.toReversed()]);
}

/** Strokes down the shaded face, from the ridge outward. */
function hatching(
  spine: readonly Point[],
  east: readonly Point[],
  snow: number,
  random: Random,
): Path {
  const [top, foot] = [spine[0][1], east[east.length - 1]];
  const strokes: Path[] = [];
  for (let y = top + 2.5; y < 0; y += y < top * (1 - snow) ? 3.4 : 1.9) {
    const from = above(spine, y).at(-1) ?? spine[0];
    const to = above(east, y + (y - top) * 0.42).at(-1) ?? foot;
    const reach = y > top * 0.35 ? random.between(0.35, 0.8) : random.between(0.8, 0.98);
    strokes.push(segment(from, between(from, to, reach)));
  }
  return strokes;
}
