import { generateMap } from '../../src/generate.ts';
import { Random } from '../../src/random/random.ts';
import { LANDMARKS, SETTLEMENTS } from '../../src/themes/landmarks.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { describeLand } from '../../src/kinds/wilds/words/describe.ts';

const LANDS_PER_BIOME = 4;

export const realMaps = () =>
  TRAITS.biome.flatMap((biome) =>
    Array.from({ length: LANDS_PER_BIOME }, (_, index) =>
      generateMap({
        seed: `words ${biome} ${index}`,
        size: index === 0 ? 'large' : 'small',
        theme: { biome },
      }),
    ),
  );

/** A land described afresh: words cost far less than lands, so each land is told many times. */
export const retold = (map, seed) => ({
  ...map,
  ...describeLand(map, map.theme, new Random(`${seed}`)),
});

/** The same land with any landmarks at all on it, as an operator's own themes could ask for. */
export function refurnished(map, seed) {
  const random = new Random(`furnish ${seed}`);
  const landmark = random.pick(LANDMARKS);
  const others = random.shuffled([...LANDMARKS, ...SETTLEMENTS].filter((one) => one !== landmark));
  const places = map.places.map((place, index) => ({
    ...place,
    landmark: place.centrepiece
      ? landmark
      : place.role === 'start'
        ? place.landmark
        : others[index],
  }));
  return retold({ ...map, places, theme: { ...map.theme, landmark } }, seed);
}

export const textsOf = (map) => [
  map.title,
  map.caption,
  map.travelogue,
  map.alt,
  map.inscription.text,
  ...map.places.flatMap(({ name, note }) => [name, note]),
  ...map.regions.map(({ name }) => name),
];

export const sentencesOf = (text) => text.split(/(?<=[.?]”?) (?=[A-ZÀ-Þ])/);
