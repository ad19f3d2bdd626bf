import { LANDMARKS } from './landmarks.ts';
import type { ThemeOf } from './trait-facts.ts';

/** The traits that every planning library knows, with the values that each can take. A kind has any of them, and its own. */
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
export type Theme = ThemeOf<typeof TRAITS>;

const { biome, temperature, season, ground, cliffs, vegetation, trees } = TRAITS;

/** The traits that every kind has, besides its size. */
export const CLIMATE_TRAITS = { biome, temperature, season };
/** Those that decide how open country looks: its colours, plants and buildings. */
export const COUNTRY_TRAITS = { ...CLIMATE_TRAITS, ground, cliffs, vegetation, trees };
export type Country = ThemeOf<typeof COUNTRY_TRAITS>;

/** What the themes of all kinds have in common. */
export type Setting = ThemeOf<typeof CLIMATE_TRAITS> & Pick<Theme, 'size'>;
/** A theme of any kind. */
export type AnyTheme = Setting & Readonly<Record<string, string>>;
