import { themeLibrary } from '../../../../themes/library/compose.ts';
import { choice, choicesAtHome, oneOf } from '../../../../themes/library/turns.ts';
import { HUES } from '../../../../underground/themes.ts';
import { titleOf } from '../../../../underground/words/lexicon.ts';
import type { TitledPlan } from '../../../kind.ts';
import { DUNGEON_TRAITS, type DungeonTheme } from './themes.ts';
import { DUNGEON_LEXICON } from '../../words/lexicon.ts';

const DRY = oneOf('purpose', 'crypt', 'temple', 'prison', 'mine');

const LIBRARY = themeLibrary(DUNGEON_TRAITS, [
  ...DUNGEON_TRAITS.purpose.map((value) => choice('purpose', value, 1)),
  ...choicesAtHome('plan', 'purpose', {
    symmetric: [1.2, 'crypt', 'temple', 'prison', 'flooded-vault'],
    rambling: [1, 'crypt', 'prison', 'mine', 'flooded-vault'],
  }),
  choice('breach', 'none', 3),
  choice('breach', 'chasm', 1.2, DRY),
  choice('breach', 'river', 1.2, '{UNK}_Biome(BiomeVolcanic)'),
  choice('breach', 'lava', 3, `[${DRY}] {AND} [${oneOf('biome', 'volcanic', 'badlands')}]`),
  ...HUES.map((value) => choice('hue', value, 1)),
  ...choicesAtHome('wonder', 'purpose', {
    effigy: [3, 'crypt'],
    skull: [1.4, 'crypt', 'prison'],
    idol: [3, 'temple'],
    orrery: [1.5, 'temple', 'flooded-vault'],
    cage: [3.5, 'prison'],
    wheel: [2.5, 'mine'],
    kraken: [3, 'flooded-vault'],
    dragon: [0.35],
    portal: [0.55, 'temple', 'prison', 'crypt'],
    colossus: [1.2, 'temple', 'flooded-vault', 'mine'],
    forge: [1.5, 'mine'],
    crystals: [1.5, 'mine'],
    obelisk: [0.7, 'crypt', 'flooded-vault'],
    'giant-sword': [0.8, 'crypt', 'prison'],
  }),
]);

export const DUNGEON_V1: TitledPlan<DungeonTheme> = {
  kind: 'dungeon',
  version: 1,
  library: LIBRARY,
  title: (theme, words) => titleOf(DUNGEON_LEXICON, theme, words),
};
