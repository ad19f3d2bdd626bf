import type { Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, cellUnder } from '../../scene/field.ts';
import type { Rock } from '../../scene/marks.ts';
import type { Path } from '../../scene/path.ts';
import { bedrockOf, speck, stoneOutline } from '../../scene/stones.ts';
import { hatchingOf, strokesIn } from '../shared/hatching.ts';
import { BLACK } from './paints.ts';

/** In cells. */
const HATCHED_REACH = 1.65;

/** Built walls: hatching along their outside, and stipple beyond. */
export function drawHatchedRock(extent: Extent, rock: Rock): Drawing {
  const { grid, random } = extent;
  const { scale } = rock;
  const stream = random.fork('stipple');
  const { strokes, depthAt } = hatchingOf(extent, rock, HATCHED_REACH);
  const dots: Path[] = [];
  for (let count = 0; count < (grid.size * 5) / (scale * scale); count++) {
    const at: Point = [stream.next() * grid.width * CELL, stream.next() * grid.height * CELL];
    const beyond = depthAt(at) / scale - HATCHED_REACH;
    if (beyond > 0.2 && stream.chance(0.05 + 0.9 / (1 + beyond) ** 3))
      dots.push(speck(at, stream.between(0.2, 0.42) * scale));
  }
  return [stroked(strokes, BLACK, 0.48 * scale), filled(dots, BLACK)];
}

/** Natural rock: every stone is drawn, and shaded the more closely the nearer it is to a wall. */
export function drawEngravedRock({ grid, random }: Extent, rock: Rock): Drawing {
  const { thickness, grain, scale } = rock;
  const stream = random.fork('bedrock');
  const [outlines, strokes]: Path[][] = [[], []];
  for (const stone of bedrockOf(grid, rock, stream)) {
    if (stone.corners.every((corner) => thickness[cellUnder(grid, corner)] === 0)) continue;
    const depth = thickness[cellUnder(grid, stone.middle)] / scale + stream.spread(0.8);
    const angle = grain === 'strata' ? 0.9 + stream.spread(0.35) : stream.next() * Math.PI;
    outlines.push(stoneOutline(stone, grain, 0.5 * scale));
    if (depth < 4.2) strokes.push(strokesIn(stone, angle, (depth < 2.6 ? 1.6 : 2.9) * scale));
  }
  return [stroked(strokes, BLACK, 0.42 * scale), stroked(outlines, BLACK, 0.55 * scale)];
}
