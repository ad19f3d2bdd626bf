import type { RealmMap } from '../../map/realm.ts';
import type { Painter } from '../painter.ts';

export const realmPainter = {} as Painter<RealmMap>;
