import { foldTypography } from '../../spec/seed.ts';
import type { KindFacts } from '../kind.ts';
import { CAVE_TRAITS as FIRST_TRAITS } from './legacy/v1/themes.ts';
import type { CaveMap } from './map.ts';
import { playersView } from './players.ts';
import { CAVE_TRAITS } from './themes.ts';

const SIZES = { small: [60, 45], medium: [72, 54], large: [84, 63] } as const;

export const facts: KindFacts<CaveMap> = {
  order: 3,
  versions: [
    { traits: FIRST_TRAITS, sizes: SIZES },
    { traits: CAVE_TRAITS, sizes: SIZES, foldSeed: foldTypography },
  ],
  underground: true,
  files: ['uvtt'],
  playersView,
  walk: { sight: 11, depth: 1.6, reach: 2, pace: 11 },
  site: {
    label: 'Cave',
    enter: 'Go down into the cave',
    summary:
      'Chambers are laid out along the quest, joined by winding passages and worn into shape.',
    shaping: ['depths'],
    plainWords: { depths: 'in the floor', hue: 'colour', wonder: 'centrepiece' },
  },
  editor: {
    feature: 'wonder',
    looks: ['cavern', 'depths'],
    standards: {
      detour: [1.1, 2, 1],
      branches: [3, 7, 1],
      deadEnds: [2, 0, 1],
      used: [0.54, 0.74, 2],
      blank: [0.13, 0.05, 2],
      land: [0.26, 0.33, 1],
      water: [0, 0.04, 1],
      spread: [0.28, 0.38, 0.5],
      centrality: [0.3, 0.6, 1.5],
    },
  },
};
