import { smoothed } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import { cheapestPath } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { recess, streak, texture } from '../../../scene/marks.ts';
import { curve } from '../../../scene/path.ts';
import { limb, puff } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import type { ReefContext } from './context.ts';
import { posedSymbol, type Pose } from './pose.ts';

/** Where the flows leave the cone's foot, in half widths from its middle. */
const SPOUTS = [-0.55, 0.62];
/** How high the cone's mouth is, in half widths. */
const MOUTH = 0.8;

/** Streams of lava from the volcano's mouth down to the sea, and the steam where they meet it. */
export function drawLava(context: ReefContext): Figure[] {
  const { map, grid, zoom, random } = context;
  const volcano = map.props.find(({ type }) => type === 'volcano');
  if (!volcano) return [];
  const wander = gradientNoise(random.fork('lava'), 4 * zoom);
  const flows = SPOUTS.flatMap((aside): Point[][] => {
    const source: Point = [volcano.x + aside * volcano.size, volcano.y - 0.15 * volcano.size];
    const cells = cheapestPath(
      grid,
      grid.cellAt(...source),
      (cell) => map.depths[cell] >= 0,
      (cell) => {
        const [x, y] = grid.centre(cell);
        const built = map.places.some(
          ({ stand, span }) => Math.hypot(x - stand[0], y - stand[1]) < 0.55 * span,
        );
        if (built || y < source[1] - 1 || (x - volcano.x) * aside < 0) return Infinity;
        return (map.tiles[cell] === TILE.trees ? 5 : 1.6) + wander(x, y);
      },
    );
    if (!cells) return [];
    const slope = [0, 0.3, 0.6].map((share): Point => [
      volcano.x +
        aside * volcano.size * (0.16 + 0.7 * share) +
        0.6 * zoom * wander(share * 30, aside * 30) * Math.sign(share),
      volcano.y - MOUTH * volcano.size * (1 - 0.85 * share),
    ]);
    const plain = cells
      .filter((_, step) => step % 2 === 0 || step === cells.length - 1)
      .map((cell) => grid.centre(cell));
    return [smoothed([...slope, ...plain], 2)];
  });
  const spines = flows.map((flow) => curve(flow.map(inUnits)));
  const bed = spines.map((spine) =>
    limb(spine, 2 * zoom, 4.5 * zoom, 4 * zoom, 7 * zoom, 9 * zoom),
  );
  const marks = [
    streak(bed, 'lava', 9 * zoom, 0.2),
    texture(bed, 'cinder', 1.6 * zoom),
    recess(bed, 'fire'),
    streak(spines, 'melt', 1.3 * zoom),
  ];
  const clouds = flows.map((flow, index) => {
    const pose: Pose = {
      name: 'steam',
      at: flow[flow.length - 1],
      span: 9 * zoom,
      feature: 'relief',
    };
    return posedSymbol(context, `steam${index}`, pose, (art) => steam(art, map.wind));
  });
  return [{ y: volcano.y * CELL + 0.01, marks }, ...clouds];
}

function steam(art: SymbolPen, [east]: Point): void {
  for (const rise of [0, 1, 2])
    art.shape(puff(art.random, east * rise * 7, 2 - rise * 7, 10 - 2 * rise, 6 - rise), 'foam');
  art.glow(0, 0, 24);
}
