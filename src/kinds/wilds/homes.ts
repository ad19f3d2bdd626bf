import type { Landmark } from '../../themes/landmarks.ts';
import { factOf } from '../../themes/trait-facts.ts';
import type { Theme } from '../../themes/traits.ts';

export interface Home {
  landmark: Landmark;
  /** The themes that it belongs in, as a condition. */
  where: string;
  /** Its weight as a centrepiece there. At 0, it is a centrepiece only as any `Common` one is. */
  grandeur: number;
}

const biomes = (...names: Theme['biome'][]): string =>
  `[${names.map((name) => factOf('biome', name)).join(' {OR} ')}]`;

const FLOWING = '{UNK}_Biome(BiomeVolcanic) {AND} {UNK}_Temperature(TemperatureFreezing)';
const LEAFY = '[_Trees(Deciduous) {OR} _Trees(TreesJungle) {OR} _Trees(TreesMangrove)]';

const home = (landmark: Landmark, grandeur: number, ...conditions: string[]): Home => ({
  landmark,
  grandeur,
  where: conditions.join(' {AND} '),
});

/** Where each landmark is at home. The centrepiece and the lesser sights follow the same rules. */
export const HOMES: Home[] = [
  home('ruined-keep', 1, biomes('grassland', 'forest', 'taiga', 'swamp', 'highland')),
  home('castle', 1.3, biomes('grassland', 'forest', 'taiga', 'highland', 'savannah')),
  home('watchtower', 0, biomes('taiga', 'tundra', 'savannah', 'highland', 'badlands')),
  home('wizard-tower', 1, biomes('forest', 'polar', 'swamp', 'volcanic')),
  home('abbey', 1, biomes('grassland', 'forest', 'tundra', 'highland')),
  home('pagoda', 1, biomes('forest', 'rainforest', 'taiga', 'swamp')),
  home('observatory', 1, biomes('tundra', 'polar', 'desert', 'badlands')),
  home('windmill', 1.2, biomes('grassland', 'savannah', 'highland')),
  home('stone-circle', 1, biomes('grassland', 'tundra', 'savannah', 'highland')),
  home('barrow', 0.8, biomes('grassland', 'taiga', 'tundra', 'highland')),
  home('graveyard', 0, biomes('forest', 'swamp', 'badlands')),
  home('obelisk', 0.8, biomes('savannah', 'desert', 'volcanic', 'badlands')),
  home('pyramid', 3, biomes('desert')),
  home('step-temple', 2, biomes('rainforest', 'swamp', 'savannah')),
  home('colossus', 1, biomes('rainforest', 'desert', 'volcanic', 'badlands')),
  home('giant-bones', 1, biomes('tundra', 'polar', 'savannah', 'desert', 'badlands')),
  home('giant-sword', 1, biomes('taiga', 'tundra', 'polar', 'volcanic')),
  home('great-tree', 1.5, LEAFY),
  home('geyser', 0.8, biomes('tundra', 'polar', 'volcanic', 'badlands')),
  home('crystals', 1, biomes('rainforest', 'polar', 'volcanic', 'badlands')),
  home('forge', 1.2, biomes('taiga', 'volcanic', 'highland')),
  home(
    'watermill',
    1.4,
    '_Hydrography(HydrographyRivers)',
    '{UNK}_Topography(TopographyCanyon)',
    FLOWING,
  ),
  home('stilt-hut', 2, '_Hydrography(HydrographyPonds)', FLOWING),
  home('wreck', 1, '_Hydrography(Sea)'),
  home('lighthouse', 1.5, '_Hydrography(Sea)'),
  home('mine', 0.15, '_Topography(Hilly)'),
  home('cave', 0.15, '_Topography(Hilly)'),
  home(
    'rock-tomb',
    1,
    '_Topography(Hilly)',
    biomes('rainforest', 'savannah', 'desert', 'volcanic', 'badlands'),
  ),
];
