import { satisfy } from '../missions/solver.ts';
import type { Random } from '../random/random.ts';
import type { Kind, StyleName } from '../spec/types.ts';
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
const UNDERGROUND: readonly Kind[] = ['cave', 'dungeon'];
/** With fewer kinds than this, a cave and a dungeon cannot always be kept apart. */
const KINDS_TO_PART_THE_UNDERGROUND = 4;
const WEEK = 7;
const DAYS_BETWEEN_RARE_STYLES = 3;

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
 * by one climate, so six rounds hold every pairing once. A solver orders the days of each round.
 */
export class Rota {
  readonly #kinds: number;
  readonly #cycle: Pairing[];
  readonly #week: StyleName[];

  constructor(kinds: readonly Kind[], styles: readonly StyleName[], random: Random) {
    this.#kinds = kinds.length;
    this.#cycle = cycleOf(random.fork('kinds').shuffled(kinds), random.fork('order'));
    this.#week = weekOf(styles, random.fork('styles'));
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
    return onRepeat(this.#week, day);
  }
}

/** By whole months, counted from 1: in the north, winter is December to February. */
export function seasonIn(month: number, hemisphere: Hemisphere): Setting['season'] {
  return onRepeat(SEASONS, Math.floor(month / 3) + (hemisphere === 'south' ? 2 : 0));
}

function onRepeat<Item>(items: readonly Item[], index: number): Item {
  return items[((index % items.length) + items.length) % items.length];
}

function cycleOf(kinds: Kind[], random: Random): Pairing[] {
  const rounds = CLIMATES.map((_, round) =>
    kinds.map((kind, index) => ({
      kind,
      climate: (round + Math.floor((index * CLIMATES.length) / kinds.length)) % CLIMATES.length,
    })),
  );
  const rest = Math.floor(kinds.length / 2);
  const reads = (days: Pairing[]): boolean =>
    days.every(({ kind, climate }, index) => {
      const next = days[index + 1];
      const staysBelow = UNDERGROUND.includes(kind) && UNDERGROUND.includes(next?.kind);
      if (staysBelow && kinds.length >= KINDS_TO_PART_THE_UNDERGROUND) return false;
      const soon = days.slice(index + 1, index + 1 + rest);
      return next?.climate !== climate && soon.every((later) => later.kind !== kind);
    });
  const ordered = satisfy(
    rounds.map((round) => random.shuffled(permutations(round).filter(reads))),
    rounds.map((_, round) => ({
      // The last round is followed by the first, of the next cycle.
      scope: [round, (round + 1) % rounds.length],
      allows: ([first, second]) => !first || !second || reads([...first, ...second]),
    })),
  );
  if (!ordered) throw new Error(`No rota was found for ${kinds.join(', ')}.`);
  return ordered.flat();
}

function permutations<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/** Painted, but for a day of each other style. A week shares no factor with a cycle, so every pairing gets them all. */
function weekOf(styles: readonly StyleName[], random: Random): StyleName[] {
  const rare = styles.filter((style) => style !== 'painted');
  const first = random.int(0, WEEK - 1);
  return Array.from({ length: WEEK }, (_, weekday) => {
    const day = (weekday + first) % WEEK;
    if (rare.length === styles.length) return onRepeat(rare, day);
    return rare.find((_style, index) => index * DAYS_BETWEEN_RARE_STYLES === day) ?? 'painted';
  });
}
