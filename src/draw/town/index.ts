import type { TownMap } from '../../map/town.ts';
import type { Painter } from '../painter.ts';

export const townPainter = {} as Painter<TownMap>;
