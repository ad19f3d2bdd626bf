import { FACTS } from '../spec/kinds.ts';
import type { Assessment } from './assess.ts';
import { sumOf } from './metrics.ts';

export const MEMORY_DAYS = 60;

type Known = Pick<Assessment, 'spec' | 'theme' | 'title'>;

/** A published map, and how many days it lies from the one being chosen. */
export interface Remembered extends Known {
  daysAway: number;
}

/** These colour every kind alike. */
const COLOURING = ['ground', 'trees'];

const WEIGHTS = { centrepiece: 3, look: 3, colouring: 2, title: 2, other: 0.5 };
/** The days after which a repeat counts for half. Colours are few, and so must come round sooner. */
const HALF_FORGOTTEN = { usual: 30, colouring: 2 };
const SHORTEST_TELLING_WORD = 4;

interface Feature {
  weight: number;
  halfForgotten: number;
  isIn(other: Known): boolean;
}

/** From 0, if the nearest days had all that this map has, to 1 if no remembered day had any of it. */
export function noveltyOf(map: Known, memory: readonly Remembered[]): number {
  const features = featuresOf(map);
  const freshness = features.map(({ weight, halfForgotten, isIn }) =>
    memory
      .filter(isIn)
      .reduce((left, { daysAway }) => (left * daysAway) / (daysAway + halfForgotten), weight),
  );
  return sumOf(freshness) / sumOf(features.map(({ weight }) => weight));
}

export function centrepieceOf({ spec, theme }: Known): string {
  return theme[FACTS[spec.kind].editor.feature];
}

function featuresOf(map: Known): Feature[] {
  const { feature: centrepiece, looks } = FACTS[map.spec.kind].editor;
  const words = tellingWords(map.title);
  const feature = (weight: number, isIn: Feature['isIn']): Feature => {
    return { weight, isIn, halfForgotten: HALF_FORGOTTEN.usual };
  };
  const traits = Object.entries(map.theme)
    .filter(([trait]) => trait !== centrepiece && !COLOURING.includes(trait))
    .map(([trait, value]) =>
      feature(
        looks.includes(trait) ? WEIGHTS.look : WEIGHTS.other,
        ({ spec, theme }) => spec.kind === map.spec.kind && theme[trait] === value,
      ),
    );
  return [
    ...traits,
    ...COLOURING.map((trait): Feature => ({
      weight: WEIGHTS.colouring,
      halfForgotten: HALF_FORGOTTEN.colouring,
      isIn: ({ theme }) => theme[trait] === map.theme[trait],
    })),
    feature(WEIGHTS.centrepiece, (other) => centrepieceOf(other) === centrepieceOf(map)),
    feature(WEIGHTS.title, ({ title }) => tellingWords(title).some((word) => words.includes(word))),
  ];
}

function tellingWords(title: string): string[] {
  return title
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter((word) => word.length >= SHORTEST_TELLING_WORD);
}
