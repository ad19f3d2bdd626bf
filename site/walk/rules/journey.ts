import { clamp, distance, type Point } from '../../../src/geometry/point.ts';
import { flood } from '../../../src/grid/search.ts';
import type { Place } from '../../../src/map/types.ts';
import { centreOf, NONE, type Level, type LevelGate } from './level.ts';
import { cellsInSight } from './sight.ts';

/** What a step led to. `first` is true on the first visit, and `opened` are the gates that it unlocked. */
export type StepEvent =
  | { type: 'place'; place: Place; first: boolean; opened: LevelGate[] }
  | { type: 'shut' | 'passed'; gate: LevelGate };

/** How far a journey has got. */
export interface Progress {
  trail: number[];
  steps: number;
  score: number | undefined;
  known: Uint8Array;
  visited: Place[];
  passed: LevelGate[];
}

/** In cells: a shut gate says what it needs from so near, and again once the traveller has been so far. */
const HAILING = { near: 2.5, far: 4 };
const CLEAREST = 9;

/** One walk over one map: where the traveller is, and what they have seen and found. */
export class Journey {
  readonly level: Level;
  /** The cells stood on, in order. A journey that was saved may lack the earliest. */
  readonly trail: number[];
  /** For each cell, 0 if it has never been in sight; else how many cells inside the edge of sight, up to 9. */
  readonly known: Uint8Array;
  readonly visited: Set<Place>;
  readonly passed: Set<LevelGate>;
  steps: number;
  inSight = new Set<number>();
  /** The steps taken when the goal was first reached. */
  score: number | undefined;
  readonly #hailed = new Set<LevelGate>();

  constructor(level: Level, progress?: Progress) {
    this.level = level;
    this.trail = progress?.trail ?? [];
    this.steps = progress?.steps ?? 0;
    this.score = progress?.score;
    this.known = progress?.known ?? new Uint8Array(level.grid.size);
    this.visited = new Set(progress?.visited);
    this.passed = new Set(progress?.passed);
    if (progress) this.#look();
    else this.#standOn(level.grid.cellAt(level.start.x, level.start.y));
  }

  get cell(): number {
    return this.trail[this.trail.length - 1];
  }

  get at(): Point {
    return this.level.grid.centre(this.cell);
  }

  /** The place that the traveller is at, if any. */
  get place(): Place | undefined {
    return this.level.map.places[this.level.placeAt[this.cell]];
  }

  /** The nearest place close by that has been visited and leads to another map. */
  get entrance(): Place | undefined {
    if (this.place?.leadsTo) return this.place;
    return [...this.visited]
      .filter((place) => place.leadsTo && this.isNear(place))
      .sort((a, b) => distance(this.at, centreOf(a)) - distance(this.at, centreOf(b)))[0];
  }

  isNear(place: Place): boolean {
    return distance(this.at, centreOf(place)) < this.level.rules.sight / 2;
  }

  /** The cells of shut gates that are in sight and near enough to say what they need. */
  shutCellsNear(): number[] {
    const cells: number[] = [];
    this.level.grid.disc(this.at, HAILING.near, (cell) => {
      if (this.inSight.has(cell) && this.#shutGateAt(cell)) cells.push(cell);
    });
    return cells;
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

  /** Steps to a neighbouring cell if it can be stood on. Trying a shut gate takes no step. */
  stepTo(cell: number): StepEvent[] {
    const away = distance(this.at, this.level.grid.centre(cell));
    const gate = this.#shutGateAt(cell);
    if (gate && away <= HAILING.near) return [{ type: 'shut', gate }];
    if (away !== 1 || !this.canStand(cell)) return [];
    this.steps++;
    return this.#standOn(cell);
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
    return this.known[this.level.grid.cellAt(...centreOf(place))] > 0;
  }

  #shutGateAt(cell: number): LevelGate | undefined {
    const index = this.level.gateAt[cell];
    if (index === NONE) return undefined;
    const gate = this.level.gates[index];
    return this.missing(gate).length > 0 ? gate : undefined;
  }

  #standOn(cell: number): StepEvent[] {
    const { gates, gateAt, goal } = this.level;
    const stepEvents: StepEvent[] = [];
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
      stepEvents.push({ type: 'place', place, first, opened });
    }
    gates.forEach((gate, index) => {
      if (gateAt[cell] === index && !this.passed.has(gate)) {
        this.passed.add(gate);
        stepEvents.push({ type: 'passed', gate });
      }
    });

    this.#look();
    // A place's own words come first: the gate will speak at the next step.
    return stepEvents.length > 0 ? stepEvents : this.#hail();
  }

  #look(): void {
    const { grid, opaque, rules } = this.level;
    const { at, known } = this;
    this.inSight = cellsInSight(
      this.level,
      this.cell,
      (other) => opaque[other] === 1 || (!rules.afloat && this.#shutGateAt(other) !== undefined),
    );
    for (const seen of this.inSight) {
      const margin = Math.round(rules.sight - distance(at, grid.centre(seen)));
      known[seen] = Math.max(known[seen], clamp(margin, 1, CLEAREST));
    }
  }

  #hail(): StepEvent[] {
    const { grid, gates, gateAt } = this.level;
    for (const gate of this.#hailed) {
      if (gate.cells.every((cell) => distance(this.at, grid.centre(cell)) >= HAILING.far))
        this.#hailed.delete(gate);
    }
    const gate = this.shutCellsNear()
      .map((cell) => gates[gateAt[cell]])
      .find((near) => !this.#hailed.has(near));
    if (!gate) return [];
    this.#hailed.add(gate);
    return [{ type: 'shut', gate }];
  }
}
