import type { Kind } from '../spec/types.ts';
import type { Painter } from './painter.ts';
import { cavePainter } from '../kinds/cave/scene/index.ts';
import { dungeonPainter } from '../kinds/dungeon/scene/index.ts';
import { realmPainter } from '../kinds/realm/scene/index.ts';
import { reefPainter } from '../kinds/reef/scene/index.ts';
import { townPainter } from '../kinds/town/scene/index.ts';
import { wildsPainter } from '../kinds/wilds/scene/index.ts';

export const PAINTERS: Record<Kind, Painter> = {
  wilds: wildsPainter,
  realm: realmPainter,
  cave: cavePainter,
  dungeon: dungeonPainter,
  reef: reefPainter,
  town: townPainter,
};
