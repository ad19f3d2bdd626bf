import { distance } from '../../../geometry/point.ts';
import type { RealmMap } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { elide, type Moment } from '../../../words/elision.ts';
import { inProse } from '../../../words/english.ts';
import type { Scope, Writer } from '../../../words/grammar.ts';
import { REGION_PHRASES } from './land-phrases.ts';
import { LORE } from './lore.ts';
import type { Key } from './quest.ts';

const SENTENCES = [7, 9] as const;
const WEIGHTS = { place: 1, keyHolder: 2, gate: 3, region: 1.2 };

/** No two sentences that are told by chance may open alike. */
const openingOf = (sentence: string): string => /^(We |The )?\S+/.exec(sentence)?.[0] ?? sentence;

/** The setting out, the arrival and the errand's end are always told; places, gates and regions by chance. */
export function travelogueOf(
  { places, regions, gates, passages }: Pick<RealmMap, 'places' | 'regions' | 'gates' | 'passages'>,
  keys: ReadonlyMap<string, Key>,
  writer: Writer,
  random: Random,
): string {
  const openings = new Set<string>();
  const moment = (step: number, weight: number, symbol: string, scope: Scope): Moment => ({
    along: step / (places.length + 1),
    weight,
    tell() {
      const isNew = (draft: string): boolean =>
        weight === Infinity || !openings.has(openingOf(draft));
      const sentence = writer.with(random, scope).write(symbol, isNew);
      if (sentence) openings.add(openingOf(sentence));
      return sentence;
    },
  });
  const moments = [
    moment(places.length, Infinity, 'ending', {}),
    ...places.map(({ id, role, picture, name }, step) =>
      moment(
        step,
        role !== 'stop' ? Infinity : WEIGHTS[keys.has(id) ? 'keyHolder' : 'place'],
        { start: 'departure', goal: 'arrival', stop: 'visit' }[role],
        { rules: LORE[picture].rules, texts: { place: inProse(name) } },
      ),
    ),
    ...passages.map(({ type }, index) =>
      moment(places.findIndex(({ province }) => province > index) - 0.5, WEIGHTS.gate, type, {
        texts: { token: keys.get(gates[index].needs[0])?.token },
      }),
    ),
    ...regions.map(({ type, name, spine }) => {
      const gaps = places.map(({ x, y }) => distance([x, y], spine[spine.length >> 1]));
      const step = Math.min(gaps.indexOf(Math.min(...gaps)), places.length - 2) + 0.25;
      return moment(step, WEIGHTS.region, 'passing', {
        rules: REGION_PHRASES[type],
        texts: { region: inProse(name) },
      });
    }),
  ];
  return elide(moments, random.int(...SENTENCES), random).join(' ');
}
