import type { Box } from '../../../geometry/box.ts';
import { between, clamp, heading, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import type { Stamps } from '../../../scene/stamps.ts';
import { Easel } from '../../../symbols/kit/easel.ts';
import { Sketch } from '../../../symbols/kit/sketch.ts';
import { drawGatehouse, drawLandmark, LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import { volcano } from '../../../symbols/props/landforms.ts';
import { herd, serpent, ship } from '../../../symbols/props/living.ts';
import type { Passage, Picture, RealmPlace, TownPicture } from '../map.ts';
import type { RealmCanvas } from './canvas.ts';
import { hamlet, TOWNS } from './towns.ts';

export type Boxed = Figure & { box: Box };

/** How large each picture is drawn, against its own hundred units. */
const SCALES = { goal: 1.25, town: 0.82, place: 0.75, gate: 0.68, hamlet: 0.55 };
/** Half widths, and the scale that thins their lines. */
const SIGHTS = {
  volcano: [volcano, 70, 1],
  herd: [herd, 26, 0.7],
  ship: [ship, 32, 0.72],
  serpent: [serpent, 56, 1.05],
} as const;
const HALO = 16;

const isTown = (picture: Picture): picture is TownPicture => picture in TOWNS;

function sketched(
  { map }: RealmCanvas,
  pen: Pen,
  random: Random,
  draw: (art: Easel) => void,
): void {
  const sketch = new Sketch(false);
  draw(new Easel(sketch, map.theme, random).mirrored(random.chance(0.5)));
  sketch.finish(pen, { ...LANDMARK_BOX, left: -56, right: 56, bottom: 28 });
}

function stood(
  { map, style }: RealmCanvas,
  at: Point,
  scale: number,
  draw: (pen: Pen) => void,
): Boxed {
  const pen = new Pen(style.lamplit);
  draw(pen);
  if (!style.coloured) pen.halo(style.paper, HALO);
  return standing(pen, inUnits(at), scale * map.grain);
}

export function drawPlace(
  canvas: RealmCanvas,
  { id, x, y, picture, side, centrepiece }: RealmPlace,
): Boxed {
  const random = canvas.random.fork(id);
  const scale = SCALES[centrepiece ? 'goal' : isTown(picture) ? 'town' : 'place'];
  return stood(canvas, [x + 0.5, y + 0.5], scale, (pen) =>
    isTown(picture)
      ? sketched(canvas, pen, random, TOWNS[picture])
      : drawLandmark(pen, picture, { theme: canvas.map.theme, random, side, centrepiece: false }),
  );
}

/** A fort astride a pass, a gate at the head of a bridge, or a ferry and the gate on its landing. */
export function drawPassage(canvas: RealmCanvas, { type, from, at, to }: Passage): Boxed[] {
  const { map, random } = canvas;
  const [east, south] = heading(from, to);
  const slope = clamp((-0.4 * east) / (south || 1), -0.4, 0.4);
  // On the northern bank, so that the gate hides neither bridge nor water.
  const bank = from[1] < to[1] ? from : to;
  const site = type === 'pass' ? at : between(at, bank, type === 'bridge' ? 1.15 : 1.1);
  const gate = stood(canvas, site, SCALES.gate * (type === 'pass' ? 1.1 : 0.8), (pen) =>
    drawGatehouse(pen, slope, map.theme, random.fork('gates')),
  );
  if (type !== 'ferry') return [gate];
  return [
    gate,
    stood(canvas, [at[0], at[1] + 0.7 * map.grain], 0.55, (pen) =>
      ship(pen, 28, map.theme, random.fork(at[0])),
    ),
  ];
}

export function drawSights(canvas: RealmCanvas, stamps: Stamps): Figure[] {
  const { map, style, random } = canvas;
  return map.sights.map(({ type, at }, index) => {
    if (type === 'hamlet')
      return stamps.print(
        `hamlet${index % 3}`,
        { at: inUnits(at), scale: SCALES.hamlet * map.grain },
        (pen, own) => sketched(canvas, pen, own, hamlet),
      );
    const [draw, half, scale] = SIGHTS[type];
    const pen = new Pen(style);
    draw(pen, half, map.theme, random.fork(index));
    if (!style.coloured) pen.halo(style.paper, HALO / 2);
    return standing(
      pen,
      inUnits(type === 'volcano' ? [at[0], at[1] + 1.5 * map.grain] : at),
      scale * map.grain,
    );
  });
}
