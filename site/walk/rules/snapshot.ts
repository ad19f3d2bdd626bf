import * as z from 'zod/mini';
import { Journey } from './journey.ts';
import type { Level } from './level.ts';

/** The latest steps whose way is kept. Earlier ones stay in the count and in the ground seen. */
export const KEPT_STEPS = 5000;
const MOVES = 'NESW';
const GRADES = 'abcdefghij';

const count = z.int().check(z.nonnegative());
const SNAPSHOT = z.object({
  /** The first cell of the way that is kept, and a letter for each step from it. */
  from: count,
  moves: z.string().check(z.regex(/^[NESW]*$/), z.maxLength(KEPT_STEPS)),
  steps: count,
  score: z.optional(count),
  /** Indexes into the map's places and gates. */
  visited: z.array(count),
  passed: z.array(count),
  /** `Journey.known` in runs: a letter for the value, and a length unless that is 1. */
  known: z.string(),
});

/** A journey as JSON, whose size is bounded by its map's. */
export type Snapshot = z.infer<typeof SNAPSHOT>;

const offsetsIn = ({ grid }: Level): number[] => [-grid.width, 1, grid.width, -1];

export function snapshotOf(journey: Journey): Snapshot {
  const { level, steps, score } = journey;
  const trail = journey.trail.slice(-KEPT_STEPS - 1);
  const offsets = offsetsIn(level);
  return {
    from: trail[0],
    moves: trail
      .slice(1)
      .map((cell, index) => MOVES[offsets.indexOf(cell - trail[index])])
      .join(''),
    steps,
    score,
    visited: [...journey.visited].map((place) => level.map.places.indexOf(place)),
    passed: [...journey.passed].map((gate) => level.gates.indexOf(gate)),
    known: journey.known
      .join('')
      .replace(/(\d)\1*/g, (run, grade) => GRADES[grade] + (run.length > 1 ? run.length : '')),
  };
}

/** The journey that was saved, or nothing if this is not a snapshot that fits the level. */
export function journeyFrom(level: Level, saved: unknown): Journey | undefined {
  const { data } = SNAPSHOT.safeParse(saved);
  if (!data) return undefined;
  const { steps, score } = data;
  const offsets = offsetsIn(level);
  const trail = [data.from];
  for (const move of data.moves) trail.push(trail[trail.length - 1] + offsets[MOVES.indexOf(move)]);
  const visited = data.visited.map((index) => level.map.places[index]);
  const passed = data.passed.map((index) => level.gates[index]);

  const known = new Uint8Array(level.grid.size);
  let filled = 0;
  for (const [, grade, length] of data.known.matchAll(/([a-j])(\d*)/g))
    known.fill(GRADES.indexOf(grade), filled, (filled += Number(length || 1)));

  const fits =
    filled === known.length &&
    [...visited, ...passed].every(Boolean) &&
    trail.every((cell) => level.walkable[cell]) &&
    steps >= Math.max(data.moves.length, score ?? 0) &&
    visited.includes(level.goal) === (score !== undefined);
  if (!fits) return undefined;
  const journey = new Journey(level, { trail, steps, score, visited, passed, known });
  return trail.every((cell) => journey.canStand(cell)) ? journey : undefined;
}
