import { boxAround, overlaps } from '../../geometry/box.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { band, type Marks } from '../../scene/marks.ts';
import { lighter } from '../../scene/materials.ts';
import { segment, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';

/** In pixels: a corridor narrower than this would be filled by its own outlines. */
const NARROWEST = 7;
const COURSE = 3;

/** On a very large plan, each passage is laid as one pale course. `scale` is in pixels to a drawing unit. */
export function narrowPassages({ grid, passages, labels }: Scene, scale: number): Marks {
  if (CELL * scale >= NARROWEST) return [];
  const gates = labels.flatMap((label) => (label.role === 'gate' ? label.box : []));
  const isOpen = (cell: number): boolean =>
    passages[cell] === 1 &&
    !gates.some((gate) => overlaps(gate, boxAround(inUnits(grid.centre(cell)), 0)));
  const runs: Path[] = [];
  for (const first of grid.cells(isOpen)) {
    const [x, y] = grid.centre(first);
    for (const [east, south] of [
      [1, 0],
      [0, 1],
    ]) {
      const step = east + south * grid.width;
      if (isOpen(first - step)) continue;
      let count = 1;
      while (isOpen(first + count * step)) count++;
      // It runs on into the rooms at each end.
      const [from, to] = [-0.7, count - 0.3].map((along) =>
        inUnits([x + along * east, y + along * south]),
      );
      if (count > 1) runs.push(segment(from, to));
    }
  }
  return band(runs, lighter('floor'), Math.max(COURSE / scale, 0.8 * CELL));
}
