import type { RealmPlace, RealmRegion, Unworded } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { atMost, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { UniqueNames } from '../../../words/names.ts';
import type { Voice } from '../../../words/tongues/voice.ts';
import { REGION_PHRASES } from './land-phrases.ts';
import { LORE } from './lore.ts';

export type NamedPlace = Omit<RealmPlace, 'note' | 'text'>;

/** A name that is lettered along a region must be short enough to bend. */
const REGION_WORD = 7;
/** Words that open with the same this many letters are easily confused. */
const ALIKE = 3;

/** Names all that has no name yet, so that no two share a word. */
export function nameRealm(
  land: Unworded,
  writer: Writer,
  voice: Voice,
  random: Random,
): { places: NamedPlace[]; regions: RealmRegion[] } {
  const usedNames = new UniqueNames();
  const given = land.places.flatMap(({ name }) => name ?? []);
  for (const name of given) usedNames.enter(name);
  const coin = (rules: (typeof LORE)['inn']['rules'], letters: number, limit: number): string => {
    let word = voice.word(letters);
    // The other maps' titles come from other voices, which may have hit on much the same word.
    while (given.some((name) => name.includes(word.slice(0, ALIKE)))) word = voice.word(letters);
    return usedNames.name(writer.with(random, { rules, texts: { word } }), word, atMost(limit));
  };
  return {
    places: land.places.map((place) => ({
      ...place,
      name: place.name ?? coin(LORE[place.picture].rules, 8, LIMITS.placeName),
    })),
    regions: land.regions.map((region) => ({
      ...region,
      name: coin(REGION_PHRASES[region.type], REGION_WORD, LIMITS.regionName),
    })),
  };
}
