import { Delaunay } from 'd3-delaunay';
import { between, smoothstep, type Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { cover, solid, streak, stroke, texture, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed } from '../../../scene/materials.ts';
import { around, blob, polygon, polyline, type Path } from '../../../scene/path.ts';
import { WATER } from '../map.ts';
import type { WildsContext } from './context.ts';
import type { Shores } from './shores.ts';

/** Cells between the middles of lava's plates. */
const PLATE = 2.1;

/** Cracks in ice, plates of crust on lava, and lily pads on warm, still water. */
export function crust(context: WildsContext, { fresh }: Shores): Marks {
  const { map, grid, sampling, random } = context;
  const stream = random.fork('crust');
  const depthAt = (cell: number): number => sampling.valueAt(fresh, grid.centre(cell));
  const spots = (chance: number, suits: (cell: number) => boolean): Point[] =>
    grid
      .cells((cell) => map.water[cell] > WATER.sea && suits(cell) && stream.chance(chance))
      .map((cell) => inUnits(grid.centre(cell)));
  const pad = (at: Point, size: number): Point[] =>
    [0, 1, 2, 3, 4, 5].map((corner) =>
      around(at, corner * 1.05, size * stream.between(0.6, 1.2), size * stream.between(0.4, 0.8)),
    );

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
    return stroke(cracks, lighter('frost'), 0.7, 0.9);
  }
  if (map.liquid === 'lava') {
    const plates = lavaPlates(context, fresh, stream);
    return [
      streak(plates, 'lava', 4.5, 0.7),
      solid(plates, mixed('cinder', 'crust', 0.4), 'shade'),
      texture(plates, 'crust', 1.3),
    ];
  }
  const { temperature, season, biome } = map.theme;
  if (temperature === 'cold' || season === 'winter') return [];
  const isStill = (cell: number): boolean =>
    map.water[cell] === WATER.lake && depthAt(cell) > 0.8 && depthAt(cell) < 2.4;
  const pads = spots(
    biome === 'swamp' ? 0.2 : 0.05,
    (cell) => isStill(cell) && map.patches[cell] === 1,
  ).flatMap(([x, y]) =>
    [0, 1, 2].map(() => blob(pad([x + stream.spread(6), y + stream.spread(4)], 2.8))),
  );
  return [cover(pads, lighter('moss', 1.3)), stroke(pads, darker('moss'), 0.4)];
}

/** Plates that fit each other, with fire in the cracks, and that dwindle where the lava runs hottest. */
function lavaPlates({ grid, sampling }: WildsContext, fresh: Float32Array, random: Random): Path {
  const heat = gradientNoise(random, 11, 2);
  const depthAt = (point: Point): number => sampling.valueAt(fresh, point);
  const seeds: Point[] = [];
  for (let y = 0; y < grid.height + PLATE; y += PLATE * 0.75) {
    for (let x = 0; x < grid.width + PLATE; x += PLATE) {
      const seed: Point = [x + random.spread(PLATE * 0.48), y + random.spread(PLATE * 0.36)];
      if (depthAt(seed) > -2 * PLATE) seeds.push(seed);
    }
  }
  const mesh = new Delaunay(Float64Array.from(seeds.flatMap(inUnits)));
  const cells = mesh.voronoi([-CELL, -CELL, (grid.width + 1) * CELL, (grid.height + 1) * CELL]);
  return [...cells.cellPolygons()].flatMap((corners) => {
    const seed = seeds[corners.index];
    const share = 0.87 * smoothstep(0.55, -0.25, heat(...seed) + random.spread(0.15));
    if (depthAt(seed) < 1.05 || share < 0.25) return [];
    return polygon(corners.map(([x, y]) => between(inUnits(seed), [x, y], share)));
  });
}
