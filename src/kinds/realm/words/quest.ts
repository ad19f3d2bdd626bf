import type { Country, RealmPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { RepeatAvoider } from '../../../words/repeats.ts';
import { LORE } from './lore.ts';
import type { NamedPlace } from './naming.ts';
import { PLACE_PHRASES, TOKENS } from './quest-phrases.ts';

/** What a place holds that a gate needs. */
export interface Key {
  token: string;
  /** "ferry", or "second ferry" where there are several. */
  gate: string;
}

const ORDINALS = ['first', 'second', 'third'];
const WATERS = {
  none: 'dry',
  river: 'byRiver',
  lake: 'byLake',
  coast: 'onCoast',
  spring: 'bySpring',
};

/** By the id of the place that holds each. */
export function keysOf({ gates, passages }: Country, random: Random): Map<string, Key> {
  const keys = new Map<string, Key>();
  gates.forEach(({ needs }, index) => {
    const { type } = passages[index];
    const alike = passages.filter((passage) => passage.type === type);
    const gate = alike.length > 1 ? `${ORDINALS[alike.indexOf(passages[index])]} ${type}` : type;
    for (const id of needs) {
      const unused = TOKENS[type].filter((token) =>
        [...keys.values()].every((key) => key.token !== token),
      );
      keys.set(id, { gate, token: random.pick(unused) });
    }
  });
  return keys;
}

/** Gives each place its note and its text, saying nothing twice where that can be helped. */
export function wordPlaces(
  places: readonly NamedPlace[],
  keys: ReadonlyMap<string, Key>,
  writer: Writer,
  random: Random,
): RealmPlace[] {
  const [notes, texts] = [new RepeatAvoider(), new RepeatAvoider()];
  return places.map((place) => {
    const { id, type, picture, objective, content, water } = place;
    const key = keys.get(id);
    const facts = [
      type,
      content,
      WATERS[water],
      ...(objective ? [objective] : []),
      ...(key ? ['opens'] : []),
    ];
    const local = writer.with(
      random.fork(id),
      { rules: LORE[picture].rules },
      { rules: PLACE_PHRASES, texts: { ...key }, facts },
    );
    const [look, task] = ['look', 'task'].map(
      (symbol) => texts.say(local, symbol, LIMITS.text / 2 - 1) ?? '',
    );
    const found = texts.say(local, 'found', LIMITS.text - look.length - task.length - 2);
    // A long token and a long gate may not fit in a note together.
    const plainNote = key ? `Opens the ${key.gate}` : 'Worth a visit';
    return {
      ...place,
      note: notes.say(local, 'note', LIMITS.note) ?? plainNote,
      text: [look, found, task].filter(Boolean).join(' '),
    };
  });
}
