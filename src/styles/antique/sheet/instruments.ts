import type { Point } from '../../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../../output/drawing.ts';
import { around, ellipse, placing, polygon, segment } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { SHEET_WIDTH } from '../../shared/sheet/frame.ts';
import { OUTER_MARGIN, scaleCells } from '../../shared/sheet/margins.ts';
import type { SheetContext } from '../../shared/sheet/technique.ts';
import { hatched } from '../hatching.ts';
import { INK, PAPER, PIGMENTS } from '../pigments.ts';
import { carved, mirrored, washed } from './carving.ts';

const { vermilion, gamboge, verdigris, azurite, green } = PIGMENTS;
const GILT = washed(gamboge, 0.75);
/** Standing on the origin, 20 tall. */
const LILY = [
  ...mirrored([
    { path: trace`M1 -4C2 -14 11 -14 9 -6Q7 -9 5 -7Q3 -5 3 -3Q6 -1 4 1Q2 0 1 -3Z`, colour: GILT },
  ]),
  { path: trace`M0 -20Q6 -12 1.5 -4L0 2 -1.5 -4Q-6 -12 0 -20Z`, colour: washed(vermilion, 0.85) },
  { path: ellipse(0, -3.6, 4, 1.3), colour: GILT },
];

/** The winds as points, each with a side in shade, a lily for the north and a cross for the east. */
export function windRose({ random }: SheetContext, room: number, isOnSea: boolean): Drawing {
  const stream = random.fork('rose');
  const radius = 0.76 * room;
  const centre: Point = [0, 0.1 * room];
  const colours = [gamboge, ...stream.shuffled([vermilion, azurite, green]), verdigris];
  const [girth, ring] = [stream.between(0.17, 0.25), stream.between(0.7, 0.86) * radius];
  const ranks = isOnSea
    ? stream.pick([
        [3, 2, 1, 0],
        [2, 1, 0],
      ])
    : [1, 0];
  const points = ranks.map((rank) => {
    const count = 4 * 2 ** Math.max(0, rank - 1);
    const length = rank === 0 ? radius : (ring - 3) * (1.08 - 0.08 * rank);
    const angles = Array.from(
      { length: count },
      (_, index) => ((index + (rank ? 0.5 : 0)) * 2 * Math.PI) / count,
    );
    const [lit, dark] = [-1, 1].map((side) =>
      angles.map((angle) =>
        polygon([
          centre,
          around(
            centre,
            angle + (side * Math.PI) / Math.max(4, count),
            length * girth * (1 + 0.6 * Math.max(0, rank - 1)),
          ),
          around(centre, angle, length),
        ]),
      ),
    );
    return [
      filled(lit, washed(colours[rank], rank ? 0.3 : 0.7)),
      filled(dark, rank ? washed(colours[rank], 0.9) : INK),
      rank ? hatched({ path: dark }, { angle: 0.4, shade: 0.5 }, 0.7) : [],
      stroked([lit, dark], INK, 0.6),
    ];
  });
  const rim = 0.07 * room;
  const ticks = Array.from(
    { length: isOnSea ? 64 : 16 },
    (_, tick) => (tick * Math.PI) / (isOnSea ? 32 : 8),
  ).map((angle) => segment(around(centre, angle, ring), around(centre, angle, ring + rim)));
  const cross = trace`M${radius} ${centre[1]}l${0.2 * room} 0M${radius + 0.11 * room} ${centre[1] - 0.08 * room}l0 ${0.16 * room}`;
  return [
    { path: ellipse(...centre, ring + rim), fill: GILT, stroke: INK, width: 1.1 },
    { path: ellipse(...centre, ring), fill: PAPER, stroke: INK, width: 0.7 },
    stroked(ticks, INK, 0.6),
    points,
    carved([{ path: ellipse(...centre, 0.08 * room), colour: washed(vermilion, 0.8) }]),
    stroked(cross, INK, 0.6 + 0.016 * room),
    placed(placing([0, centre[1] - radius], room / 59), carved(LILY)),
  ];
}

/** A pair of dividers, standing on the end of the scale. */
export function dividers({ layout }: SheetContext): Drawing {
  const foot: Point = [
    SHEET_WIDTH - OUTER_MARGIN - 3,
    layout.frame.bottom - 22 - scaleCells(layout) * layout.cell,
  ];
  const legs = mirrored([
    { path: trace`M4.4 -38L13 0 8.6 -39Z`, colour: washed(azurite, 0.4) },
    { path: trace`M-1.5 -70L3.4 -38 10 -40 3.5 -70Z`, colour: GILT },
  ]);
  const hinge = [6.5, 2.2].map((radius) => ({ path: ellipse(0, -72, radius), colour: GILT }));
  return placed(placing(foot), carved([...legs, ...hinge]));
}
