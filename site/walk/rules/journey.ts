import { distance, type Point } from '../../../src/geometry/point.ts';
import { flood } from '../../../src/grid/search.ts';
import type { Place } from '../../../src/map/types.ts';
import { centreOf, NONE, type Level, type LevelGate } from './level.ts';
import { cellsInSight } from './sight.ts';

/** What a step led to. `first` is true on the first visit, and `opened` are the gates that it unlocked. */
export type Happening =
  | { type: 'place'; place: Place; first: boolean; opened: LevelGate[] }
  | { type: 'shut' | 'passed'; gate: LevelGate };

/** A shut gate says what it needs from this many cells away. */
const HAILING = 2.5;

/** One walk over one map: where the traveller is, and what they have seen and found. */
export class Journey {
  readonly level: Level;
  /** Every cell stood on, in order. */
  readonly trail: number[] = [];
  /** 1 for each cell that has ever been in sight. */
  readonly known: Uint8Array;
  readonly visited = new Set<Place>();
  readonly passed = new Set<LevelGate>();
  inSight = new Set<number>();
  /** The steps taken when the goal was first reached. */
  score: number | undefined;
  readonly #hailed = new Set<LevelGate>();

  constructor(level: Level) {
    this.level = level;
    this.known = new Uint8Array(level.grid.size);
    this.#standOn(level.grid.cellAt(level.start.x, level.start.y));
  }

  get cell(): number {
    return this.trail[this.trail.length - 1];
  }

  get at(): Point {
    return this.level.grid.centre(this.cell);
  }

  get steps(): number {
    return this.trail.length - 1;
  }

  /** The place that the traveller is at, if any. */
  get place(): Place | undefined {
    return this.level.map.places[this.level.placeAt[this.cell]];
  }

  missing({ needs }: LevelGate): Place[] {
    return needs.filter((place) => !this.visited.has(place));
  }

  canStand(cell: number): boolean {
    return this.level.walkable[cell] === 1 && !this.#shutGateAt(cell);
  }

  /** The cell one step away, unless that is off the map. */
  neighbour([dx, dy]: Point, from: number = this.cell): number | undefined {
    const { grid } = this.level;
    const [x, y] = grid.centre(from);
    return grid.inset(x + dx, y + dy) > 0 ? grid.cellAt(x + dx, y + dy) : undefined;
  }

  /** Steps to a neighbouring cell if it can be stood on. Walking into a shut gate takes no step. */
  stepTo(cell: number): Happening[] {
    if (distance(this.at, this.level.grid.centre(cell)) !== 1) return [];
    if (this.canStand(cell)) return this.#standOn(cell);
    const gate = this.#shutGateAt(cell);
    return gate ? [{ type: 'shut', gate }] : [];
  }

  /** What to make for: the goal if the way is open, or else the nearest needed key that can be had. */
  nextAim(): Place {
    const { grid, keys, goal } = this.level;
    const { steps } = flood(grid, [this.cell], (cell) => this.canStand(cell));
    const stepsTo = ({ x, y }: Place): number => steps[grid.cellAt(x, y)];
    if (stepsTo(goal) >= 0) return goal;
    const wanted = keys.filter((key) => !this.visited.has(key) && stepsTo(key) >= 0);
    return wanted.sort((a, b) => stepsTo(a) - stepsTo(b))[0] ?? goal;
  }

  hasSighted(place: Place): boolean {
    return this.known[this.level.grid.cellAt(...centreOf(place))] === 1;
  }

  #shutGateAt(cell: number): LevelGate | undefined {
    const index = this.level.gateAt[cell];
    if (index === NONE) return undefined;
    const gate = this.level.gates[index];
    return this.missing(gate).length > 0 ? gate : undefined;
  }

  #standOn(cell: number): Happening[] {
    const { grid, gates, gateAt, opaque, manner, goal } = this.level;
    const happenings: Happening[] = [];
    const before = this.trail.length > 0 ? this.place : undefined;
    this.trail.push(cell);

    const { place } = this;
    if (place && place !== before) {
      const first = !this.visited.has(place);
      this.visited.add(place);
      const opened = gates.filter(
        (gate) => first && gate.needs.includes(place) && this.missing(gate).length === 0,
      );
      if (place === goal) this.score ??= this.steps;
      happenings.push({ type: 'place', place, first, opened });
    }
    gates.forEach((gate, index) => {
      if (gateAt[cell] === index && !this.passed.has(gate)) {
        this.passed.add(gate);
        happenings.push({ type: 'passed', gate });
      }
    });

    this.inSight = cellsInSight(
      this.level,
      cell,
      (other) => opaque[other] === 1 || (!manner.afloat && this.#shutGateAt(other) !== undefined),
    );
    for (const seen of this.inSight) this.known[seen] = 1;

    // A place's own words come first: the gate will speak at the next step.
    if (happenings.length === 0) {
      grid.disc(this.at, HAILING, (near) => {
        const gate = this.inSight.has(near) && this.#shutGateAt(near);
        if (!gate || this.#hailed.has(gate)) return;
        this.#hailed.add(gate);
        happenings.push({ type: 'shut', gate });
      });
    }
    return happenings;
  }
}
