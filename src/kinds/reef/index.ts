import type { ReefMap } from '../../map/reef.ts';
import type { NamedKind } from '../kind.ts';

export const reef: NamedKind<ReefMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },
  title: (_theme, random) => `Reef ${random.int(1, 9999)}`,
  make() {
    throw new Error('The reef is not built yet.');
  },
};
