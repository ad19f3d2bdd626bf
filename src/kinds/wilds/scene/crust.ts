import { Delaunay } from 'd3-delaunay';
import { between, smoothstep, type Point } from '../../../geometry/point.ts';
import { WATER } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { blend, lit, shaded } from '../../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { blob, polygon, polyline, type Path } from '../../../scene/path.ts';
import type { WildsCanvas } from './canvas.ts';
import type { Shores } from './shores.ts';

export const LAVA = { crust: '#8f2318', flow: '#f2622a', core: '#ffd257' };
/** Cells between the middles of lava's plates. */
const PLATE = 2.1;

/** Cracks in ice, plates of crust on lava, and lily pads on warm, still water. */
export function crust(canvas: WildsCanvas, { fresh }: Shores): string {
  const { map, style, grid, sampling, random } = canvas;
  const stream = random.fork('crust');
  const depthAt = (cell: number): number =>
    fresh[sampling.fine.cellAt(...sampling.locate(grid.centre(cell)))];
  const spots = (chance: number, suits: (cell: number) => boolean): Point[] =>
    grid
      .cells((cell) => map.water[cell] > WATER.sea && suits(cell) && stream.chance(chance))
      .map((cell) => inUnits(grid.centre(cell)));
  const plate = ([x, y]: Point, size: number): Point[] =>
    [0, 1, 2, 3, 4, 5].map((corner) => [
      x + Math.cos(corner * 1.05) * size * stream.between(0.6, 1.2),
      y + Math.sin(corner * 1.05) * size * stream.between(0.4, 0.8),
    ]);

  if (map.liquid === 'ice') {
    const cracks = spots(0.06, (cell) => depthAt(cell) > 0.7).flatMap(([x, y]) =>
      [0, 2.1, 4.2].map((angle) =>
        polyline(
          [0, 8, 15, 22].map((run) => [
            x + Math.cos(angle + x) * run + stream.spread(run * 0.2),
            y + Math.sin(angle + x) * run * 0.6 + stream.spread(run * 0.15),
          ]),
        ),
      ),
    );
    return stroked(cracks.join(''), style.coloured ? style.seen('#ffffff') : style.ink, 0.7, 0.9);
  }
  if (map.liquid === 'lava') {
    const plates = lavaPlates(canvas, fresh, stream);
    if (!style.coloured) return filled(plates, 'url(#hatch)') + stroked(plates, style.ink, 0.7);
    return (
      stroked(plates, LAVA.flow, 4.5, 0.7) +
      filled(plates, blend(LAVA.crust, '#2b2128', 0.62)) +
      stroked(plates, LAVA.crust, 1.3)
    );
  }
  const { temperature, season, biome } = map.theme;
  if (temperature === 'cold' || season === 'winter') return '';
  const pads = spots(
    biome === 'swamp' ? 0.2 : 0.05,
    (cell) =>
      map.water[cell] === WATER.lake &&
      depthAt(cell) > 0.8 &&
      depthAt(cell) < 2.4 &&
      map.patches[cell] === 1,
  )
    .flatMap(([x, y]) =>
      [0, 1, 2].map(() => blob(plate([x + stream.spread(6), y + stream.spread(4)], 2.8))),
    )
    .join('');
  return (
    filled(pads, style.seen(lit('#6fa548'))) +
    stroked(pads, style.coloured ? style.seen(shaded('#4d8045')) : style.ink, 0.4)
  );
}

/** Plates that fit each other, with fire in the cracks, and that dwindle where the lava runs hottest. */
function lavaPlates({ grid, sampling }: WildsCanvas, fresh: Float32Array, random: Random): Path {
  const heat = gradientNoise(random, 11, 2);
  const depthAt = (point: Point): number => fresh[sampling.fine.cellAt(...sampling.locate(point))];
  const seeds: Point[] = [];
  for (let y = 0; y < grid.height + PLATE; y += PLATE * 0.75) {
    for (let x = 0; x < grid.width + PLATE; x += PLATE) {
      const seed: Point = [x + random.spread(PLATE * 0.48), y + random.spread(PLATE * 0.36)];
      if (depthAt(seed) > -2 * PLATE) seeds.push(seed);
    }
  }
  const cells = new Delaunay(Float64Array.from(seeds.flatMap(inUnits))).voronoi([
    -CELL,
    -CELL,
    (grid.width + 1) * CELL,
    (grid.height + 1) * CELL,
  ]);
  return [...cells.cellPolygons()]
    .flatMap((corners) => {
      const seed = seeds[corners.index];
      const share = 0.87 * smoothstep(0.55, -0.25, heat(...seed) + random.spread(0.15));
      if (depthAt(seed) < 1.05 || share < 0.25) return [];
      return polygon(corners.map(([x, y]) => between(inUnits(seed), [x, y], share)));
    })
    .join('');
}
