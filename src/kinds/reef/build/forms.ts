import { between, moved, type Point } from '../../../geometry/point.ts';
import { randomDirection } from '../../../random/direction.ts';
import type { Random } from '../../../random/random.ts';
import type { ReefTheme } from '../themes.ts';
import { arc, DIAL } from '../../../geometry/dial.ts';

/** Land along a line, whose half width in units passes through `girths`. */
export interface Mass {
  spine: Point[];
  girths: number[];
}

/** A chart's main shape, on a sheet that runs from -1 to 1 each way and may be turned to any angle. */
export interface Form {
  masses: Mass[];
  /** Reefs that are part of the shape. */
  barriers: Point[][];
  /** A reef that parts one basin in two, and is left in pieces unless the mission needs it. */
  divider: Point[];
  /** Points in the deep sea. */
  offings: Point[];
  /** How much of each barrier stands above water as cays, from 0 to 1. */
  cays: number;
  /** How many lesser islands lie about. */
  islets: number;
}

/** Far enough out to be off the sheet at any angle. */
const BEYOND = 1.7;
const CORNERS: Point[] = [3, 9, 15, 21].map((mark) => moved([0, 0], DIAL[mark], BEYOND));

/** A line across the whole sheet, at height `y` in the middle and `y + bow` at its ends. */
function sweep(y: number, bow: number): Point[] {
  return [-1, -0.6, -0.3, 0, 0.3, 0.6, 1].map((x) => [x * BEYOND, y + bow * x * x]);
}

function atoll(random: Random): Form {
  const ring = arc(
    [random.spread(0.1), 0.08],
    [random.between(0.72, 0.82), random.between(0.52, 0.66)],
  );
  const mark = random.int(4, 8);
  return {
    masses: [random.int(0, 6), random.int(12, 18)].map((first) => ({
      spine: ring.slice(first, first + random.int(3, 6)),
      girths: [2, random.between(4, 6), 3.5, 2],
    })),
    barriers: [ring],
    divider: [ring[mark], [random.spread(0.35), 0.1], ring[mark + 12]],
    offings: CORNERS,
    cays: 0.6,
    islets: 2,
  };
}

function highIsland(random: Random): Form {
  const centre: Point = [random.spread(0.1), 0.06];
  const ring = arc(centre, [random.between(0.76, 0.84), random.between(0.68, 0.75)]);
  const mark = random.int(3, 9);
  const arms = [0, 8, 16].map((first): Mass => ({
    spine: [centre, moved(centre, DIAL[first + random.int(0, 5)], random.between(0.28, 0.46))],
    girths: [12, 8, 3.5],
  }));
  return {
    masses: arms,
    barriers: [ring],
    divider: [ring[mark], centre, ring[mark + 12]],
    offings: CORNERS,
    cays: 0.35,
    islets: 1,
  };
}

function barrier(random: Random): Form {
  const cape = random.spread(0.25);
  const edge = random.between(0.25, 0.42);
  const tip: Point = [cape + random.spread(0.2), -0.3];
  return {
    masses: [
      { spine: sweep(-1.2, 0.25), girths: [22, 26, 18, 27, 22] },
      { spine: sweep(-BEYOND, 0), girths: [26, 26] },
      { spine: [[cape, -1], tip], girths: [13, 8, 4] },
    ],
    barriers: [sweep(edge, random.between(-0.7, 0.1))],
    divider: [[cape, -1], tip, [cape + random.spread(0.2), edge + 0.06]],
    offings: [[0, BEYOND]],
    cays: 0.3,
    islets: 4,
  };
}

