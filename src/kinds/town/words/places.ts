import type { BuiltTown, TownPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { inProse } from '../../../words/english.ts';
import { atMost, type Texts, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import type { UniqueNames } from '../../../words/names.ts';
import { RepeatAvoider } from '../../../words/repeats.ts';
import { PLACE_PHRASES, TOKENS } from './quest-phrases.ts';
import { SIGHTS } from './sights.ts';

/** What a gate is called: `gate` in a word, and `barrier` in a sentence. */
export function gateTexts({ gateways, gates, places }: BuiltTown, index: number): Texts {
  const type = gateways.find(({ gate }) => gate === index)?.type;
  if (type === 'bridge') return { gate: 'bridge', barrier: 'the bridge' };
  if (type === 'town') return { gate: 'town', barrier: 'the town gate' };
  // The last gate is the seat's. One before it is the temple's, where the last one's first need lies.
  const within = places.find(({ id, role }) =>
    index === gates.length - 1 ? role === 'goal' : id === gates[index + 1].needs[0],
  );
  const { gate } = SIGHTS[within?.sight ?? 'castle'];
  return { gate, barrier: `the ${gate} gate` };
}

/** Gives each place its name, its entry in the key, and its text. */
export function wordPlaces(
  town: BuiltTown,
  writer: Writer,
  coin: (longest: number) => string,
  usedNames: UniqueNames,
  random: Random,
): TownPlace[] {
  const lore = (place: BuiltTown['places'][number], step: string, own?: Texts): Writer =>
    writer.with(random.fork(`${place.id}/${step}`), {
      rules: SIGHTS[place.sight].rules,
      texts: own,
    });
  // The centrepiece, which comes last, has first pick of the words.
  const names = town.places
    .toReversed()
    .map((place) => {
      const word = coin(9);
      return usedNames.name(lore(place, 'name', { word }), word, atMost(LIMITS.placeName));
    })
    .reverse();
  const goal = inProse(names[names.length - 1]);
  const [notes, texts] = [new RepeatAvoider(), new RepeatAvoider()];

  return town.places.map((place, index) => {
    const gate = town.gates.findIndex(({ needs }) => needs.includes(place.id));
    const turn = town.gates[gate]?.needs.indexOf(place.id) ?? 0;
    const spoken = place.objective === 'find';
    const facts = [place.content, place.objective ?? 'aside', ...(gate < 0 ? [] : ['opener'])];
    const scoped = lore(place, 'cast').with(random.fork(`${place.id}/words`), {
      rules: PLACE_PHRASES,
      facts: spoken ? [...facts, 'spoken'] : facts,
      texts: { goal, token: TOKENS[turn], ...(gate < 0 ? {} : gateTexts(town, gate)) },
    });
    // Drawn once, so that the key and the text speak of the same people.
    const cast = ['keeper', 'pests', 'gang', 'bully'].map((part) => [part, scoped.write(part)]);
    const own = scoped.with(random.fork(`${place.id}/own`), { texts: Object.fromEntries(cast) });
    const scene = texts.say(own, 'scene', LIMITS.text) ?? names[index];
    const business = texts.say(own, 'business', LIMITS.text - scene.length - 1) ?? '';
    const holds = texts.say(own, 'holds', LIMITS.text - scene.length - business.length - 2);
    return {
      ...place,
      name: names[index],
      note: notes.say(own, 'note', LIMITS.note) ?? 'Worth a visit',
      text: [scene, holds, business].filter(Boolean).join(' '),
    };
  });
}
