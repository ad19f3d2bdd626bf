import { clamp } from '../../../geometry/point.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type BoxedFigure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import {
  drawGatehouse,
  drawLandmark,
  isWaterside,
  scaleToSpan,
} from '../../../symbols/landmarks/index.ts';
import type { WildsMap } from '../map.ts';
import type { WildsContext } from './context.ts';

/** A figure for each of the map's places, in their order. */
export function drawPlaces({ map, random }: SceneContext<WildsMap>): BoxedFigure[] {
  return map.places.map(({ id, landmark, centrepiece, side, span, x, y }) => {
    const pen = new Pen();
    drawLandmark(pen, landmark, { theme: map.theme, random: random.fork(id), side, centrepiece });
    const margin = isWaterside(landmark) ? 3 : 9;
    const subject = { feature: 'landmark', name: landmark, lamplit: true, margin } as const;
    return standing(pen, inUnits([x + 0.5, y + 0.5]), scaleToSpan(span), {
      ...subject,
      chief: centrepiece,
    });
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
