import type { Random } from '../random/random.ts';

/** Something that could be told of a journey. */
export interface Moment {
  /** When it happens, 0 to 1. */
  along: number;
  /** How likely it is to be told, relative to the rest. `Infinity` is always told. */
  weight: number;
  /** Called only if it is chosen; undefined if there turns out to be nothing to say. */
  tell: () => string | undefined;
}

/**
 * Tells a few of the moments, in their true order, and leaves the gaps to the reader.
 * After Isaac Karth, "Elision".
 */
export function elide(moments: readonly Moment[], count: number, random: Random): string[] {
  const left = [...moments];
  const told = new Map<Moment, string>();
  while (told.size < count && left.length > 0) {
    const moment =
      left.find(({ weight }) => weight === Infinity) ??
      random.weighted(left, ({ weight }) => weight);
    left.splice(left.indexOf(moment), 1);
    const sentence = moment.tell();
    if (sentence) told.set(moment, sentence);
  }
  return moments
    .toSorted((first, second) => first.along - second.along)
    .flatMap((moment) => told.get(moment) ?? []);
}
