import { boxAround, overlaps, type Box } from '../../geometry/box.ts';
import { distance, smoothstep, type Point } from '../../geometry/point.ts';
import { best } from '../../grid/best.ts';
import { depthIn } from '../../grid/distance.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, cellUnder, inUnits } from '../../scene/field.ts';
import type { Light } from '../../scene/marks.ts';
import { diamond, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { GOLD, SILVER } from './moonlight.ts';

/** Drawing units to about one of the sheet's, for marks that are the same size on any map. */
export function unitOf({ grid }: Extent): number {
  return (Math.max(grid.width, 0.75 * grid.height) * CELL) / 1500;
}

/** The sky in the water: stars, and in the widest part the moon, broken by ripples, with its path below. */
export function moonOnWater(scene: Scene, lettered: readonly Box[]): Drawing {
  const { grid, random, afloat, labels } = scene;
  const stream = random.fork('moon');
  const [offshore, unit] = [depthIn(grid, afloat), unitOf(scene)];
  const outAt = (at: Point): number => offshore[cellUnder(grid, at)] - 0.5;
  const stars = Array.from({ length: 900 }, (): Path => {
    const at = inUnits([stream.next() * grid.width, stream.next() * grid.height]);
    const size = unit * (0.7 + 4.5 * stream.next() ** 9);
    return outAt(at) < 2
      ? []
      : [diamond(...at, size, 0.55 * unit), diamond(...at, 0.55 * unit, size)];
  });

  // The water's name lies in its widest part too, and would be lost in the glitter.
  const named = labels.flatMap((label) =>
    label.role === 'sea' ? [label.spine[label.spine.length >> 1]] : [],
  );
  const roomAt = (at: Point): number =>
    Math.min(
      outAt(inUnits(at)),
      grid.inset(...at) * 0.6,
      ...named.map((middle) => 3 + 0.015 * distance(middle, inUnits(at))),
    );
  const spots = grid
    .cells((cell) => cell % 3 === 0 && offshore[cell] > 3)
    .map((cell) => grid.centre(cell));
  const widest = best(spots, roomAt);
  if (!widest || roomAt(widest) < 3) return filled(stars, SILVER, 0.7);
  const [middle, centre] = inUnits(widest);
  const reach = Math.min(95 * unit, 0.7 * roomAt(widest) * CELL);
  const kept = [...lettered, ...scene.sights];
  const [bright, faint]: Path[][] = [[], []];
  for (let y = centre - 4 * reach; y < centre + 5 * reach; y += 4 * unit) {
    const near = smoothstep(5 * reach, 0, Math.abs(y - centre));
    for (let glint = 0; glint < 1 + 5 * near; glint++) {
      const aside = stream.spread(1) * stream.next();
      const x = middle + aside * reach * (0.6 + 0.9 * near);
      const half = unit * stream.between(2, 5 + 20 * near * (1 - Math.abs(aside)));
      if (Math.min(outAt([x - half, y]), outAt([x + half, y])) < 0.8) continue;
      if (kept.some((box) => overlaps(box, boxAround([x, y], half, 2 * unit)))) continue;
      const lens = diamond(x, y + stream.spread(unit), half, unit * (0.5 + 0.7 * near));
      (stream.chance(0.8 * near - Math.abs(aside)) ? bright : faint).push(lens);
    }
  }
  return [filled(stars, SILVER, 0.7), filled(faint, SILVER, 0.2), filled(bright, '#f4f6e8', 0.42)];
}

/** Under each light that stands by water, a wavering column of gold. */
export function lampsOnWater(lights: readonly Light[], scene: Scene): Drawing {
  const { afloat, grid, random } = scene;
  const stream = random.fork('reflections');
  const unit = unitOf(scene);
  const ripples: Path[] = [];
  for (const { at, radius } of lights) {
    const length = Math.min(150 * unit, 5 * radius + 40 * unit);
    for (let down = 6 * unit; down < length; down += 3.4 * unit) {
      const spot: Point = [at[0] + stream.spread(2 * unit + 0.06 * down), at[1] + down];
      if (!afloat[cellUnder(grid, spot)] || !afloat[cellUnder(grid, [spot[0], spot[1] - CELL])])
        continue;
      const half = stream.between(2, 11) * unit * (1.1 - down / length);
      ripples.push(diamond(...spot, half, 0.9 * unit));
    }
  }
  return filled(ripples, GOLD, 0.7);
}
