import { moved, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { BoxedFigure } from '../../../scene/figure.ts';
import { streak, stroke, type Marks } from '../../../scene/marks.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, polygonBetween, segment, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { puff, spaced } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import type { ReefContext } from './context.ts';
import { posedSymbol } from './pose.ts';

const POINTS = 32;
const angleOf = (point: number): number => (point * 2 * Math.PI) / POINTS;
/** Of the card, in a drawing whose wind head stands at 45. */
const CARD = 28;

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
  const lesser = [rays(centre, 1, 2), hubs.map((hub) => rays(hub, 2, 4))];
  const [main, crossing] = [rays(centre, 0, 2), hubs.map((hub) => rays(hub, 0, 4))];
  return [
    streak(main, 'rhumb', 0.9 * zoom, 0.55),
    stroke(main, 'rhumb', 0.35 * zoom, 0.4),
    streak(crossing, 'deeps', 0.6 * zoom, 0.4),
    streak(lesser, 'rhumb', 0.55 * zoom, 0.36),
    stroke(lesser, 'rhumb', 0.16 * zoom, 0.2),
  ];
}

/** A compass card, with a wind that puffs at it from its true quarter and an arrow that flies before it. */
export function drawRose(context: ReefContext): BoxedFigure {
  const { rose, wind, theme } = context.map;

  const pose = { name: 'rose', at: rose.at, span: 1.9 * rose.radius, lamplit: true };
  return posedSymbol(context, 'rose', { ...pose, feature: 'landmark' }, (art) => {
    card(art);
    const downwind = art.tilted(Math.atan2(wind[1], wind[0]));
    arrow(downwind, { calm: 1, breeze: 2, gale: 4 }[theme.weather]);
    windHead(art.at(...moved([0, 0], wind, wind[1] > 0.9 ? -50 : -43), 1.15), wind);
    lily(art.at(0, -CARD * (Math.abs(wind[1]) > 0.9 ? 0.93 : 1.2)));
  });
}

function card(art: SymbolPen): void {
  art.outlinedShape(ellipse(0, 0, CARD), 'gold');
  art.shape(ellipse(0, 0, CARD - 1.4), 'canvas', 'light');
  for (let point = 0; point < 2 * POINTS; point += 2) {
    const edge = (inset: number): Point[] =>
      [point, point + 1].map((step) => around([0, 0], angleOf(step / 2), CARD - inset));
    art.patch(polygonBetween(edge(1.4), edge(3.4)), 'void');
  }
  art.stroke([ellipse(0, 0, CARD - 3.4), ellipse(0, 0, CARD * 0.58)], 0.3, 'void');
  const ranks: [first: number, every: number, length: number, material: Material][] = [
    [1, 2, 0.72, 'metal'],
    [2, 4, 0.84, 'water'],
    [4, 8, 1, 'gold'],
    [0, 8, 1.22, 'deeps'],
  ];
  for (const [first, every, length, material] of ranks) {
    for (let point = first; point < POINTS; point += every) {
      const ray = art.tilted(angleOf(point));
      const [tip, waist] = [length * CARD, every === 8 ? length * 4.4 : every * 0.75];
      const shoulder = every === 8 ? waist : 11;
      const half = (side: number): Path => trace`M0 0L${shoulder} ${side * waist} ${tip} 0Z`;
      ray.shape(half(-1), material === 'deeps' ? 'canvas' : material, 'light');
      ray.shape(half(1), material, material === 'deeps' ? 'mid' : 'shade');
    }
  }
}

/** What has marked north since the portolans. */
function lily(north: SymbolPen): void {
  north.outlined(() => {
    for (const side of [false, true])
      north
        .mirrored(side)
        .shape(trace`M0.6 0C1 -7 8 -7 6.4 -2.4C5 -4.4 3 -3 2.4 0L3.6 2.6 0.6 1.6Z`, 'gold');
    north.shape(trace`M0 2C-1 -2 -4.4 -6 0 -11.5C4.4 -6 1 -2 0 2Z`, 'gold', 'light');
    north.shape(trace`M-3 -0.8L3 -0.8 3 0.8 -3 0.8Z`, 'cloth');
  });
}

/** Flies east, with a feather for each degree of the wind's strength. */
function arrow(art: SymbolPen, feathers: number): void {
  art.rod(trace`M-22 0L42 0`, 1.6, 'cloth');
  art.outlined(() => {
    art.shape(trace`M51 0L39 -4.6 41.6 0 39 4.6Z`, 'cloth');
    for (let feather = 0; feather < feathers; feather++)
      art.at(-19 + 3.4 * feather, 0).shape(trace`M-3 -4L-0.4 -4 2.6 0 -0.4 4 -3 4 0 0Z`, 'cloth');
  });
  art.shape(ellipse(0, 0, 3), 'gold', 'light', 'fine');
}

function windHead(art: SymbolPen, wind: Point): void {
  const { random } = art;
  // He stays upright, and turns his face toward the card.
  const face = art.at(wind[0] * 1.6, wind[1] * 1.4);
  art.outlinedShape(puff(random, -wind[0] * 2, -wind[1] * 2, 11, 9.5), 'foam');
  art.outlined(() => {
    art.shape(puff(random, -wind[0], -2.6, 7, 5.6), 'gold');
    art.shape(trace`M-4.8 -2C-5 -6 5 -6 4.8 -2C8 2 4 6.6 0 6C-4 6.6 -8 2 -4.8 -2Z`, 'skin');
  });
  face.line(
    trace`M-3.4 -1.6Q-2.2 -0.4 -1 -1.6M1 -1.6Q2.2 -0.4 3.4 -1.6M-1.9 1Q-1 2.4 -1.9 3.8M1.9 1Q1 2.4 1.9 3.8`,
  );
  face.shape(ellipse(0, 2.4, 0.85), 'cloth');
  const breath = face.at(0, 2.4).tilted(Math.atan2(wind[1], wind[0]));
  breath.stroke(trace`M3 -0.8Q8 -2 12 -6M3 0.8Q8 2 12 6M4 -0.3L13 -2.4M4 0.3L13 2.4`, 0.6, 'foam');
}
