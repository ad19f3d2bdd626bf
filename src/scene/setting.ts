import type { Country } from '../themes/traits.ts';

/** Which variety of each material a scene has. A style takes its colours from this. */
export interface SceneSetting extends Pick<
  Country,
  'biome' | 'temperature' | 'season' | 'ground' | 'cliffs'
> {
  /** Seen from so high that a town is one symbol. */
  distant?: boolean;
  sea?: { waters: 'tropical' | 'volcanic' | 'kelp' | 'ice'; stormy: boolean };
  buildings?: {
    roofs: 'tile' | 'thatch' | 'slate' | 'shingle' | 'turf' | 'flat';
    /** Without this, the streets are of earth. */
    paved: boolean;
    /** Watered gardens stay green, even in snow. */
    watered: boolean;
  };
  /** Out of reach of sun and moon. */
  underground?: {
    rock: Cavern | Masonry;
    hue: 'crimson' | 'amber' | 'emerald' | 'azure' | 'violet';
  };
}

const CAVERNS = ['limestone', 'ice', 'lava', 'crystal', 'fungal', 'sea', 'roots'] as const;
export type Cavern = (typeof CAVERNS)[number];
export type Masonry =
  'slate' | 'sandstone' | 'brick' | 'hewn' | 'drowned' | 'ashlar' | 'marble' | 'lapis';

export function isCavern(rock: Cavern | Masonry): rock is Cavern {
  return CAVERNS.includes(rock as Cavern);
}

export function isWarm({ temperature }: Pick<Country, 'temperature'>): boolean {
  return temperature === 'hot' || temperature === 'scalding';
}

/** True where no grass grows. */
export function isBarren({ ground }: Pick<Country, 'ground'>): boolean {
  return ground === 'sand' || ground === 'ash' || ground === 'snow';
}
