import type { BuiltTown, TownMap, TownPlace } from '../map.ts';
import type { Words } from '../../../map/types.ts';
import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import { elide, type Moment } from '../../../words/elision.ts';
import { capitalise, inProse } from '../../../words/english.ts';
import { atMost, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { UniqueNames } from '../../../words/names.ts';
import { inscribe } from '../../../words/script.ts';
import { voiceOf, writerOf } from '../../../words/speaker.ts';
import { aboutHowMany, altText, ROOFINGS } from './alt.ts';
import { gateTexts, wordPlaces } from './places.ts';
import { ERRANDS } from './quest-phrases.ts';
import { SIGHTS } from './sights.ts';
import { factsOf, townName } from './title.ts';
import { REGION_NAMES, TOWN_PHRASES } from './town-phrases.ts';

const MOMENTS_TOLD = 7;

/** Names a town's places and wards, and writes everything that is said about it. */
export function describeTown(
  town: BuiltTown,
  theme: TownTheme,
  random: Random,
): Words & Pick<TownMap, 'places' | 'regions'> {
  const title = townName(theme, random);

  const defences = town.walls.find(({ rank }) => rank === 'town')?.fabric ?? 'open';
  const writer = writerOf(theme, [...factsOf(theme), defences], random).with(
    random.fork('errand'),
    { rules: random.fork('errands').pick(ERRANDS) },
  );
  const [voice, usedNames] = [voiceOf(theme, random), new UniqueNames()];
  usedNames.enter(title);
  // A word that begins like the town's own would look like a slip of the pen.
  const coin = (longest: number): string => {
    const word = voice.word(longest);
    return title.includes(word.slice(0, 3)) ? voice.word(longest) : word;
  };
  const places = wordPlaces(town, writer, coin, usedNames, random.fork('places'));
  const regions = town.regions.map((region, index) => {
    const word = coin(8);
    const scope = { rules: REGION_NAMES[region.type], texts: { word } };
    const namer = writer.with(random.fork(`region/${index}`), scope);
    return { ...region, name: usedNames.name(namer, word, atMost(LIMITS.regionName)) };
  });

  const named = (...types: string[]): string | undefined =>
    regions.filter(({ type }) => types.includes(type)).map(({ name }) => inProse(name))[0];
  const teller = writer.with(random.fork('teller'), {
    rules: TOWN_PHRASES,
    texts: {
      town: inProse(title),
      goal: inProse(places[places.length - 1].name),
      water: named('sea', 'lake', 'river'),
      quarter: named('homes', 'crafts', 'merchants', 'docks'),
      roofing: ROOFINGS[theme.roofs],
      houses: `some ${aboutHowMany(town)}`,
      towers: String(town.towers.length),
    },
  });
  return {
    title,
    caption: capitalise(teller.write('caption', atMost(LIMITS.caption)) ?? title),
    alt: altText(town, theme, title, places, regions),
    travelogue: travelogueOf(town, places, teller, random.fork('travelogue')),
    inscription: inscribe(teller.write('motto') ?? 'mind the key', random.fork('script')),
    places,
    regions,
  };
}

function travelogueOf(
  town: BuiltTown,
  places: readonly TownPlace[],
  teller: Writer,
  random: Random,
): string {
  const alongOf = (index: number): number => (index + 1) / (places.length + 1);
  const moments: Moment[] = [
    { along: 0, weight: Infinity, tell: () => teller.write('arrival') },
    ...places.map(({ id, name, sight, role }, index) => ({
      along: alongOf(index),
      weight: role === 'goal' ? Infinity : role === 'start' ? 3 : 1,
      tell: () =>
        teller
          .with(random.fork(id), { rules: SIGHTS[sight].rules, texts: { place: inProse(name) } })
          .write('visit'),
    })),
    ...town.gates.slice(-1).map(({ needs }) => {
      const index = places.findIndex(({ id }) => id === needs[0]);
      const texts = {
        ...gateTexts(town, town.gates.length - 1),
        source: inProse(places[index].name),
      };
      const tell = (): string | undefined =>
        teller.with(random.fork('gate'), { texts }).write('stopped');
      return { along: alongOf(index - 0.5), weight: 4, tell };
    }),
    { along: random.between(0.3, 0.7), weight: 2, tell: () => teller.write('stroll') },
    { along: 1, weight: Infinity, tell: () => teller.write('parting') },
  ];
  return elide(moments, MOMENTS_TOLD, random).map(capitalise).join(' ');
}
