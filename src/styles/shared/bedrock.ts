import { sidesOf } from '../../geometry/convex.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, cellUnder, inUnits } from '../../scene/field.ts';
import type { Rock } from '../../scene/marks.ts';
import type { Material } from '../../scene/materials.ts';
import { curve, ellipse, polyline, rectangle, segment, type Path } from '../../scene/path.ts';
import { bedrockOf, stoneOutline, type Stone } from '../../scene/stones.ts';
import { pointList } from '../../scene/trace.ts';
import { blend, lit } from './colour.ts';

const TONES = 14;
const CROSS = pointList`0 0, -1 0, 1 0, 0 -1, 0 1`;

/** The rock in colour: stones that are pale beside the walls, and sink into darkness away from them. */
export function drawBedrock(
  extent: Extent,
  mark: Rock,
  colourOf: (material: Material) => string,
): Drawing {
  const { grid, random } = extent;
  const { thickness, grain, scale } = mark;
  const [rock, deep, mortar] = [colourOf('bedrock'), colourOf('deepRock'), colourOf('mortar')];
  const vein = colourOf('vein');
  const stream = random.fork('bedrock');
  const depthAt = (at: Point): number => thickness[cellUnder(grid, at)];
  const buried = ([x, y]: Point): boolean =>
    CROSS.some(([dx, dy]) => depthAt([x + dx * 16 * scale, y + dy * 13 * scale]) > 0);
  const stones = bedrockOf(grid, mark, stream);
  const banding = gradientNoise(stream, 130 * scale);
  const tones = Array.from({ length: TONES }, (): Path[] => []);
  const edges: Path[] = [];
  for (const stone of stones) {
    const [x, y] = stone.middle;
    const swell = grain === 'strata' ? banding(x * 0.3, y * 2.2 + x * 0.5) : banding(x, y);
    const shade =
      0.12 +
      Math.sqrt(depthAt(stone.middle) / (11 * scale)) * 0.8 +
      0.16 * swell +
      stream.spread(grain === 'facets' ? 0.17 : 0.09);
    if (!buried(stone.middle)) continue;
    tones[clamp(Math.floor(shade * TONES), 0, TONES - 1)].push(
      stoneOutline(stone, grain, scale * 0.75),
    );
    const lip = stone.corners
      .filter((corner) => corner[1] - y + (corner[0] - x) * 0.4 < 0)
      .sort((a, b) => a[0] - b[0])
      .map((corner) => moved(corner, heading(corner, stone.middle), scale * 2.2));
    if (grain !== 'facets' && shade < 0.62 && lip.length > 1)
      edges.push((grain === 'cobbles' ? curve : polyline)(lip));
  }
  return [
    filled(rectangle(-CELL, -CELL, (grid.width + 2) * CELL, (grid.height + 2) * CELL), mortar),
    mark.veined && grain === 'columns' ? drawEmbers(grid, scale, vein, stream) : [],
    ...tones.map((paths, tone) => filled(paths, blend(rock, deep, tone / (TONES - 1)))),
    grain === 'facets'
      ? stroked(tones.slice(0, TONES / 2 + 2), lit(rock, 1.5), 0.3 * scale, 0.22)
      : stroked(edges, lit(rock, 1.2), 0.55 * scale, 0.3),
    mark.veined && grain !== 'columns' ? drawVeins(mark, vein, stones, stream) : [],
  ];
}

/** Fire that shows between the columns of a volcanic rock. */
function drawEmbers(grid: Grid, scale: number, vein: string, random: Random): Drawing {
  const fire = gradient('outward', [0, '#ffc53d'], [0.4, vein], [1, vein, 0]);
  return Array.from({ length: 16 }, () => {
    const [x, y] = inUnits([random.next() * grid.width, random.next() * grid.height]);
    const [rx, ry] = [random.between(50, 110), random.between(40, 80)];
    return filled(ellipse(x, y, rx * scale, ry * scale), fire);
  });
}

/** Seams of ore or of living thread, which follow the joints where a noise crosses zero. */
function drawVeins(
  { grain, scale }: Rock,
  vein: string,
  stones: readonly Stone[],
  random: Random,
): Drawing {
  const lode = gradientNoise(random, 210 * scale);
  const [seams, nuggets]: Path[][] = [[], []];
  const sideOf = ([x, y]: Point): boolean => lode(x + y * 0.5, y) > 0;
  for (const { middle, corners } of stones) {
    if (!sideOf(middle)) continue;
    for (const [corner, next] of sidesOf(corners)) {
      const [dx, dy] = heading(corner, next);
      const half = between(corner, next, 0.5);
      // The middle of the stone across this joint is the mirror image of this one's.
      const away = (half[0] - middle[0]) * dy - (half[1] - middle[1]) * dx;
      const across =
        grain === 'cobbles' ? moved(middle, [dy, -dx], 2 * away) : between(middle, half, 2);
      if (sideOf(across)) continue;
      seams.push(segment(corner, next));
      if (distance(corner, next) <= 5 || !random.chance(0.5)) continue;
      const [x, y] = half.map((part) => part + random.spread(3));
      nuggets.push(ellipse(x, y, random.between(0.5, 1.3) * scale));
    }
  }
  return [
    stroked(seams, vein, 7 * scale, 0.1),
    stroked(seams, vein, 3.4 * scale, 0.18),
    stroked(seams, vein, 1.1 * scale, 0.75),
    filled(nuggets, lit(vein)),
  ];
}
