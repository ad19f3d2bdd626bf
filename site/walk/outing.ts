import type { Place } from '../../src/map/types.ts';
import { linkTo, type Ground } from './ground.ts';
import { Journey, type Happening } from './rules/journey.ts';
import { centreOf } from './rules/level.ts';
import { Narrator } from './rules/narrator.ts';
import { shortestTour } from './rules/par.ts';
import { Pilot } from './rules/pilot.ts';
import { errandOf, resultOf, type Result, type Tale } from './rules/words.ts';
import { Scene, type Direction } from './view/scene.ts';

export const DARK_SCHEME = '(prefers-color-scheme: dark)';

/** A journey over one map, with all that steers and shows it. A map that is left keeps its outing. */
export class Outing implements Direction {
  readonly ground: Ground;
  /** What it is saved under: the first map's permalink, and the id of each place entered since. */
  readonly key: string;
  readonly journey: Journey;
  readonly pilot: Pilot;
  readonly narrator: Narrator;
  readonly scene: Scene;
  /** The outings in the maps that this one's places lead to. */
  readonly within = new Map<Place, Outing>();
  aim: Place | undefined;
  wholeMap = false;
  #tour: number[] | undefined;

  constructor(ground: Ground, key: string, journey = new Journey(ground.level)) {
    this.ground = ground;
    this.key = key;
    this.journey = journey;
    this.pilot = new Pilot(journey);
    this.narrator = new Narrator(journey);
    this.scene = new Scene(ground, journey, this.dark);
    this.#takeAim();
  }

  get tour(): number[] | undefined {
    if (this.journey.score !== undefined) this.#tour ??= shortestTour(this.journey.level);
    return this.#tour;
  }

  get result(): Result | undefined {
    return (
      this.tour && resultOf(this.journey, this.tour.length - 1, linkTo(this.ground.address).href)
    );
  }

  get errand(): string {
    return errandOf(this.journey, this.aim ?? this.journey.level.goal);
  }

  get route(): readonly number[] {
    return this.pilot.route;
  }

  /** The fog is a pale mist only by day, above ground, on a light page. */
  get dark(): boolean {
    const { level, address } = this.ground;
    return level.manner.underground || address.style === 'night' || matchMedia(DARK_SCHEME).matches;
  }

  retint(): void {
    this.scene.fog.tint(this.dark);
  }

  entranceTo(inner: Outing | undefined): Place | undefined {
    return [...this.within].find(([, outing]) => outing === inner)?.[0];
  }

  /** The traveller comes to this map, or comes back to it. */
  arrive(tale: Tale): void {
    const { place, level } = this.journey;
    this.pilot.stop();
    this.retint();
    this.wholeMap = this.narrator.showsResult = false;
    if (place === level.goal) this.showResult();
    else this.narrator.tell(tale, performance.now());
  }

  stepTo(cell: number): Happening[] {
    const { journey, scene, narrator } = this;
    const happenings = journey.stepTo(cell);
    scene.fog.look();
    narrator.follow(happenings, performance.now());
    this.wholeMap = false;
    for (const happening of happenings) {
      if (happening.type === 'passed') scene.ring(happening.gate.centre);
      if (happening.type !== 'place' || !happening.first) continue;
      scene.ring(centreOf(happening.place));
      // A tapped route stops at a new place, so that its words can be read.
      this.pilot.stop();
      if (happening.place === journey.level.goal) this.showResult();
    }
    if (happenings.some(({ type }) => type !== 'shut')) this.#takeAim();
    return happenings;
  }

  showResult(): void {
    this.pilot.stop();
    this.wholeMap = this.narrator.showsResult = true;
  }

  putCardAway(): void {
    if (this.narrator.showsResult) this.wholeMap = false;
    this.narrator.putAway();
  }

  #takeAim(): void {
    this.aim = this.journey.score === undefined ? this.journey.nextAim() : undefined;
  }
}
