import { themeLibrary } from '../../themes/library/compose.ts';
import { choice, choicesAtHome, conditionsOn } from '../../themes/library/turns.ts';
import { BUILT_PIECES } from '../../underground/map.ts';
import { HUES } from '../../underground/themes.ts';
import { titleOf } from '../../underground/words/lexicon.ts';
import type { TitledPlan } from '../kind.ts';
import { PROGRAMMES, PURPOSES } from './build/programmes.ts';
import { DUNGEON_TRAITS, type DungeonTheme } from './themes.ts';
import { BUILDING_LEXICON } from './words/buildings.ts';

const { is, isNot } = conditionsOn<DungeonTheme>();
const UNFLOODED = isNot('purpose', 'flooded-vault');
const DRY = `${UNFLOODED} {AND} ${isNot('fate', 'flood')}`;

const LIBRARY = themeLibrary(DUNGEON_TRAITS, [
  ...PURPOSES.map((value) => choice('purpose', value, value === 'flooded-vault' ? 0.6 : 1)),
  choice('plan', 'symmetric', 1.6, isNot('purpose', 'mine')),
  choice('plan', 'rambling', 1),
  choice('fate', 'sealed', 0.7, UNFLOODED),
  choice('fate', 'collapse', 1, UNFLOODED),
  choice('fate', 'flood', 0.6),
  choice('fate', 'diggers', 1.2, UNFLOODED),
  choice('fate', 'squatters', 1, UNFLOODED),
  choice(
    'fate',
    'overgrowth',
    1.2,
    `${UNFLOODED} {AND} ${isNot('temperature', 'freezing', 'scalding')}`,
  ),
  choice('breach', 'none', 9),
  choice('breach', 'chasm', 1.1, DRY),
  choice('breach', 'river', 1, isNot('biome', 'volcanic')),
  choice('breach', 'lava', 3, `${DRY} {AND} ${is('biome', 'volcanic', 'badlands')}`),
  ...HUES.map((value) => choice('hue', value, 1)),
  ...BUILT_PIECES.map((piece) =>
    choice(
      'wonder',
      piece,
      3,
      is('purpose', ...PURPOSES.filter((purpose) => PROGRAMMES[purpose].setPieces.includes(piece))),
    ),
  ),
  // A great figure is a rare find.
  ...choicesAtHome('wonder', 'purpose', {
    effigy: [0.4, 'crypt', 'palace'],
    skull: [0.15, 'crypt', 'prison'],
    idol: [0.4, 'temple', 'monastery'],
    orrery: [0.4, 'temple', 'flooded-vault', 'observatory', 'library'],
    cage: [0.5, 'prison'],
    wheel: [0.5, 'mine'],
    kraken: [0.4, 'flooded-vault', 'bathhouse'],
    dragon: [0.1],
    portal: [0.15, 'temple', 'prison', 'crypt', 'observatory', 'library'],
    colossus: [0.15, 'temple', 'flooded-vault', 'mine', 'palace'],
    forge: [0.3, 'mine', 'fortress'],
    crystals: [0.3, 'mine'],
    obelisk: [0.15, 'crypt', 'flooded-vault', 'observatory'],
    'giant-sword': [0.15, 'crypt', 'prison', 'fortress'],
  }),
]);

export const DUNGEON_V2: TitledPlan<DungeonTheme> = {
  kind: 'dungeon',
  version: 2,
  library: LIBRARY,
  title: (theme, words) => titleOf(BUILDING_LEXICON, theme, words),
};
