import type { Random } from '../../random/random.ts';
import {
  LANDMARK_SITES,
  type Landmark,
  type Settlement,
  type Site,
} from '../../themes/landmarks.ts';
import type { Theme } from '../../themes/traits.ts';
import type { Box, Pen } from '../pen.ts';
import { dragon } from './dragon.ts';
import { colossus, giantBones, giantSword } from './giants.ts';
import { Easel } from './kit/easel.ts';
import { Sketch } from './kit/sketch.ts';
import {
  barrow,
  graveyard,
  obelisk,
  pyramid,
  rockTomb,
  stepTemple,
  stoneCircle,
} from './monuments.ts';
import { camp, inn, village } from './settlements.ts';
import { lighthouse, observatory, pagoda, windmill, wizardTower } from './spires.ts';
import { abbey, castle, ruinedKeep, watchtower } from './strongholds.ts';
import { crystals, fallenStar, floatingIsle, geyser, greatTree, portal } from './wonders.ts';
import { cave, forge, mine, stiltHut, watermill, wreck } from './works.ts';

export interface Setting {
  theme: Theme;
  random: Random;
  /** Where the water lies, for a piece that stands beside some: west (-1) or east (1). */
  side: -1 | 1;
  centrepiece: boolean;
}

/** Every piece keeps within this, round the middle of its plot. Only its shadow may stray. */
export const LANDMARK_BOX: Box = { left: -50, right: 50, top: -95, bottom: 24 };

const PIECES: Record<Landmark | Settlement, (art: Easel) => void> = {
  village,
  inn,
  camp,
  castle,
  watchtower,
  abbey,
  pagoda,
  observatory,
  windmill,
  barrow,
  graveyard,
  obelisk,
  pyramid,
  colossus,
  geyser,
  crystals,
  forge,
  watermill,
  wreck,
  lighthouse,
  mine,
  cave,
  dragon,
  portal,
  'ruined-keep': ruinedKeep,
  'wizard-tower': wizardTower,
  'stone-circle': stoneCircle,
  'step-temple': stepTemple,
  'giant-bones': giantBones,
  'giant-sword': giantSword,
  'great-tree': greatTree,
  'stilt-hut': stiltHut,
  'rock-tomb': rockTomb,
  'floating-isle': floatingIsle,
  'fallen-star': fallenStar,
};

const SITES: Partial<Record<Landmark | Settlement, Site>> = LANDMARK_SITES;
/** Pieces on these sites are drawn with their water to the east, and mirrored to suit. */
const WATERSIDES: readonly (Site | undefined)[] = ['river', 'lake', 'shore', 'headland'];

export function drawLandmark(pen: Pen, landmark: Landmark | Settlement, setting: Setting): void {
  const { theme, random, side } = setting;
  const sketch = new Sketch();
  const mirrored = WATERSIDES.includes(SITES[landmark]) ? side < 0 : random.chance(0.5);
  PIECES[landmark](new Easel(sketch, theme, random).mirrored(mirrored));
  sketch.finish(pen, LANDMARK_BOX);
}
