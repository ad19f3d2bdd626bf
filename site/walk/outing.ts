import type { Place } from '../../src/map/types.ts';
import type { Ground } from './load.ts';
import { Journey } from './rules/journey.ts';
import { Pilot } from './rules/pilot.ts';
import { Scene, type Direction } from './view/scene.ts';

export const DARK_SCHEME = '(prefers-color-scheme: dark)';

/** A journey over one map, with all that steers and shows it. A map that is left keeps its outing. */
export class Outing implements Direction {
  readonly ground: Ground;
  readonly journey: Journey;
  readonly pilot: Pilot;
  readonly scene: Scene;
  /** The outings in the maps that this one's places lead to. */
  readonly within = new Map<Place, Outing>();
  aim: Place | undefined;
  wholeMap = false;
  tour: number[] | undefined;

  constructor(ground: Ground) {
    this.ground = ground;
    this.journey = new Journey(ground.level);
    this.pilot = new Pilot(this.journey);
    this.scene = new Scene(ground, this.journey, this.dark);
    this.aim = this.journey.nextAim();
  }

  get route(): readonly number[] {
    return this.pilot.route;
  }

  /** The fog is a pale mist only by day, above ground, on a light page. */
  get dark(): boolean {
    const { level, address } = this.ground;
    return (
      Boolean(level.manner.underground) ||
      address.style === 'night' ||
      matchMedia(DARK_SCHEME).matches
    );
  }
}
