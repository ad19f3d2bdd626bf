import { boxAround } from '../../../geometry/box.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { undergroundComposer } from '../../../underground/scene/composer.ts';
import type { Look } from '../../../underground/scene/context.ts';
import { capitalise, withArticle } from '../../../words/english.ts';
import { roomAt, type DungeonMap, type Room } from '../map.ts';
import type { DungeonTheme } from '../themes.ts';
import { drawMosaics } from './mosaics.ts';
import { drawPaving } from './paving.ts';
import { drawBoardwalks, drawCarpets, drawRails, drawStairs } from './ways.ts';

const COMMON = { height: 0.62, swell: 1, growth: 'ash', dressed: true } as const;
const LOOKS: Record<
  DungeonTheme['purpose'],
  Partial<Look> & Pick<Look, 'rock' | 'grain' | 'folk' | 'buried'>
> = {
  crypt: {
    rock: 'slate',
    grain: 'cobbles',
    folk: 'skeleton',
    buried: ['bones', 'bones', 'pot', 'sword'],
  },
  temple: {
    rock: 'sandstone',
    grain: 'strata',
    folk: 'cultist',
    buried: ['pot', 'ammonite', 'serpent', 'fish'],
  },
  prison: {
    rock: 'brick',
    grain: 'columns',
    folk: 'gaoler',
    buried: ['bones', 'sword', 'serpent'],
  },
  mine: {
    rock: 'hewn',
    grain: 'cobbles',
    folk: 'goblin',
    buried: ['gems', 'ammonite', 'gems', 'serpent'],
    dressed: false,
    veined: true,
    height: 0.75,
  },
  'flooded-vault': {
    rock: 'drowned',
    grain: 'strata',
    folk: 'skeleton',
    buried: ['fish', 'ammonite', 'pot', 'serpent'],
    growth: 'moss',
  },
};

export const composer = undergroundComposer<DungeonMap>({
  lookOf: ({ purpose }) => ({ ...COMMON, ...LOOKS[purpose] }),
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  pictureOf({ map, view }, { x, y }) {
    const { w, h } = roomAt(map.rooms, [x, y]) as Room;
    // A name that lies on a room's wall is plainly that room's, but its halo would breach a plan's thin one.
    const overlap = view.plan ? -0.15 : 0.4;
    return boxAround(
      inUnits([x + 0.5, y + 0.5]),
      (w / 2 - overlap) * CELL,
      (h / 2 - overlap) * CELL,
    );
  },
  drawFloor: (context) =>
    context.map.theme.purpose === 'mine'
      ? { under: drawPaving(context), over: [drawBoardwalks(context), drawRails(context)] }
      : {
          under: [
            drawPaving(context),
            drawCarpets(context),
            drawMosaics(context),
            drawStairs(context),
          ],
          over: drawBoardwalks(context),
        },
});
