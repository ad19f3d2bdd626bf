import type { Land, Words } from '../map/types.ts';
import type { Random } from '../random/random.ts';
import type { Theme } from '../themes/traits.ts';
import { capitalise } from './english.ts';
import { atMost, Writer } from './grammar.ts';
import { inscribe } from './script.ts';
import { chooseTongue, Voice } from './tongues/voice.ts';
import { CAST, VOCABULARY } from './vocabulary.ts';
import { altText } from './wilds/alt.ts';
import { factsOf } from './wilds/facts.ts';
import { HEADING_PHRASES } from './wilds/heading-phrases.ts';
import { nameLand } from './wilds/naming.ts';
import { REGION_PHRASES } from './wilds/region-phrases.ts';
import { ROAD_PHRASES } from './wilds/road-phrases.ts';
import { namedScope } from './wilds/scope.ts';
import { travelogueOf } from './wilds/travelogue.ts';

const TITLE_LIMIT = 38;
const CAPTION_LIMIT = 200;
const PLAIN_MOTTO = 'the road is longer than the map admits';

/** Names a land's places and regions, and writes everything that is said about it. */
export function describeLand(land: Land, theme: Theme, random: Random): Words {
  const facts = factsOf(land, theme);
  const voice = new Voice(
    chooseTongue(theme.temperature, random.fork('tongue')),
    random.fork('voice'),
  );
  const casting = new Writer(random.fork('cast'), { rules: CAST, facts });
  const cast = Object.fromEntries(Object.keys(CAST).map((part) => [part, casting.write(part)]));
  const texts = { ...cast, season: theme.season, land: voice.word() };
  const writer = new Writer(random, { rules: VOCABULARY, texts, facts });

  const naming = nameLand(land, writer, voice, random.fork('naming'));
  const { places, regions } = naming;
  const scopes = [namedScope(land, naming, random.fork('scope')), { rules: naming.errand }];
  const heading = (symbol: string, limit = Infinity): string | undefined =>
    writer
      .with(random.fork(symbol), ...scopes, { rules: HEADING_PHRASES })
      .write(symbol, atMost(limit));
  const narrator = writer.with(random, ...scopes, { rules: ROAD_PHRASES });

  const title = heading('heading', TITLE_LIMIT) ?? capitalise(naming.keyword);
  const sights = regions.map((region) => ({
    ...region,
    sight:
      writer.with(random.fork('sight'), { rules: REGION_PHRASES[region.type] }).write('sight') ??
      'a thicket',
  }));
  return {
    title,
    caption: heading('caption', CAPTION_LIMIT) ?? `${texts.land}, in ${theme.season}.`,
    alt: altText({ land, theme, facts, title, places, regions: sights }),
    travelogue: travelogueOf({ land, places, regions }, narrator, random.fork('travelogue')),
    inscription: inscribe(heading('inscription') ?? PLAIN_MOTTO, random.fork('script')),
    places,
    regions,
  };
}
