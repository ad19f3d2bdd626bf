import { smoothstep } from '../../../geometry/point.ts';
import type { PropType } from '../../../map/props.ts';
import { noiseField } from '../../../random/noise.ts';
import { blurred, CELL, inUnits, type Sampling } from '../../../scene/field.ts';
import { Cover, coverField, streak, tint, variation, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../../scene/materials.ts';
import { blob } from '../../../scene/path.ts';
import { drawFoothills, drawSlopes, risesOf } from '../../../scene/relief.ts';
import { canopyOf } from '../../../symbols/props/index.ts';
import type { WildsContext } from './context.ts';
import type { Shores } from './shores.ts';

const RAISED: readonly PropType[] = ['peak', 'volcano', 'hill', 'dune'];

/** What the ground is made of, and patches of other growth on it. */
export function drawGround(context: WildsContext, shores: Shores): Marks {
  const { map, coarse, sampling, random } = context;
  const peaks = map.props
    .filter(({ type }) => type === 'peak' || type === 'volcano')
    .map(({ x, y, size }) => ({ at: inUnits([x, y]), half: size * CELL }));
  return [
    coverField(() => coverOf(context, shores, lightOf(context, sampling))),
    variation(() => drawPatches(context)),
    drawSlopes(coarse, () => lightOf(context, coarse), 9),
    drawFoothills(peaks, random),
  ];
}

/** From -1 in shade to 1 in the sun, over a gentle swell that rises under every hill and peak. */
function lightOf({ map, grid, random }: WildsContext, sampling: Sampling): Float32Array {
  const raised = new Float32Array(grid.size);
  for (const { type, x, y, size } of map.props)
    if (RAISED.includes(type))
      grid.disc([x, y - 0.3 * size], 1.1 * size, (cell) => (raised[cell] = size));
  const swell = noiseField(grid, random.fork('swell'), 13, 2);
  const heights = blurred(grid, blurred(grid, raised, 2)).map(
    (rise, cell) => rise + 1.3 * swell[cell],
  );
  return risesOf(sampling, sampling.spread(heights)).map((rise) => rise / (Math.abs(rise) + 0.9));
}

function coverOf(
  { map, grid, sampling, faces, random }: WildsContext,
  shores: Shores,
  light: Float32Array,
): Cover {
  const stream = random.fork('ground');
  const soft = (layer: ArrayLike<number>, radius: number): Float32Array =>
    sampling.spread(blurred(grid, blurred(grid, layer, radius)));
  const layers = new Cover(sampling, 'ground');

  const drift = sampling.spread(noiseField(grid, stream, 26, 3));
  const mottle = sampling.noise(stream, 2.6, 2);
  layers.add(
    'meadow',
    (pixel) => 0.85 * smoothstep(-0.4, 0.85, drift[pixel] + 0.16 * mottle[pixel]),
  );

  const high = sampling.spread(map.level);
  // The plain is deeper in tone than the plateaus, and a pit is deeper again.
  if (map.level.some((level) => level > 0)) layers.add(darker('patch', 0.45), () => 0.36);
  layers.add(lighter('upland', 0.8), (pixel) => Math.min(0.92, high[pixel]));
  layers.add(lighter(mixed('upland', 'stone', 0.3), 1.7), (pixel) => 0.85 * (high[pixel] - 1));

  layers.add(lighter('meadow', 1.6), (pixel) => 0.3 * light[pixel]);
  layers.add('hillshade', (pixel) => -0.3 * light[pixel]);

  const damp = map.theme.ground === 'snow' ? 'patch' : mixed('verdure', 'ground', 0.35);
  const bank = map.liquid === 'lava' ? 'cinder' : damp;
  layers.add(bank, (pixel) => smoothstep(-3, 0.3, shores.fresh[pixel] + 0.7 * mottle[pixel]) * 0.6);
  if (map.liquid === 'lava')
    layers.add(darker('lava', 0.15), (pixel) => smoothstep(-2.2, 0.6, shores.fresh[pixel]) * 0.6);
  layers.add('sand', (pixel) =>
    high[pixel] > 0.3
      ? 0
      : smoothstep(-2.3, -1.5, shores.sea[pixel] + 1.3 * drift[pixel] + 0.3 * mottle[pixel]),
  );

  const underWood = soft(canopyOf(grid, map.props, 1.3), 1);
  const floor =
    map.theme.ground === 'snow'
      ? darker('patch', 0.8)
      : darker(mixed('ground', 'leaf2', 0.35), 1.1);
  layers.add(floor, (pixel) => smoothstep(0.1, 1, underWood[pixel]) * 0.7);

  const underCliff = soft(
    grid.mask((cell) => {
      const [x, y] = grid.centre(cell);
      const isOverhung = map.level[grid.cellAt(x - 2, y - 1)] > map.level[cell];
      return isOverhung || (faces[cell] === 1 && map.level[cell] === 0) || map.level[cell] > 0;
    }),
    2,
  );
  layers.add('hillshade', (pixel) =>
    high[pixel] > 0.5 ? 0 : Math.min(0.8, underCliff[pixel] * 1.1),
  );

  layers.add('hollow', (pixel) => 0.85 * smoothstep(-0.6, -1, high[pixel]));
  const mist = (pixel: number): number => smoothstep(-0.3, 0.7, light[pixel] + 0.5 * drift[pixel]);
  layers.add('haze', (pixel) => smoothstep(-0.7, -1, high[pixel]) * 0.5 * mist(pixel));
  const sunken = sampling.spread(blurred(grid, (cell) => map.level[cell] < 0, 4));
  layers.add('gloom', (pixel) => smoothstep(-0.5, -1, high[pixel]) * (0.62 - 0.45 * sunken[pixel]));
  return layers;
}

function drawPatches({ map, grid, coarse, random }: WildsContext): Marks {
  const stream = random.fork('edges');
  const patch = (field: Float32Array, level: number, surface: Surface, strength: number): Marks => {
    const path = coarse
      .outlines(field, level, 9)
      .map((ring) => blob(ring.map(([x, y]) => [x + stream.spread(3), y + stream.spread(2)])));
    return [tint(path, surface, strength), streak(path, surface, 1, strength * 0.7)];
  };
  const grown = map.patches.map((value, cell) => (map.level[cell] < 0 ? 0 : value));
  return [
    patch(coarse.spread(blurred(grid, grown)), 0.5, 'patch', 0.3),
    patch(coarse.noise(stream, 9, 3), 0.45, lighter('meadow'), 0.2),
  ];
}
