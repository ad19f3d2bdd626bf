import { clamp, smoothstep } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import { blurred, Sampling } from '../../../scene/field.ts';
import { Cover, coverField, field, type Marks } from '../../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../../scene/materials.ts';
import { COVER, WETTEST } from '../map.ts';
import { maskOf, metresOf, type RealmContext } from './context.ts';
import { isOpenStand } from './saplings.ts';

/** In metres for each grain: the slope at which light and shade are half as deep as they get. */
const HALF_SHADE = 48;
/** In metres: the height of the folds that are too small for the map's own heights. */
const FOLDS = { lowland: 20, upland: 110 };
/** About how many pixels the ground is painted in: more than other washes, so that the shading is crisp. */
const SAMPLES = 165_000;

const BARE: readonly number[] = [COVER.plain, COVER.hills, COVER.mountains];

export function drawGround(context: RealmContext): Marks {
  const { map, grid, coarse } = context;
  const heights = (): Float32Array => {
    const metres = metresOf(context);
    const bare = coarse.spread(grid.mask((cell) => BARE.includes(map.cover[cell])));
    return coarse.spread(metres).map((height, sample) => (bare[sample] > 0.5 ? height : -height));
  };
  return [coverField(() => coverOf(context)), field('height', coarse, heights, map.grain)];
}

/** A table of height by moisture, the cover over it, and one light over all. */
function coverOf(context: RealmContext): Cover {
  const { map, grid, random } = context;
  const sampling = new Sampling(grid, Math.ceil(Math.sqrt(SAMPLES / grid.size)));
  const { theme, grain } = map;
  const stream = random.fork('ground');
  const snowy = theme.ground === 'snow';

  const layers = new Cover(sampling, mixed('ground', 'meadow', 0.45));
  const mottle = sampling.noise(stream, 6.5 * grain, 3);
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
  washCover(COVER.mountains, darker(mixed(upland, 'rock', 0.55), 0.45), 0.75);
  const burnt = grid.mask((cell) => map.cover[cell] === COVER.lava);
  for (const { type, at } of map.sights)
    if (type === 'volcano') grid.disc(at, 3 * grain, (cell) => (burnt[cell] = 1));
  if (burnt.includes(1)) {
    const fromLava = sampling.spread(distanceTo(grid, burnt));
    layers.add(
      lighter('cinder', 0.3),
      (pixel) => 0.8 * smoothstep(4.5, 0.5, fromLava[pixel] / grain + 1.5 * mottle[pixel]),
    );
  }
  const fromSea = sampling.spread(distanceTo(grid, maskOf(context, COVER.sea)));
  layers.add('sand', (pixel) => {
    if (fromSea[pixel] > 4 * grain) return 0;
    const inland = (fromSea[pixel] - 0.5) / grain + 1.2 * drifts[pixel] + metres[pixel] / 90;
    return 0.9 * smoothstep(1.5, 0.7, inland);
  });

  const diagonal = sampling.fine.width + 1;
  const rises = sampling.spread(risesOf(context));
  const light = rises.map((broad, pixel) => {
    const fold = Math.abs(mottle[pixel - diagonal] ?? mottle[pixel]) - Math.abs(mottle[pixel]);
    const depth = FOLDS.lowland + FOLDS.upland * smoothstep(180, 800, metres[pixel]);
    const rise = (broad + fold * depth * sampling.density) * grain;
    return rise / (Math.abs(rise) + HALF_SHADE);
  });
  layers.add(lighter('upland', 2.4), (pixel) => clamp(0.62 * light[pixel], 0, 1));

  layers.add('hillshade', (pixel) => clamp(-0.58 * light[pixel], 0, 1));
  return layers;
}

/** In metres: how much the ground climbs across each cell, away from the light. */
function risesOf({ map: { heights }, grid }: RealmContext): Float32Array {
  const at = (x: number, y: number): number => Math.max(0, heights[grid.cellAt(x, y)]);
  return Float32Array.from(heights, (_, cell) => {
    const [x, y] = grid.centre(cell);
    const corner = (way: number): number => at(x + way, y) + at(x, y + way) + at(x + way, y + way);
    return (corner(1) - corner(-1)) / 4;
  });
}
