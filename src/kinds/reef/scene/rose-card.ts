import { spaced, type Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import {
  around,
  ellipse,
  placing,
  polygon,
  polygonBetween,
  rectangle,
  scaled,
  segment,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';

// The parts of a compass card, which lies round the origin.

export const POINTS = 32;
export const angleOf = (point: number): number => (point * 2 * Math.PI) / POINTS;

type Part = (art: SymbolPen, radius: number, dye: Material) => void;

const each = (every: number, first: number = 0): number[] =>
  spaced(first, first + POINTS - every, POINTS / every).map(angleOf);

/** Each runs inward for a seventh of its radius. */
const RINGS: readonly Part[] = [
  (art, radius) => {
    const edge = (angle: number): Point[] =>
      [0.97, 0.88].map((share) => around([0, 0], angle, radius * share));
    art.patch(
      each(1).map((angle) => polygonBetween(edge(angle), edge(angle + angleOf(0.5)))),
      'void',
    );
  },
  (art, radius) =>
    art.stroke(
      each(0.5).map((angle, index) =>
        segment(
          around([0, 0], angle, radius),
          around([0, 0], angle, radius * (index % 4 ? 0.92 : 0.86)),
        ),
      ),
      0.4,
      'void',
    ),
  (art, radius, dye) =>
    art.patch(
      each(1).map((angle) => ellipse(...around([0, 0], angle, radius * 0.93), radius * 0.045)),
      dye,
    ),
  (art, radius, dye) =>
    art.patch(
      each(1).map((angle) =>
        polygon(
          [-0.5, 0, 0.5].map((step) =>
            around([0, 0], angle + angleOf(step), radius * (step ? 0.86 : 1)),
          ),
        ),
      ),
      dye,
    ),
  (art, radius, dye) =>
    art.stroke(
      each(1).map(
        (angle) =>
          trace`M${around([0, 0], angle, radius * 0.87)}Q${around([0, 0], angle + 0.03, radius)} ${around([0, 0], angle + 0.26, radius * 0.98)}`,
      ),
      radius * 0.04,
      dye,
    ),
];

/** The outline of one half of a point, which lies along x. */
const BLADES: readonly ((tip: number, half: number) => Path)[] = [
  (tip, half) => trace`M0 0L${half} ${half} ${tip} 0Z`,
  (tip, half) => trace`M0 0L${tip * 0.42} ${half * 0.9} ${tip} 0Z`,
  (tip, half) => trace`M0 0C${tip * 0.45} ${half * 2.2} ${tip * 0.55} ${half * 0.2} ${tip} 0Z`,
  (tip, half) =>
    trace`M0 0L${half} ${half * 0.7} ${tip * 0.66} ${half * 0.2} ${tip * 0.62} ${half * 0.7} ${tip} 0Z`,
];

const HUBS: readonly Part[] = [
  (art, radius) => art.shape(ellipse(0, 0, radius * 0.5), 'gold', 'light', 'fine'),
  (art, radius, dye) => {
    art.shape(
      each(4).map((angle) => ellipse(...around([0, 0], angle, radius * 0.7), radius * 0.36)),
      dye,
    );
    art.shape(ellipse(0, 0, radius * 0.5), 'gold', 'light');
  },
  (art, radius) => {
    art.shape(star(0, 0, radius * 1.3, 12, 0.6), 'gold');
    art.shape(ellipse(0, 0, radius * 0.65), 'gold', 'light');
  },
  (art, radius, dye) => {
    art.shape(ellipse(0, 0, radius), 'canvas', 'light', 'fine');
    art.patch(star(0, 0, radius * 0.85, 8, 0.45), dye);
  },
];

/** A lily, a spearhead, the pole star or a crown, standing on the origin. */
const NORTH_MARKS: readonly ((art: SymbolPen) => void)[] = [
  (art) => {
    for (const side of [art, art.mirrored()])
      side.shape(trace`M0.6 0C1 -7 8 -7 6.4 -2.4C5 -4.4 3 -3 2.4 0L3.6 2.6 0.6 1.6Z`, 'gold');
    art.shape(trace`M0 2C-1 -2 -4.4 -6 0 -11.5C4.4 -6 1 -2 0 2Z`, 'gold', 'light');
    art.shape(rectangle(-3, -0.8, 6, 1.6), 'cloth');
  },
  (art) => {
    art.shape(trace`M0 -1L-5 2 0 -12Z`, 'gold', 'light');
    art.shape(trace`M0 -1L5 2 0 -12Z`, 'gold', 'shade');
  },
  (art) => art.shape(star(0, -5, 7, art.random.int(5, 8), 0.42), 'gold', 'light'),
  (art) => {
    art.shape(trace`M-4.4 1L-6.4 -7 -2.6 -3.6 0 -10 2.6 -3.6 6.4 -7 4.4 1Z`, 'gold', 'light');
    art.shape(rectangle(-4.6, -0.8, 9.2, 2), 'cloth');
  },
];

/** Rings, ranks of points and a hub. Its four chief points reach `reach`. */
export function card(art: SymbolPen, reach: number): void {
  const { random } = art;
  const [chief, second, third] = random.shuffled<Material>([
    'deeps',
    'ray',
    'moss2',
    'crust',
    'void',
    'rust',
  ]);
  const radius = reach * random.between(0.58, 0.92);
  const sides = random.pick([0, 0, 0, 8, 16]);
  const rim = (size: number): Path =>
    sides ? star(0, 0, size * 1.08, sides, 0.9) : ellipse(0, 0, size);
  const isOpen = random.chance(0.3);
  if (isOpen) art.rod(ellipse(0, 0, radius * 0.93), radius * 0.16, 'canvas', 'light');
  else {
    art.outlinedShape(rim(radius + random.between(1.2, 3)), random.pick(['gold', second]));
    art.shape(ellipse(0, 0, radius), 'canvas', 'light');
  }
  const [outer, inner] = random.shuffled(RINGS);
  outer(art, radius, second);
  art.stroke(ellipse(0, 0, radius * 0.86), 0.3, 'void');
  if (!isOpen && random.chance(0.6)) inner(art, radius * 0.7, third);
  const [blade, lesser] = [random.pick(BLADES), random.pick(BLADES.slice(0, 3))];
  const stout = random.between(0.13, 0.2);
  const ranks: [every: number, length: number, dye: Material][] = [
    [2, radius * 0.7, 'metal'],
    [4, radius * 0.85, third],
    [8, reach * random.between(0.66, 0.95), 'gold'],
  ];
  const points = (angles: number[], shape: Path, dark: Material, light: Material): void => {
    const halves = (side: number): Path =>
      angles.map((angle) => transformed(scaled(shape, 1, side), placing([0, 0], 1, angle)));
    art.shape(halves(-1), light, 'light');
    art.shape(halves(1), dark, dark === light ? 'shade' : 'mid');
  };
  for (const [every, length, dye] of ranks.slice(random.int(0, 2)))
    points(each(every, every / 2), lesser(length, length * stout * (0.4 + every / 14)), dye, dye);
  art.outlined(() => points(each(8), blade(reach, reach * stout), chief, 'canvas'));
}

export function hub(art: SymbolPen): void {
  art.random.pick(HUBS)(art, art.random.between(4.4, 6.4), 'cloth');
}

export function northMark(art: SymbolPen): void {
  art.outlined(() => art.random.pick(NORTH_MARKS)(art));
}
