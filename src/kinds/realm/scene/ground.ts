import { clamp, smoothstep } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { COVER, WETTEST } from '../map.ts';
import { noiseField } from '../../../random/noise.ts';
import { blend, lit, rgb, shaded, type Rgb } from '../../../styles/shared/colour.ts';
import { blurred, Sampling } from '../../../scene/field.ts';
import { Raster } from '../../../draw/raster.ts';
import { maskOf, type RealmCanvas } from './canvas.ts';
import { isOpenStand } from './saplings.ts';

/** In metres for each grain: the slope at which light and shade are half as deep as they get. */
const HALF_SHADE = 48;
/** In metres: the height of the folds that are too small for the map's own heights. */
const FOLDS = { lowland: 20, upland: 110 };
/** About how many pixels the ground is painted in: more than other washes, so that the shading is crisp. */
const SAMPLES = 165_000;

/** The colour of the land: a table of height by moisture, the cover washed over it, and one light over all. */
export function drawGround(canvas: RealmCanvas): string {
  const { map, style, grid, random } = canvas;
  if (!style.coloured) return '';
  const { palette } = style;
  const sampling = new Sampling(grid, Math.ceil(Math.sqrt(SAMPLES / grid.size)));
  const { theme, grain } = map;
  const stream = random.fork('ground');
  const snowy = theme.ground === 'snow';
  const paint = (colour: string): Rgb =>
    rgb(style.seen(!style.dark ? colour : snowy ? shaded(colour, 0.45) : lit(colour, 0.25)));

  const raster = new Raster(sampling, paint(blend(palette.ground, palette.meadow, 0.45)));
  const mottle = sampling.noise(stream, 6.5 * grain, 3);
  const washCover = (kind: number, colour: string, strength: number): void => {
    if (!map.cover.includes(kind)) return;
    const field = sampling.spread(blurred(grid, maskOf(canvas, kind)));
    raster.wash(paint(colour), (pixel) =>
      field[pixel] === 0
        ? 0
        : strength * smoothstep(0.12, 0.75, field[pixel] + 0.12 * mottle[pixel]),
    );
  };

  const damp = sampling.spread(blurred(grid, map.moisture).map((value) => value / WETTEST));
  const barren = theme.ground === 'sand' || theme.ground === 'dirt' || theme.ground === 'ash';
  const dry = snowy
    ? palette.upland
    : blend(palette.meadow, theme.ground === 'ash' ? '#bfb0a0' : '#ecd28c', 0.6);
  const lush = snowy ? palette.patch : blend(palette.ground, '#5c9a55', barren ? 0.55 : 0.4);
  raster.wash(paint(dry), (pixel) => smoothstep(0.46, 0.12, damp[pixel] + 0.03 * mottle[pixel]));
  raster.wash(paint(lush), (pixel) => smoothstep(0.44, 0.85, damp[pixel] + 0.03 * mottle[pixel]));
  const drifts = sampling.spread(noiseField(grid, stream, 19 * grain, 3));
  raster.wash(
    paint(palette.patch),
    (pixel) => 0.5 * smoothstep(0.25, 0.6, drifts[pixel] + 0.15 * mottle[pixel]),
  );

  const metres = sampling.spread(
    blurred(
      grid,
      map.heights.map((height) => Math.max(0, height)),
    ),
  );
  const upland = blend(palette.upland, palette.rock, 0.3);
  raster.wash(
    paint(snowy ? palette.upland : upland),
    (pixel) => 0.85 * smoothstep(230, 800, metres[pixel]),
  );
  washCover(COVER.desert, theme.ground === 'sand' ? '#f0c070' : '#f3d690', 0.95);
  washCover(COVER.marsh, blend(palette.ground, '#4c7f62', 0.62), 0.9);
  washCover(
    COVER.forest,
    shaded(snowy ? palette.patch : blend(palette.ground, palette.leaf2, 0.55), 0.9),
    isOpenStand(theme) ? 0.3 : 0.8,
  );
  washCover(COVER.mountains, shaded(blend(upland, palette.rock, 0.55), 0.45), 0.75);
  const burnt = grid.mask((cell) => map.cover[cell] === COVER.lava);
  for (const { type, at } of map.sights)
    if (type === 'volcano') grid.disc(at, 3 * grain, (cell) => (burnt[cell] = 1));
  if (burnt.includes(1)) {
    const fromLava = sampling.spread(distanceTo(grid, burnt));
    raster.wash(
      paint('#4a3b40'),
      (pixel) => 0.8 * smoothstep(4.5, 0.5, fromLava[pixel] / grain + 1.5 * mottle[pixel]),
    );
  }
  const fromSea = sampling.spread(distanceTo(grid, maskOf(canvas, COVER.sea)));
  raster.wash(paint(palette.sand), (pixel) =>
    fromSea[pixel] > 4 * grain
      ? 0
      : 0.9 *
        smoothstep(
          1.5,
          0.7,
          (fromSea[pixel] - 0.5) / grain + 1.2 * drifts[pixel] + metres[pixel] / 90,
        ),
  );

  const diagonal = sampling.fine.width + 1;
  const rises = sampling.spread(risesOf(canvas));
  const light = rises.map((broad, pixel) => {
    const fold = Math.abs(mottle[pixel - diagonal] ?? mottle[pixel]) - Math.abs(mottle[pixel]);
    const depth = FOLDS.lowland + FOLDS.upland * smoothstep(180, 800, metres[pixel]);
    const rise = (broad + fold * depth * sampling.density) * grain;
    return rise / (Math.abs(rise) + HALF_SHADE);
  });
  raster.wash(paint(lit(palette.upland, 2.4)), (pixel) => clamp(0.62 * light[pixel], 0, 1));
  const shade = snowy
    ? style.dark
      ? '#5a6c9c'
      : '#7f96c4'
    : shaded(blend(palette.ground, barren ? '#9a5a58' : '#3f7468', 0.35), 1.15);
  raster.wash(paint(shade), (pixel) => clamp(-0.58 * light[pixel], 0, 1));
  return raster.svg();
}

/** In metres: how much the ground climbs across each cell, away from the light. */
function risesOf({ map: { heights }, grid }: RealmCanvas): Float32Array {
  const at = (x: number, y: number): number => Math.max(0, heights[grid.cellAt(x, y)]);
  return Float32Array.from(heights, (_, cell) => {
    const [x, y] = grid.centre(cell);
    return (
      (at(x + 1, y) +
        at(x, y + 1) +
        at(x + 1, y + 1) -
        at(x - 1, y) -
        at(x, y - 1) -
        at(x - 1, y - 1)) /
      4
    );
  });
}
