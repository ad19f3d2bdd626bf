import { smoothstep } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import { blurred, inUnits } from '../../scene/field.ts';
import {
  band,
  cover,
  Cover,
  coverField,
  crisp,
  specks,
  streak,
  stroke,
  texture,
  type Marks,
} from '../../scene/marks.ts';
import { darker, lighter, mixed } from '../../scene/materials.ts';
import { curve, rectangle, shifted, type Path } from '../../scene/path.ts';
import { isBarren } from '../../scene/setting.ts';
import { speck } from '../../scene/stones.ts';
import { trace } from '../../scene/trace.ts';
import { bows, tuft } from '../../symbols/ground-marks.ts';
import { SPACE } from '../map.ts';
import type { UndergroundContext } from './context.ts';

export function drawFloorCover(context: UndergroundContext): Marks {
  return [
    cover(rectangle(...context.sampling.extent), 'floor'),
    coverField(() => coverOf(context)),
  ];
}

/** Mottled floor that darkens toward the walls, and the country outside. */
function coverOf({ grid, sampling, space, look, zoom, random }: UndergroundContext): Cover {
  const stream = random.fork('wash');
  const depth = sampling.spread(depthIn(grid, (cell) => space[cell] !== SPACE.rock));
  const outside = sampling.spread(blurred(grid, (cell) => space[cell] === SPACE.outside));
  const inside = sampling.spread(
    blurred(grid, (cell) => space[cell] !== SPACE.outside && space[cell] !== SPACE.rock),
  );
  const noise = sampling.noise(stream, 6 * zoom, 3);
  const layers = new Cover(sampling, 'floor');
  layers.add(lighter('floor'), (pixel) => 0.7 * smoothstep(0, 0.8, -noise[pixel]));
  const nearWall = (pixel: number): number => 0.5 * smoothstep(2.5, 0.5, depth[pixel]);
  layers.add(
    'floorPatch',
    (pixel) => 0.8 * smoothstep(0.1, 0.55, noise[pixel] + nearWall(pixel) - 0.15),
  );
  const open = (pixel: number): number => {
    if (outside[pixel] === 0) return 0;
    const share = outside[pixel] / (outside[pixel] + inside[pixel]);
    return smoothstep(0.35, 0.65, share + 0.45 * noise[pixel] * Math.min(1, 8 * inside[pixel]));
  };
  layers.add('ground', open);
  layers.add('meadow', (pixel) => open(pixel) * smoothstep(-0.2, 0.6, noise[pixel]));
  layers.add(
    darker('face', 1.4),
    (pixel) =>
      (look.dressed ? 0.16 : 0.3) * smoothstep(1.7, 0.3, depth[pixel]) * (1 - 0.5 * open(pixel)),
  );
  return layers;
}

/** Grit and cracks on natural floors; tufts and the track outside. */
export function drawGrit({ grid, space, map, zoom, random }: UndergroundContext): Marks {
  const stream = random.fork('grit');
  const [grit, cracks, tufts]: Path[][] = [[], [], []];
  for (const cell of grid.cells((other) => map.space[other] !== SPACE.rock)) {
    const [x, y] = inUnits(grid.centre(cell)).map((value) => value + stream.spread(5));
    const roll = stream.next() * zoom * zoom;
    const [size, lean] = [stream.between(0.25, 0.65) * zoom, stream.spread(2.5)];
    if (space[cell] === SPACE.outside) {
      if (roll < 0.35)
        tufts.push(isBarren(map.theme) ? bows([x - 3, y], 1, 6, -1.2) : tuft([x, y], 1.4, 2.4));
    } else if (roll < 0.06) {
      cracks.push(shifted(trace`M-5 ${lean}L-2 -1 1 1 5 ${-lean}M1 1L2 3.4`, x, y));
    } else if (roll < 0.6 && space[cell] === SPACE.natural) grit.push(speck([x, y], size));
  }
  const track = curve(map.approach.map(inUnits));
  return [
    specks(grit, 'face', 0.5),
    stroke(cracks, darker('face'), 0.38, 0.6),
    texture(tufts, darker('ground'), 0.5),
    streak(track, mixed('road', 'earth', 0.6), 11.5, 0.6),
    crisp(stroke(track, 'earth', 10, 0.3, [3, 2])),
    band(track, 'road', 9.3),
  ];
}
