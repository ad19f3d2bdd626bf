import { distance, type Point } from '../../../src/geometry/point.ts';
import type { Place } from '../../../src/map/types.ts';
import type { Happening, Journey } from './journey.ts';
import { taleOf, type Tale } from './words.ts';

/** A tale is put away once the traveller is out of sight of where it was told, and has had this many milliseconds to read it. */
const READING = 6000;

/** Decides what the card says during one journey. `now` is in milliseconds. */
export class Narrator {
  /** The result covers any tale, and stays until it is put away. */
  showsResult = false;
  readonly #journey: Journey;
  #told: { tale: Tale; place: Place | undefined; at: Point; when: number } | undefined;

  constructor(journey: Journey) {
    this.#journey = journey;
  }

  get tale(): Tale | undefined {
    return this.#told?.tale;
  }

  tell(tale: Tale, now: number): void {
    const { place, at } = this.#journey;
    this.#told = { tale, place, at, when: now };
  }

  /** Takes in what a step led to. */
  follow(happenings: readonly Happening[], now: number): void {
    const { at, level } = this.#journey;
    const told = this.#told;
    if (told && distance(told.at, at) > level.manner.sight && now - told.when > READING)
      this.#told = undefined;
    for (const happening of happenings) this.#hear(happening, now);
  }

  putAway(): void {
    if (this.showsResult) this.showsResult = false;
    else this.#told = undefined;
  }

  #hear(happening: Happening, now: number): void {
    const journey = this.#journey;
    const tale = taleOf(journey, happening);
    const told = this.#told;
    if (happening.type === 'place' && happening.first && happening.place === journey.level.goal) {
      this.showsResult = true;
      this.#told = undefined;
    } else if (happening.type === 'shut' && told?.place && told.place === journey.place) {
      // A gate beside a place must not cut that place's words short.
      const isOwn = told.tale.heading === tale.heading;
      this.tell(isOwn ? tale : { ...told.tale, news: `${tale.heading}. ${tale.text}` }, now);
    } else {
      this.tell(tale, now);
    }
  }
}
