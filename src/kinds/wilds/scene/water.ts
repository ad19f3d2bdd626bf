import { offset } from '../../../geometry/line.ts';
import { smoothstep } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import {
  cover,
  Cover,
  coverField,
  edge,
  field,
  recess,
  streak,
  texture,
  tint,
  variation,
  within,
  type Marks,
} from '../../../scene/marks.ts';
import { blob, curve, polygon, type Path } from '../../../scene/path.ts';
import { bows } from '../../../symbols/ground-marks.ts';
import type { WildsContext } from './context.ts';
import { crust } from './crust.ts';
import type { Shores } from './shores.ts';

/** Cells from the shore, with the dashes, of each line of ripples. */
const RIPPLES = [
  [0.85, [70, 5, 34, 4, 110, 7]],
  [1.75, [34, 9, 16, 7, 52, 12]],
  [3, [16, 17, 28, 22, 7, 14]],
] as const;

export function drawWater(context: WildsContext, shores: Shores): Marks {
  const { map, sampling } = context;
  if (shores.outlines.length === 0) return [];
  const shore = shores.outlines.map(polygon);
  const moving = map.liquid === 'water' ? shores.any : shores.sea;
  const molten = map.liquid === 'lava';
  const ripple = ([out, dashes]: (typeof RIPPLES)[number], index: number): Marks => {
    const rings = sampling.outlines(moving, out + 0.5, 8).map(blob);
    return streak(rings, 'foam', 0.95, 0.62 - 0.13 * index, dashes);
  };
  const body = [
    cover(shore, 'shallows'),
    coverField(() => depths(context, shores)),
    molten ? recess(sampling.outlines(shores.fresh, 0, 6).map(blob), 'crust', 0.05) : [],
    streak(shore, molten ? 'cinder' : 'foam', 4.6, 0.7),
    variation(() =>
      [4.2, 8].map((out) => tint(sampling.outlines(shores.sea, out, 12).map(blob), 'deeps', 0.13)),
    ),
    field('offshore', sampling, () => (molten ? shores.sea : shores.any)),
    variation(() => RIPPLES.map(ripple)),
    texture(waves(context, moving), 'foam', 0.9, 0.5),
    texture(currents(context), molten ? 'melt' : 'foam', 0.8, 0.7),
    crust(context, shores),
  ];
  return [within(shore, body), edge(shore, 'outline', 1.1)];
}

function depths({ map, sampling, random }: WildsContext, { sea, fresh, any }: Shores): Cover {
  const bed = sampling.noise(random.fork('bed'), 12, 3);
  const layers = new Cover(sampling, 'shallows');
  layers.add('water', (pixel) =>
    smoothstep(0, fresh[pixel] > sea[pixel] ? 1.5 : 3.6, any[pixel] * (1 + 0.5 * bed[pixel])),
  );
  layers.add('deeps', (pixel) => 0.92 * smoothstep(1.5, 15, any[pixel] * (1 + 0.55 * bed[pixel])));

  const inland = (pixel: number): number => smoothstep(-0.5, 1, fresh[pixel] - sea[pixel]);
  if (map.liquid === 'lava') {
    layers.add('crust', inland);
    layers.add('lava', (pixel) => inland(pixel) * smoothstep(-0.1, 0.6, fresh[pixel]));
    layers.add(
      'melt',
      (pixel) => inland(pixel) * smoothstep(0.3, 2.6, Math.min(fresh[pixel], 2) + bed[pixel]),
    );
  } else if (map.liquid === 'ice') {
    layers.add('frost', inland);
    layers.add(
      'ice',
      (pixel) =>
        inland(pixel) * smoothstep(-0.3, 1.6, Math.min(fresh[pixel], 1.6) + 0.8 * bed[pixel]),
    );
  }
  return layers;
}

function waves({ grid, sampling, random }: WildsContext, offshore: Float32Array): Path {
  const stream = random.fork('waves');
  const marks: Path[] = [];
  for (let row = 1; row < grid.height; row += 2.4) {
    for (let column = stream.between(0, 5); column < grid.width; column += stream.between(4, 11)) {
      if (sampling.valueAt(offshore, [column, row]) < 4.6 || stream.chance(0.3)) continue;
      const [x, y] = inUnits([column, row + stream.spread(0.7)]);
      marks.push(bows([x - 12, y], stream.int(2, 4), 6, 3));
    }
  }
  return marks;
}

function currents({ map, random }: WildsContext): Path {
  const stream = random.fork('currents');
  return map.rivers.flatMap(({ points, widths }) => {
    const lines: Path[] = [];
    for (let first = 2; first < points.length - 6; first += stream.int(2, 6)) {
      const aside = stream.spread(0.27) * widths[first];
      lines.push(
        curve(offset(points.slice(first, first + stream.int(3, 5)), () => aside).map(inUnits)),
      );
    }
    return lines;
  });
}
