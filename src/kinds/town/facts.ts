import type { KindFacts } from '../kind.ts';
import type { TownMap } from './map.ts';
import { playersView } from './players.ts';
import { TOWN_TRAITS } from './themes.ts';

export const facts: KindFacts<TownMap> = {
  order: 6,
  versions: [
    { traits: TOWN_TRAITS, sizes: { small: [124, 93], medium: [148, 111], large: [180, 135] } },
  ],
  underground: false,
  files: ['uvtt'],
  playersView,
  walk: { sight: 20, depth: 7, reach: 2, pace: 18 },
  site: {
    label: 'Town',
    enter: 'Go into the town',
    summary:
      'Streets run along the edges of Voronoi cells, and the blocks between are cut into lots.',
    shaping: ['water', 'form', 'streets', 'defences'],
    plainWords: {
      form: 'shape',
      seat: 'centrepiece',
      day: 'occasion',
      'defences=open': 'none',
      'defences=stone': 'stone wall',
      'streets=radial': 'rings',
    },
    linkedSteps: 8,
  },
  editor: {
    feature: 'seat',
    looks: ['form', 'streets', 'roofs'],
    coverPraise: 'its close-built streets',
    standards: {
      detour: [1.05, 1.5, 0.5],
      branches: [4, 8, 0.5],
      deadEnds: [6, 1, 0.5],
      used: [0.42, 0.62, 1.5],
      blank: [0.15, 0.02, 0.5],
      water: [0, 0.09, 2],
      cover: [0.14, 0.26, 1.5],
      balance: [0.48, 0.82, 2],
      spread: [0.24, 0.31, 0.5],
      elbowRoom: [0.075, 0.11, 0.5],
      centrality: [0.35, 0.65, 1],
    },
  },
};
