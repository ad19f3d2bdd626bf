import type { DungeonMap } from '../../map/dungeon.ts';
import { withArticle, capitalise } from '../../words/english.ts';
import { boxAround } from '../box.ts';
import { CELL, inUnits } from '../field.ts';
import { undergroundPainter } from '../underground/painter.ts';
import { lookOf } from './looks.ts';
import { drawMosaics } from './mosaics.ts';
import { drawPaving } from './paving.ts';
import { drawCarpets, drawRails, drawStairs } from './ways.ts';

export const dungeonPainter = undergroundPainter<DungeonMap>({
  lookOf,
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  pictureOf({ map }, { x, y }) {
    const [{ w, h }] = map.rooms.filter(
      (room) => x >= room.x && x < room.x + room.w && y >= room.y && y < room.y + room.h,
    );
    return boxAround(inUnits([x + 0.5, y + 0.5]), (w / 2 - 0.4) * CELL, (h / 2 - 0.4) * CELL);
  },
  drawFloor: (scene) =>
    scene.map.theme.purpose === 'mine'
      ? { under: drawPaving(scene), over: drawRails(scene) }
      : {
          under: drawPaving(scene) + drawCarpets(scene) + drawMosaics(scene) + drawStairs(scene),
          over: '',
        },
});
