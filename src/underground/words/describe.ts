import { TILE } from '../../map/tiles.ts';
import type { Unnamed, Words } from '../../map/types.ts';
import type { Random } from '../../random/random.ts';
import { elide, type Moment } from '../../words/elision.ts';
import { inProse } from '../../words/english.ts';
import { atMost, type Scope, type Writer } from '../../words/grammar.ts';
import { LIMITS } from '../../words/limits.ts';
import { RepeatAvoider } from '../../words/repeats.ts';
import { inscribe } from '../../words/script.ts';
import { tongueOf, writerOf } from '../../words/speaker.ts';
import { Voice } from '../../words/tongues/voice.ts';
import type { Chamber, UndergroundMap } from '../map.ts';
import { altText } from './alt.ts';
import { JOURNEY } from './journey.ts';
import { titleOf, type Lexicon, type UndergroundTheme } from './lexicon.ts';
import { tellPlaces, type Telling } from './places.ts';
import { SET_PIECE_LORE } from './set-pieces.ts';
import { WONDERS } from './wonders.ts';

/** A map before anything in it has a name. */
export type Unworded<Map extends UndergroundMap> = Omit<
  Map,
  keyof Words | 'places' | 'spec' | 'theme' | 'difficulty'
> & {
  places: Unnamed<Map['places'][number]>[];
};

const CENTREPIECES = { ...WONDERS, ...SET_PIECE_LORE };
const SENTENCES = [6, 8] as const;

function factsOf(
  { tiles, bridges, places }: Unworded<UndergroundMap>,
  theme: UndergroundTheme,
): string[] {
  const found = {
    water: tiles.includes(TILE.water),
    molten: tiles.includes(TILE.lava),
    chasm: tiles.includes(TILE.chasm),
    bridge: bridges.length > 0,
    hidden: places.some(({ secret }) => secret),
    snow: theme.ground === 'snow',
  };
  return [
    theme.purpose ?? theme.cavern ?? '',
    ...(theme.fate ? [theme.fate] : []),
    ...Object.entries(found).flatMap(([fact, holds]) => (holds ? fact : [])),
  ];
}

/** Names a cave's or a dungeon's places, and writes everything that is said about it. */
export function describeUnderground<Use extends string>(
  lexicon: Lexicon,
  plan: Unworded<UndergroundMap<Use>>,
  theme: UndergroundTheme,
  shared: Random,
  title: string = titleOf(lexicon, theme, shared),
  level: number = 1,
): Words & { places: Chamber<Use>[] } {
  // Every level has one tongue and one cast, but names and sentences of its own.
  const words = level > 1 ? shared.fork(level) : shared;
  const facts = factsOf(plan, theme);
  const writer = writerOf(theme, facts, shared).with(words.fork('writer'), {
    rules: { ...JOURNEY, ...lexicon.rules },
    texts: { title: inProse(title) },
  });
  const tellings = tellPlaces(
    {
      ...plan,
      title,
      loreOf: ({ centrepiece, use }) =>
        centrepiece ? CENTREPIECES[theme.wonder] : lexicon.uses[use],
    },
    writer,
    new Voice(tongueOf(theme, shared), words.fork('voice')),
    words.fork('places'),
  );
  const [goal] = tellings.filter(({ place }) => place.centrepiece);
  const grand = writer.with(words.fork('headings'), goal.scope);
  const fits = atMost(LIMITS.caption);
  return {
    title,
    caption: (grand.write('caption', fits) ?? grand.write('legend', fits)) as string,
    alt: altText(plan, theme, {
      title,
      sort: grand.write('sort') as string,
      facts,
      tellings,
      goalRoom: lexicon.goalRoom,
    }),
    travelogue: travelogueOf(tellings, writer, words.fork('travelogue')),
    inscription: inscribe(grand.write('motto') as string, shared.fork('script')),
    places: tellings.map(({ place }) => place),
  };
}

/** The way in, the goal and the way home are always told; the rest by chance. */
function travelogueOf(
  tellings: readonly Telling<string>[],
  writer: Writer,
  random: Random,
): string {
  const avoider = new RepeatAvoider();
  const moment = (along: number, weight: number, symbol: string, scope: Scope = {}): Moment => ({
    along,
    weight,
    tell: () => avoider.say(writer.with(random, scope), symbol),
  });
  const stops = tellings.map(({ place: { role }, needed, scope }, index) => {
    if (role === 'start') return moment(-1, Infinity, 'departure', scope);
    if (role === 'goal') return moment(2, Infinity, 'arrival', scope);
    return moment(index / tellings.length, needed ? 2 : 1, needed ? 'fetching' : 'stop', scope);
  });
  const mishaps = [0, 1].map(() => moment(random.next(), 2.5, 'mishap'));
  return elide(
    [...stops, ...mishaps, moment(3, Infinity, 'ending')],
    random.int(...SENTENCES),
    random,
  ).join(' ');
}
