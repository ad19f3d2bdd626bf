import type { CaveMap } from '../map.ts';
import { boxAround } from '../../../geometry/box.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { drawBridges } from '../../../underground/scene/crossings.ts';
import { crisp } from '../../../underground/scene/marks.ts';
import { undergroundPainter } from '../../../underground/scene/painter.ts';
import { drawCaveFloor, drawSunbeams } from './floor.ts';
import { lookOf } from './looks.ts';

export const cavePainter = undergroundPainter<CaveMap>({
  lookOf,
  sortOf: ({ cavern }) => `${cavern === 'ice' ? 'An' : 'A'} ${cavern} cave`,
  pictureOf: (_scene, { x, y }) => boxAround(inUnits([x + 0.5, y]), 2.4 * CELL, 2 * CELL),
  drawFloor: (scene) => ({
    under: crisp(drawCaveFloor(scene)),
    over: drawBridges(scene) + drawSunbeams(scene),
  }),
});
