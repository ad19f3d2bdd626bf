import type { Place } from '../../src/map/types.ts';
import { DEFAULT_STYLE, STYLE_FACTS } from '../../src/styles/facts.ts';
import { linkTo, type LoadedMap } from './loaded-map.ts';
import { Journey, type StepEvent } from './rules/journey.ts';
import { centreOf } from './rules/level.ts';
import { Narrator } from './rules/narrator.ts';
import { shortestTour } from './rules/par.ts';
import { Pilot } from './rules/pilot.ts';
import { hintOf, resultOf, type Narration, type Result } from './rules/words.ts';
import { Scene, type Direction } from './view/scene.ts';

export const DARK_SCHEME = '(prefers-color-scheme: dark)';

/** A journey over one map, with all that steers and shows it. A map that is left keeps its session. */
export class WalkSession implements Direction {
  readonly loadedMap: LoadedMap;
  /** What it is saved under: the first map's permalink, and the id of each place entered since. */
  readonly key: string;
  readonly journey: Journey;
  readonly pilot: Pilot;
  readonly narrator: Narrator;
  readonly scene: Scene;
  /** The sessions in the maps that this one's places lead to. */
  readonly within = new Map<Place, WalkSession>();
  aim: Place | undefined;
  wholeMap = false;
  #tour: number[] | undefined;

  constructor(loadedMap: LoadedMap, key: string, journey = new Journey(loadedMap.level)) {
    this.loadedMap = loadedMap;
    this.key = key;
    this.journey = journey;
    this.pilot = new Pilot(journey);
    this.narrator = new Narrator(journey);
    this.scene = new Scene(loadedMap, journey, this.dark);
    this.#takeAim();
  }

  get tour(): number[] | undefined {
    if (this.journey.score !== undefined) this.#tour ??= shortestTour(this.journey.level);
    return this.#tour;
  }

  get result(): Result | undefined {
    return (
      this.tour && resultOf(this.journey, this.tour.length - 1, linkTo(this.loadedMap.address).href)
    );
  }

  get hint(): string {
    return hintOf(this.journey, this.aim ?? this.journey.level.goal);
  }

  get route(): readonly number[] {
    return this.pilot.route;
  }

  /** The fog is a pale mist only by day, above ground, on a light page. */
  get dark(): boolean {
    const { level, address } = this.loadedMap;
    return (
      level.rules.underground ||
      STYLE_FACTS[address.style ?? DEFAULT_STYLE].dark ||
      matchMedia(DARK_SCHEME).matches
    );
  }

  retint(): void {
    this.scene.fog.tint(this.dark);
  }

  entranceTo(inner: WalkSession | undefined): Place | undefined {
    return [...this.within].find(([, session]) => session === inner)?.[0];
  }

  /** The traveller comes to this map, or comes back to it. */
  arrive(narration: Narration): void {
    const { place, level } = this.journey;
    this.pilot.stop();
    this.retint();
    this.wholeMap = this.narrator.showsResult = false;
    if (place === level.goal) this.showResult();
    else this.narrator.tell(narration, performance.now());
  }

  stepTo(cell: number): StepEvent[] {
    const { journey, scene, narrator } = this;
    const stepEvents = journey.stepTo(cell);
    scene.fog.look();
    narrator.follow(stepEvents, performance.now());
    this.wholeMap = false;
    for (const stepEvent of stepEvents) {
      if (stepEvent.type === 'passed') scene.ring(stepEvent.gate.centre);
      if (stepEvent.type !== 'place' || !stepEvent.first) continue;
      scene.ring(centreOf(stepEvent.place));
      // A tapped route stops at a new place, so that its words can be read.
      this.pilot.stop();
      if (stepEvent.place === journey.level.goal) this.showResult();
    }
    if (stepEvents.some(({ type }) => type !== 'shut')) this.#takeAim();
    return stepEvents;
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
