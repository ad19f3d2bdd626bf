import { tangentAt } from '../../../geometry/line.ts';
import { between, spaced, type Point } from '../../../geometry/point.ts';
import {
  around,
  blob,
  curve,
  ellipse,
  placing,
  polygon,
  segment,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { edgesOf, limb, traced } from '../../../symbols/kit/outlines.ts';
import { jointed, lump, turns } from '../fixtures/kit.ts';
import type { RelicMaker } from './relic.ts';

const TURN = 2 * Math.PI;

/** Small fossils, and what grows in rock. */
export const FOSSILS = {
  /** A logarithmic spiral, tight or open, with straight or swept ribs. */
  ammonite(random) {
    const [growth, sweep] = [random.between(0.08, 0.17), random.between(0, 0.5)];
    const whorl = (angle: number): Point => around([0, 0], angle, 16 * Math.exp(growth * angle));
    const ribs = spaced(-2 * TURN, -0.2, random.int(20, 44)).map((angle) => {
      const bend = between(whorl(angle + sweep), whorl(angle - TURN + sweep), 0.5);
      return curve([whorl(angle), bend, whorl(angle - TURN)]);
    });
    const spines = spaced(-5.6, -0.3, random.pick([0, 0, 13])).map((angle) =>
      polygon([whorl(angle - 0.14), between([0, 0], whorl(angle), 1.25), whorl(angle + 0.14)]),
    );
    return {
      solids: [spines, polygon(spaced(-TURN, 0, 30).map(whorl))],
      cuts: [curve(spaced(-3 * TURN, -TURN, 40).map(whorl)), ribs],
    };
  },
  /** A bed of scallops and turret shells. */
  shells(random) {
    const [solids, cuts]: Path[][] = [[], []];
    for (const angle of turns(random.int(3, 4))) {
      const spot = placing(around([0, 0], angle, 10), random.between(0.6, 1), random.spread(3));
      const fan = spaced(-2.5, -0.64, 7).map((ray) => around([0, 6], ray, 13));
      const [shell, ribs] = random.chance(0.5)
        ? [trace`M-3 7L-2 4 ${fan} 2 4 3 7Z`, fan.slice(1, -1).map((end) => segment([0, 5], end))]
        : [
            trace`M0 -11L4 5Q0 11 -4 5Z`,
            spaced(-5, 4, 4).map((y) => trace`M${-(y + 11) / 4} ${y}L${(y + 12) / 4} ${y + 1.4}`),
          ];
      solids.push(transformed(shell, spot));
      cuts.push(transformed(ribs, spot));
    }
    return { solids, cuts };
  },
  trilobite(random) {
    const [half, horn, count] = [random.between(7, 11), random.between(-3, 12), random.int(6, 9)];
    const segments = spaced(12, -6, count).map((y) => {
      const reach = half * Math.sqrt(1 - ((y + 6) / 22) ** 2);
      return trace`M${-reach} ${y + 3.6}Q${-reach} ${y - 1} 0 ${y - 1}Q${reach} ${y - 1} ${reach} ${y + 3.6}Q0 ${y + 0.6} ${-reach} ${y + 3.6}Z`;
    });
    const head = trace`M0 -17Q${half + 3} -16 ${half + 2.6} ${horn}L${half - 1} -6 ${1 - half} -6 ${-half - 2.6} ${horn}Q${-half - 3} -16 0 -17Z`;
    return {
      solids: [ellipse(0, 12, half * 0.5, 5), ...segments, head],
      cuts: [
        trace`M0 15Q-3.4 0 -2.8 -12Q0 -17 2.8 -12Q3.4 0 0 15`,
        ellipse(-5, -10, 1),
        ellipse(5, -10, 1),
      ],
    };
  },
  /** A sea lily: a jointed stalk, a cup, and feathery arms. */
  crinoid(random) {
    const stalk = trace`M${random.spread(9)} 20Q${random.spread(12)} 8 0 -2`;
    const [left, right] = edgesOf(stalk, [2.6, 2]);
    const drift = random.spread(0.35);
    const arms = spaced(-0.8, 0.8, random.int(5, 7)).map((lean) =>
      curve(
        jointed(
          [lean * 3, -6],
          [lean - TURN / 4, 6],
          [drift - lean * 0.5, 5],
          [drift + random.spread(0.7), 5],
        ),
      ),
    );
    return {
      limbs: arms,
      solids: [limb(stalk, 2.6, 2), trace`M-4 -7L4 -7Q3.6 -1 0 -0.6Q-3.6 -1 -4 -7Z`],
      cuts: left.map((point, index) => segment(point, right[index])),
    };
  },
  fern(random) {
    const stem = traced(
      trace`M-20 0Q0 ${random.spread(14)} 20 ${random.spread(8)}`,
      random.between(3.2, 4.6),
    );
    const [broad, rake] = [random.between(8, 12), random.between(0.8, 1.3)];
    const leaflets = stem.slice(2).flatMap((at, index, { length }) => {
      const [dx, dy] = tangentAt(stem, index + 2);
      const size = broad * Math.sin(0.9 + (2 * index) / length);
      const leaflet = trace`M0 0Q${size * 0.4} -2.6 ${size} 0Q${size * 0.4} 2.6 0 0Z`;
      return [-rake, rake]
        .filter(() => random.chance(0.92))
        .map((turn) => transformed(leaflet, placing(at, 1, Math.atan2(dy, dx) + turn)));
    });
    return { limbs: curve(stem), solids: [leaflets] };
  },
  fish(random) {
    const [deep, snout, bend] = [random.between(3.5, 10), random.between(17, 23), random.spread(5)];
    const spineAt = (x: number): number => bend * ((x + 9) / 22) ** 2;
    const [fin, fork] = [random.between(-4, 5), random.between(14, 20)];
    const ribs = spaced(-7, 10, random.int(7, 11)).map((x) => {
      const [y, reach] = [spineAt(x), deep * Math.sin(1.1 + (x + 7) * 0.1)];
      const ray = Math.abs(x - fin) < 3 ? 4 : 0;
      return trace`M${x + 2.6 + ray / 2} ${y - reach - ray}Q${x - 2} ${y} ${x + 2.6} ${y + reach}`;
    });
    const brow = deep * 0.85;
    return {
      limbs: [curve(spaced(-9, 13, 5).map((x) => [x, spineAt(x)])), ribs],
      solids: [
        trace`M-9 ${-brow}Q-15 ${-brow} ${-snout} 0L-14 1 ${1.6 - snout} 2.6Q-14 ${brow} -9 ${brow}Q-6.6 0 -9 ${-brow}Z`,
        trace`M12 ${bend}l8 ${-random.between(4, 8)}L${fork} ${bend * 1.3} 20 ${bend + 6}Z`,
      ],
      cuts: ellipse(-12.6, -brow * 0.35, 1.1),
    };
  },
  /** The prints of something that walked by on three toes or five. */
  tracks(random) {
    const [toes, turn] = [spaced(-0.6, 0.6, random.pick([3, 3, 5])), random.spread(0.02)];
    const print = toes.map((angle) => limb(segment([0, 0], around([0, 0], angle, 6)), 2, 1.8, 0.2));
    const prints = spaced(-21, 15, 5).map((x, step) =>
      transformed(print, placing([x, turn * x * x + (step % 2 ? 3.6 : -3.6)], 1, 2 * turn * x)),
    );
    return { solids: prints };
  },
  gems(random) {
    const [fan, girth] = [random.between(0.4, 1.2), random.between(2.2, 4)];
    const shards = [-0.95, 0.9, -0.45, 0.45, 0].slice(random.int(0, 2)).map((lean) => {
      const length = (27 - Math.abs(lean) * 13) * random.between(0.65, 1.1);
      const shard = trace`M-2 0L${-girth} ${5 - length} 0 ${-length} ${girth} ${5 - length} 2 0ZM0.6 0L0.9 ${5 - length} 0 ${-length}`;
      return transformed(shard, placing([lean * 9, 11], 1, lean * fan + random.spread(0.15)));
    });
    return { solids: [...shards, polygon(lump(random, 12, 3.4).map(([x, y]) => [x, y + 12]))] };
  },
  /** A nodule, cut through its bands. */
  agate(random) {
    const rim = lump(random, 17, random.between(10, 15), 9);
    const eye: Point = [random.spread(5), random.spread(3)];
    const band = (share: number): Point[] => rim.map((corner) => between(eye, corner, share));
    return {
      solids: [blob(rim)],
      cuts: [
        [0.84, random.between(0.6, 0.75), 0.5].map((share) => blob(band(share))),
        band(0.42).map((at) => segment(at, between(at, eye, 0.7))),
      ],
    };
  },
  roots(random) {
    const spread = random.between(0.4, 0.9);
    const grow = (from: Point, angle: number, length: number): Path[] => {
      const to = around(from, angle, length);
      const own = curve([from, around(from, angle + random.spread(0.8), length / 2), to]);
      const fork = (side: number): Path[] =>
        grow(
          to,
          angle + side * spread * random.between(0.2, 1),
          length * random.between(0.55, 0.8),
        );
      return [limb(own, length / 5, length / 8), ...(length < 4 ? [] : [...fork(-1), ...fork(1)])];
    };
    return { solids: grow([0, -18], TURN / 4, 13).toReversed() };
  },
} satisfies Record<string, RelicMaker>;
