import type { Box } from '../../geometry/box.ts';
import type { Random } from '../../random/random.ts';
import { CELL } from '../../scene/field.ts';
import type { Pen } from '../../scene/pen.ts';
import {
  LANDMARK_SITES,
  type Landmark,
  type LandmarkSite,
  type Settlement,
} from '../../themes/landmarks.ts';
import type { Country } from '../../themes/traits.ts';
import { dragon } from '../beasts/dragon.ts';
import { drawSymbol, type SymbolPen, type SymbolSetting } from '../kit/symbol-pen.ts';
import { abbey } from './abbey.ts';
import { barrow, graveyard } from './burials.ts';
import { camp } from './camp.ts';
import { cave, mine, rockTomb } from './cliffside.ts';
import { colossus } from './colossus.ts';
import { fallenStar } from './fallen-star.ts';
import { forge } from './forge.ts';
import { gatehouse } from './gatehouse.ts';
import { giantBones, giantSword } from './giants.ts';
import { greatTree } from './great-tree.ts';
import { inn } from './inn.ts';
import { lighthouse } from './lighthouse.ts';
import { floatingIsle, portal } from './marvels.ts';
import { obelisk, stoneCircle } from './monuments.ts';
import { pagoda } from './pagoda.ts';
import { ruinedKeep } from './ruined-keep.ts';
import { observatory, wizardTower } from './spires.ts';
import { castle, watchtower } from './strongholds.ts';
import { pyramid, stepTemple } from './temples.ts';
import { village } from './village.ts';
import { watermill } from './watermill.ts';
import { stiltHut, wreck } from './waterside.ts';
import { windmill } from './windmill.ts';
import { crystals, geyser } from './wonders.ts';

interface LandmarkSetting extends Pick<SymbolSetting, 'theme' | 'random' | 'leeward'> {
  /** Where the water lies, for a piece that stands beside some: west (-1) or east (1). */
  side: -1 | 1;
  centrepiece: boolean;
  /** How tall it may stand, where hills are drawn small. */
  headroom?: number;
}

/** Every piece keeps within this, round the middle of its plot. Only its shadow may stray. */
export const LANDMARK_BOX: Box = { left: -50, right: 50, top: -95, bottom: 24 };

/** The scale at which a piece spans so many cells. */
export function scaleToSpan(cells: number): number {
  return (cells * CELL) / (LANDMARK_BOX.right - LANDMARK_BOX.left);
}

const PIECES: Record<Landmark | Settlement, (art: SymbolPen) => void> = {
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

const SITES: Partial<Record<Landmark | Settlement, LandmarkSite>> = LANDMARK_SITES;
/** Pieces on these sites are drawn with their water to the east, and mirrored to suit. */
const WATERSIDES: readonly (LandmarkSite | undefined)[] = ['river', 'lake', 'shore', 'headland'];

export function isWaterside(landmark: Landmark | Settlement): boolean {
  return WATERSIDES.includes(SITES[landmark]);
}

export function drawGatehouse(pen: Pen, slope: number, theme: Country, random: Random): void {
  const box = { ...LANDMARK_BOX, left: -54, right: 54, bottom: 34 };
  drawSymbol(pen, { theme, random, box }, (art) => gatehouse(art, slope));
}

export function drawLandmark(
  pen: Pen,
  landmark: Landmark | Settlement,
  { side, centrepiece, headroom = Infinity, ...setting }: LandmarkSetting,
): void {
  const box = { ...LANDMARK_BOX, top: Math.max(LANDMARK_BOX.top, -headroom) };
  drawSymbol(pen, { ...setting, grand: centrepiece, box }, (art) => {
    const isFlipped = isWaterside(landmark) ? side < 0 : art.random.chance(0.5);
    PIECES[landmark](art.proportioned().mirrored(isFlipped));
  });
}
