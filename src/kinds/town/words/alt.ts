import { meanOf } from '../../../geometry/convex.ts';
import type { BuiltTown, TownPlace, TownRegion } from '../map.ts';
import { isSpa, type TownTheme } from '../themes.ts';
import { bearingOf } from '../../../words/compass.ts';
import { capitalise, counted, inProse, listed, withArticle } from '../../../words/english.ts';
import { LIMITS } from '../../../words/limits.ts';
import { gateTexts } from './places.ts';
import { SIGHTS } from './sights.ts';

export const ROOFINGS: Record<TownTheme['roofs'], string> = {
  tile: 'tiled',
  thatch: 'thatched',
  slate: 'slate',
  shingle: 'shingled',
  turf: 'turf',
  flat: 'flat',
};
const FORMS: Record<TownTheme['form'], string> = {
  'farming-village': 'farming village',
  harbour: 'harbour town',
  'river-crossing': 'town at a crossing',
  'hill-town': 'hill town',
  oasis: 'oasis town',
};

/** A count of houses, to the nearest ten. */
export function aboutHowMany({ buildings: { length } }: BuiltTown): string {
  return String(length < 20 ? length : 10 * Math.round(length / 10));
}

/** What is where, for a reader who cannot see it. Lesser places drop out if there is no room. */
export function altText(
  town: BuiltTown,
  theme: TownTheme,
  title: string,
  places: readonly TownPlace[],
  regions: readonly TownRegion[],
): string {
  const where = ({ at }: Pick<TownPlace, 'at'>): string => `in the ${bearingOf(at, town)}`;
  const [start, seat] = [places[0], places[places.length - 1]];
  const gatehouses = town.gateways.filter(({ type }) => type === 'town').length;
  const wall = theme.defences === 'stone' ? 'A towered stone wall' : 'A palisade';
  const barriers = town.gates.map((_, index) => gateTexts(town, index).barrier ?? '');
  const head = [
    `A bird’s-eye map of ${inProse(title)}, ${withArticle(isSpa(theme) ? 'spa town' : FORMS[theme.form])} in ${theme.biome} country, in ${theme.season}.`,
    `About ${aboutHowMany(town)} houses with ${ROOFINGS[theme.roofs]} roofs line its streets${theme.ground === 'snow' ? ', under snow' : ''}.`,
    gatehouses > 0
      ? `${wall} with ${counted(gatehouses, 'gate')} guards it${town.crags.length > 0 ? ', above cliffs' : ''}.`
      : '',
    waterOf(town, regions),
    `The centrepiece, ${where(seat)}, is ${inProse(seat.name)}, ${SIGHTS[seat.sight].noun}.`,
    `The quest leads there from ${inProse(start.name)}, an inn ${where(start)}, by way of ${listed(barriers)}.`,
  ].filter(Boolean);
  const others = places.slice(1, -1).map((place) => `${SIGHTS[place.sight].noun} ${where(place)}`);
  const told = (): string => [...head, `Also shown: ${listed(others)}.`].join(' ');
  while (told().length > LIMITS.alt) others.pop();
  return told();
}

function waterOf(town: BuiltTown, regions: readonly TownRegion[]): string {
  const [water] = town.waters;
  const region = regions.find(({ type }) => ['sea', 'lake', 'river'].includes(type));
  if (!water) return '';
  if (!region) return `There is a pool in the ${bearingOf(meanOf(water.outline), town)}.`;
  const { type, spine } = region;
  const name = capitalise(inProse(region.name));
  const count = (deck: string): number => town.decks.filter((own) => own.type === deck).length;
  if (type === 'river') {
    const [from, to] = [spine[0], spine[spine.length - 1]].map((end) => bearingOf(end, town));
    return `${name} runs from ${from} to ${to}, under ${counted(count('bridge'), 'bridge')}.`;
  }
  const what = { sea: 'the sea', lake: 'a lake', river: 'a river', spring: 'a spring' }[water.type];
  const piers = count('pier') > 0 ? `, with ${counted(count('pier'), 'pier')}` : '';
  return `${name}, ${what}, lies in the ${bearingOf(meanOf(spine), town)}${piers}.`;
}
