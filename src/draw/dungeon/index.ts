import { roomAt, type DungeonMap, type Room } from '../../map/dungeon.ts';
import { withArticle, capitalise } from '../../words/english.ts';
import { boxAround } from '../box.ts';
import { CELL, inUnits } from '../field.ts';
import { undergroundPainter } from '../underground/painter.ts';
import { lookOf } from './looks.ts';
import { drawMosaics } from './mosaics.ts';
import { drawPaving } from './paving.ts';
import { drawBoardwalks, drawCarpets, drawRails, drawStairs } from './ways.ts';

export const dungeonPainter = undergroundPainter<DungeonMap>({
  lookOf,
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  pictureOf({ map }, { x, y }) {
    const { w, h } = roomAt(map.rooms, [x, y]) as Room;
    return boxAround(inUnits([x + 0.5, y + 0.5]), (w / 2 - 0.2) * CELL, (h / 2 + 0.15) * CELL);
  },
  drawFloor: (scene) =>
    scene.map.theme.purpose === 'mine'
      ? { under: drawPaving(scene), over: drawBoardwalks(scene) + drawRails(scene) }
      : {
          under: drawPaving(scene) + drawCarpets(scene) + drawMosaics(scene) + drawStairs(scene),
          over: drawBoardwalks(scene),
        },
});
