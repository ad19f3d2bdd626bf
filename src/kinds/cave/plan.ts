import { themeLibrary } from '../../themes/library/compose.ts';
import { choice, choicesAtHome, conditionsOn } from '../../themes/library/turns.ts';
import { HUES } from '../../underground/themes.ts';
import { titleOf } from '../../underground/words/lexicon.ts';
import type { TitledPlan } from '../kind.ts';
import { CAVE_TRAITS, type CaveTheme } from './themes.ts';
import { GEOLOGY_LEXICON } from './words/geology.ts';

const { is, isNot } = conditionsOn<CaveTheme>();
const FIERY = `_Biome(BiomeVolcanic) {OR} [_Biome(Arid) {AND} _Temperature(Warm)] {OR} ${is('biome', 'desert', 'badlands')}`;
const THAWED = isNot('temperature', 'freezing');

const LIBRARY = themeLibrary(CAVE_TRAITS, [
  choice('cavern', 'limestone', 1.3),
  choice('cavern', 'crystal', 0.8),
  choice('cavern', 'ice', 1.6, is('temperature', 'cold', 'freezing')),
  choice('cavern', 'lava', 2.6, FIERY),
  choice('cavern', 'fungal', 0.9, `${THAWED} {AND} ${isNot('biome', 'desert')}`),
  choice('cavern', 'sea', 0.9),
  choice('cavern', 'roots', 1, `${THAWED} {AND} ${isNot('trees', 'none', 'cactus')}`),
  choice('depths', 'pools', 1.2),
  ...choicesAtHome('depths', 'cavern', {
    dry: [1.3, 'lava', 'crystal', 'ice', 'roots', 'fungal'],
    lake: [0.8],
    chasm: [0.3, 'limestone', 'ice', 'lava', 'crystal', 'fungal', 'roots'],
    stream: [0.35, 'ice', 'lava', 'crystal', 'fungal', 'roots'],
  }),
  // Karst is made by its streams.
  choice('depths', 'stream', 2, is('cavern', 'limestone')).replace('Choose_', 'Cut_'),
  ...HUES.map((value) => choice('hue', value, 1)),
  ...choicesAtHome('wonder', 'cavern', {
    terraces: [4, 'limestone', 'crystal', 'fungal'],
    whirlpool: [4, 'sea', 'limestone', 'ice'],
    sinkhole: [3, 'limestone', 'ice', 'lava', 'roots', 'sea'],
    'lava-well': [5, 'lava'],
    druse: [6, 'crystal', 'ice'],
    taproot: [6, 'roots'],
    'fairy-ring': [5, 'fungal', 'roots'],
    clutch: [2.5, 'lava', 'sea', 'crystal', 'fungal'],
    // A great figure is a rare find.
    geode: [0.4, 'crystal'],
    shrine: [0.2, 'limestone', 'fungal', 'ice', 'sea', 'roots'],
    toadstool: [0.4, 'fungal', 'roots'],
    organ: [0.3, 'limestone'],
    ship: [0.5, 'ice'],
    skull: [0.15, 'lava', 'fungal', 'sea'],
    dragon: [0.15, 'lava', 'limestone', 'ice', 'crystal'],
    portal: [0.06],
    colossus: [0.1, 'limestone', 'fungal', 'ice', 'lava', 'sea', 'roots'],
    forge: [0.2, 'lava'],
    crystals: [0.2, 'crystal'],
    geyser: [0.1, 'limestone', 'sea'],
    'giant-sword': [0.1, 'ice', 'lava', 'crystal'],
    'giant-bones': [0.12, 'limestone', 'ice', 'fungal', 'sea'],
    'fallen-star': [0.12, 'crystal', 'lava'],
  }),
]);

export const CAVE_V2: TitledPlan<CaveTheme> = {
  kind: 'cave',
  version: 2,
  library: LIBRARY,
  title: (theme, words) => titleOf(GEOLOGY_LEXICON, theme, words),
};
