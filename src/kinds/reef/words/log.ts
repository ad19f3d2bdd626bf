import type { Chart, ReefPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { elide, type Moment } from '../../../words/elision.ts';
import { counted, inProse } from '../../../words/english.ts';
import type { Scope, Writer } from '../../../words/grammar.ts';
import { GUARD_LORE } from './guards.ts';
import { SIGHT_LORE } from './sights.ts';

const SENTENCES = [7, 8] as const;
const INCIDENTS = 3;
/** A leg with this many tacks is worth complaining of. */
export const HARD_BEAT = 3;
/** No two sentences may open with the same this many characters. */
const OPENING_LENGTH = 6;

/** A count in words: "four", "many". */
export function inWords(count: number): string {
  return count === 1 ? 'one' : counted(count, 'tack').split(' ')[0];
}

/** The ship's log: a few moments of the course, in their true order. `tokens` holds what each place yields, by id. */
export function logOf(
  { course, gates }: Chart,
  places: readonly ReefPlace[],
  tokens: ReadonlyMap<string, string>,
  writer: Writer,
  random: Random,
): string {
  const told: string[] = [];
  const isFresh = (draft: string): boolean =>
    told.every((other) => !other.startsWith(draft.slice(0, OPENING_LENGTH)));
  const moment = (along: number, weight: number, symbol: string, scope: Scope = {}): Moment => ({
    along,
    weight,
    tell: () => {
      const local = writer.with(random, scope);
      const sentence =
        local.write(symbol, isFresh) ?? (weight === Infinity ? local.write(symbol) : undefined);
      if (sentence) told.push(sentence);
      return sentence;
    },
  });
  const indexOf = (id: string): number => places.findIndex((place) => place.id === id);
  // Each gate is passed on the way to the first call after the last place that it needs.
  const behind = (needs: string[]): number =>
    places.findIndex(
      ({ role }, index) => role !== 'reward' && index > Math.max(...needs.map(indexOf)),
    );

  const moments = [
    moment(places.length, Infinity, 'ending'),
    ...places.flatMap(({ role, sight, name, centrepiece }, index) =>
      role === 'reward'
        ? []
        : moment(
            index,
            role === 'call' && !centrepiece ? 1 : Infinity,
            { start: 'departure', call: 'call', goal: 'arrival' }[role],
            {
              rules: SIGHT_LORE[sight].rules,
              texts: { place: inProse(name) },
            },
          ),
    ),
    ...gates.map(({ guard, needs }, index) =>
      moment(behind(needs) - 0.5, index === gates.length - 1 ? Infinity : 1, 'passing', {
        rules: GUARD_LORE[guard].rules,
        texts: { token: tokens.get(needs[0]) },
      }),
    ),
    ...course
      .filter(({ tacks }) => tacks >= HARD_BEAT)
      .slice(0, 1)
      .map(({ to, tacks }) =>
        moment(indexOf(to) - 0.7, 1, 'beat', {
          texts: { place: inProse(places[indexOf(to)].name), legTacks: inWords(tacks + 1) },
        }),
      ),
    ...Array.from({ length: INCIDENTS }, () =>
      moment(random.between(0.1, places.length - 1.8), 0.8, 'incident'),
    ),
  ];
  return elide(moments, random.int(...SENTENCES), random).join(' ');
}
