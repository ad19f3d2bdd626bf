import type { Setting } from '../../themes/traits.ts';
import { bearingOf } from '../../words/compass.ts';
import { capitalise, counted, inProse, listed } from '../../words/english.ts';
import { LIMITS } from '../../words/limits.ts';
import type { Telling } from './places.ts';

interface Sheet {
  width: number;
  height: number;
  gates: readonly unknown[];
  bridges: readonly unknown[];
  approach: readonly unknown[];
}

const FEATURES = { water: 'water', molten: 'glowing lava', chasm: 'a chasm' };

/** What is where, for a reader who cannot see the map. It gives away no secret room. */
export function altText(
  sheet: Sheet,
  { biome, season }: Setting,
  {
    title,
    sort,
    facts,
    tellings,
    goalRoom = 'The largest chamber',
  }: {
    goalRoom?: string;
    title: string;
    sort: string;
    facts: readonly string[];
    tellings: readonly Telling<string>[];
  },
): string {
  const where = ({ place: { x, y } }: Telling<string>): string =>
    `in the ${bearingOf([x, y], sheet)}`;
  const [start, goal] = ['start', 'goal'].map(
    (role) => tellings.filter(({ place }) => place.role === role)[0],
  );
  const features = Object.entries(FEATURES).flatMap(([fact, words]) =>
    facts.includes(fact) ? words : [],
  );
  const bridged =
    sheet.bridges.length > 0 ? `, crossed by ${counted(sheet.bridges.length, 'bridge')}` : '';
  const opening = [
    `A plan of ${inProse(title)}, ${sort}.`,
    sheet.approach.length > 0
      ? `The way in is ${where(start)}, from a patch of ${biome} country in ${season}.`
      : `The way in is ${where(start)}, by stairs from the level above.`,
    `${goalRoom}, ${where(goal)}, holds ${inProse(goal.place.name)}: ${goal.lore.sight}.`,
    `${capitalise(counted(sheet.gates.length, 'locked gate'))} ${sheet.gates.length > 1 ? 'bar' : 'bars'} the way.`,
    ...(features.length > 0 ? [`The floor is broken by ${listed(features)}${bridged}.`] : []),
  ].join(' ');
  return tellings
    .filter(({ place }) => place.role === 'room' && !place.secret)
    .map(
      (telling) =>
        ` ${capitalise(where(telling))} is ${inProse(telling.place.name)}, ${telling.lore.sight}.`,
    )
    .reduce(
      (text, sentence) => (text.length + sentence.length <= LIMITS.alt ? text + sentence : text),
      opening,
    );
}
