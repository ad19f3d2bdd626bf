import { COVER, type RealmMap, type Unworded } from '../map.ts';
import type { Words } from '../../../map/types.ts';
import type { Random } from '../../../random/random.ts';
import type { RealmTheme } from '../themes.ts';
import { inProse } from '../../../words/english.ts';
import { atMost } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { inscribe } from '../../../words/script.ts';
import { voiceOf, writerOf } from '../../../words/speaker.ts';
import { altOf } from './alt.ts';
import { LAND_PHRASES } from './land-phrases.ts';
import { nameRealm } from './naming.ts';
import { ERRANDS } from './quest-phrases.ts';
import { keysOf, wordPlaces } from './quest.ts';
import { travelogueOf } from './travelogue.ts';

const PROVINCES = ['two', 'three', 'four'];

/** Names a realm's places and regions, and writes everything that is said about it. */
export function describeRealm(
  land: Unworded,
  theme: RealmTheme,
  random: Random,
): Words & Pick<RealmMap, 'places' | 'regions'> {
  const voice = voiceOf(theme, random);
  const realmName = voice.word();
  const common = writerOf(theme, factsOf(land, theme), random);
  const named = nameRealm(land, common, voice, random.fork('naming'));
  const { regions } = named;
  const mentioned = [...regions, ...named.places].toReversed();
  const writer = common.with(
    random.fork('headings'),
    { rules: random.fork('errand').pick(ERRANDS[theme.seat]) },
    {
      texts: {
        land: realmName,
        provinces: PROVINCES[land.gates.length - 1],
        start: inProse(named.places[0].name),
        goal: inProse(named.places[named.places.length - 1].name),
        ...Object.fromEntries(mentioned.map(({ type, name }) => [type, inProse(name)])),
      },
    },
    { rules: LAND_PHRASES },
  );

  const keys = keysOf(land, random.fork('keys'));
  const places = wordPlaces(named.places, keys, writer, random.fork('places'));
  const title = writer.write('title', atMost(LIMITS.title)) ?? realmName;
  return {
    title,
    caption: writer.write('caption', atMost(LIMITS.caption)) ?? `The realm of ${realmName}.`,
    alt: altOf({ ...land, title, theme, places, regions }),
    travelogue: travelogueOf({ ...land, places, regions }, keys, writer, random.fork('travelogue')),
    inscription: inscribe(writer.write('motto') ?? realmName.toLowerCase(), random.fork('script')),
    places,
    regions,
  };
}

/** What phrases may depend on: the theme, and what is really on the map. */
function factsOf({ cover, passages, sights, regions }: Unworded, theme: RealmTheme): string[] {
  const { temperature, outline, relief, trees, seat } = theme;
  return [
    outline,
    relief,
    trees,
    seat,
    ...(temperature === 'temperate'
      ? []
      : [temperature === 'cold' || temperature === 'freezing' ? 'chilly' : 'sultry']),
    ...(cover.includes(COVER.desert) ? ['sands'] : []),
    ...[...passages, ...sights].map(({ type }) => type),
    // A forest or a desert is also a biome, and is known by its name alone.
    ...regions.flatMap(({ type }) => (type === 'forest' || type === 'desert' ? [] : type)),
  ];
}
