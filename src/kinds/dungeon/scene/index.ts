import { roomAt, type DungeonMap, type Room } from '../map.ts';
import { withArticle, capitalise } from '../../../words/english.ts';
import { boxAround } from '../../../geometry/box.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { undergroundPainter } from '../../../underground/scene/painter.ts';
import { lookOf } from './looks.ts';
import { drawMosaics } from './mosaics.ts';
import { drawPaving } from './paving.ts';
import { drawBoardwalks, drawCarpets, drawRails, drawStairs } from './ways.ts';

export const dungeonPainter = undergroundPainter<DungeonMap>({
  lookOf,
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  pictureOf({ map, style }, { x, y }) {
    const { w, h } = roomAt(map.rooms, [x, y]) as Room;
    // A name that lies on a room's wall is plainly that room's, but in ink its halo would breach the wall.
    const overlap = style.coloured ? 0.4 : -0.15;
    return boxAround(
      inUnits([x + 0.5, y + 0.5]),
      (w / 2 - overlap) * CELL,
      (h / 2 - overlap) * CELL,
    );
  },
  drawFloor: (scene) =>
    scene.map.theme.purpose === 'mine'
      ? { under: drawPaving(scene), over: drawBoardwalks(scene) + drawRails(scene) }
      : {
          under: drawPaving(scene) + drawCarpets(scene) + drawMosaics(scene) + drawStairs(scene),
          over: drawBoardwalks(scene),
        },
});
