import type { CaveMap } from '../../map/cave.ts';
import type { NamedKind } from '../kind.ts';

export const cave: NamedKind<CaveMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },
  title: (_theme, random) => `Cave ${random.int(1, 9999)}`,
  make() {
    throw new Error('The cave is not built yet.');
  },
};
