import type { Point } from '../../../geometry/point.ts';
import type { Chart, ReefPlace, Sighting } from '../map.ts';
import type { ReefTheme } from '../themes.ts';
import { bearingOf } from '../../../words/compass.ts';
import { inProse, listed } from '../../../words/english.ts';
import { LIMITS } from '../../../words/limits.ts';
import { GUARD_LORE } from './guards.ts';
import { SIGHT_LORE } from './sights.ts';

const FORMS: Record<ReefTheme['form'], string> = {
  atoll: 'a great ring of low islands round a lagoon',
  'high-island': 'a high island inside a ring of reef',
  barrier: 'a coast behind a long barrier reef',
  keys: 'a chain of islands strung on a reef',
  sound: 'a sound between two shores',
  caldera: 'a horseshoe of land round a bay',
  rings: 'several rings of reef, each with its lagoon',
  archipelago: 'a circle of islands joined by reefs',
};
const WATERS: Record<ReefTheme['waters'], string> = {
  tropical: 'The reefs are coral',
  volcanic: 'The reefs are black lava',
  kelp: 'The reefs are skerries and beds of kelp',
  ice: 'The reefs are packed with ice',
};
const WORTH_TELLING: Partial<Record<Sighting['type'], string>> = {
  kraken: 'A kraken rises',
  serpent: 'A sea serpent swims',
  leviathan: 'A leviathan spouts',
  'isle-turtle': 'A turtle with an island on its back swims',
  ship: 'A ship sails',
};

/** What is where, the most important first; what does not fit is left off the end. */
export function altText(
  chart: Chart,
  theme: ReefTheme,
  title: string,
  places: readonly ReefPlace[],
): string {
  const where = (point: Point): string => `in the ${bearingOf(point, chart)}`;
  const told = ({ name, sight, stand }: ReefPlace): string =>
    `${inProse(name)}, ${SIGHT_LORE[sight].sight} ${where(stand)}`;
  const guards = chart.gates.map(
    ({ guard, jambs }) => `${GUARD_LORE[guard].sight} ${where(jambs[0])}`,
  );
  const others = places
    .slice(1, -1)
    .map(({ sight, stand }) => `${SIGHT_LORE[sight].sight} ${where(stand)}`);
  const sentences = [
    `A sea chart of ${inProse(title)}: ${FORMS[theme.form]}.`,
    `${WATERS[theme.waters]}, and the open water is dotted with soundings.`,
    `A dashed course winds from ${told(places[0])}, to the treasure at ${told(places[places.length - 1])}.`,
    `It passes ${listed(guards)}.`,
    `A wind rose ${where(chart.rose.at)} shows the wind blowing from the ${theme.wind}.`,
    `Also marked are ${listed(others)}.`,
    ...Object.entries(WORTH_TELLING).flatMap(([type, words]) => {
      const seen = chart.sightings.find((sighting) => sighting.type === type);
      return seen ? `${words} ${where(seen.at)}.` : [];
    }),
  ];
  return sentences.reduce((text, next) =>
    text.length + next.length < LIMITS.alt ? `${text} ${next}` : text,
  );
}
