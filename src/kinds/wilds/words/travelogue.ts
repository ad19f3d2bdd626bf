import type { Crossing, Land, WildsPlace, WildsRegion } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { elide, type Moment } from '../../../words/elision.ts';
import { capitalise, inProse } from '../../../words/english.ts';
import type { Scope, Writer } from '../../../words/grammar.ts';
import { echoes } from '../../../words/names.ts';
import { LORE } from './lore/index.ts';
import { REGION_PHRASES } from './region-phrases.ts';
import { ROAD_PHRASES } from './road-phrases.ts';

const SENTENCES = [6, 8] as const;
/** How the chances of being told are shared out, whatever the number of each on the map. */
const SHARE = { places: 3, regions: 2, crossings: 1.5, incidents: 2 };
const INCIDENTS = 4;
const FRAMES = { start: 'departure', goal: 'arrival', reward: 'detour', wayside: 'wayside' };
/** No two sentences may open with the same this many characters. */
const OPENING_LENGTH = 9;
/** Clauses that open with "where" soon begin to tick like a clock. */
const MOST_WHERES = 1;

export interface Journey {
  land: Land;
  places: readonly WildsPlace[];
  regions: readonly WildsRegion[];
}

/** The start, the centrepiece, the goal and the errand's end are always told; the rest by chance. */
export function travelogueOf(journey: Journey, writer: Writer, random: Random): string {
  const told: string[] = [];
  const isVaried = (draft: string): boolean =>
    told.every((sentence) => !sentence.startsWith(draft.slice(0, OPENING_LENGTH))) &&
    [draft, ...told].join('').split(', where ').length - 1 <= MOST_WHERES;
  const moment = (along: number, weight: number, symbol: string, scope: Scope = {}): Moment => ({
    along,
    weight,
    tell: () => {
      const local = writer.with(random, scope, { rules: ROAD_PHRASES });
      const name = scope.texts?.place ?? scope.texts?.region ?? '';
      const sentence =
        local.write(symbol, (draft) => isVaried(draft) && !echoes(draft, capitalise(name))) ??
        local.write(symbol, weight === Infinity ? undefined : isVaried);
      if (sentence) told.push(sentence);
      return sentence;
    },
  });
  const [regions, crossings] = [onRoad(journey.regions), onRoad(journey.land.crossings)];

  const moments = [
    // First, so that no other sentence can take its opening; past every `along`, so that it is last.
    moment(3, Infinity, 'ending'),
    ...journey.places.map(({ role, along, centrepiece, landmark, name }) =>
      moment(
        role === 'start' ? -1 : role === 'goal' ? 2 : along,
        centrepiece || role === 'start' || role === 'goal'
          ? Infinity
          : SHARE.places / journey.places.length,
        FRAMES[role],
        { rules: LORE[landmark].rules, texts: { place: inProse(name) } },
      ),
    ),
    ...regions.map(({ along, type, name }) =>
      moment(along, SHARE.regions / regions.length, 'passing', {
        rules: REGION_PHRASES[type],
        texts: { region: inProse(name) },
      }),
    ),
    // One of each kind, or "the bridge" would be two bridges.
    ...random
      .shuffled(crossings)
      .filter(({ type }, index, all) => all.findIndex((other) => other.type === type) === index)
      .map((crossing, _, kept) =>
        moment(crossing.along, SHARE.crossings / kept.length, symbolOf(crossing)),
      ),
    ...Array.from({ length: INCIDENTS }, () =>
      moment(random.next(), SHARE.incidents / INCIDENTS, 'incident'),
    ),
  ];
  return elide(moments, random.int(...SENTENCES), random).join(' ');
}

function onRoad<T extends { along?: number }>(things: readonly T[]): (T & { along: number })[] {
  return things.filter((thing): thing is T & { along: number } => thing.along !== undefined);
}

function symbolOf({ type, over }: Crossing): string {
  return type === 'ford' ? 'ford' : `${over}Bridge`;
}
