import type { TownMap } from '../../map/town.ts';
import type { NamedKind } from '../kind.ts';

export const town: NamedKind<TownMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },
  title: (_theme, random) => `Town ${random.int(1, 9999)}`,
  make() {
    throw new Error('The town is not built yet.');
  },
};
