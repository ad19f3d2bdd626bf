/** Other words for our names and values: American spellings, and what people say. Each applies only where its word is a choice. */
const OTHER_WORDS: Record<string, string> = {
  // Kinds, sizes, difficulties and styles
  wilds: 'wilderness',
  realm: 'kingdom',
  cave: 'cavern',
  small: 'little',
  medium: 'normal regular average med',
  large: 'big',
  normal: 'medium moderate average',
  hard: 'difficult tough',
  painted: 'paint painting colour color coloured colored',
  ink: 'inked bw b&w black-and-white mono monochrome',
  night: 'dark nighttime',
  antique: 'atlas copperplate engraved engraving vintage',
  woodcut: 'woodblock linocut',
  oil: 'oil-paint oil-painting',
  // Traits
  defences: 'defense',
  hue: 'colour color',
  // Their values
  grassland: 'plains prairie steppe meadow',
  forest: 'woods woodland',
  rainforest: 'jungle',
  taiga: 'boreal',
  polar: 'arctic antarctic',
  savannah: 'savanna',
  swamp: 'marsh bog fen wetland',
  volcanic: 'volcano',
  highland: 'mountain upland',
  autumn: 'fall',
  freezing: 'frozen',
  temperate: 'mild',
  coast: 'coastal sea ocean shore',
  dirt: 'earth soil',
  broadleaf: 'deciduous broadleaved',
  conifer: 'coniferous pine evergreen',
  cactus: 'cacti',
  graveyard: 'cemetery',
  wreck: 'shipwreck',
  'wizard-tower': 'wizards-tower mage-tower',
  'floating-isle': 'floating-island',
  'giant-bones': 'giants-bones',
  'giant-sword': 'giants-sword',
  fens: 'swamp marsh',
  sands: 'desert',
  fungal: 'fungus mushroom',
  toadstool: 'mushroom',
  crimson: 'red',
  amber: 'orange yellow',
  emerald: 'green',
  azure: 'blue',
  violet: 'purple',
  crypt: 'tomb catacomb',
  prison: 'jail gaol',
  symmetric: 'symmetrical',
  keys: 'cays',
  gale: 'storm stormy',
  harbour: 'harbor port',
  'farming-village': 'farm village',
  stone: 'walled',
  thatch: 'thatched',
  tile: 'tiled',
  none: 'no',
};

/** Without hyphens, apostrophes or a plural's s. */
const stemOf = (word: string): string => word.replace(/[-'’]/g, '').replace(/s$/, '');

/** The choice that a lower-case word may stand for. */
export function meantBy<T extends string>(word: string, choices: readonly T[]): T | undefined {
  const isSaid = (other: string): boolean => stemOf(other) === stemOf(word);
  return (
    choices.find((choice) => isSaid(choice.toLowerCase())) ??
    choices.find(
      (choice) => Object.hasOwn(OTHER_WORDS, choice) && OTHER_WORDS[choice].split(' ').some(isSaid),
    )
  );
}
