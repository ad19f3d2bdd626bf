import type { Land, Words } from '../map/types.ts';
import type { Random } from '../random/random.ts';
import type { Theme } from '../themes/traits.ts';
import { Writer } from './grammar.ts';
import { inscribe } from './script.ts';
import { chooseTongue, Voice } from './tongues/voice.ts';
import { drawCast, VOCABULARY } from './vocabulary.ts';
import { altText } from './wilds/alt.ts';
import { factsOf } from './wilds/facts.ts';
import { headingsOf } from './wilds/headings.ts';
import { nameLand } from './wilds/naming.ts';
import { REGION_PHRASES } from './wilds/region-phrases.ts';
import { namedScope } from './wilds/scope.ts';
import { travelogueOf } from './wilds/travelogue.ts';

/** Names a land's places and regions, and writes everything that is said about it. */
export function describeLand(land: Land, theme: Theme, random: Random): Words {
  const facts = factsOf(land, theme);
  const tongue = chooseTongue(theme.temperature, random.fork('tongue'));
  const voice = new Voice(tongue, random.fork('voice'));
  const cast = drawCast(facts, random.fork('cast'));
  const texts = { ...cast, season: theme.season, land: voice.word() };
  const writer = new Writer(random.fork('writer'), { rules: VOCABULARY, texts, facts });

  const naming = nameLand(land, writer, voice, random.fork('naming'));
  const { places, regions, errand } = naming;
  const named = writer.with(random, namedScope(land, naming, random.fork('scope')), {
    rules: errand,
  });
  const { title, caption, motto } = headingsOf(naming, named, random.fork('headings'));
  const sights = regions.map((region) => {
    const sight = writer
      .with(random.fork('sight'), { rules: REGION_PHRASES[region.type] })
      .write('sight');
    return { ...region, sight: sight ?? 'a thicket' };
  });
  return {
    title,
    caption,
    alt: altText({ land, theme, facts, title, places, regions: sights }),
    travelogue: travelogueOf({ land, places, regions }, named, random.fork('travelogue')),
    inscription: inscribe(motto, random.fork('script')),
    places,
    regions,
  };
}
