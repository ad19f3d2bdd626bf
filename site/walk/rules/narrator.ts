import { distance, type Point } from '../../../src/geometry/point.ts';
import type { Place } from '../../../src/map/types.ts';
import type { StepEvent, Journey } from './journey.ts';
import { narrationOf, type Narration } from './words.ts';

/** A narration is put away once the traveller is out of sight of where it was told, and has had this many milliseconds to read it. */
const READING = 6000;

/** Decides what the card says during one journey. `now` is in milliseconds. */
export class Narrator {
  /** The result covers any narration, and stays until it is put away. */
  showsResult = false;
  readonly #journey: Journey;
  #told: { narration: Narration; place: Place | undefined; at: Point; when: number } | undefined;

  constructor(journey: Journey) {
    this.#journey = journey;
  }

  get narration(): Narration | undefined {
    return this.#told?.narration;
  }

  tell(narration: Narration, now: number): void {
    const { place, at } = this.#journey;
    this.#told = { narration, place, at, when: now };
  }

  /** Takes in what a step led to. */
  follow(stepEvents: readonly StepEvent[], now: number): void {
    const { at, level } = this.#journey;
    const told = this.#told;
    if (told && distance(told.at, at) > level.rules.sight && now - told.when > READING)
      this.#told = undefined;
    for (const stepEvent of stepEvents) this.#hear(stepEvent, now);
  }

  putAway(): void {
    if (this.showsResult) this.showsResult = false;
    else this.#told = undefined;
  }

  #hear(stepEvent: StepEvent, now: number): void {
    const journey = this.#journey;
    const narration = narrationOf(journey, stepEvent);
    const told = this.#told;
    if (stepEvent.type === 'place' && stepEvent.first && stepEvent.place === journey.level.goal) {
      this.showsResult = true;
      this.#told = undefined;
    } else if (stepEvent.type === 'shut' && told?.place && told.place === journey.place) {
      // A gate beside a place must not cut that place's words short.
      const isOwn = told.narration.heading === narration.heading;
      this.tell(
        isOwn ? narration : { ...told.narration, news: `${narration.heading}. ${narration.text}` },
        now,
      );
    } else {
      this.tell(narration, now);
    }
  }
}
