import { distance, type Point } from '../../../geometry/point.ts';
import { depthIn, distanceTo } from '../../../grid/distance.ts';
import { blurred } from '../../../scene/field.ts';
import { WATER } from '../map.ts';
import type { WildsContext } from './context.ts';

/** How many cells out from land each sample lies; negative on land. */
export interface Shores {
  sea: Float32Array;
  /** Lakes and rivers. */
  fresh: Float32Array;
  any: Float32Array;
  outlines: Point[][];
}

const DRY = -20;
/** Cells from its edge within which a river's field is exact. */
const RIVER_BANKS = 3;

export function shoresOf({ map, grid, sampling, random }: WildsContext): Shores {
  const ragged = sampling.noise(random.fork('shores'), 4.5, 3);
  const offshore = (kind: number): Float32Array => {
    if (!map.water.includes(kind)) return new Float32Array(sampling.fine.size).fill(DRY);
    const wet = grid.mask((cell) => map.water[cell] === kind);
    const gap = distanceTo(grid, wet);
    const signed = depthIn(grid, wet);
    for (let cell = 0; cell < grid.size; cell++)
      signed[cell] += wet[cell] ? -0.25 : 0.75 - gap[cell];
    return sampling.roughened(blurred(grid, signed), ragged, 0.55);
  };
  const sea = offshore(WATER.sea);
  const fresh = offshore(WATER.lake);

  // Rivers come from their lines, which are finer than their cells.
  for (const { points, widths } of map.rivers) {
    points.forEach((point, index) => {
      const centre = sampling.locate(point);
      sampling.fine.disc(centre, (widths[index] / 2 + RIVER_BANKS) * sampling.density, (sample) => {
        const inside =
          widths[index] / 2 - distance(centre, sampling.fine.centre(sample)) / sampling.density;
        const fretted = inside + 0.1 + 0.13 * widths[index] * ragged[sample];
        fresh[sample] = Math.max(fresh[sample], fretted);
      });
    });
  }
  const any = sea.slice();
  for (let sample = 0; sample < any.length; sample++)
    any[sample] = Math.max(sea[sample], fresh[sample]);
  return { sea, fresh, any, outlines: sampling.outlines(any, 0, 4) };
}
