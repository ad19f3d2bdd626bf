import { TRAITS } from '../../themes/traits.ts';
import type { KindFacts } from '../kind.ts';
import type { WildsMap } from './map.ts';
import { playersView } from './players.ts';

export const facts: KindFacts<WildsMap> = {
  order: 1,
  versions: [{ traits: TRAITS, sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] } }],
  underground: false,
  hexes: true,
  playersView,
  walk: { sight: 19, depth: 9, reach: 3, pace: 19 },
  site: {
    label: 'Wilds',
    enter: 'Go out into the wilds',
    summary:
      'A path along a Hilbert curve guides cellular automata, which lay down cliffs, water and woods.',
    shaping: ['topography', 'hydrography'],
    plainWords: {
      hydrography: 'water',
      topography: 'lie of the land',
      landmark: 'centrepiece',
      'topography=raised': 'plateaus',
      'topography=doubly-raised': 'tiered plateaus',
      'topography=mixed': 'highs and lows',
      'topography=sunken': 'chasms',
    },
    linkedSteps: 10,
  },
  editor: {
    feature: 'landmark',
    looks: ['hydrography', 'topography'],
    standards: {
      detour: [1.3, 2.5, 0.5],
      branches: [3, 7, 1],
      deadEnds: [2, 0, 0.5],
      used: [0.68, 0.84, 1],
      blank: [0.1, 0.02, 1],
      water: [0, 0.04, 1],
      cover: [0.02, 0.14, 1.5],
      rock: [0.04, 0.2, 1.5],
      balance: [0.7, 0.85, 1],
      spread: [0.28, 0.36, 0.5],
      elbowRoom: [0.06, 0.11, 0.5],
      centrality: [0.22, 0.55, 1.5],
    },
  },
};
