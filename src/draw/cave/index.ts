import type { CaveMap } from '../../map/cave.ts';
import type { Painter } from '../painter.ts';

export const cavePainter = {} as Painter<CaveMap>;
