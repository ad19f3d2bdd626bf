import { boxAround } from '../../../geometry/box.ts';
import { inUnits } from '../../../scene/field.ts';
import { undergroundComposer } from '../../../underground/scene/composer.ts';
import type { Look } from '../../../underground/scene/context.ts';
import type { Inclusion } from '../../../underground/scene/relics/index.ts';
import { capitalise, withArticle } from '../../../words/english.ts';
import { roomAt, type DungeonMap, type Room } from '../map.ts';
import type { DungeonTheme } from '../themes.ts';
import { drawMosaics } from './mosaics.ts';
import { drawPaving } from './paving.ts';
import { drawBoardwalks, drawCarpets, drawRails, drawStairs } from './ways.ts';

const COMMON = { height: 0.62, swell: 1, growth: 'ash', dressed: true } as const;
const LOOKS: Record<
  DungeonTheme['purpose'],
  Partial<Look> & Pick<Look, 'rock' | 'grain' | 'folk'>
> = {
  crypt: { rock: 'slate', grain: 'cobbles', folk: 'skeleton' },
  temple: { rock: 'sandstone', grain: 'strata', folk: 'cultist' },
  prison: { rock: 'brick', grain: 'columns', folk: 'gaoler' },
  mine: {
    rock: 'hewn',
    grain: 'cobbles',
    folk: 'goblin',
    dressed: false,
    veined: true,
    height: 0.75,
  },
  'flooded-vault': { rock: 'drowned', grain: 'strata', folk: 'skeleton', growth: 'moss' },
};
const BURIED: Record<DungeonTheme['purpose'], Inclusion[]> = {
  crypt: ['grave', 'pot', 'sword', 'helm', 'coins', 'roots'],
  temple: ['mask', 'column', 'pot', 'coins', 'shells', 'tracks', 'serpent', 'wyvern'],
  prison: ['grave', 'fetters', 'pick', 'roots', 'helm', 'lizard'],
  mine: ['gems', 'agate', 'fern', 'pick', 'trilobite', 'lizard', 'mammoth'],
  'flooded-vault': ['fish', 'shells', 'ammonite', 'crinoid', 'coins', 'column', 'swimmer'],
};

export const composer = undergroundComposer<DungeonMap>({
  lookOf: ({ purpose }) => ({ ...COMMON, buried: BURIED[purpose], ...LOOKS[purpose] }),
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  pictureOf({ map, view }, { x, y }) {
    const { w, h } = roomAt(map.rooms, [x, y]) as Room;
    // A name that lies on a room's wall is plainly that room's, but its halo would breach a plan's thin one.
    const overlap = view.plan ? -0.15 : 0.4;
    return boxAround(inUnits([x + 0.5, y + 0.5]), ...inUnits([w / 2 - overlap, h / 2 - overlap]));
  },
  drawFloor(context) {
    const [paving, boardwalks] = [drawPaving(context), drawBoardwalks(context)];
    if (context.map.theme.purpose === 'mine')
      return { under: paving, over: [boardwalks, drawRails(context)] };
    const under = [paving, drawCarpets(context), drawMosaics(context), drawStairs(context)];
    return { under, over: boardwalks };
  },
});
