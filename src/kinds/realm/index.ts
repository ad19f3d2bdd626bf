import type { RealmMap } from '../../map/realm.ts';
import type { KindOfMap } from '../kind.ts';

export const realm: KindOfMap<RealmMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },
  make() {
    throw new Error('The realm is not built yet.');
  },
};
