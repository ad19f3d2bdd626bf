import type { Crossing, Land, Place, Region } from '../../map/types.ts';
import type { Random } from '../../random/random.ts';
import { elide, type Moment } from '../elision.ts';
import { inProse } from '../english.ts';
import type { Scope, Writer } from '../grammar.ts';
import { LORE } from './lore/index.ts';
import { REGION_PHRASES } from './region-phrases.ts';

const SENTENCES = [6, 8] as const;
/** How the chances of being told are shared out, whatever the number of each on the map. */
const SHARE = { places: 3, regions: 2, crossings: 1.5, incidents: 2 };
const INCIDENTS = 4;
const FRAMES = { start: 'departure', goal: 'arrival', reward: 'detour', wayside: 'wayside' };
/** No two sentences may open with the same this many characters. */
const OPENING_LENGTH = 9;

export interface Journey {
  land: Land;
  places: readonly Place[];
  regions: readonly Region[];
}

/** The start, the centrepiece, the goal and the errand's end are always told; the rest by chance. */
export function travelogueOf(journey: Journey, writer: Writer, random: Random): string {
  const openings = new Set<string>();
  const moment = (along: number, weight: number, symbol: string, scope: Scope = {}): Moment => ({
    along,
    weight,
    tell: () => {
      const sentence = writer
        .with(random, scope)
        .write(symbol, (draft) => !openings.has(draft.slice(0, OPENING_LENGTH)));
      if (sentence) openings.add(sentence.slice(0, OPENING_LENGTH));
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
