import { Delaunay } from 'd3-delaunay';
import { between, clamp, distance, heading, moved, type Point } from '../../geometry/point.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { blend, lit } from '../../styles/shared/colour.ts';
import { CELL } from '../../scene/field.ts';
import { filled, stroked } from '../../draw/markup.ts';
import { blob, curve, ellipse, polygon, polyline, rectangle, type Path } from '../../scene/path.ts';
import type { Look, Scene } from './scene.ts';

/** For each grain: cells between stones, how much wider than tall they are, and how far they stray from ranks. */
const GRAINS: Record<Look['grain'], { pitch: number; stretch: number; stray: number }> = {
  strata: { pitch: 1.15, stretch: 2.5, stray: 0.42 },
  cobbles: { pitch: 1.55, stretch: 1.15, stray: 0.5 },
  facets: { pitch: 2, stretch: 1, stray: 0.5 },
  columns: { pitch: 1.55, stretch: 1.15, stray: 0.17 },
};
const TONES = 14;

export interface Stone {
  middle: Point;
  corners: Point[];
}

/** The sheet broken into stones, in drawing units: Voronoi cells, or Delaunay triangles for `facets`. */
export function stonesOf(
  { grid }: Scene,
  { pitch, stretch, stray }: (typeof GRAINS)['strata'],
  wanted: (middle: Point) => boolean,
  random: Random,
  facets: boolean = false,
): Stone[] {
  const [step, width, height] = [pitch * CELL, (grid.width * CELL) / stretch, grid.height * CELL];
  const points: [number, number][] = [];
  for (let y = -step, row = 0; y < height + 2 * step; y += step, row++)
    for (let x = -step * (1 + (row % 2) / 2); x < width + 2 * step; x += step)
      points.push([x + random.spread(stray * step), y + random.spread(stray * step)]);
  const mesh = Delaunay.from(points);
  const widen = ([x, y]: number[]): Point => [x * stretch, y];
  if (facets) {
    return [...mesh.trianglePolygons()]
      .map((triangle) => triangle.slice(1).map(widen))
      .map((corners) => ({
        middle: between(corners[0], between(corners[1], corners[2], 0.5), 2 / 3),
        corners,
      }))
      .filter(({ middle }) => wanted(middle));
  }
  const cells = mesh.voronoi([-3 * step, -3 * step, width + 3 * step, height + 3 * step]);
  return points.flatMap((point, index) =>
    wanted(widen(point))
      ? { middle: widen(point), corners: cells.cellPolygon(index).slice(1).map(widen) }
      : [],
  );
}

/** The stones of the theme's own rock. */
export function bedrockOf(scene: Scene, random: Random): Stone[] {
  const {
    look: { grain },
    zoom,
  } = scene;
  return stonesOf(
    scene,
    { ...GRAINS[grain], pitch: GRAINS[grain].pitch * zoom },
    () => true,
    random,
    grain === 'facets',
  );
}

export function outlineOf({ middle, corners }: Stone, grain: Look['grain'], joint: number): Path {
  if (grain === 'facets') return polygon(corners);
  const inset = corners.map((corner) => moved(corner, heading(corner, middle), joint));
  if (grain === 'cobbles')
    return blob(
      inset.flatMap((corner, index) => [
        corner,
        between(corner, inset[(index + 1) % inset.length], 0.5),
      ]),
    );
  return polygon(inset);
}

