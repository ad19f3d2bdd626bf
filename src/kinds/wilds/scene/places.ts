import { clamp } from '../../../geometry/point.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { standing, type BoxedFigure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import { drawGatehouse, drawLandmark, isWaterside } from '../../../symbols/landmarks/index.ts';
import type { WildsMap } from '../map.ts';
import type { WildsContext } from './context.ts';

/** The width, in their own units, that landmarks are drawn to. */
const LANDMARK_WIDTH = 100;

/** A figure for each of the map's places, in their order. */
export function drawPlaces({ map, random }: SceneContext<WildsMap>): BoxedFigure[] {
  return map.places.map(({ id, landmark, centrepiece, side, span, x, y }) => {
    const pen = new Pen();
    drawLandmark(pen, landmark, { theme: map.theme, random: random.fork(id), side, centrepiece });
    return standing(pen, inUnits([x + 0.5, y + 0.5]), (span * CELL) / LANDMARK_WIDTH, {
      feature: 'landmark',
      lamplit: true,
      margin: isWaterside(landmark) ? 3 : 9,
    });
  });
}

export function drawGatehouses({ map, random }: WildsContext): BoxedFigure[] {
  return map.gatehouses.map(({ at, heading: [east, south], span }) => {
    const pen = new Pen();
    // One stream for all, since one people built them.
    drawGatehouse(
      pen,
      clamp((-0.45 * east) / (south || 1), -0.45, 0.45),
      map.theme,
      random.fork('gates'),
    );
    return standing(pen, inUnits(at), (span * CELL) / LANDMARK_WIDTH, {
      feature: 'gate',
      lamplit: true,
      margin: 8,
    });
  });
}
