import type { KindFacts } from '../kind.ts';
import type { RealmMap } from './map.ts';
import { playersView } from './players.ts';
import { REALM_TRAITS } from './themes.ts';

export const facts: KindFacts<RealmMap> = {
  order: 2,
  versions: [
    { traits: REALM_TRAITS, sizes: { small: [120, 90], medium: [160, 120], large: [208, 156] } },
  ],
  underground: false,
  hexes: true,
  playersView,
  walk: { sight: 21, depth: 10, reach: 3, pace: 20 },
  site: {
    label: 'Realm',
    enter: 'Enter the realm',
    summary:
      'Noise is raised round a sketch of the quest, and rain cuts the rivers. Its towns and caves are maps too.',
    shaping: ['outline', 'relief', 'frontier'],
    plainWords: {
      outline: 'shape',
      relief: 'lie of the land',
      frontier: 'borders',
      seat: 'centrepiece',
      'frontier=ranges': 'mountains',
    },
    linkedSteps: 8,
  },
  editor: {
    feature: 'seat',
    looks: ['outline', 'wilderness'],
    standards: {
      detour: [1.05, 1.6, 0.5],
      branches: [4, 9, 1],
      deadEnds: [2, 0, 0.5],
      used: [0.62, 0.82, 1],
      blank: [0.04, 0, 1.5],
      water: [0.1, 0.35, 1.5],
      cover: [0, 0.1, 1.5],
      rock: [0.025, 0.08, 2],
      shore: [8, 16, 2],
      spread: [0.25, 0.32, 0.5],
      elbowRoom: [0.07, 0.1, 0.5],
      centrality: [0.18, 0.45, 1],
    },
  },
};
