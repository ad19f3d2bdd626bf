import type { Gate, Unnamed } from '../../map/types.ts';
import type { Chamber } from '../map.ts';
import type { Random } from '../../random/random.ts';
import { inProse } from '../../words/english.ts';
import { atMost, type Scope, type Writer } from '../../words/grammar.ts';
import { LIMITS } from '../../words/limits.ts';
import { UniqueNames } from '../../words/names.ts';
import { RepeatAvoider } from '../../words/repeats.ts';
import type { Voice } from '../../words/tongues/voice.ts';
import { ERRANDS } from './errands.ts';
import type { Lore } from './lexicon.ts';

/** How often a place's text ends with a line on the air of the whole map. */
const AIR_CHANCE = 0.4;

/** A place with its words, and what a writer must know to say more of it. */
export interface Telling<Use extends string> {
  place: Chamber<Use>;
  lore: Lore;
  scope: Scope;
  needed: boolean;
}

export interface Survey<Use extends string> {
  title: string;
  places: readonly Unnamed<Chamber<Use>>[];
  gates: readonly Gate[];
  loreOf(place: Unnamed<Chamber<Use>>): Lore;
}

/** Names every place, and writes its note in the key and its text. */
export function tellPlaces<Use extends string>(
  { title, places, gates, loreOf }: Survey<Use>,
  writer: Writer,
  voice: Voice,
  random: Random,
): Telling<Use>[] {
  const usedNames = new UniqueNames();
  usedNames.enter(title);
  const goal = places.findIndex(({ centrepiece }) => centrepiece);
  const names: string[] = [];
  for (const index of [goal, ...places.keys()]) {
    if (names[index]) continue;
    const word = voice.word(8);
    const namer = writer.with(random.fork(index), {
      rules: loreOf(places[index]).rules,
      texts: { word },
    });
    names[index] = usedNames.name(namer, word, atMost(LIMITS.placeName));
  }

  const [notes, texts] = [new RepeatAvoider(), new RepeatAvoider()];
  return places.map((place, index) => {
    const { id, objective = 'idle', content, secret } = place;
    const gate = gates.find(({ needs }) => needs.includes(id));
    const shut = places.findIndex((other) => gate && other.behind === gates.indexOf(gate));
    const scope = {
      rules: { ...ERRANDS, ...loreOf(place).rules },
      facts: [
        objective,
        content,
        gate && 'needed',
        gate?.needs[1] && 'shared',
        secret && 'secret',
      ].filter((fact) => typeof fact === 'string'),
      texts: {
        place: inProse(names[index]),
        goal: inProse(names[goal]),
        last: String(goal + 1),
        door: gate && String(shut + 1),
        beyond: gate && inProse(names[shut]),
      },
    };
    const local = writer.with(random.fork(id), scope);
    const note = notes.say(local, 'note', LIMITS.note) as string;
    const airy = objective !== 'goal' && random.fork(`air-${id}`).chance(AIR_CHANCE);
    const sights = texts.passage(local, ['scene', 'task', 'holding'], LIMITS.text);
    const air = airy && texts.sayIfNew(local, 'air', LIMITS.text - sights.length - 1);
    const text = air ? `${sights} ${air}` : sights;
    return {
      place: { ...place, name: names[index], note, text },
      lore: loreOf(place),
      scope,
      needed: !!gate,
    };
  });
}