function keys(random: Random): Form {
  const line = sweep(-0.3, random.between(0.6, 1.3));
  const along = (share: number): Point => {
    const at = share * (line.length - 1);
    return between(line[Math.floor(at)], line[Math.floor(at) + 1], at % 1);
  };
  const masses = [0.1, 0.26, 0.45, 0.64, 0.8].map((share): Mass => {
    const first = share + random.spread(0.02);
    return {
      spine: [along(first), along(first + random.between(0.05, 0.1))],
      girths: [4, random.between(6, 11), 4],
    };
  });
  return {
    masses,
    barriers: [line],
    divider: [along(0.5), [random.spread(0.3), 0.5], [random.spread(0.8), BEYOND]],
    offings: [[0, -BEYOND]],
    cays: 0.25,
    islets: 5,
  };
}

function sound(random: Random): Form {
  const across = (x: number, bow: number): Point[] => [
    [x, -1.2],
    [x + bow, 0],
    [x, 1.2],
  ];
  const [mouth, narrows] = [random.between(-0.45, -0.3), random.between(0.25, 0.4)];
  return {
    masses: [-1, 1].flatMap((side): Mass[] => [
      {
        spine: [
          [-0.35, side * 1.05],
          [0.5, side * 1.1],
          [BEYOND, side * 1.1],
        ],
        girths: [13, 20, 18, 28],
      },
      {
        spine: [
          [-0.2, side * 1.55],
          [BEYOND, side * 1.55],
        ],
        girths: [22, 26],
      },
      {
        spine: [
          [side < 0 ? mouth : narrows, side],
          [(side < 0 ? mouth : narrows) + random.spread(0.12), side * 0.3],
        ],
        girths: [12, 8, 4],
      },
    ]),
    barriers: [across(mouth, -0.2)],
    divider: across(narrows, random.spread(0.15)),
    offings: [[-BEYOND, 0]],
    cays: 0.2,
    islets: 4,
  };
}

function caldera(random: Random): Form {
  const centre: Point = [random.spread(0.08), -0.08];
  const radii: Point = [random.between(0.64, 0.72), random.between(0.56, 0.64)];
  const ring = arc(centre, radii);
  return {
    masses: [
      {
        spine: arc(centre, radii, random.int(9, 11), random.int(24, 26)),
        girths: [3, 6, random.between(8, 12), 5, random.between(8, 12), 6, 3],
      },
      { spine: ring.slice(5, 7), girths: [4, 6, 3] },
    ],
    barriers: [ring],
    divider: [ring[random.int(17, 19)], [random.spread(0.2), 0], ring[6]],
    offings: CORNERS,
    cays: 0.15,
    islets: 3,
  };
}

function rings(random: Random): Form {
  const sway = random.between(0.15, 0.3);
  const great = arc([-0.4, sway], [0.52, random.between(0.45, 0.55)]);
  const lesser = arc([0.45, -sway], [0.45, random.between(0.4, 0.5)]);
  return {
    masses: [great, lesser].map((ring) => {
      const first = random.int(0, 18);
      return { spine: ring.slice(first, first + 6), girths: [2, random.between(4, 7), 2] };
    }),
    barriers: [great, lesser, arc([-0.25, -0.72], [0.17, 0.14]), arc([0.45, 0.66], [0.2, 0.15])],
    divider: [],
    offings: CORNERS,
    cays: 0.45,
    islets: 1,
  };
}

function archipelago(random: Random): Form {
  const isles = [0, 5, 10, 14, 19].map((mark) =>
    moved([0, 0], DIAL[mark + random.int(0, 1)], random.between(0.58, 0.78)),
  );
  return {
    masses: isles.map((isle, index) => ({
      spine: [-1, 1].map(() => moved(isle, randomDirection(random), 0.15)),
      girths: [6, index % 2 ? random.between(6, 9) : random.between(9, 12), 6],
    })),
    barriers: [[...isles, isles[0]]],
    divider: [isles[1], [random.spread(0.1), 0], isles[random.int(3, 4)]],
    offings: CORNERS,
    cays: 0.1,
    islets: 5,
  };
}

export const FORMS: Record<ReefTheme['form'], (random: Random) => Form> = {
  atoll,
  'high-island': highIsland,
  barrier,
  keys,
  sound,
  caldera,
  rings,
  archipelago,
};
