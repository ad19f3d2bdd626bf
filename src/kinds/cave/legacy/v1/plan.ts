import { themeLibrary } from '../../../../themes/library/compose.ts';
import { choice, choicesAtHome, oneOf } from '../../../../themes/library/turns.ts';
import { HUES } from '../../../../underground/themes.ts';
import { titleOf } from '../../../../underground/words/lexicon.ts';
import type { TitledPlan } from '../../../kind.ts';
import { CAVE_TRAITS, type CaveTheme } from './themes.ts';
import { CAVE_LEXICON } from '../../words/lexicon.ts';

const FIERY = `_Biome(BiomeVolcanic) {OR} [_Biome(Arid) {AND} _Temperature(Warm)] {OR} ${oneOf('biome', 'desert', 'badlands')}`;

const LIBRARY = themeLibrary(CAVE_TRAITS, [
  choice('cavern', 'limestone', 1),
  choice('cavern', 'crystal', 1),
  choice('cavern', 'ice', 3, oneOf('temperature', 'cold', 'freezing')),
  choice('cavern', 'lava', 3, FIERY),
  choice(
    'cavern',
    'fungal',
    1.2,
    '{UNK}_Temperature(TemperatureFreezing) {AND} {UNK}_Biome(BiomeDesert)',
  ),
  choice('depths', 'pools', 0.6),
  choice('depths', 'stream', 1.3),
  choice('depths', 'lake', 1),
  choice('depths', 'chasm', 0.9),
  ...HUES.map((value) => choice('hue', value, 1)),
  ...choicesAtHome('wonder', 'cavern', {
    geode: [4, 'crystal'],
    shrine: [1.6, 'limestone', 'fungal', 'ice'],
    toadstool: [4, 'fungal'],
    organ: [2.5, 'limestone'],
    ship: [3, 'ice'],
    skull: [1.2, 'lava', 'fungal'],
    dragon: [1.3, 'lava', 'limestone', 'ice', 'crystal'],
    portal: [0.5],
    colossus: [0.8, 'limestone', 'fungal', 'ice', 'lava'],
    forge: [1.6, 'lava'],
    crystals: [1.5, 'crystal'],
    geyser: [0.7, 'limestone'],
    'giant-sword': [0.7, 'ice', 'lava', 'crystal'],
    'giant-bones': [0.8, 'limestone', 'ice', 'fungal'],
    'fallen-star': [1, 'crystal', 'lava'],
  }),
]);

export const CAVE_V1: TitledPlan<CaveTheme> = {
  kind: 'cave',
  version: 1,
  library: LIBRARY,
  title: (theme, words) => titleOf(CAVE_LEXICON, theme, words),
};
