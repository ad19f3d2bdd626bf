import type { Random } from '../random/random.ts';
import { FACTS } from '../spec/kinds.ts';
import type { Kind, StyleName } from '../spec/types.ts';
import { DEFAULT_STYLE } from '../styles/facts.ts';
import type { Setting } from '../themes/traits.ts';

type Biome = Setting['biome'];

/** Six climates of two biomes each. */
export const CLIMATES: readonly (readonly [Biome, Biome])[] = [
  ['polar', 'tundra'],
  ['desert', 'savannah'],
  ['forest', 'grassland'],
  ['volcanic', 'badlands'],
  ['taiga', 'highland'],
  ['rainforest', 'swamp'],
];

export const HEMISPHERES = ['north', 'south'] as const;
export type Hemisphere = (typeof HEMISPHERES)[number];

const SEASONS = ['winter', 'spring', 'summer', 'autumn'] as const;
const WEEK = 7;
const SWAPS_PER_DAY = 10;

/** What the rota asks of a day. */
export interface Slot {
  kind: Kind;
  /** The climate's biomes, with the one whose turn it is first. */
  biomes: readonly Biome[];
}

interface Pairing {
  kind: Kind;
  climate: number;
}

/**
 * Which kind, climate and style each day has. Days are numbered, so that they can be made in any order.
 *
 * No Graeco-Latin square has order 6, so this keeps all of one's rules but that of the columns. A
 * round is a row: it has every kind once, each in another climate. Each round moves every kind on
 * by one climate, so six rounds hold every pairing once.
 */
export class Rota {
  readonly #kinds: number;
  readonly #cycle: Pairing[];
  readonly #styles: StyleName[];

  constructor(
    kinds: readonly Kind[],
    styles: readonly StyleName[],
    random: Random,
    isUnderground = (kind: Kind): boolean => FACTS[kind].underground,
  ) {
    this.#kinds = kinds.length;
    this.#cycle = cycleOf(
      random.fork('kinds').shuffled(kinds),
      isUnderground,
      random.fork('order'),
    );
    this.#styles = turnsOf(styles, this.#cycle.length, random.fork('styles'));
  }

  slotOn(day: number): Slot {
    const { kind, climate } = onRepeat(this.#cycle, day);
    // A climate's biomes take turns round by round, and swap their turns with each cycle.
    const turn = Math.floor(day / this.#kinds) + Math.floor(day / this.#cycle.length);
    return { kind, biomes: [turn, turn + 1].map((index) => onRepeat(CLIMATES[climate], index)) };
  }

  /**
   * As `slotOn`, but it gives way to a neighbour of the same kind, which a pin or a change of
   * settings can leave, by borrowing the nearest slot that suits.
   */
  slotBetween(day: number, before: Kind | undefined, after: Kind | undefined): Slot {
    const own = this.slotOn(day);
    const nearby = [-1, 1, -2, 2, -3, 3].map((offset) => this.slotOn(day + offset));
    const free = nearby.filter(({ kind }) => kind !== before && kind !== after);
    if (own.kind !== before && own.kind !== after) return own;
    const expected = [before ?? nearby[0].kind, after ?? nearby[1].kind];
    return free.find(({ kind }) => !expected.includes(kind)) ?? free[0] ?? own;
  }

  styleOn(day: number): StyleName {
    return onRepeat(this.#styles, day);
  }
}

/** By whole months, counted from 1: in the north, winter is December to February. */
export function seasonIn(month: number, hemisphere: Hemisphere): Setting['season'] {
  return onRepeat(SEASONS, Math.floor(month / 3) + (hemisphere === 'south' ? 2 : 0));
}

function onRepeat<Item>(items: readonly Item[], index: number): Item {
  return items[((index % items.length) + items.length) % items.length];
}

/** Begins with every round in one order, which keeps the rules, and then swaps days wherever they still hold. */
function cycleOf(kinds: Kind[], isUnderground: (kind: Kind) => boolean, random: Random): Pairing[] {
  const [count, climates] = [kinds.length, CLIMATES.length];
  const [above, below] = [
    kinds.filter((kind) => !isUnderground(kind)),
    kinds.filter(isUnderground),
  ];
  const canPart = below.length <= above.length;
  const order = canPart
    ? above.flatMap((kind, index) => [kind, ...below.slice(index, index + 1)])
    : kinds;
  // Going forward, a round of eight would end in the climate that the next begins with.
  const step = count % climates === 2 ? climates - 1 : 1;
  const days = CLIMATES.flatMap((_, round) =>
    order.map((kind, index) => ({
      kind,
      climate:
        (round * step + Math.floor((index * climates) / Math.min(count, climates))) % climates,
    })),
  );
  const clash = (day: Pairing, other: Pairing, gap: number): boolean =>
    day.kind === other.kind ||
    (gap === 1 &&
      (day.climate === other.climate ||
        (canPart && isUnderground(day.kind) && isUnderground(other.kind))));
  // A kind rests for half a round.
  const gaps = Array.from({ length: Math.floor(count / 2) }, (_, index) => index + 1);
  const fits = (day: number): boolean =>
    gaps.every((gap) =>
      [day - gap, day + gap].every((other) => !clash(days[day], onRepeat(days, other), gap)),
    );
  for (let swaps = 0; swaps < SWAPS_PER_DAY * days.length; swaps++) {
    const round = random.int(0, climates - 1);
    const [one, other] = [0, 1].map(() => round * count + random.int(0, count - 1));
    [days[one], days[other]] = [days[other], days[one]];
    if (!fits(one) || !fits(other)) [days[one], days[other]] = [days[other], days[one]];
  }
  return days;
}

/** The default style, but for a day of each other, evenly spread over a week or more. */
function turnsOf(styles: readonly StyleName[], cycle: number, random: Random): StyleName[] {
  // If the two lengths share no factor, every pairing gets every style.
  let length = Math.max(WEEK, styles.length);
  while (commonFactor(length, cycle) > 1) length++;
  const rare = styles.filter((style) => style !== DEFAULT_STYLE);
  const first = random.int(0, length - 1);
  return Array.from({ length }, (_, turn) => {
    const day = (turn + first) % length;
    if (rare.length === styles.length) return onRepeat(rare, day);
    const isDue = (_style: StyleName, index: number): boolean =>
      Math.floor((index * length) / rare.length) === day;
    return rare.find(isDue) ?? DEFAULT_STYLE;
  });
}

function commonFactor(one: number, other: number): number {
  return other === 0 ? one : commonFactor(other, one % other);
}
