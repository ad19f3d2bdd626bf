import { LANDMARKS } from './landmarks.ts';

/** Every trait of a theme, with the values it can take. */
export const TRAITS = {
  biome: [
    'grassland',
    'forest',
    'rainforest',
    'taiga',
    'tundra',
    'polar',
    'savannah',
    'desert',
    'swamp',
    'volcanic',
    'highland',
    'badlands',
  ],
  temperature: ['freezing', 'cold', 'temperate', 'hot', 'scalding'],
  season: ['spring', 'summer', 'autumn', 'winter'],
  topography: ['raised', 'doubly-raised', 'mixed', 'sunken', 'canyon'],
  hydrography: ['island', 'coast', 'rivers', 'ponds', 'dry'],
  vegetation: ['dense', 'focused', 'sparse', 'sporadic', 'none'],
  ground: ['grass', 'moss', 'heath', 'dirt', 'mud', 'sand', 'ash', 'snow'],
  cliffs: ['earth', 'chalk', 'granite', 'sandstone', 'basalt', 'ice'],
  trees: [
    'broadleaf',
    'birch',
    'conifer',
    'snowy',
    'leafless',
    'acacia',
    'cactus',
    'palm',
    'jungle',
    'mangrove',
    'none',
  ],
  size: ['small', 'medium', 'large'],
  /** The map's centrepiece. */
  landmark: LANDMARKS,
} as const;

export type Trait = keyof typeof TRAITS;
export type Theme = { [T in Trait]: (typeof TRAITS)[T][number] };
