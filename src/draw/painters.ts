import type { Kind } from '../spec/types.ts';
import type { Painter } from './painter.ts';
import { cavePainter } from './cave/index.ts';
import { dungeonPainter } from './dungeon/index.ts';
import { realmPainter } from './realm/index.ts';
import { reefPainter } from './reef/index.ts';
import { townPainter } from './town/index.ts';
import { wildsPainter } from './wilds/index.ts';

export const PAINTERS: Record<Kind, Painter> = {
  wilds: wildsPainter,
  realm: realmPainter,
  cave: cavePainter,
  dungeon: dungeonPainter,
  reef: reefPainter,
  town: townPainter,
};
