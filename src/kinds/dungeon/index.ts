import type { DungeonMap } from '../../map/dungeon.ts';
import type { NamedKind } from '../kind.ts';

export const dungeon: NamedKind<DungeonMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },
  title: (_theme, random) => `Dungeon ${random.int(1, 9999)}`,
  make() {
    throw new Error('The dungeon is not built yet.');
  },
};
