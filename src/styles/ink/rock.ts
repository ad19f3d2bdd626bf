import { between, type Point } from '../../geometry/point.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, inUnits, staggered } from '../../scene/field.ts';
import type { Grain, Rock } from '../../scene/marks.ts';
import { blob, eachPart, polygon, shifted, type Path } from '../../scene/path.ts';
import { speck, stonesOf } from '../../scene/stones.ts';
import { strokesIn } from '../shared/hatching.ts';
import { BLACK, HATCH, inked, WHITE } from './paints.ts';
import { taper } from './pen.ts';

/** Cells from a wall at which the hatching has given out. */
const REACH = { dressed: 1.15, rough: 1.5 };

/** Cells between clusters of strokes, how much wider than tall they are, and the share that are loose stones. */
const HANDS: Record<Grain, { pitch: number; stretch: number; stones: number }> = {
  strata: { pitch: 0.62, stretch: 1.5, stones: 0.04 },
  cobbles: { pitch: 0.68, stretch: 1, stones: 0.2 },
  facets: { pitch: 0.9, stretch: 1, stones: 0.03 },
  columns: { pitch: 0.72, stretch: 1, stones: 0.08 },
};

/** Clusters of strokes, each at its own angle: thick against a wall, and thinning to dots and bare paper. */
export function drawRock({ grid, sampling, random }: Extent, rock: Rock): Drawing {
  const { thickness, grain, dressed, scale } = rock;
  const stream = random.fork('hatching');
  const swell = gradientNoise(stream, 55 * scale);
  const depths = sampling.spread(thickness);
  const reach = REACH[dressed ? 'dressed' : 'rough'] * scale;
  const depthAt = ([x, y]: Point): number => sampling.valueAt(depths, [x / CELL, y / CELL]);
  /** 0 at a wall, and 1 where the hatching ends. */
  const outAt = (at: Point): number =>
    (depthAt(at) - 0.5) / (reach * (1 + (dressed ? 0.2 : 0.5) * swell(...at)));
  const isNear = (at: Point): boolean => depthAt(at) > 0.1 && outAt(at) < 0.9;
  const widthAt = (at: Point): number =>
    Math.max(dressed ? 0.16 : 0.6, Math.min(1.15, 1.25 - 1.1 * outAt(at))) * scale;

  const hand = HANDS[grain];
  const laying = { pitch: hand.pitch * scale, stretch: hand.stretch, stray: 0.4 };
  const [strokes, stones]: Path[][] = [[], []];
  stonesOf(grid, laying, isNear, stream).forEach((cluster, index) => {
    const { middle, corners } = cluster;
    if (outAt(middle) > 0.3 && stream.chance(hand.stones)) {
      const size = stream.between(0.55, 1);
      const edge = corners.map((corner) => between(middle, corner, size));
      return void stones.push((grain === 'cobbles' ? blob : polygon)(edge));
    }
    const hatching = strokesIn(cluster, index * 1.2 + stream.spread(0.5), 1.95 * scale);
    eachPart(hatching, ({ numbers: [x, y, toX, toY] }) => {
      const [from, to]: Point[] = [
        [x, y],
        [toX, toY],
      ];
      if (toY !== undefined) strokes.push(taper(from, to, widthAt(from), widthAt(to)));
    });
  });
  const dots = (): Path[] =>
    staggered(grid, [0.45 * scale, 0.45 * scale], 0.5, stream, (at) => {
      const depth = sampling.valueAt(depths, at);
      return depth > reach && depth < 3 * reach;
    })
      .map(inUnits)
      .filter((at) => stream.chance(1.1 - 0.65 * outAt(at)))
      .map((at) => speck(at, stream.between(0.2, 0.45) * scale));
  // A cave has no straight walls to tell rock from floor, so its rock is hatched right through.
  const heart = dressed ? [] : sampling.outlines(depths, 0.5 + 0.7 * reach, 8).map(polygon);
  return [
    { path: heart, fill: HATCH, evenOdd: true },
    inked(dressed ? [...strokes, ...dots()] : strokes),
    filled(shifted(stones, 0.5 * scale, 0.6 * scale), BLACK),
    { path: stones, fill: WHITE, stroke: BLACK, width: 0.5 * scale },
  ];
}
