import type { Point } from '../../../src/geometry/point.ts';
import type { Journey } from './journey.ts';
import { meantSpot, routeTo, stepToward } from './steering.ts';

/** Seconds for which a key must be held before it takes a second step. */
const HOLD = 0.16;

/** Turns held keys and tapped spots into steps, at the traveller's pace. */
export class Pilot {
  /** The cells still to be walked toward a tapped spot. */
  route: number[] = [];
  readonly #journey: Journey;
  #spot: Point | undefined;
  /** Seconds until the next step. */
  #wait = 0;
  #turn = 0;

  constructor(journey: Journey) {
    this.#journey = journey;
  }

  get underWay(): boolean {
    return this.#spot !== undefined;
  }

  stop(): void {
    [this.route, this.#spot] = [[], undefined];
  }

  /** A key has gone down: the cell that it steps to at once. `held` has the latest first. */
  press(held: readonly Point[]): number | undefined {
    this.stop();
    this.#wait = held.length > 1 ? 1 / this.#journey.level.rules.pace : HOLD;
    this.#turn = 0;
    return stepToward(this.#journey, held);
  }

  headFor(tapped: Point): void {
    this.#spot = meantSpot(this.#journey, tapped);
    this.route = routeTo(this.#journey, this.#spot);
  }

  /** Lets time pass, and gives the cell to step to if a step is due. */
  next(seconds: number, held: readonly Point[]): number | undefined {
    const idle = held.length === 0 && !this.#spot;
    this.#wait = Math.max(idle ? 0 : -seconds, this.#wait - seconds);
    if (idle || this.#wait > 0) return undefined;
    this.#wait += 1 / this.#journey.level.rules.pace;
    // Two keys take turns, which makes a diagonal.
    if (held.length > 0)
      return stepToward(this.#journey, ++this.#turn % 2 ? held.toReversed() : held);
    if (this.#spot && this.route.length === 0) this.route = routeTo(this.#journey, this.#spot);
    if (this.route.length > 0) return this.route.shift();
    const isShort =
      this.#spot && this.#journey.level.grid.cellAt(...this.#spot) !== this.#journey.cell;
    this.stop();
    // Stopped short beside a shut gate, the traveller tries it, and is told what it needs.
    return isShort ? this.#journey.shutCellsNear()[0] : undefined;
  }
}
