import { encloses } from '../../../geometry/convex.ts';
import { moved, smoothstep } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { TILE } from '../../../map/tiles.ts';
import { blurred, inUnits } from '../../../scene/field.ts';
import {
  cover,
  Cover,
  coverField,
  edge,
  field,
  streak,
  stroke,
  variation,
  within,
  type Marks,
} from '../../../scene/marks.ts';
import { mixed } from '../../../scene/materials.ts';
import { blob } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { bows } from '../../../symbols/ground-marks.ts';
import { areaPath, type TownContext } from './context.ts';

const WET: readonly number[] = [TILE.water, TILE.deeps, TILE.ice];
const OVER_WATER: readonly number[] = [TILE.bridge, TILE.wall];

/** Cells from the shore of each line of ripples, with its dashes. */
const RIPPLES = [
  [0.8, [46, 5, 18, 4]],
  [1.8, [26, 9, 12, 14]],
  [3.3, [15, 17, 7, 26]],
] as const;

/** Each cell's distance from the water's edge: negative in the water. */
export function shoreDistances({ map, grid }: TownContext): Float32Array {
  const isWet = (cell: number): boolean =>
    WET.includes(map.tiles[cell]) ||
    (OVER_WATER.includes(map.tiles[cell]) &&
      map.waters.some(({ outline }) => encloses(outline, grid.centre(cell))));
  const wet = grid.mask(isWet);
  const [out, down] = [wet, wet.map((value) => 1 - value)].map((mask) => distanceTo(grid, mask));
  return blurred(
    grid,
    out.map((gap, cell) => Math.min(40, gap) - Math.min(40, down[cell]) + (wet[cell] ? 0.5 : -0.5)),
  );
}

export function drawWater(context: TownContext, shore: Float32Array): Marks {
  const { map, grid, coarse, random } = context;
  if (map.waters.length === 0) return [];
  const stream = random.fork('water');
  const path = map.waters.map(({ outline }) => areaPath(outline));
  const frozen = map.tiles.includes(TILE.ice);
  const depth = coarse.spread(shore).map((gap) => -gap);
  const ripple = ([reach, dashes]: (typeof RIPPLES)[number], index: number): Marks =>
    (frozen ? stroke : streak)(
      coarse.outlines(depth, reach, 9).map(blob),
      'foam',
      0.9,
      frozen ? 1 : 0.75 - 0.17 * index,
      dashes,
    );
  const waves = grid
    .cells((cell) => shore[cell] < (frozen ? -1.5 : -4.5) && stream.chance(frozen ? 0.04 : 0.016))
    .map((cell) => {
      const at = inUnits(grid.centre(cell));
      if (!frozen) return bows(at, stream.int(2, 4), 5, 2.6);
      const bend = moved(at, [stream.between(5, 12), stream.spread(7)], 1);
      const end = moved(bend, [stream.between(3, 9), stream.spread(8)], 1);
      return trace`M${at} ${bend} ${end}M${end[0] - 5} ${end[1]}l3 7`;
    });
  const body = [
    cover(path, 'shallows'),
    coverField(() => coverOf(context, depth, frozen)),
    streak(path, 'foam', 4, 0.55),
    frozen
      ? ripple(RIPPLES[0], 0)
      : [
          field('offshore', coarse, () => depth.map((out) => (out + 0.6) / 2.9), 1.3),
          variation(() => RIPPLES.map(ripple)),
        ],
    stroke(waves, frozen ? 'water' : 'foam', 0.7, frozen ? 1 : 0.55),
  ];
  return [within(path, body), edge(path, 'outline', 1.12)];
}

function coverOf(
  { map, coarse, random }: TownContext,
  depth: Float32Array,
  frozen: boolean,
): Cover {
  const [shallows, water, deeps] = (['shallows', 'water', 'deeps'] as const).map((material) =>
    frozen ? mixed(material, 'frost', 0.62) : material,
  );
  const clouds = coarse.noise(random.fork('clouds'), 9, 2);
  const open = map.theme.water === 'coast' ? 1 : map.theme.water === 'lake' ? 0.8 : 0.45;
  const layers = new Cover(coarse, shallows);
  layers.add(water, (at) => smoothstep(0, 6 * open, depth[at] + 0.6 * clouds[at]));
  layers.add(deeps, (at) => smoothstep(3 * open, 22 * open, depth[at] + 2 * open * clouds[at]));
  return layers;
}
