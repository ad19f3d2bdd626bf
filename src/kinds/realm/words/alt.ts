import type { Point } from '../../../geometry/point.ts';
import type { RealmMap } from '../map.ts';
import { bearingOf } from '../../../words/compass.ts';
import { capitalise, counted, inProse, listed, withArticle } from '../../../words/english.ts';
import { LIMITS } from '../../../words/limits.ts';
import { LORE } from './lore.ts';

const OUTLINES = {
  island: 'one great island',
  archipelago: 'a group of islands',
  coast: 'a stretch of coast',
  'inland-sea': 'the lands round an inland sea',
  valley: 'a river valley between mountains',
};
const GATES = {
  pass: 'a fort in a mountain pass',
  bridge: 'a guarded bridge',
  ferry: 'a guarded ferry',
};
const REGIONS = {
  sea: 'the sea',
  lake: 'a lake',
  river: 'a river',
  mountains: 'mountains',
  forest: 'woods',
  marsh: 'marsh',
  desert: 'dunes',
};

/** What is where, for a reader who cannot see it: the most telling things first, and as many as there is room for. */
export function altOf(
  map: Pick<
    RealmMap,
    'title' | 'theme' | 'width' | 'height' | 'places' | 'regions' | 'passages' | 'sights'
  >,
): string {
  const { title, theme, places, regions, passages, sights } = map;
  const where = (at: Point): string => `in the ${bearingOf(at, map)}`;
  const shown = ({ name, picture, x, y }: (typeof places)[number]): string =>
    `${inProse(name)}, ${LORE[picture].sight} ${where([x, y])}`;
  const features = [
    ...regions.flatMap(({ type, spine }) =>
      type === 'province' ? [] : `${REGIONS[type]} ${where(spine[spine.length >> 1])}`,
    ),
    ...sights.flatMap(({ type, at }) =>
      type === 'volcano' || type === 'serpent'
        ? `${type === 'serpent' ? 'a sea serpent' : 'a volcano'} ${where(at)}`
        : [],
    ),
  ];
  const gates = passages.map(
    ({ type, at }, index) =>
      `${passages[index - 1]?.type === type ? 'another' : GATES[type]} ${where(at)}`,
  );
  const snow = theme.ground === 'snow' ? ', under snow' : '';
  const sentences = [
    `${title}: ${withArticle('illustrated map')} of ${OUTLINES[theme.outline]}, seen from high above. It is ${theme.biome} country in ${theme.season}${snow}.`,
    ...(features.length > 0 ? [`It shows ${listed([...new Set(features)])}.`] : []),
    `A highway runs from ${shown(places[0])}, to ${shown(places[places.length - 1])}.`,
    `On the way it passes ${listed(gates)}.`,
    `${capitalise(counted(places.length - 2, 'other place'))} are numbered.`,
    ...places
      .slice(1, -1)
      .map(({ name, picture, x, y }) => `${name}: ${LORE[picture].sight} ${where([x, y])}.`),
  ];
  while (sentences.join(' ').length > LIMITS.alt) sentences.pop();
  return sentences.join(' ');
}
