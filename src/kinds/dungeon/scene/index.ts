import { boxAround } from '../../../geometry/box.ts';
import { inUnits } from '../../../scene/field.ts';
import { widened } from '../../../underground/build/level.ts';
import { middleOf } from '../../../underground/map.ts';
import { undergroundComposer } from '../../../underground/scene/composer.ts';
import type { Look } from '../../../underground/scene/context.ts';
import type { Inclusion } from '../../../underground/scene/relics/index.ts';
import { capitalise, withArticle } from '../../../words/english.ts';
import { roomAt, type DungeonMap } from '../map.ts';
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
  monastery: { rock: 'ashlar', grain: 'cobbles', folk: 'cultist', growth: 'moss' },
  bathhouse: { rock: 'marble', grain: 'strata', folk: 'goblin', growth: 'moss' },
  library: { rock: 'brick', grain: 'strata', folk: 'cultist' },
  fortress: { rock: 'ashlar', grain: 'columns', folk: 'skeleton' },
  observatory: { rock: 'lapis', grain: 'facets', folk: 'cultist', veined: true },
  palace: { rock: 'marble', grain: 'facets', folk: 'skeleton' },
};
const BURIED: Record<DungeonTheme['purpose'], Inclusion[]> = {
  crypt: ['grave', 'pot', 'sword', 'helm', 'coins', 'roots'],
  temple: ['mask', 'column', 'pot', 'coins', 'shells', 'tracks', 'serpent', 'wyvern'],
  prison: ['grave', 'fetters', 'pick', 'roots', 'helm', 'lizard'],
  mine: ['gems', 'agate', 'fern', 'pick', 'trilobite', 'lizard', 'mammoth'],
  'flooded-vault': ['fish', 'shells', 'ammonite', 'crinoid', 'coins', 'column', 'swimmer'],
  monastery: ['grave', 'roots', 'pot', 'fern', 'tracks'],
  bathhouse: ['shells', 'fish', 'pot', 'coins', 'ammonite'],
  library: ['trilobite', 'fern', 'mask', 'column', 'lizard'],
  fortress: ['sword', 'helm', 'grave', 'pick', 'wyvern'],
  observatory: ['gems', 'agate', 'ammonite', 'serpent', 'crinoid'],
  palace: ['mask', 'coins', 'column', 'gems', 'mammoth'],
};

export const composer = undergroundComposer<DungeonMap>({
  lookOf: ({ purpose }) => ({ ...COMMON, buried: BURIED[purpose], ...LOOKS[purpose] }),
  sortOf: ({ purpose }) => capitalise(withArticle(purpose.replace('-', ' '))),
  whereOf: ({ storey }) => storey && `, level ${storey.level} of ${storey.levels}`,
  pictureOf({ map, view }, { x, y }) {
    // Stairs between levels lie in no room, so their number goes on the floor at their head or foot.
    const room = roomAt(map.rooms, [x, y]) ?? widened({ x, y, w: 1, h: 1 }, 4);
    const { w, h } = room;
    // A name that lies on a room's wall is plainly that room's, but its halo would breach a plan's thin one.
    const overlap = view.plan ? -0.15 : 0.4;
    return boxAround(inUnits(middleOf(room)), ...inUnits([w / 2 - overlap, h / 2 - overlap]));
  },
  drawFloor(context) {
    const [paving, boardwalks] = [drawPaving(context), drawBoardwalks(context)];
    if (context.map.theme.purpose === 'mine')
      return { under: [paving, drawStairs(context)], over: [boardwalks, drawRails(context)] };
    const under = [paving, drawCarpets(context), drawMosaics(context), drawStairs(context)];
    return { under, over: boardwalks };
  },
});
