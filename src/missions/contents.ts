import type { Random } from '../random/random.ts';
import type { Difficulty } from '../spec/types.ts';
import type { ObjectiveType } from './grammar.ts';
import { satisfy, type Constraint } from './solver.ts';

/** What a room or a place holds besides its objective. A `champion` is a strong enemy, `vermin` a weak one. */
export type Content =
  | 'quiet'
  | 'lore'
  | 'supplies'
  | 'treasure'
  | 'healing'
  | 'hazard'
  | 'vermin'
  | 'foes'
  | 'champion';

export const DANGER: Record<Content, number> = {
  quiet: 0,
  lore: 0,
  supplies: 0,
  treasure: 0,
  healing: 0,
  hazard: 1,
  vermin: 1,
  foes: 2,
  champion: 4,
};
export const REWARDS: readonly Content[] = ['treasure', 'supplies', 'healing', 'lore'];
/** The least and the most danger in a level, for each of its spots. */
export const DANGER_BUDGET: Record<Difficulty, readonly [number, number]> = {
  easy: [0.15, 0.6],
  normal: [0.55, 0.95],
  hard: [0.9, 1.4],
};

/** A room or a place, to be filled. */
export interface Spot {
  /** Absent where the mission has no business. */
  objective?: ObjectiveType;
  /** The spots that can be reached from it without passing another. With only one, it is a dead end. */
  neighbours: readonly number[];
}

const ANY = Object.keys(DANGER) as Content[];
const FITTING: Record<ObjectiveType, readonly Content[]> = {
  start: ['quiet', 'supplies', 'healing'],
  key: ANY.filter((content) => content !== 'champion'),
  find: ['lore', 'quiet', 'healing', 'hazard', 'vermin', 'treasure'],
  chest: ['treasure', 'supplies', 'hazard'],
  enemy: ['vermin', 'foes', 'champion'],
  enter: ['quiet', 'lore', 'hazard', 'vermin', 'foes', 'healing'],
  goal: ['champion', 'foes', 'treasure'],
};
const SHUFFLES = 6;
const STEPS = 1500;

/**
 * Fills a level: healing within two steps of a champion, danger within the budget, no two
 * neighbours alike, and in each dead end an objective or a reward. Gives nothing if it cannot.
 */
export function contentsOf(
  spots: readonly Spot[],
  difficulty: Difficulty,
  random: Random,
): Content[] | undefined {
  const everyone = spots.map((_, index) => index);
  const [least, most] = DANGER_BUDGET[difficulty].map((share) => share * spots.length);
  const fitting = spots.map(({ objective, neighbours }) =>
    objective ? FITTING[objective] : neighbours.length === 1 ? REWARDS : ANY,
  );
  const extremes = fitting
    .map((contents) => contents.map((content) => DANGER[content]))
    .map((dangers) => [Math.min(...dangers), Math.max(...dangers)]);
  const danger = (values: readonly (Content | undefined)[], unchosen: 0 | 1): number =>
    values.reduce(
      (sum: number, content, spot) => sum + (content ? DANGER[content] : extremes[spot][unchosen]),
      0,
    );

  const constraints: Constraint<Content>[] = [
    {
      scope: everyone,
      allows: (values) => danger(values, 0) <= most && danger(values, 1) >= least,
    },
    ...spots.flatMap(({ neighbours }, spot): Constraint<Content>[] => {
      const near = new Set(neighbours.flatMap((other) => [other, ...spots[other].neighbours]));
      near.delete(spot);
      return [
        {
          scope: [spot, ...near],
          allows: ([own, ...others]) =>
            own !== 'champion' ||
            others.some((other) => other === undefined || other === 'healing'),
        },
        ...neighbours
          .filter((other) => other > spot)
          .map((other): Constraint<Content> => ({
            scope: [spot, other],
            allows: ([a, b]) => a === undefined || a !== b,
          })),
      ];
    }),
  ];

  // The goal chooses first, and so gets its champion before the budget is spent elsewhere.
  const order = random
    .shuffled(everyone)
    .sort((a, b) => Number(spots[b].objective === 'goal') - Number(spots[a].objective === 'goal'));
  const reordered = constraints.map((constraint) => ({
    ...constraint,
    scope: constraint.scope.map((spot) => order.indexOf(spot)),
  }));
  for (let shuffle = 0; shuffle < SHUFFLES; shuffle++) {
    const domains = order.map((spot) =>
      spots[spot].objective === 'goal' && difficulty !== 'easy' && shuffle < 2
        ? fitting[spot]
        : random.shuffled(fitting[spot]),
    );
    const solution = satisfy(domains, reordered, STEPS);
    if (solution) return everyone.map((spot) => solution[order.indexOf(spot)]);
  }
  return undefined;
}
