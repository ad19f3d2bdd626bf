import type { ReefMap } from '../../map/reef.ts';
import type { Painter } from '../painter.ts';

export const reefPainter = {} as Painter<ReefMap>;
