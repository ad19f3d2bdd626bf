import type { Words } from '../../../map/types.ts';
import type { Land, WildsMap } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';

import { inscribe } from '../../../words/script.ts';
import { voiceOf, writerOf } from '../../../words/speaker.ts';
import { altText } from './alt.ts';
import { factsOf } from './facts.ts';
import { headingsOf } from './headings.ts';
import { nameLand } from './naming.ts';
import { REGION_PHRASES } from './region-phrases.ts';
import { namedScope } from './scope.ts';
import { travelogueOf } from './travelogue.ts';

/** Names a land's places and regions, and writes everything that is said about it. */
export function describeLand(
  land: Land,
  theme: Theme,
  random: Random,
): Words & Pick<WildsMap, 'places' | 'regions'> {
  const facts = factsOf(land, theme);
  const voice = voiceOf(theme, random);
  const writer = writerOf(theme, facts, random).with(random.fork('writer'), {
    texts: { land: voice.word() },
  });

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
