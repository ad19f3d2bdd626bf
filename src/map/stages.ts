import type { Point } from '../geometry/point.ts';

/** A map part-made, for showing how it came about. The parts are drawn in this order. */
export interface Stage {
  title: string;
  /** A sentence or two on what this step did. */
  text: string;
  /** A number for each cell, shown from dark to light. */
  field?: ArrayLike<number>;
  /** A value of `TILE` for each cell. */
  tiles?: Uint8Array;
  /** Faint lines of construction. */
  guides?: readonly (readonly Point[])[];
  lines?: readonly (readonly Point[])[];
  dots?: readonly Point[];
}

/** Keeps the stages of a map as it is made. A closed one, which is the usual, costs nothing. */
export class Sketchbook {
  stages: Stage[] = [];
  readonly #open: boolean;

  constructor(open: boolean) {
    this.#open = open;
  }

  /** `stage` must draw no random numbers, or the map would depend on being watched. */
  add(stage: () => Stage): void {
    if (this.#open) this.stages.push(structuredClone(stage()));
  }
}
