import type { Box } from '../../../geometry/box.ts';
import { heading, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import { ellipse } from '../../../scene/path.ts';
import { Pen, type Material } from '../../../scene/pen.ts';
import { Easel } from '../../../symbols/kit/easel.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import { Sketch } from '../../../symbols/kit/sketch.ts';
import { LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import { WATER } from '../map.ts';
import type { WildsCanvas } from './canvas.ts';

/** Cells from the edge within which a river is taken to come from off the sheet. */
const OFF_SHEET = 2.5;
const GUSH: Record<WildsCanvas['map']['liquid'], [body: Material, streak: Material]> = {
  water: ['water', 'foam'],
  ice: ['snow', 'water'],
  lava: ['fire', 'fire'],
};

/** The cleft crag from which each stream pours into its first pool. */
export function drawSprings({ map, grid, style, random }: WildsCanvas): (Figure & { box: Box })[] {
  const [body, streak] = GUSH[map.liquid];
  return map.rivers
    .filter(
      ({ points: [source], widths }) =>
        widths[0] < 1 &&
        grid.inset(...source) > OFF_SHEET &&
        map.water[grid.cellAt(...source)] !== WATER.sea,
    )
    .map(({ points }, index) => {
      const [dx] = heading(points[0], points[4]);
      const at: Point = inUnits([points[0][0] - 0.3 * dx, points[0][1] - 0.3]);
      const sketch = new Sketch(false);
      const art = new Easel(sketch, map.theme, random.fork(`spring${index}`)).mirrored(dx < 0);
      rock(art.at(11, -5), 20, 17);
      rock(art.at(-4, -3), 30, 29);
      art.shape('M-7 -3Q-8 -15 -2 -17Q4 -15 4 -3Z', 'void');
      art.shape('M-5 -9Q-2 -12 2 -9L5 1Q-1 4 -7 1Z', body, 'light');
      art.stroke('M-3 -8L-4 0M0 -8L1 0', 0.8, streak, 'light');
      art.stroke(ellipse(-1, 2, 8, 2.6), 1.1, streak, 'light');
      rock(art.at(-17, 4), 15, 12);
      rock(art.at(18, 2), 10, 7);
      const pen = new Pen(style);
      sketch.finish(pen, LANDMARK_BOX);
      return standing(pen, at, 0.9);
    });
}
