/** What a reader of the map would object to. These rules share nothing with the library. */

const words = {};
const among = (value, list) => (words[list] ??= list.split(' ')).includes(value);
const warm = (theme) => among(theme.temperature, 'hot scalding');
const liquid = (theme) => theme.biome !== 'volcanic' && theme.temperature !== 'freezing';
const sea = (theme) => among(theme.hydrography, 'coast island');
const hilly = (theme) => among(theme.topography, 'raised doubly-raised mixed');

/** What each landmark needs of a theme, if anything. */
const NEEDS = {
  lighthouse: sea,
  wreck: sea,
  watermill: (theme) =>
    theme.hydrography === 'rivers' && theme.topography !== 'canyon' && liquid(theme),
  'stilt-hut': (theme) => theme.hydrography === 'ponds' && liquid(theme),
  mine: hilly,
  cave: hilly,
  'rock-tomb': hilly,
  pyramid: (theme) => theme.biome === 'desert',
  'step-temple': (theme) => among(theme.biome, 'rainforest swamp savannah'),
  'great-tree': (theme) => among(theme.trees, 'broadleaf birch jungle mangrove acacia'),
  windmill: (theme) => !among(theme.biome, 'polar rainforest volcanic swamp'),
};

export const suits = (landmark, theme) => NEEDS[landmark]?.(theme) ?? true;

/** Each row: a trait, some of its values, and what those need. */
const RULES = [
  ['trees', 'cactus palm jungle mangrove acacia', warm],
  ['trees', 'snowy', (theme) => theme.ground === 'snow'],
  ['trees', 'broadleaf birch', (theme) => theme.season !== 'winter'],
  ['trees', 'mangrove', (theme) => theme.hydrography !== 'dry'],
  ['trees', 'cactus', (theme) => among(theme.ground, 'sand dirt')],
  ['trees', 'none', (theme) => theme.vegetation === 'none'],
  ['vegetation', 'none', (theme) => theme.trees === 'none'],
  ['ground', 'snow', (theme) => among(theme.trees, 'snowy leafless none') && !warm(theme)],
  ['ground', 'snow', (theme) => theme.season === 'winter' || theme.temperature === 'freezing'],
  ['ground', 'ash', (theme) => theme.biome === 'volcanic'],
  ['temperature', 'freezing', (theme) => theme.ground === 'snow'],
  ['cliffs', 'ice', (theme) => theme.temperature === 'freezing'],
  ['hydrography', 'dry', (theme) => among(theme.biome, 'desert badlands savannah')],
  ['topography', 'canyon', (theme) => among(theme.hydrography, 'rivers dry')],
  ['topography', 'sunken', (theme) => theme.hydrography !== 'island'],
  ['biome', 'swamp', (theme) => !among(theme.topography, 'canyon doubly-raised')],
  ['biome', 'volcanic', (theme) => theme.ground === 'ash' && theme.temperature !== 'freezing'],
  ['biome', 'polar', (theme) => theme.temperature === 'freezing'],
  ['biome', 'taiga tundra', (theme) => among(theme.temperature, 'cold freezing')],
  ['biome', 'desert savannah rainforest', warm],
  ['biome', 'desert polar badlands', (theme) => !among(theme.vegetation, 'dense focused')],
  ['biome', 'forest rainforest swamp', (theme) => among(theme.vegetation, 'dense focused')],
];

export function faultsOf(theme) {
  const broken = RULES.filter(
    ([trait, values, need]) => among(theme[trait], values) && !need(theme),
  );
  const traits = [
    ...broken.map(([trait]) => trait),
    ...(suits(theme.landmark, theme) ? [] : ['landmark']),
  ];
  return traits.map((trait) => `${trait} in ${Object.values(theme).join(' ')}`);
}
