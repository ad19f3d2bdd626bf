import type { Point } from '../../geometry/point.ts';
import { SPACE } from '../map.ts';
import { stand } from './fixtures.ts';
import { makeFirm } from './hazards.ts';
import { cellsOf, dig, plotAround, widened, type Level } from './level.ts';

/** Stands the centrepiece, about `span` cells wide, with a walk all round it, and gives the cell before it. */
export function raiseWonder(level: Level, middle: Point, span: number): number {
  const plot = plotAround(middle, 2 * Math.floor(span / 2) + 1);
  const walk = widened(plot, 1);
  for (const cell of cellsOf(level.grid, walk)) {
    if (level.space[cell] === SPACE.rock) dig(level, cell, SPACE.natural);
    level.firm[cell] = 1;
  }
  makeFirm(level, middle, walk.w * 0.62);
  stand(level, 'wonder', plot);
  const before = level.grid.cellAt(middle[0], plot.y + plot.h);
  level.kept[before] = 1;
  return before;
}

/** Where the centrepiece's keepers stand, so as not to hide it. */
export function besideWonder({ fixtures }: Level): Point {
  const [{ x, y, w, h }] = fixtures.filter(({ type }) => type === 'wonder');
  return [x + w + 2, y + h - 0.5];
}
