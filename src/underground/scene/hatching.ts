import { between, type Point } from '../../geometry/point.ts';
import { CELL } from '../../scene/field.ts';
import { filled, stroked } from '../../draw/markup.ts';
import { polyline, type Path } from '../../scene/path.ts';
import { bedrockOf, outlineOf, stonesOf, type Stone } from './bedrock.ts';
import { speck } from './marks.ts';
import type { Scene } from './scene.ts';

/** Cells between clusters, and drawing units between the strokes of one. */
const CLUSTER = 0.72;
const STROKE_GAP = 1.9;

/** Parallel strokes that fill a convex stone. */
function strokesIn({ middle, corners }: Stone, angle: number, gap: number): Path {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const heights = corners.map(([x, y]) => (y - middle[1]) * cos - (x - middle[0]) * sin);
  let path = '';
  for (let level = Math.min(...heights) + gap / 2; level < Math.max(...heights); level += gap) {
    const ends = corners.flatMap((corner, index): Point[] => {
      const next = (index + 1) % corners.length;
      const [from, to] = [heights[index] - level, heights[next] - level];
      return from < 0 === to < 0 ? [] : [between(corner, corners[next], from / (from - to))];
    });
    path += polyline(ends);
  }
  return path;
}

/** Clusters of strokes along the outside of the walls, each at its own angle; in ink, with stipple beyond. */
export function drawHatching(scene: Scene): string {
  const { grid, thickness, sampling, style, look, zoom, random } = scene;
  const stream = random.fork('hatching');
  const depths = sampling.spread(thickness);
  const depthAt = ([x, y]: Point): number =>
    depths[sampling.fine.cellAt(...sampling.locate([x / CELL, y / CELL]))];
  const reach = (style.coloured ? 1.75 : 1.65) * zoom;
  const rise = style.coloured ? look.height * CELL : 0;
  const isNear = ([x, y]: Point): boolean =>
    depthAt([x, y]) > 0.02 &&
    Math.min(depthAt([x, y]), depthAt([x, y + rise])) < reach + stream.spread(0.25);
  const stones = stonesOf(scene, { pitch: CLUSTER * zoom, stretch: 1, stray: 0.4 }, isNear, stream);
  const strokes = stones
    .map((stone, index) => strokesIn(stone, index * 1.2 + stream.spread(0.5), STROKE_GAP * zoom))
    .join('');
  if (style.coloured) return stroked(strokes, look.mortar, 0.5 * zoom, 0.75);

  const dots: Path[] = [];
  for (let count = 0; count < (grid.size * 5) / (zoom * zoom); count++) {
    const at: Point = [stream.next() * grid.width * CELL, stream.next() * grid.height * CELL];
    const beyond = (depthAt(at) - reach) / zoom;
    if (beyond > 0.2 && stream.chance(0.05 + 0.9 / (1 + beyond) ** 3))
      dots.push(speck(at, stream.between(0.2, 0.42) * zoom));
  }
  return stroked(strokes, style.ink, 0.48 * zoom) + filled(dots.join(''), style.ink);
}

/** Natural rock in ink: every stone is drawn, and shaded the more closely the nearer it is to a wall. */
export function drawEngravedRock(scene: Scene): string {
  const { grid, thickness, style, look, zoom, random } = scene;
  const stream = random.fork('bedrock');
  const [outlines, strokes]: Path[][] = [[], []];
  for (const stone of bedrockOf(scene, stream)) {
    const [x, y] = stone.middle;
    if (
      stone.corners.every(
        (corner) => thickness[grid.cellAt(corner[0] / CELL, corner[1] / CELL)] === 0,
      )
    )
      continue;
    const depth = thickness[grid.cellAt(x / CELL, y / CELL)] / zoom + stream.spread(0.8);
    const angle = look.grain === 'strata' ? 0.9 + stream.spread(0.35) : stream.next() * Math.PI;
    outlines.push(outlineOf(stone, look.grain, 0.5 * zoom));
    if (depth < 4.2) strokes.push(strokesIn(stone, angle, (depth < 2.6 ? 1.6 : 2.9) * zoom));
  }
  return (
    stroked(strokes.join(''), style.ink, 0.42 * zoom) +
    stroked(outlines.join(''), style.ink, 0.55 * zoom)
  );
}
