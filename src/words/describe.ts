import type { Land, Words } from '../map/types.ts';
import type { Random } from '../random/random.ts';
import type { Theme } from '../themes/traits.ts';
import { capitaliseAll, listed, withArticle } from './english.ts';
import { inscribe } from './script.ts';
import { chooseTongue, Voice } from './tongues/voice.ts';

/** Names a land's places and regions, and writes everything that is said about it. */
export function describeLand(land: Land, theme: Theme, random: Random): Words {
  const voice = new Voice(chooseTongue(theme.temperature, random), random.fork('voice'));
  const nounOf = (landmark: string): string => capitaliseAll(landmark.replace(/.*-/, ''));
  const places = land.places.map((place) => ({
    ...place,
    name: `${voice.word()} ${nounOf(place.landmark)}`,
    note: place.role === 'start' ? 'A parcel wants delivering' : 'Ask here about the parcel',
  }));
  const regions = land.regions.map((region) => ({
    ...region,
    name: `${voice.word()} ${nounOf(region.type)}`,
  }));
  const sights = listed(places.map((place) => withArticle(place.landmark.replace('-', ' '))));
  return {
    title: `The ${nounOf(theme.landmark)} of ${voice.word()}`,
    caption: `A road through ${theme.biome} in ${theme.season}.`,
    alt: `A map showing ${sights}.`,
    travelogue: places.map((place) => `We came to ${place.name}.`).join(' '),
    inscription: inscribe('the road is longer than the map admits', random.fork('script')),
    places,
    regions,
  };
}
