import type { Box } from '../../../geometry/box.ts';
import { clamp } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import { drawGatehouse, drawLandmark, isWaterside } from '../../../symbols/landmarks/index.ts';
import type { WildsCanvas } from './canvas.ts';

/** The width, in their own units, that landmarks are drawn to. */
const LANDMARK_WIDTH = 100;

/** A figure for each of the map's places, in their order. */
export function drawPlaces({ map, style, random }: WildsCanvas): (Figure & { box: Box })[] {
  return map.places.map(({ id, landmark, centrepiece, side, span, x, y }) => {
    const pen = new Pen(style.lamplit);
    drawLandmark(pen, landmark, { theme: map.theme, random: random.fork(id), side, centrepiece });
    if (!style.coloured) pen.halo(style.paper, isWaterside(landmark) ? 3 : 9);
    return standing(pen, inUnits([x + 0.5, y + 0.5]), (span * CELL) / LANDMARK_WIDTH);
  });
}

export function drawGatehouses({ map, style, random }: WildsCanvas): (Figure & { box: Box })[] {
  return map.gatehouses.map(({ at, heading: [east, south], span }) => {
    const pen = new Pen(style.lamplit);
    // One stream for all, since one people built them.
    drawGatehouse(
      pen,
      clamp((-0.45 * east) / (south || 1), -0.45, 0.45),
      map.theme,
      random.fork('gates'),
    );
    if (!style.coloured) pen.halo(style.paper, 8);
    return standing(pen, inUnits(at), (span * CELL) / LANDMARK_WIDTH);
  });
}
