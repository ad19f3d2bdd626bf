import { heading, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type BoxedFigure } from '../../../scene/figure.ts';
import { ellipse } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import { drawSymbol, type SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { WATER, type WildsMap } from '../map.ts';
import type { WildsContext } from './context.ts';
import { FALLING } from './waterfalls.ts';

/** Cells from the edge within which a river is taken to come from off the sheet. */
const OFF_SHEET = 2.5;

/** The cleft crag from which each stream pours into its first pool. */
export function drawSprings({ map, grid, random }: WildsContext): BoxedFigure[] {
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
      const pen = new Pen();
      drawSymbol(pen, { theme: map.theme, random: random.fork(`spring${index}`) }, (art) =>
        spring(art.mirrored(dx < 0), map.liquid),
      );
      return standing(pen, at, 0.9, { feature: 'relief' });
    });
}

function spring(art: SymbolPen, liquid: WildsMap['liquid']): void {
  const { body, streak } = FALLING[liquid];
  rock(art.at(11, -5), 20, 17);
  rock(art.at(-4, -3), 30, 29);
  art.shape(trace`M-7 -3Q-8 -15 -2 -17Q4 -15 4 -3Z`, 'void');
  art.shape(trace`M-5 -9Q-2 -12 2 -9L5 1Q-1 4 -7 1Z`, body, 'light');
  art.stroke(trace`M-3 -8L-4 0M0 -8L1 0`, 0.8, streak, 'light');
  art.stroke(ellipse(-1, 2, 8, 2.6), 1.1, streak, 'light');
  rock(art.at(-17, 4), 15, 12);
  rock(art.at(18, 2), 10, 7);
}
