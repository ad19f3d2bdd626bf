import { commonView } from '../../../src/map/players-view.ts';
import { foldTypography } from '../../../src/spec/seed.ts';
import { CLIMATE_TRAITS, TRAITS } from '../../../src/themes/traits.ts';

export const facts = {
  order: 99,
  versions: [
    {
      traits: { ...CLIMATE_TRAITS, shape: ['ring', 'cross'], size: TRAITS.size },
      sizes: { small: [40, 40], medium: [44, 44], large: [48, 48] },
    },
    {
      traits: {
        ...CLIMATE_TRAITS,
        shape: ['ring', 'cross', 'star'],
        finish: ['matt', 'gloss'],
        size: TRAITS.size,
      },
      sizes: { small: [50, 50], medium: [54, 54], large: [58, 58] },
      parameters: {
        levels: { about: 'how many floors', least: 1, most: 4 },
        level: { about: 'the floor to show', least: -2, most: 4 },
        tone: { about: 'the voice', choices: ['plain', 'wry'] },
        name: { about: 'a title of your own', longest: 24 },
      },
      foldSeed: foldTypography,
    },
  ],
  underground: false,
  playersView: (map) => commonView(map, []),
  walk: { sight: 9, depth: 1, reach: 1, pace: 9 },
  site: { label: 'Toy', enter: 'Play', summary: 'A toy.', shaping: ['shape'], plainWords: {} },
  editor: { feature: 'shape', looks: [], standards: { spread: [0, 1, 1] } },
};
