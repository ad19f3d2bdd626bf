import { boxAround } from '../../../geometry/box.ts';
import { between, clamp, type Point } from '../../../geometry/point.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { largestFitting, sideOf, standing, type BoxedFigure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import {
  drawGatehouse,
  drawLandmark,
  isWaterside,
  scaleToSpan,
} from '../../../symbols/landmarks/index.ts';
import type { WildsMap } from '../map.ts';
import type { WildsContext } from './context.ts';

/** A low or slender centrepiece is enlarged toward this side, in its own units, by so much at most. */
const CENTREPIECE = { side: 112, most: 1.4 };

/** A figure for each of the map's places, in their order. */
export function drawPlaces({ map, grid, random }: SceneContext<WildsMap>): BoxedFigure[] {
  const kept = [
    ...map.places.flatMap(({ x, y, centrepiece }): Point[] => (centrepiece ? [] : [[x, y]])),
    ...map.gatehouses.map(({ at }) => at),
    ...map.crossings.map(({ from, to }) => between(from, to, 0.5)),
  ].map((at) => boxAround(inUnits(at), 3 * CELL));
  return map.places.map(({ id, landmark, centrepiece, side, span, x, y }) => {
    const pen = new Pen();
    drawLandmark(pen, landmark, { theme: map.theme, random: random.fork(id), side, centrepiece });
    const margin = isWaterside(landmark) ? 3 : 9;
    const subject = {
      feature: 'landmark',
      name: landmark,
      lamplit: true,
      margin,
      chief: centrepiece,
    } as const;
    const at = (swell: number): BoxedFigure =>
      standing(pen, inUnits([x + 0.5, y + 0.5]), swell * scaleToSpan(span), subject);
    if (!centrepiece) return at(1);
    const most = clamp(CENTREPIECE.side / sideOf(pen), 1, CENTREPIECE.most);
    return largestFitting([most, Math.sqrt(most), 1].map(at), grid, kept);
  });
}

export function drawGatehouses({ map, random }: WildsContext): BoxedFigure[] {
  return map.gatehouses.map(({ at, heading: [east, south], span }) => {
    const pen = new Pen();
    const slope = clamp((-0.45 * east) / (south || 1), -0.45, 0.45);
    // One stream for all, since one people built them.
    drawGatehouse(pen, slope, map.theme, random.fork('gates'));
    const subject = { feature: 'gate', lamplit: true, margin: 8 } as const;
    return standing(pen, inUnits(at), scaleToSpan(span), subject);
  });
}
