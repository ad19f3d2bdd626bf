import type { Unnamed, Words } from '../../../map/types.ts';
import type { Random } from '../../../random/random.ts';
import { inProse } from '../../../words/english.ts';
import { atMost, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { UniqueNames } from '../../../words/names.ts';
import { inscribe } from '../../../words/script.ts';
import { voiceOf, writerOf } from '../../../words/speaker.ts';
import type { Chart, ReefMap, ReefPlace } from '../map.ts';
import type { ReefTheme } from '../themes.ts';
import { altText } from './alt.ts';
import { CHART_PHRASES } from './chart-phrases.ts';
import { GUARD_LORE } from './guards.ts';
import { HARD_BEAT, inWords, logOf } from './log.ts';
import { CONTENT_PHRASES, QUEST_PHRASES, REGION_PHRASES, VOYAGE_PHRASES } from './place-phrases.ts';
import { SIGHT_LORE } from './sights.ts';
import { titleOf } from './title.ts';

const LONGEST_WORD = 9;

/** Names a chart's places and waters, and writes everything that is said about it. */
export function describeChart(
  chart: Chart,
  theme: ReefTheme,
  random: Random,
): Words & Pick<ReefMap, 'places' | 'regions'> {
  const title = titleOf(theme, random);
  const tacks = chart.course.reduce((sum, leg) => sum + leg.tacks, 0);
  const facts = [
    ...['sea', theme.weather],
    ...[...chart.sightings, ...chart.props].map(({ type }) => type),
    ...(tacks >= HARD_BEAT ? ['tacking'] : []),
    theme.waters,
  ];
  // The volcanic biome may be pinned beside other waters, and here the word means the waters.
  const setting = {
    ...theme,
    biome: theme.biome === 'volcanic' ? 'badlands' : theme.biome,
  } as const;
  const common = writerOf(setting, facts, random).with(random.fork('voyage'), {
    rules: VOYAGE_PHRASES,
  });

  const voice = voiceOf(theme, random);
  const usedNames = new UniqueNames();
  usedNames.enter(title);
  const nameOf = (rules: (typeof REGION_PHRASES)['sea'], limit: number): string => {
    const word = voice.word(LONGEST_WORD);
    return usedNames.name(
      common.with(random.fork(word), { rules, texts: { word } }),
      word,
      atMost(limit),
    );
  };
  const names = chart.places.map(({ sight }) => nameOf(SIGHT_LORE[sight].rules, LIMITS.placeName));
  const regions = chart.regions.map((region) => ({
    ...region,
    name: nameOf(REGION_PHRASES[region.type], LIMITS.regionName),
  }));

  const guards = chart.gates.map(({ guard }) => GUARD_LORE[guard].noun);
  const writer = common.with(random.fork('chart'), {
    rules: { ...CHART_PHRASES, ...QUEST_PHRASES },
    texts: {
      title: inProse(title),
      treasure: common.write('treasure'),
      ship: common.write('ship'),
      wind: theme.wind,
      start: inProse(names[0]),
      goal: inProse(names[names.length - 1]),
      firstGuard: guards[0],
      lastGuard: guards.at(-1),
      tacks: inWords(tacks),
      sounding:
        chart.soundings.length > 0
          ? inWords(Math.min(...chart.soundings.map(({ fathoms }) => fathoms)))
          : undefined,
    },
  });
  const tokens = new Map(
    chart.gates.flatMap(({ guard, needs }) => {
      const set = random.fork(guard).pick(GUARD_LORE[guard].tokens);
      return needs.map((id, index) => [id, set[index]] as const);
    }),
  );

  const said = new Set<string>();
  const places = chart.places.map((place, index) => {
    const gate = chart.gates.findIndex(({ needs }) => needs.includes(place.id));
    const local = writer.with(
      random.fork(place.id),
      { texts: { token: tokens.get(place.id), guard: guards.at(gate) } },
      { rules: SIGHT_LORE[place.sight].rules },
      { rules: CONTENT_PHRASES[place.content] },
    );
    return { ...place, name: names[index], ...entryOf(place, gate >= 0, local, said) };
  });
  return {
    title,
    caption: writer.write('caption', atMost(LIMITS.caption)) ?? title,
    alt: altText(chart, theme, title, places),
    travelogue: logOf(chart, places, tokens, writer, random.fork('log')),
    inscription: inscribe(writer.write('motto') ?? '', random.fork('script')),
    places,
    regions,
  };
}

/** A place's note and text. `said` keeps two places from saying the same. */
function entryOf(
  { role }: Unnamed<ReefPlace>,
  needed: boolean,
  writer: Writer,
  said: Set<string>,
): Pick<ReefPlace, 'note' | 'text'> {
  const say = (symbol: string, limit: number): string => {
    const text =
      writer.write(symbol, (draft) => draft.length <= limit && !said.has(draft)) ??
      writer.write(symbol, atMost(limit)) ??
      '';
    said.add(text);
    return text;
  };
  const part = role === 'start' || role === 'goal' ? role : needed ? 'token' : undefined;
  const scene = say('scene', LIMITS.text);
  const quest = part ? say(`${part}Line`, LIMITS.text - scene.length - 1) : '';
  const [note, line] = say('content', Infinity).split(': ');
  const whole = [scene, line, quest].filter(Boolean).join(' ');
  return {
    note: part ? say(`${part}Note`, LIMITS.note) : note,
    text: whole.length <= LIMITS.text ? whole : `${scene} ${quest}`,
  };
}
