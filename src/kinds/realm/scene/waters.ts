import type { Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import { blurred, softened } from '../../../scene/field.ts';
import {
  cover,
  edge,
  feature,
  field,
  streak,
  stroke,
  tint,
  variation,
  type Marks,
} from '../../../scene/marks.ts';
import { lighter, mixed } from '../../../scene/materials.ts';
import { blob, polygon } from '../../../scene/path.ts';
import { bows } from '../../../symbols/ground-marks.ts';
import { COVER } from '../map.ts';
import { drawCliffs } from './cliffs.ts';
import { maskOf, strewn, type RealmContext } from './context.ts';
import { riversOf } from './rivers.ts';

/** In grains from the shore: where each band of the sea begins. */
const BANDS = [1.3, 3, 5.4, 8.8, 13.5];

/** How far noise frets a shore, as a share of a cell. */
const FRETTING = { sea: 0.24, lake: 0.14 };

/** Rivers, lakes and the banded sea. Banks go down first and water over them, so that no line crosses a mouth. */
export function drawWaters(context: RealmContext): Marks {
  const { map, sampling, random, coarse } = context;
  const { grain } = map;
  const frozen = map.theme.temperature === 'freezing';
  const fret = sampling.noise(random.fork('shores'), 1.9, 2);
  const shoreOf = (kind: 'sea' | 'lake'): Point[][] => {
    if (!map.cover.includes(COVER[kind])) return [];
    const soft = softened(context.grid, maskOf(context, COVER[kind]), 0.38);
    return sampling.outlines(sampling.roughened(soft, fret, FRETTING[kind]), 0.5, 3.4);
  };
  const coasts = shoreOf('sea');
  const [sea, lakes] = [coasts, shoreOf('lake')].map((rings) => rings.map(polygon));
  const fresh = frozen ? mixed('ice', 'water', 0.25) : mixed('water', 'deeps', 0.3);
  const bank = mixed('outline', 'deeps', 0.5);
  const rivers = riversOf(context, bank, fresh);
  const offshore = (...kinds: number[]): Float32Array => coarse.spread(offshoreOf(context, kinds));
  const deepWater = (): Marks =>
    tint(
      coarse.outlines(offshore(COVER.lake), 1.1, 9).map(blob),
      frozen ? lighter('ice') : mixed('water', 'deeps', 0.6),
    );
  return [
    rivers.banks,
    edge(lakes, bank, 2.2 * grain),
    edge(sea, 'outline', 2.75 * grain),
    feature('river', rivers.water),
    feature('water', [
      cover(sea, mixed('water', 'deeps', 0.2)),
      variation(() => drawBands(context)),
    ]),
    feature('river', [cover(lakes, fresh), variation(deepWater)]),
    field('offshore', coarse, () => offshore(COVER.sea), grain),
    feature('cliff', drawCliffs(context, coasts)),
    feature('texture', drawWaves(context)),
  ];
}

/** Grains from the shore, on the coarse samples. */
function offshoreOf({ map, grid }: RealmContext, kinds: readonly number[]): Float32Array {
  const cells = distanceTo(grid, (cell) => !kinds.includes(map.cover[cell]));
  return blurred(grid, cells).map((value) => (value - 0.5) / map.grain);
}

function drawBands(context: RealmContext): Marks {
  const { map, grid, coarse, random } = context;
  const shoals = noiseField(grid, random.fork('shoals'), 17 * map.grain, 2);
  const depth = coarse.spread(
    offshoreOf(context, [COVER.sea]).map(
      (out, cell) => out * (1 + 0.3 * shoals[cell] * Math.min(1, out / 4)),
    ),
  );
  const depths = [0.36, 0.52, 0.68, 0.84, 1].map((share) => mixed('water', 'deeps', share));
  return BANDS.map((out, rank) => {
    const rings = coarse.outlines(depth, Math.max(out, 0.9 / map.grain), 9).map(blob);
    return [
      tint(rings, depths[rank]),
      rank < 3 ? streak(rings, 'foam', 0.8 * map.grain, 0.55 - 0.14 * rank) : [],
    ];
  });
}

function drawWaves(context: RealmContext): Marks {
  const { map, random } = context;
  const stream = random.fork('waves');
  const depth = offshoreOf(context, [COVER.sea]);
  const isChoppy = (cell: number): boolean => depth[cell] > 5 && stream.chance(0.6);
  const waves = strewn(context, [74, 40], 0.4, stream, isChoppy).map(([x, y]) => {
    const [count, width] = [3 - stream.int(0, 1), 6 * map.grain];
    return bows([x + (2 - count) * width, y], count, width, 3.2 * map.grain);
  });
  return stroke(waves, 'foam', 0.7 * map.grain, 0.42);
}
