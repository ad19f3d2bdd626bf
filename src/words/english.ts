const SILENT_H = /^(hour|heir|honest|honour)/i;
const SOUNDS_LIKE_A_CONSONANT = /^(ewe|eu|one\b|once\b|uni(?![mn]|dent)|us[eu]|ut[ei])/i;
const IRREGULAR_PLURALS = new Map([
  ['cactus', 'cacti'],
  ['child', 'children'],
  ['colossus', 'colossi'],
  ['goose', 'geese'],
  ['ox', 'oxen'],
  ['sheep', 'sheep'],
  ['thief', 'thieves'],
  ['volcano', 'volcanoes'],
  ['wolf', 'wolves'],
]);
const NUMBERS = 'no one two three four five six seven eight nine ten eleven twelve'.split(' ');

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function capitaliseAll(text: string): string {
  return text.split(' ').map(capitalise).join(' ');
}

/** "an hour", "a ewe": by sound, where Tracery's own modifier goes by the first letter. */
export function withArticle(phrase: string): string {
  const vowel = /^[aeiou]/i.test(phrase.normalize('NFD')) && !SOUNDS_LIKE_A_CONSONANT.test(phrase);
  return `${vowel || SILENT_H.test(phrase) ? 'an' : 'a'} ${phrase}`;
}

/** Makes the last word of a phrase plural. */
export function plural(phrase: string): string {
  return phrase.replace(/[^ -]+$/, (word) => {
    const irregular = IRREGULAR_PLURALS.get(word.toLowerCase());
    if (irregular) return word[0] + irregular.slice(1);
    if (/(s|x|z|ch|sh)$/.test(word)) return `${word}es`;
    return /[^aeiou]y$/.test(word) ? `${word.slice(0, -1)}ies` : `${word}s`;
  });
}

/** "a bridge", "three bridges", "many bridges". */
export function counted(count: number, noun: string): string {
  return count === 1 ? withArticle(noun) : `${NUMBERS[count] ?? 'many'} ${plural(noun)}`;
}

/** "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** A label as it reads in the middle of a sentence: "the Grey Keep", "the River Aln". */
export function inProse(label: string): string {
  return label.replace(/^The /, 'the ').replace(/^River /, 'the River ');
}
