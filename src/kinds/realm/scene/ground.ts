import { clamp, smoothstep } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import { blurred, Sampling } from '../../../scene/field.ts';
import { Cover, coverField, field, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../../scene/materials.ts';
import { drawSlopes, risesOf } from '../../../scene/relief.ts';
import { COVER, WETTEST } from '../map.ts';
import { maskOf, metresOf, type RealmContext } from './context.ts';
import { isOpenStand } from './saplings.ts';

/** In metres for each grain: the slope at which light and shade are half as deep as they get. */
const HALF_SHADE = 48;
/** In metres: the height of the folds that are too small for the map's own heights. */
const FOLDS = { lowland: 26, upland: 120 };
/** About how many samples the ground is worked out at. */
const SAMPLES = 50_000;

const BARE: readonly number[] = [COVER.plain, COVER.hills, COVER.mountains];

export function drawGround(context: RealmContext): Marks {
  const { map, grid, coarse } = context;
  const heights = (): Float32Array => {
    const metres = metresOf(context);
    const bare = coarse.spread(grid.mask((cell) => BARE.includes(map.cover[cell])));
    return coarse.spread(metres).map((height, sample) => (bare[sample] > 0.5 ? height : -height));
  };
  const sampling = new Sampling(grid, Math.max(1, Math.round(Math.sqrt(SAMPLES / grid.size))));
  let light: Float32Array | undefined;
  const lit = (): Float32Array => (light ??= lightOf(context, sampling));
  return [
    coverField(() => coverOf(context, sampling, lit())),
    drawSlopes(sampling, lit, 6 * map.grain),
    field('height', coarse, heights, map.grain),
  ];
}

/** From -1 in shade to 1 in the sun. The map's heights are creased into ridges, more deeply as they rise. */
function lightOf(context: RealmContext, sampling: Sampling): Float32Array {
  const { grain } = context.map;
  const folds = sampling.noise(context.random.fork('folds'), 8 * grain, 2);
  const heights = blurred(sampling.fine, sampling.spread(metresOf(context))).map((metres, at) => {
    const depth =
      FOLDS.lowland * smoothstep(0, 60, metres) + FOLDS.upland * smoothstep(150, 700, metres);
    return metres - depth * Math.abs(folds[at]);
  });
  return risesOf(sampling, heights).map((rise) => rise / (Math.abs(rise) + HALF_SHADE / grain));
}

/** A table of height by moisture, the cover over it, and one light over all. */
function coverOf(context: RealmContext, sampling: Sampling, light: Float32Array): Cover {
  const { map, grid, random } = context;
  const { theme, grain } = map;
  const stream = random.fork('ground');
  const snowy = theme.ground === 'snow';

  const layers = new Cover(sampling, lighter(mixed('ground', 'meadow', 0.55), 0.5));
  const mottle = sampling.noise(stream, 6.5 * grain, 2);
  const washCover = (kind: number, surface: Surface, strength: number): void => {
    if (!map.cover.includes(kind)) return;
    const field = sampling.spread(blurred(grid, maskOf(context, kind)));
    layers.add(surface, (pixel) =>
      field[pixel] === 0
        ? 0
        : strength * smoothstep(0.12, 0.75, field[pixel] + 0.12 * mottle[pixel]),
    );
  };

  const damp = sampling.spread(blurred(grid, map.moisture).map((value) => value / WETTEST));
  const isDry = theme.ground === 'sand' || theme.ground === 'dirt' || theme.ground === 'ash';

  const lush = snowy ? 'patch' : mixed('ground', 'verdure', isDry ? 0.55 : 0.4);
  layers.add('parched', (pixel) => smoothstep(0.46, 0.12, damp[pixel] + 0.03 * mottle[pixel]));
  layers.add(lush, (pixel) => smoothstep(0.44, 0.85, damp[pixel] + 0.03 * mottle[pixel]));
  const drifts = sampling.spread(noiseField(grid, stream, 19 * grain, 3));
  layers.add('patch', (pixel) => 0.5 * smoothstep(0.25, 0.6, drifts[pixel] + 0.15 * mottle[pixel]));

  const metres = sampling.spread(metresOf(context));
  const upland = mixed('upland', 'rock', 0.3);
  layers.add(snowy ? 'upland' : upland, (pixel) => 0.85 * smoothstep(230, 800, metres[pixel]));
  washCover(COVER.desert, 'dunes', 0.95);
  washCover(COVER.marsh, mixed('ground', mixed('verdure', 'needle2', 0.45), 0.62), 0.9);
  washCover(
    COVER.forest,
    darker(snowy ? 'patch' : mixed('ground', 'leaf2', 0.55), 0.9),
    isOpenStand(theme) ? 0.3 : 0.8,
  );
  // A range lies in its own shade, so that it is one dark mass from afar.
  washCover(COVER.mountains, darker(mixed(upland, 'mountainshade', 0.4), 0.6), 0.75);
  const burnt = grid.mask((cell) => map.cover[cell] === COVER.lava);
  for (const { type, at } of map.sights)
    if (type === 'volcano') grid.disc(at, 3 * grain, (cell) => (burnt[cell] = 1));
  if (burnt.includes(1)) {
    const fromLava = sampling.spread(distanceTo(grid, burnt));
    layers.add(
      mixed('cinder', 'patch', 0.4),
      (pixel) => 0.8 * smoothstep(4.5, 0.5, fromLava[pixel] / grain + 1.5 * mottle[pixel]),
    );
  }
  const fromSea = sampling.spread(distanceTo(grid, maskOf(context, COVER.sea)));
  layers.add('sand', (pixel) => {
    if (fromSea[pixel] > 4 * grain) return 0;
    const inland = (fromSea[pixel] - 0.5) / grain + 1.2 * drifts[pixel] + metres[pixel] / 90;
    return 0.9 * smoothstep(1.5, 0.7, inland);
  });

  layers.add(lighter('upland', 2.4), (pixel) => clamp(0.3 * light[pixel], 0, 1));

  layers.add('hillshade', (pixel) => clamp(-0.36 * light[pixel], 0, 1));
  return layers;
}
