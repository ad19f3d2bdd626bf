import alea from 'seedrandom/lib/alea.js';

/** A seeded stream of random numbers. Alea, because seedrandom's default gives "1" and "11" one sequence. */
export class Random {
  /** A number from 0 up to, but not including, 1. */
  readonly next: () => number;
  readonly #seed: string;

  constructor(seed: string) {
    this.#seed = seed;
    this.next = alea(seed);
  }

  /** A stream of its own for one step, the same however much of this one has been used. */
  fork(name: string | number): Random {
    return new Random(`${this.#seed}/${name}`);
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** Anywhere within `reach` either side of zero. */
  spread(reach: number): number {
    return this.between(-reach, reach);
  }

  /** A whole number, both ends included. */
  int(low: number, high: number): number {
    return low + Math.floor((high - low + 1) * this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T {
    let left = this.next() * items.reduce((sum, item) => sum + weightOf(item), 0);
    return items.find((item) => (left -= weightOf(item)) < 0) ?? items[items.length - 1];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}