/** The rock in colour: stones that are pale beside the walls, and sink into darkness away from them. */
export function drawBedrock(scene: Scene): string {
  const { grid, look, thickness, zoom, random } = scene;
  const stream = random.fork('bedrock');
  const { grain, rock, deep, mortar } = look;
  const depthAt = ([x, y]: Point): number => thickness[grid.cellAt(x / CELL, y / CELL)];
  const buried = ([x, y]: Point): boolean =>
    [
      [0, 0],
      [-1, 0],
      [1, 0],
      [0, -1],
      [0, 1],
    ].some(([dx, dy]) => depthAt([x + dx * 16 * zoom, y + dy * 13 * zoom]) > 0);
  const stones = bedrockOf(scene, stream);
  const banding = gradientNoise(stream, 130 * zoom);
  const tones = Array.from({ length: TONES }, (): Path[] => []);
  const edges: Path[] = [];
  for (const stone of stones) {
    const [x, y] = stone.middle;
    const swell = grain === 'strata' ? banding(x * 0.3, y * 2.2 + x * 0.5) : banding(x, y);
    const shade =
      0.12 +
      Math.sqrt(depthAt(stone.middle) / (11 * zoom)) * 0.8 +
      0.16 * swell +
      stream.spread(grain === 'facets' ? 0.17 : 0.09);
    if (!buried(stone.middle)) continue;
    tones[clamp(Math.floor(shade * TONES), 0, TONES - 1)].push(
      outlineOf(stone, grain, zoom * 0.75),
    );
    const lip = stone.corners
      .filter((corner) => corner[1] - y + (corner[0] - x) * 0.4 < 0)
      .sort((a, b) => a[0] - b[0]);
    if (grain !== 'facets' && shade < 0.8 && lip.length > 1)
      edges.push(
        (grain === 'cobbles' ? curve : polyline)(
          lip.map((corner) => moved(corner, heading(corner, stone.middle), zoom * 2.2)),
        ),
      );
  }
  return [
    filled(rectangle(-CELL, -CELL, (grid.width + 2) * CELL, (grid.height + 2) * CELL), mortar),
    drawEmbers(scene, stream),
    ...tones.map((paths, tone) => filled(paths.join(''), blend(rock, deep, tone / (TONES - 1)))),
    grain === 'facets'
      ? stroked(tones.flat().join(''), lit(rock, 1.5), 0.3 * zoom, 0.22)
      : stroked(edges.join(''), lit(rock, 1.2), 0.55 * zoom, 0.3),
    drawVeins(scene, stones, stream),
  ].join('');
}

/** Fire that shows between the columns of a volcanic rock. */
function drawEmbers({ grid, look, zoom }: Scene, random: Random): string {
  if (look.grain !== 'columns' || !look.vein) return '';
  const pools = Array.from({ length: 16 }, () =>
    ellipse(
      random.next() * grid.width * CELL,
      random.next() * grid.height * CELL,
      random.between(50, 110) * zoom,
      random.between(40, 80) * zoom,
    ),
  );
  return (
    `<radialGradient id="embers"><stop stop-color="#ffc53d"/><stop offset=".4" stop-color="${look.vein}"/><stop offset="1" stop-color="${look.vein}" stop-opacity="0"/></radialGradient>` +
    pools.map((pool) => filled(pool, 'url(#embers)')).join('')
  );
}

/** Seams of ore or of living thread, which follow the joints where a noise crosses zero. */
function drawVeins(
  { look: { vein, grain }, zoom }: Scene,
  stones: readonly Stone[],
  random: Random,
): string {
  if (!vein || grain === 'columns') return '';
  const lode = gradientNoise(random, 210 * zoom);
  const [seams, nuggets]: Path[][] = [[], []];
  const sideOf = ([x, y]: Point): boolean => lode(x + y * 0.5, y) > 0;
  for (const { middle, corners } of stones) {
    if (!sideOf(middle)) continue;
    corners.forEach((corner, index) => {
      const next = corners[(index + 1) % corners.length];
      const [dx, dy] = heading(corner, next);
      const half = between(corner, next, 0.5);
      // The middle of the stone across this joint is the mirror image of this one's.
      const away = (half[0] - middle[0]) * dy - (half[1] - middle[1]) * dx;
      if (
        sideOf(grain === 'cobbles' ? moved(middle, [dy, -dx], 2 * away) : between(middle, half, 2))
      )
        return;
      seams.push(polyline([corner, next]));
      if (distance(corner, next) > 5 && random.chance(0.5))
        nuggets.push(
          ellipse(
            half[0] + random.spread(3),
            half[1] + random.spread(3),
            random.between(0.5, 1.3) * zoom,
          ),
        );
    });
  }
  const path = seams.join('');
  return (
    stroked(path, vein, 7 * zoom, 0.1) +
    stroked(path, vein, 3.4 * zoom, 0.18) +
    stroked(path, vein, 1.1 * zoom, 0.75) +
    filled(nuggets.join(''), lit(vein))
  );
}
