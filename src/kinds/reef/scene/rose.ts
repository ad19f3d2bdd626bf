import { moved, spaced, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { BoxedFigure } from '../../../scene/figure.ts';
import { streak, stroke, type Marks } from '../../../scene/marks.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, segment, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { puff, star } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import type { ReefContext } from './context.ts';
import { posedSymbol } from './pose.ts';
import { angleOf, card, hub, northMark, POINTS } from './rose-card.ts';

/** The lines of the winds, from the rose and from two lesser hubs on its lines, as on a portolan. */
export function drawRhumbs({ map, zoom }: ReefContext): Marks {
  const centre = inUnits(map.rose.at);
  const reach = Math.hypot(map.width, map.height) * CELL;
  const inward = Math.atan2(map.height / 2 - map.rose.at[1], map.width / 2 - map.rose.at[0]);
  const nearest = 2 * Math.round(inward / angleOf(2));
  const hubs = [-2, 2].map((turn) => around(centre, angleOf(nearest + turn), reach * 0.52));
  const rays = (from: Point, first: number, every: number): Path =>
    spaced(first, first + POINTS - every, POINTS / every).map((point) =>
      segment(from, around(from, angleOf(point), reach)),
    );
  const lesser = [rays(centre, 1, 2), hubs.map((at) => rays(at, 2, 4))];
  const [main, crossing] = [rays(centre, 0, 2), hubs.map((at) => rays(at, 0, 4))];
  return [
    streak(main, 'rhumb', 0.9 * zoom, 0.55),
    stroke(main, 'rhumb', 0.35 * zoom, 0.4),
    streak(crossing, 'deeps', 0.6 * zoom, 0.4),
    streak(lesser, 'rhumb', 0.55 * zoom, 0.36),
    stroke(lesser, 'rhumb', 0.16 * zoom, 0.2),
  ];
}

export function drawRose(context: ReefContext): BoxedFigure {
  const { rose, wind, theme } = context.map;
  const pose = { name: 'rose', at: rose.at, span: 1.5 * rose.radius, lamplit: true };
  // It is an ornament, as the ships and monsters are, and must not outshine the landmarks.
  return posedSymbol(context, 'rose', { ...pose, feature: 'creature' }, (art) =>
    windRose(art, wind, { calm: 1, breeze: 2, gale: 4 }[theme.weather]),
  );
}

/** A compass card, with a wind that puffs at it from its true quarter and an arrow that flies before it. */
export function windRose(art: SymbolPen, wind: Point, strength: number): void {
  const reach = art.random.between(30, 37);
  card(art, reach);
  arrow(art.tilted(Math.atan2(wind[1], wind[0])), strength);
  hub(art);
  windHead(art.at(...moved([0, 0], wind, wind[1] > 0.9 ? -50 : -44), 1.15), wind);
  northMark(art.at(0, Math.abs(wind[1]) > 0.9 ? -26 : -reach));
}

const ARROWHEADS = [
  trace`M51 0L39 -4.6 41.6 0 39 4.6Z`,
  trace`M51 0Q44 -1 41 -4.4Q37 -3 39 0Q37 3 41 4.4Q44 1 51 0Z`,
  trace`M51 0L43 -3.6 38 0 43 3.6Z`,
];

/** Flies east, with a feather for each degree of the wind's strength. */
function arrow(art: SymbolPen, feathers: number): void {
  art.rod(trace`M-22 0L42 0`, 1.2, 'cloth');
  art.outlined(() => {
    art.shape(art.random.pick(ARROWHEADS), 'cloth');
    for (let feather = 0; feather < feathers; feather++)
      art.at(-21 + 3.4 * feather, 0).shape(trace`M-3 -4L-0.4 -4 2.6 0 -0.4 4 -3 4 0 0Z`, 'cloth');
  });
}

/** What a wind's head looks out of: a cloud, a pair of wings, or the sun's rays. */
const SURROUNDS: readonly ((art: SymbolPen) => void)[] = [
  (art) => art.outlinedShape(puff(art.random, 0, 0, art.random.between(10, 13), 9.5), 'foam'),
  (art) => {
    for (const side of [art, art.mirrored()])
      side
        .tilted(art.random.between(-0.5, 0.2))
        .outlinedShape(trace`M2 1Q6 -7 14 -7Q14 -4 11 -3Q13 -1 9.6 1Q10 4 3 5Z`, 'foam');
  },
  (art) => art.outlinedShape(star(0, 0, 11.5, art.random.int(9, 14), 0.66), 'gold', 'light'),
];

/** A cherub or an old man. He stays upright, and turns his face toward the card. */
function windHead(art: SymbolPen, wind: Point): void {
  const { random } = art;
  const face = art.at(wind[0] * 1.6, wind[1] * 1.4);
  const isOld = random.chance(0.45);
  const hair = isOld ? 'narwhal' : random.pick<Material>(['gold', 'rust', 'trunk']);
  random.pick(SURROUNDS)(art.at(-wind[0] * 1.5, -wind[1] * 1.5));
  art.outlined(() => {
    art.shape(puff(random, -wind[0], -2.6, 7, 5.6), hair);
    if (isOld) art.shape(trace`M-6 1Q-7 8 -3 9L-2 7.6 ${wind[0] * 3} 13 2 7.6 3 9Q7 8 6 1Z`, hair);
    art.shape(trace`M-4.8 -2C-5 -6 5 -6 4.8 -2C8 2 4 6.6 0 6C-4 6.6 -8 2 -4.8 -2Z`, 'skin');
  });
  face.line(
    isOld
      ? trace`M-3.8 -2.8L-0.8 -1.2 -3 -0.8M3.8 -2.8L0.8 -1.2 3 -0.8`
      : trace`M-3.4 -1.6Q-2.2 -0.4 -1 -1.6M1 -1.6Q2.2 -0.4 3.4 -1.6`,
  );
  face.line(trace`M-1.9 1Q-1 2.4 -1.9 3.8M1.9 1Q1 2.4 1.9 3.8`);
  face.shape(ellipse(0, 2.4, 0.85), 'cloth');
  const breath = face.at(0, 2.4).tilted(Math.atan2(wind[1], wind[0]));
  breath.stroke(trace`M3 -0.8Q8 -2 12 -6M3 0.8Q8 2 12 6M4 -0.3L13 -2.4M4 0.3L13 2.4`, 0.6, 'foam');
}
