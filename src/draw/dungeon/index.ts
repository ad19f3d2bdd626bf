import type { DungeonMap } from '../../map/dungeon.ts';
import type { Painter } from '../painter.ts';

export const dungeonPainter = {} as Painter<DungeonMap>;
