import type { Land, Place, Region } from '../../map/types.ts';
import type { Random } from '../../random/random.ts';
import { atMost, type Rules, type Writer } from '../grammar.ts';
import { Gazetteer, shareAKeyword } from '../names.ts';
import type { Voice } from '../tongues/voice.ts';
import { COMMON_ERRANDS } from './errands.ts';
import { LORE } from './lore/index.ts';
import { REGION_PHRASES } from './region-phrases.ts';

export const LIMITS = { placeName: 22, regionName: 20, note: 34 };
/** Short enough to leave room in a name or title for the words around it. */
const LONGEST_WORD = 8;
const OWN_ERRAND_CHANCE = 0.75;
const PLAIN_NOTE = 'Worth stopping for';

export interface Naming {
  places: Place[];
  regions: Region[];
  /** The centrepiece's word in the map's tongue, which its name and the title share. */
  keyword: string;
  errand: Rules;
}

/** Names every place and region, and gives each place its note for the key. */
export function nameLand(land: Land, writer: Writer, voice: Voice, random: Random): Naming {
  const gazetteer = new Gazetteer();
  const keyword = voice.word(LONGEST_WORD);
  const errand = chooseErrand(land, writer, random.fork('errand'));
  const notes = new Set<string>();
  const stream = random.fork('names');

  const namePlace = (place: Land['places'][number]): Place => {
    const word = place.centrepiece ? keyword : voice.word();
    const local = writer.with(
      stream,
      { rules: errand },
      { rules: LORE[place.landmark].rules, texts: { word } },
    );
    // The note comes first: an errand has one wording, and a name has many.
    const symbol = { start: 'sent', goal: 'done', reward: 'reward', wayside: 'hook' }[place.role];
    const note =
      local.write(symbol, (draft) => draft.length <= LIMITS.note && !notes.has(draft)) ??
      PLAIN_NOTE;
    notes.add(note);
    const name = gazetteer.name(
      local,
      word,
      (draft) =>
        draft.length <= LIMITS.placeName &&
        !shareAKeyword(draft, note) &&
        (!place.centrepiece || draft.includes(word)),
    );
    return { ...place, name, note };
  };
  const centrepiece = land.places.find((place) => place.centrepiece);
  const firstNamed = centrepiece && namePlace(centrepiece);
  const places = land.places.map(
    (place) => (place === centrepiece && firstNamed) || namePlace(place),
  );

  const regions = land.regions.map((region) => {
    const word = voice.word(LONGEST_WORD);
    const local = writer.with(stream, { rules: REGION_PHRASES[region.type], texts: { word } });
    return { ...region, name: gazetteer.name(local, word, atMost(LIMITS.regionName)) };
  });
  return { places, regions, keyword, errand };
}

/** An errand that suits the goal, and whose two notes fit the key with this map's cast in them. */
function chooseErrand(land: Land, writer: Writer, random: Random): Rules {
  const goal = land.places.find(({ role }) => role === 'goal');
  const own = goal && random.chance(OWN_ERRAND_CHANCE) ? LORE[goal.landmark].errands : [];
  const fits = (rules: Rules): boolean =>
    ['sent', 'done'].every((symbol) =>
      writer.with(random, { rules }).write(symbol, atMost(LIMITS.note)),
    );
  return (
    random.shuffled(own).find(fits) ??
    random.shuffled(COMMON_ERRANDS).find(fits) ??
    COMMON_ERRANDS[0]
  );
}
