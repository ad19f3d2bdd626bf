import { spaced, type Point } from '../../../geometry/point.ts';
import {
  around,
  curve,
  ellipse,
  joined,
  placing,
  rectangle,
  scaled,
  segment,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { star, traced } from '../../../symbols/kit/outlines.ts';
import { turns } from '../fixtures/kit.ts';
import type { RelicMaker } from './relic.ts';

/** What people lost or buried. */
export const ARTEFACTS = {
  pot(random) {
    const [neck, belly, foot] = [
      random.between(2, 6),
      random.between(9, 15),
      random.between(0.6, 5),
    ];
    const [top, widest] = [-random.between(10, 16), random.between(-5, 4)];
    const profile = (side: number): Point[] => [
      [side * (neck + 2), top],
      [side * (neck - 1), top + 4],
      [side * belly, widest - 3],
      [side * belly * 0.85, widest + 6],
      [side * foot, 14],
    ];
    const lip = random.chance(0.5)
      ? trace`L${neck * 0.4} ${top + 4} 0 ${top + 1} ${-neck * 0.5} ${top + 3}`
      : [];
    const handle = trace`M${neck} ${top + 3}Q${belly + 3} ${top} ${belly * 0.8} ${widest - 1}`;
    const frieze = spaced(-belly * 0.75, belly * 0.75, random.int(7, 11)).map((x, index): Point => [
      x,
      widest + (index % 2) * 3,
    ]);
    return {
      limbs: [handle, scaled(handle, -1, 1)].slice(random.int(0, 2)),
      solids: [[curve(profile(-1)), joined(curve(profile(1).toReversed())), lip, trace`Z`]],
      cuts: [trace`M${frieze}`, segment([-belly * 0.7, widest + 5], [belly * 0.7, widest + 5])],
    };
  },
  coins(random) {
    const [start, count] = [random.spread(3), random.int(6, 12)];
    const spots = spaced(count, 0.5, count).map((index) =>
      around(
        [0, 0],
        start + index * 2.4,
        4.4 * Math.sqrt(index) + random.spread(1),
        3.2 * Math.sqrt(index),
      ),
    );
    return {
      solids: spots.map((at) => ellipse(...at, 2.6)),
      cuts: spots.map((at) => star(...at, 1, 2, 1)),
    };
  },
  sword(random) {
    const [half, guard, droop] = [random.between(1.3, 2.4), random.between(4, 7), random.spread(3)];
    const [snap, sweep] = [random.between(2, 9), random.pick([0, 0, 5])];
    const point = trace`M${snap} ${-half}L15 ${-half - sweep * 0.3} 21 ${-sweep} 15 ${half - sweep * 0.3} ${snap + 1.4} ${half}Z`;
    const blade = random.chance(0.5)
      ? [
          trace`M-9 ${-half}L${snap} ${-half} ${snap + 1.4} ${half} -9 ${half}Z`,
          transformed(point, placing([2, 1], 1, random.spread(0.4))),
        ]
      : [
          trace`M-9 ${-half}L15 ${-half - sweep * 0.3} 21 ${-sweep} 15 ${half - sweep * 0.3} -9 ${half}Z`,
        ];
    return {
      solids: [
        ...blade,
        rectangle(-17, -0.9, 8, 1.8),
        ellipse(-17.4, 0, 1.9),
        trace`M${droop - 9} ${-guard}Q${-13 - droop} 0 ${droop - 9} ${guard}Q${-7 - droop} 0 ${droop - 9} ${-guard}Z`,
      ],
      cuts: trace`M-7 0L${snap - 1} 0`,
    };
  },
  helm(random) {
    const [crown, horn] = [random.between(9, 16), random.between(0, 14)];
    const horns = trace`M7 -5Q${10 + horn} -4 ${8 + horn * 0.6} ${-6 - horn}Q${9 + horn * 0.4} -8 5 -8Z`;
    return {
      solids: [
        horn > 5 ? [horns, scaled(horns, -1, 1)] : [],
        trace`M-8 10L-9 0Q-9 -9 0 ${-crown}Q9 -9 9 0L8 10 3 12 3 5 6 2 1 1.4 1 7 -1 7 -1 1.4 -6 2 -3 5 -3 12Z`,
      ],
      cuts: trace`M-9 -1.4L9 -1.4M0 -1.4L0 ${-crown}M4 -8l-1.6 2 2 2`,
    };
  },
  fetters(random) {
    const end: Point = [12, random.spread(9)];
    const links = traced(trace`M-12 0Q0 ${random.spread(18)} ${end}`, 4.4).slice(1, -1);
    const isWeighted = random.chance(0.5);
    return {
      limbs: [
        links.map((at, link) => ellipse(...at, link % 2 ? 1.5 : 2.3)),
        ellipse(-15, 0, 4.6),
        ellipse(...end, 4),
      ],
      solids: [rectangle(-11.6, -1.6, 3, 3.2), isWeighted ? ellipse(end[0] + 2, end[1], 6.4) : []],
    };
  },
  pick(random) {
    const [reach, curl] = [random.between(9, 14), random.between(2, 6)];
    const haft = trace`M${random.between(-19, -8)} -1.2L15 -1.2 15 1.2 -19 1.2Z`;
    const head = random.chance(0.6)
      ? trace`M${11 - curl} ${-reach}Q${16 + curl} 0 ${11 - curl} ${reach}Q${9 + curl} 0 ${11 - curl} ${-reach}Z`
      : trace`M7 -5L16 -5Q23 0 16 5L7 5Z`;
    return { solids: [haft, head] };
  },
  /** The top of a column from some older building, and a drum that has rolled away. */
  column(random) {
    const [half, end] = [random.between(3.6, 5.4), random.between(0, 7)];
    const drum = placing([end + 9, random.spread(4)], 1, random.spread(0.7));
    const flutes = (from: number, to: number): Path =>
      spaced(-half * 0.55, half * 0.55, 3).map((y) => segment([from, y], [to, y]));
    const scrolls = random.chance(0.5)
      ? [-1, 1].map((side) => ellipse(-14, side * (half + 1.6), 2.8))
      : [];
    return {
      solids: [
        trace`M-14 ${-half}L${end} ${-half} ${end + 2} -1 ${end - 1} 1 ${end + 1} ${half} -14 ${half}Z`,
        rectangle(-18, -half - 3, 4.4, 2 * half + 6),
        scrolls,
        transformed(rectangle(-4, -half, 8, 2 * half), drum),
      ],
      cuts: [flutes(-12, end - 2), transformed(flutes(-4, 4), drum)],
    };
  },
  /** The face of a forgotten god. */
  mask(random) {
    const [half, mouth, slant] = [random.between(7, 10), random.spread(3), random.spread(1.6)];
    const rays = turns(random.int(9, 15)).filter(() => random.chance(0.8));
    const eye = trace`M1.6 -2Q4 ${slant - 5} ${half - 2} ${slant - 2.4}Q4 -0.4 1.6 -2`;
    return {
      solids: [
        rays.map((angle) => transformed(trace`M7 -2L17 0 7 2Z`, placing([0, 0], 1, angle))),
        trace`M0 -11C${half * 1.5} -11 ${half * 1.1} 10 0 12C${-half * 1.1} 10 ${-half * 1.5} -11 0 -11Z`,
      ],
      cuts: [eye, scaled(eye, -1, 1), trace`M0.6 -2L1.6 3 -1 3.4M-3 6.4Q0 ${6.4 + mouth} 3 6.4`],
    };
  },
} satisfies Record<string, RelicMaker>;
