import { areaOf, inset } from '../../../geometry/convex.ts';
import { distance, smoothstep } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import { TILE } from '../../../map/tiles.ts';
import { noiseField } from '../../../random/noise.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import { Cover, texture, tint, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed } from '../../../scene/materials.ts';
import { blob } from '../../../scene/path.ts';
import { isBarren } from '../../../scene/setting.ts';
import { trace } from '../../../scene/trace.ts';
import { tuft } from '../../../symbols/ground-marks.ts';
import { canopyOf } from '../../../symbols/props/index.ts';
import type { TownMap } from '../map.ts';
import { areaPath, type TownContext } from './context.ts';

/** What the ground is made of: its drift, its slopes, its shores and the shade under its woods. */
export function coverOf(context: TownContext, fromWater: Float32Array): Cover {
  const { map, grid, sampling, random } = context;
  const shore = sampling.spread(fromWater);
  const stream = random.fork('ground');
  const layers = new Cover(sampling, 'ground');
  const drift = sampling.spread(noiseField(grid, stream, 24, 3));
  const grain = sampling.noise(stream, 3, 2);
  layers.add('meadow', (at) => smoothstep(-0.4, 0.8, drift[at] + 0.2 * grain[at]));
  layers.add('patch', (at) => 0.55 * smoothstep(-0.3, -0.8, drift[at] + 0.3 * grain[at]));

  const relief = blurred(grid, blurred(grid, map.relief, 2), 2);
  const slope = sampling.spread(
    relief.map((level, cell) => {
      const [x, y] = grid.centre(cell);
      return relief[grid.cellAt(x + 1, y + 1)] - level;
    }),
  );
  layers.add(lighter('upland'), (at) => 0.55 * smoothstep(0, 1.4, slope[at]));
  layers.add(darker('ground', 1.2), (at) => 0.55 * smoothstep(0, -1.5, slope[at]));

  const { water, form, ground } = map.theme;
  if (water === 'coast') {
    layers.add('sand', (at) => smoothstep(3.6, 2.2, shore[at] + 1.4 * drift[at]));
  } else if (water !== 'none') {
    const reach = form === 'oasis' ? 15 : 6;
    const green = ground === 'snow' && form !== 'oasis' ? 'patch' : mixed('lawn', 'verdure', 0.35);
    layers.add(green, (at) => 0.85 * smoothstep(reach, 0, shore[at] + 1.2 * grain[at]));
  }

  const shade = sampling.spread(blurred(grid, canopyOf(grid, map.props, 1), 2));
  const floor = darker(ground === 'snow' ? 'patch' : mixed('ground', 'leaf2', 0.4));
  layers.add(floor, (at) => 0.75 * smoothstep(0.2, 0.9, shade[at]));

  // Ground is trodden bare wherever houses stand close.
  const trodden = sampling.spread(blurred(grid, builtUpOf(map, grid)));
  const bare = ground === 'snow' ? darker('patch', 0.4) : mixed('paving', 'earth', 0.3);
  const most = form === 'farming-village' ? 0.3 : 0.95;
  layers.add(bare, (at) => most * smoothstep(0.12, 0.42, trodden[at] + 0.05 * grain[at]));
  return layers;
}

/** The floor of the town: paved squares and quarters, with lawns in the middle of the blocks. */
export function drawWardFloors({ map }: TownContext): Marks {
  const village = map.theme.form === 'farming-village';
  const wards = map.wards.filter(({ urban, block }) => urban && block.length > 0);
  const paved = wards.filter(({ use }) => !village && use !== 'gardens' && use !== 'pool');
  const walled = map.theme.defences !== 'open';
  const lawns = wards.flatMap(({ use, block }) => {
    if (use === 'pool' || (!village && ['market', 'docks', 'crafts'].includes(use))) return [];
    const open = village || ['gardens', 'castle', 'temple'].includes(use);
    const lawn = inset(block, () => (open ? 0.5 : 2.2));
    return areaOf(lawn) > 3 ? blob(lawn.flatMap((corner) => [corner, corner]).map(inUnits)) : [];
  });
  const floor =
    map.theme.ground === 'snow'
      ? 'patch'
      : mixed('paving', 'earth', map.theme.roofs === 'flat' ? 0.65 : 0.26);
  const floored = paved.filter(({ use }) => walled || use !== 'homes');
  return [
    tint(
      floored.map(({ outline }) => areaPath(outline)),
      floor,
      walled ? 0.9 : 0.55,
    ),
    tint(lawns, village ? lighter('lawn', 0.6) : 'lawn', village ? 0.7 : 0.9),
  ];
}

/** Tufts of grass, or ripples of sand and snow, on open ground. */
export function drawTufts({ map, grid, random }: TownContext): Marks {
  const stream = random.fork('tufts');
  const bare = isBarren(map.theme);
  const marks = grid
    .cells((cell) => map.tiles[cell] === TILE.ground && stream.chance(0.05))
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell)).map((part) => part + stream.spread(CELL / 3));
      return bare ? trace`M${x} ${y}q3 -2 6 0 3 2 5 -.4` : tuft([x + 1.6, y], 3.1, 3.6);
    });
  return texture(marks, darker('patch', 1.3), 0.65, 0.57);
}

/** Cells that a street lamp lights. */
const LAMP_REACH = 4.6;

/** What spills from windows and lamps, at each coarse sample. */
export function lamplightOf({ map, grid, coarse }: TownContext): Float32Array {
  const light = builtUpOf(map, grid).map((share) => share * 0.4);
  for (const { type, at } of map.fixtures) {
    if (type !== 'lamp' && type !== 'stall' && type !== 'tent') continue;
    grid.disc(at, LAMP_REACH, (cell) => {
      light[cell] +=
        (type === 'stall' ? 0.35 : 0.8) *
        smoothstep(LAMP_REACH, 0, distance(grid.centre(cell), at));
    });
  }
  return coarse.spread(light);
}

function builtUpOf({ tiles }: TownMap, grid: Grid): Float32Array {
  return blurred(grid, (cell) => tiles[cell] === TILE.building, 2);
}
