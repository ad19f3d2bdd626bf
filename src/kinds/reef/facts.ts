import type { KindFacts } from '../kind.ts';
import type { ReefMap } from './map.ts';
import { playersView } from './players.ts';
import { REEF_TRAITS } from './themes.ts';

export const facts: KindFacts<ReefMap> = {
  order: 5,
  versions: [
    { traits: REEF_TRAITS, sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] } },
  ],
  underground: false,
  hexes: true,
  playersView,
  walk: { sight: 22, depth: 12, reach: 3, pace: 20, afloat: true },
  site: {
    label: 'Reef',
    enter: 'Sail out to the reef',
    summary:
      'Gradient noise grows coral round islands, and a course is charted through open water.',
    shaping: ['form', 'wind'],
    plainWords: {
      form: 'shape',
      wind: 'wind from',
      'form=keys': 'chain of islets',
      'form=barrier': 'barrier reef',
      'form=caldera': 'drowned crater',
    },
  },
  editor: {
    feature: 'monster',
    looks: ['form', 'waters'],
    featureIsMinor: true,
    iceIsCover: true,
    coverPraise: 'its wealth of reefs and groves',
    standards: {
      detour: [1.3, 3, 1],
      branches: [2, 6, 1],
      deadEnds: [2, 0, 0.5],
      used: [0.42, 0.7, 2],
      blank: [0.035, 0.005, 1],
      land: [0.1, 0.15, 1],
      water: [0.48, 0.62, 1.5],
      shore: [7.5, 10, 1],
      spread: [0.25, 0.35, 1],
      elbowRoom: [0.035, 0.1, 1.5],
      centrality: [0.12, 0.55, 1],
    },
  },
};
