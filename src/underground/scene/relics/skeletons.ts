import { tangentAt } from '../../../geometry/line.ts';
import { spaced, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { curve, ellipse, placing, polyline, transformed, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { limb } from '../../../symbols/kit/outlines.ts';
import { jointed } from '../fixtures/kit.ts';
import type { Relic, RelicMaker } from './relic.ts';

/** How a backboned animal is laid out. Lengths are counted in vertebrae. */
interface BodyPlan {
  neck: number;
  trunk: number;
  tail: number;
  /** The depth of its chest, and the size of its skull. */
  chest: number;
  skull: number;
  /** How far its spine may bend at each joint. */
  supple: number;
  /** Each is drawn from its socket, with the tail to the east and the belly to the south. */
  fore?(random: Random): Path;
  hind?(random: Random): Path;
  tusked?: boolean;
}

const VERTEBRAE = 26;
const VERTEBRA = 1.6;

function leg(random: Random, length: number): Path {
  const bones = jointed(
    [0, 0],
    [random.between(0.9, 2.1), length],
    [random.spread(1), length * 0.9],
  );
  return [
    polyline(bones),
    [-0.6, 0, 0.6].map((toe) => polyline(jointed(bones[2], [2.4 + toe, 1.8]))),
  ];
}

function paddle(random: Random): Path {
  const arm = jointed([0, 0], [random.between(0.9, 1.7), 5]);
  const sweep = random.between(0.5, 1.1);
  return [
    polyline(arm),
    [-0.3, 0, 0.3].map((ray) => curve(jointed(arm[1], [sweep + ray, 3], [-ray * 1.8, 3.4]))),
  ];
}

function wing(random: Random): Path {
  const arm = jointed([0, 0], [-random.between(0.8, 1.2), 5], [-random.between(0.7, 1.2), 7]);
  return [
    polyline(arm),
    spaced(-0.3, 0.6, 3).map((ray) =>
      curve(jointed(arm[2], [ray, 8 - ray * 3], [0.35, 8 - ray * 5])),
    ),
  ];
}

function headOf(random: Random, tusked: boolean): Required<Omit<Relic, 'limbs'>> {
  if (tusked) {
    const tusk = (drop: number): Path =>
      limb(
        trace`M-3 2C-7 ${9 + drop} ${-15 - drop} 7 ${-12 - drop} ${random.between(-3, 1)}`,
        1.5,
        1.3,
        0.2,
      );
    return {
      solids: [tusk(1.6), trace`M1 1Q2 -5 -2 -5Q-5.4 -4 -5 3L-3 4.4 -1 3.4Z`, tusk(0)],
      cuts: ellipse(-2.8, -0.8, 0.8),
    };
  }
  const [snout, gape, crest] = [
    random.between(6, 10),
    random.between(0.1, 0.55),
    random.between(0, 5),
  ];
  const teeth = spaced(1 - snout, -3, 4).map(
    (x) => trace`M${x - 0.4} 0.4L${x} 1.7 ${x + 0.4} 0.4Z`,
  );
  const jaw = trace`M0.6 0L${0.8 - snout} 0 ${1 - snout} 0.7Q-2 2 0.6 1.2Z`;
  return {
    solids: [
      crest > 2 ? trace`M-2 -2Q0 -4 ${crest} -4.4L0.4 -1Z` : [],
      teeth,
      transformed(jaw, placing([0, 0.8], 1, -gape)),
      trace`M1 0.8Q1.4 -3 -2 -2.6L${-snout} -0.7 ${-snout} 0.5Z`,
    ],
    cuts: [ellipse(-1.4, -1, 0.8), ellipse(-3.8, -0.7, 0.8, 0.35)],
  };
}

/** An animal as it died: a spine that wanders, with ribs, limbs and a skull set along it, and some bones lost. */
function vertebrate(plan: BodyPlan): RelicMaker {
  return (random) => {
    const [neck, trunk, tail] = [plan.neck, plan.trunk, plan.tail].map((count) =>
      Math.round(count * random.between(0.8, 1.2)),
    );
    const count = neck + trunk + tail;
    const [phase, waves] = [random.spread(Math.PI), random.between(0.15, 0.32)];
    const bends = Array.from({ length: count }, (_, index) => {
      const stiff = plan.fore && index > neck && index < neck + trunk;
      return [stiff ? 0.05 : plan.supple * Math.sin(phase + index * waves), VERTEBRA] as const;
    });
    const loose = jointed([0, 0], ...bends);
    // Level and centred, with room for the skull.
    const [endX, endY] = loose[count];
    const [cos, sin] = [endX, endY].map((part) => part / Math.hypot(endX, endY));
    const spine = loose.map(([x, y]): Point => [
      x * cos + y * sin + 4 - Math.hypot(endX, endY) / 2,
      y * cos - x * sin,
    ]);
    const on = (index: number, part: Path, size: number = 1): Path => {
      const [dx, dy] = tangentAt(spine, index);
      return transformed(part, placing(spine[index], size, Math.atan2(dy, dx)));
    };
    const chest = plan.chest * random.between(0.8, 1.2);
    const ribs = spine.map((_, index) => {
      const share = (index - neck) / trunk;
      const spur = 0.4 + 1.1 * (1 - index / count);
      if (share < 0 || share > 1 || random.chance(0.08))
        return on(index, trace`M0.5 ${-spur}L0 0 0.5 ${spur}`);
      const reach = chest * Math.sin(0.7 + 2 * share);
      const back = plan.hind === paddle || !plan.fore ? reach : 1.8;
      return on(index, trace`M${back * 0.3} ${-back}Q-1 0 ${reach * 0.3} ${reach}`);
    });
    const pair = (index: number, make?: (random: Random) => Path): Path =>
      make
        ? [
            on(index, make(random)),
            on(
              index + 1,
              make === paddle ? transformed(make(random), [1, 0, 0, -1, 0, 0]) : make(random),
            ),
          ]
        : [];
    const head = headOf(random, plan.tusked ?? false);
    const fit = placing([0, 0], Math.min(1.25, VERTEBRAE / count));
    return {
      limbs: transformed(
        [curve(spine), ribs, pair(neck, plan.fore), pair(neck + trunk - 1, plan.hind)],
        fit,
      ),
      solids: head.solids.map((part) => transformed(on(0, part, plan.skull), fit)),
      cuts: transformed(on(0, head.cuts, plan.skull), fit),
    };
  };
}

const shortLeg = (random: Random): Path => leg(random, 4);
const longLeg = (random: Random): Path => leg(random, 6.4);

/** Great beasts. A map has at most one. */
export const BEASTS = {
  serpent: vertebrate({ neck: 2, trunk: 24, tail: 8, chest: 3.4, skull: 0.9, supple: 0.3 }),
  swimmer: vertebrate({
    neck: 10,
    trunk: 9,
    tail: 7,
    chest: 4.4,
    skull: 0.6,
    supple: 0.2,
    fore: paddle,
    hind: paddle,
  }),
  lizard: vertebrate({
    neck: 3,
    trunk: 8,
    tail: 14,
    chest: 5.4,
    skull: 1,
    supple: 0.17,
    fore: shortLeg,
    hind: longLeg,
  }),
  wyvern: vertebrate({
    neck: 6,
    trunk: 6,
    tail: 14,
    chest: 4.6,
    skull: 0.8,
    supple: 0.22,
    fore: wing,
    hind: shortLeg,
  }),
  mammoth: vertebrate({
    neck: 1,
    trunk: 10,
    tail: 3,
    chest: 7.4,
    skull: 1,
    supple: 0.2,
    fore: longLeg,
    hind: longLeg,
    tusked: true,
  }),
};

/** Someone buried, laid out straight in a coffin or left as they fell. */
export const grave: RelicMaker = (random) => {
  const isLaidOut = random.chance(0.45);
  const flung = (most: number): number => (isLaidOut ? 0 : random.between(0, most));
  const limbs = [-1, 1].map((side) => [
    polyline(
      jointed([-8, side * 3.8], [side * (0.1 + flung(1.4)), 6], [-side * (0.9 - flung(1.6)), 5]),
    ),
    polyline(
      jointed(
        [3, side * 1.8],
        [side * flung(0.9), 7.4],
        [-side * flung(1.2), 6.6],
        [side * 1.2, 2],
      ),
    ),
  ]);
  const ribs = spaced(-8, -2.6, 4).map((x) => trace`M${x + 1.4} -3.2Q${x - 1.4} 0 ${x + 1.4} 3.2`);
  const skull = (part: Path): Path => transformed(part, placing([-10, 0], 1, tilt));
  const tilt = flung(1.2) - flung(1.2);
  return {
    limbs: [
      trace`M-10 0L3 0`,
      ribs,
      limbs,
      isLaidOut ? trace`M-20 -4L-10 -7.4 21 -4.6 21 4.6 -10 7.4 -20 4Z` : [],
    ],
    solids: [
      trace`M1.4 0Q0 -5 3.4 -3L5 0 3.4 3Q0 5 1.4 0Z`,
      skull(trace`M0 -1.6L-2 -1.8 -2.6 -3C-9.6 -4.4 -9.6 4.4 -2.6 3L-2 1.8 0 1.6Z`),
    ],
    cuts: skull([ellipse(-4, -1.3, 0.7), ellipse(-4, 1.3, 0.7)]),
  };
};
