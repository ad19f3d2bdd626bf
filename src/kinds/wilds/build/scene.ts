import type { Point } from '../../../geometry/point.ts';
import type { Prop, PropType } from '../../../map/props.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';
import type { Walkability } from './walkability.ts';

/** A finished terrain, being dressed with props. */
export interface Scene extends Draft, Walkability {
  props: Prop[];
  /** Cells that a prop stands on or hides. */
  taken: Uint8Array;
}

export function sceneOf(draft: Draft, walkability: Walkability): Scene {
  const { grid, places, waterfalls } = draft;
  const taken = new Uint8Array(grid.size);
  const keep = (at: Point, radius: number): void =>
    grid.disc(at, radius, (cell) => (taken[cell] = 1));
  for (const { x, y, span } of places) keep([x + 0.5, y + 0.5], span * 0.42);
  for (const {
    at: [x, y],
    span,
  } of draft.gatehouses)
    keep([x, y + 1], span * 0.4);
  for (const {
    at: [x, y],
  } of waterfalls)
    keep([x, y + 4], 3.2);
  return { ...draft, ...walkability, props: [], taken };
}

/** A spot somewhere within a cell. */
export function spotIn({ grid }: Scene, cell: number, random: Random): Point {
  const [x, y] = grid.centre(cell);
  return [x + random.spread(0.45), y + random.spread(0.45)];
}

/** Stands a prop, and keeps others `room` cells away. */
export function addProp(
  scene: Scene,
  type: PropType,
  [x, y]: Point,
  size: number,
  room: number,
): void {
  scene.props.push({ type, x, y, size });
  scene.grid.disc([x, y], room, (cell) => (scene.taken[cell] = 1));
}
