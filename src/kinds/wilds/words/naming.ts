import type { Land, WildsPlace, WildsRegion } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { inProse } from '../../../words/english.ts';
import { atMost, type Rules, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { UniqueNames, shareAKeyword } from '../../../words/names.ts';
import { RepeatAvoider } from '../../../words/repeats.ts';
import type { Voice } from '../../../words/tongues/voice.ts';
import { COMMON_ERRANDS } from './errands.ts';
import { LORE } from './lore/index.ts';
import { QUEST_PHRASES } from './quest-phrases.ts';
import { REGION_PHRASES } from './region-phrases.ts';

/** Letters: few enough to leave room in a name or title for the words around it. */
const LONGEST_WORD = 8;
const OWN_ERRAND_CHANCE = 0.7;
const OWN_TITLE_CHANCE = 0.8;
/** Plain English names are few, and would come round too often if left to an even draw. */
const TONGUE_REGION_CHANCE = 0.45;
const NOTES = { start: 'sent', goal: 'done', reward: 'reward', wayside: 'hook' };
const FOES = ['vermin', 'foes', 'champion'];
const PLAIN_NOTE = 'Worth stopping for';

export interface Naming {
  places: WildsPlace[];
  regions: WildsRegion[];
  centrepiece: WildsPlace;
  /** A title from the centrepiece's lore, where the map has one of those. */
  title?: string;
  errand: Rules;
}

/** Names every place and region, and gives each place its note for the key and its line to read aloud. */
export function nameLand(land: Land, writer: Writer, voice: Voice, random: Random): Naming {
  const usedNames = new UniqueNames();
  const errand = chooseErrand(land, writer, random.fork('errand'));
  const stream = random.fork('names');
  const places: WildsPlace[] = [];
  const avoider = new RepeatAvoider();
  let title: string | undefined;

  // The centrepiece has first pick of the words.
  for (const place of land.places.toSorted(
    (first, second) => +second.centrepiece - +first.centrepiece,
  )) {
    const { rules, sight } = LORE[place.landmark];
    const word = voice.word(place.centrepiece ? LONGEST_WORD : undefined);
    const opens = land.gates.some(({ needs }) => needs.includes(place.id));
    const facts = [
      place.role,
      place.content,
      place.objective ?? 'aside',
      ...(opens ? ['opens'] : []),
    ];
    const known = writer.with(
      stream,
      { rules: errand },
      { rules, texts: { word, sight }, facts },
      { rules: QUEST_PHRASES },
    );
    // The foe in the key is the foe that is read aloud.
    const foes = Object.fromEntries(FOES.map((foe) => [foe, known.write(foe)]));
    const local = known.with(stream, { texts: foes });
    // The note comes before the name: an errand has one wording, and a name has many.
    const isNew = (draft: string): boolean => places.every((other) => other.note !== draft);
    const note =
      local.write(
        opens ? 'quest' : place.objective === 'enemy' ? 'clash' : NOTES[place.role],
        (draft) => draft.length <= LIMITS.note && isNew(draft),
      ) ?? PLAIN_NOTE;
    const suits = (draft: string): boolean =>
      draft.length <= LIMITS.placeName &&
      !shareAKeyword(draft, note) &&
      (!place.centrepiece || draft.includes(word));

    let name: string | undefined;
    if (place.centrepiece && stream.chance(OWN_TITLE_CHANCE)) {
      const agrees = (draft: string): boolean =>
        namesIn(draft, rules, word).slice(0, 1).every(suits);
      title = local.write('title', (draft) => draft.length <= LIMITS.title && agrees(draft));
      [name] = namesIn(title ?? '', rules, word);
    }
    name = name ? usedNames.enter(name) : usedNames.name(local, word, suits);
    const aloud = local.with(stream, {
      texts: { place: inProse(name) },
      facts: shareAKeyword(name, sight) ? ['selfEvident'] : [],
    });
    const text = avoider.passage(aloud, ['approach', 'holding', 'purposeHere'], LIMITS.text);
    places[land.places.indexOf(place)] = { ...place, name, note, text };
  }

  const regions = land.regions.map((region) => {
    const word = voice.word(LONGEST_WORD - 1);
    const local = writer.with(stream, { rules: REGION_PHRASES[region.type], texts: { word } });
    const inTongue = stream.chance(TONGUE_REGION_CHANCE);
    const suits = (draft: string): boolean =>
      draft.length <= LIMITS.regionName && (!inTongue || draft.includes(word));
    return { ...region, name: usedNames.name(local, word, suits) };
  });
  const centrepiece = places.find((place) => place.centrepiece) ?? places[places.length - 1];
  return { places, regions, centrepiece, title, errand };
}

/** The names that a title spells out, longest first, so that the label can agree with it. */
function namesIn(title: string, rules: Rules, word: string): string[] {
  return rules.name
    .map((rule) => rule.replace('#word#', word))
    .filter((name) => name.includes(word) && title.includes(name.replace(/^The /, '')))
    .sort((first, second) => second.length - first.length);
}

/** An errand that suits the goal, and whose two notes fit the key with this map's cast in them. */
function chooseErrand(land: Land, writer: Writer, random: Random): Rules {
  const goal = land.places.find(({ role }) => role === 'goal');
  const own = goal && random.chance(OWN_ERRAND_CHANCE) ? LORE[goal.landmark].errands : [];
  const fits = (rules: Rules): boolean =>
    [NOTES.start, NOTES.goal].every((symbol) =>
      writer.with(random, { rules }).write(symbol, atMost(LIMITS.note)),
    );
  return (
    [...random.shuffled(own), ...random.shuffled(COMMON_ERRANDS)].find(fits) ?? COMMON_ERRANDS[0]
  );
}
