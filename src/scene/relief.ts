import { clockwise } from '../geometry/line.ts';
import { moved, type Point } from '../geometry/point.ts';
import type { Random } from '../random/random.ts';
import type { Sampling } from './field.ts';
import { tint, variation, type Marks } from './marks.ts';
import { lighter } from './materials.ts';
import { around, blob, type Path } from './path.ts';

// The lie of the ground under one light from the upper left, in shapes that stay crisp at any size.

/** Where a mountain stands, and its half width, in drawing units. */
export interface Footing {
  at: Point;
  half: number;
}

/** The bearings of a mountain's spurs, clockwise from east in radians. */
const SPURS = [0.35, 1.2, 2, 2.75];
/** How wide a spur's flank is at each step from the mountain, against the mountain's half width. */
const FLANK = [0.42, 0.42, 0.36, 0.22, 0];
/** The ground is seen aslant, so lengths down the sheet are shortened by this. */
const FORESHORTENING = 0.58;
const SUNLIT = lighter('upland', 1.8);

/** For each sample of some heights, how much they climb across a cell away from the light. */
export function risesOf({ fine, density }: Sampling, heights: Float32Array): Float32Array {
  const rises = new Float32Array(fine.size);
  const diagonal = fine.width + 1;
  for (let at = diagonal; at < fine.size - diagonal; at++)
    rises[at] = ((heights[at + diagonal] - heights[at - diagonal]) * density) / 2;
  return rises;
}

/** Flat glazes over the slopes. `light` runs from -1, turned from the sun, to 1, facing it. */
export function drawSlopes(sampling: Sampling, light: () => Float32Array, step: number): Marks {
  return variation(() => {
    const sun = light();
    const shade = sun.map((value) => -value);
    const above = (field: Float32Array, level: number): Path =>
      sampling.outlines(field, level, step).map(blob);
    return [
      tint(above(sun, 0.3), SUNLIT, 0.17),
      tint(above(shade, 0.2), 'hillshade', 0.13),
      tint(above(shade, 0.47), 'hillshade', 0.2),
    ];
  });
}

/** Spurs that run out from under each mountain and sink into the plain. */
export function drawFoothills(mountains: readonly Footing[], random: Random): Marks {
  return variation(() => {
    const stream = random.fork('foothills');
    const [lit, shaded]: Path[][] = [[], []];
    for (const { at, half } of mountains) {
      for (const bearing of SPURS) {
        const [angle, reach] = [bearing + stream.spread(0.25), half * stream.between(1.3, 1.95)];
        const crest = FLANK.map((_, step): Point => {
          const out = 0.3 * half + ((reach - 0.3 * half) * step) / (FLANK.length - 1);
          const swing = (step % 2 ? 1 : -1) * stream.between(0.02, 0.1);
          return around(at, angle + swing, out, out * FORESHORTENING);
        });
        // Whichever way a spur runs, the flank that falls to the lower right is in shade.
        const lee: Point =
          angle < 0.6 ? [-0.15, 0.7] : [0.9, 0.2 + 0.5 * Math.abs(Math.cos(angle))];
        const flank = (side: number): Path => {
          const foot = crest.map((point, step) =>
            moved(point, lee, side * half * FLANK[step] * stream.between(0.6, 1.2)),
          );
          // The tip is given twice, which keeps it sharp.
          return blob(clockwise([...crest, ...foot.toReversed()]));
        };
        lit.push(flank(-0.8));
        shaded.push(flank(1));
      }
    }
    return [tint(lit, SUNLIT, 0.3), tint(shaded, 'hillshade', 0.4)];
  });
}
