import { foldTypography } from '../../spec/seed.ts';
import type { KindFacts } from '../kind.ts';
import { conflictIn, MOST_LEVELS, ROOMS, sizeFor, SIZES } from './capacity.ts';
import { DUNGEON_TRAITS as FIRST_TRAITS } from './legacy/v1/themes.ts';
import type { DungeonMap } from './map.ts';
import { playersView } from './players.ts';
import { DUNGEON_TRAITS } from './themes.ts';

declare module '../../spec/types.ts' {
  interface KindParameters {
    rooms?: number;
    levels?: number;
    level?: number;
  }
}

export const facts: KindFacts<DungeonMap> = {
  order: 4,
  versions: [
    { traits: FIRST_TRAITS, sizes: { small: [48, 36], medium: [56, 42], large: [68, 51] } },
    {
      traits: DUNGEON_TRAITS,
      sizes: SIZES,
      parameters: {
        rooms: { about: 'how many rooms each level has', ...ROOMS },
        levels: { about: 'how many levels there are', least: 1, most: MOST_LEVELS },
        level: { about: 'which level to show, from 1 at the top', least: 1, most: MOST_LEVELS },
      },
      conflictIn,
      sizeFor,
      foldSeed: foldTypography,
    },
  ],
  underground: true,
  files: ['uvtt'],
  playersView,
  walk: { sight: 11, depth: 1.2, reach: 2, pace: 10 },
  site: {
    label: 'Dungeon',
    enter: 'Go down into the dungeon',
    summary:
      'Rooms are laid out for a purpose, and a quest is laid through them, with each key on the near side of its door.',
    shaping: ['purpose', 'plan', 'fate', 'breach'],
    plainWords: {
      purpose: 'built as',
      plan: 'layout',
      fate: 'what became of it',
      breach: 'broken by',
      hue: 'colour',
      wonder: 'centrepiece',
      'breach=none': 'nothing',
    },
  },
  editor: {
    feature: 'wonder',
    looks: ['purpose', 'plan', 'fate', 'breach'],
    standards: {
      detour: [1.05, 2, 0.5],
      branches: [4, 7, 0.5],
      deadEnds: [2, 0, 1],
      used: [0.6, 0.78, 1],
      blank: [0.2, 0.05, 1],
      rock: [0.63, 0.51, 2],
      balance: [0.69, 0.82, 2.5],
      elbowRoom: [0.08, 0.12, 0.5],
      centrality: [0.22, 0.55, 1],
    },
  },
};
