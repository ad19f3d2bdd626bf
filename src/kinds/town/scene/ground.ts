import { areaOf, inset } from '../../../geometry/convex.ts';
import { smoothstep } from '../../../geometry/point.ts';
import { noiseField } from '../../../random/noise.ts';
import { blend, lit, rgb, shaded, type Rgb } from '../../../styles/shared/colour.ts';
import { blurred, CELL, inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { blob, pair } from '../../../scene/path.ts';
import { Raster } from '../../../draw/raster.ts';
import { TILE } from '../../../map/tiles.ts';
import { areaPath, type TownCanvas } from './canvas.ts';

/** The green of watered ground. */
export function lawnOf({ style: { palette }, map }: TownCanvas): string {
  const { ground, form, temperature } = map.theme;
  if (ground === 'snow') return form === 'oasis' ? '#a9bf94' : palette.meadow;
  return blend(palette.ground, temperature === 'cold' ? '#7fa562' : '#86b551', 0.7);
}

export function pavingOf({ style: { palette }, map }: TownCanvas): string {
  if (map.theme.ground === 'snow') return '#e2d5c0';
  if (map.theme.form === 'farming-village')
    return lit(palette.road, map.theme.ground === 'sand' ? 0 : 0.8);
  // Pale flat roofs need a darker street to stand against.
  if (map.theme.roofs === 'flat') return map.theme.ground === 'sand' ? '#cf9f68' : '#d9b584';
  return blend('#ecdfc0', palette.road, 0.3);
}

/** Washes of colour for the land: its drift, its slopes, its shores and the shade under its woods. */
export function drawGround(canvas: TownCanvas, shore: Float32Array): string {
  const { map, style, grid, sampling, random } = canvas;
  if (!style.coloured) return '';
  const { palette } = style;
  const stream = random.fork('ground');
  const paint = (colour: string): Rgb => rgb(style.seen(colour));
  const raster = new Raster(sampling, paint(palette.ground));
  const drift = sampling.spread(noiseField(grid, stream, 24, 3));
  const grain = sampling.noise(stream, 3, 2);
  raster.wash(paint(palette.meadow), (at) => smoothstep(-0.4, 0.8, drift[at] + 0.2 * grain[at]));
  raster.wash(
    paint(palette.patch),
    (at) => 0.55 * smoothstep(-0.3, -0.8, drift[at] + 0.3 * grain[at]),
  );

  const relief = blurred(grid, blurred(grid, map.relief, 2), 2);
  const slope = sampling.spread(
    relief.map((level, cell) => {
      const [x, y] = grid.centre(cell);
      return relief[grid.cellAt(x + 1, y + 1)] - level;
    }),
  );
  raster.wash(paint(lit(palette.upland)), (at) => 0.55 * smoothstep(0, 1.4, slope[at]));
  raster.wash(paint(shaded(palette.ground, 1.2)), (at) => 0.55 * smoothstep(0, -1.5, slope[at]));

  const { water, form, ground } = map.theme;
  if (water === 'coast') {
    raster.wash(paint(palette.sand), (at) => smoothstep(3.6, 2.2, shore[at] + 1.4 * drift[at]));
  } else if (water !== 'none') {
    const reach = form === 'oasis' ? 15 : 6;
    const green =
      ground === 'snow' && form !== 'oasis'
        ? palette.patch
        : blend(lawnOf(canvas), '#4f9450', 0.35);
    raster.wash(paint(green), (at) => 0.85 * smoothstep(reach, 0, shore[at] + 1.2 * grain[at]));
  }

  const canopy = new Uint8Array(grid.size);
  for (const { type, x, y, size } of map.props)
    if (type === 'tree') grid.disc([x + 0.3, y - 0.3], size, (cell) => (canopy[cell] = 1));
  const shade = sampling.spread(blurred(grid, canopy, 2));
  const floor = shaded(
    ground === 'snow' ? palette.patch : blend(palette.ground, palette.leaf2, 0.4),
  );
  raster.wash(paint(floor), (at) => 0.75 * smoothstep(0.2, 0.9, shade[at]));

  // Ground is trodden bare wherever houses stand close.
  const built = blurred(
    grid,
    grid.mask((cell) => map.tiles[cell] === TILE.building),
    2,
  );
  const trodden = sampling.spread(blurred(grid, built));
  const bare =
    ground === 'snow' ? shaded(palette.patch, 0.4) : blend(pavingOf(canvas), palette.earth, 0.3);
  const most = form === 'farming-village' ? 0.3 : 0.95;
  raster.wash(paint(bare), (at) => most * smoothstep(0.12, 0.42, trodden[at] + 0.05 * grain[at]));
  return raster.svg();
}

/** The floor of the town: paved squares and quarters, with lawns in the middle of the blocks. */
export function drawWardFloors(canvas: TownCanvas): string {
  const { map, style } = canvas;
  if (!style.coloured) return '';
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
      ? style.palette.patch
      : blend(pavingOf(canvas), style.palette.earth, map.theme.roofs === 'flat' ? 0.65 : 0.26);
  const solid = paved.filter(({ use }) => walled || use !== 'homes');
  return (
    filled(
      solid.map(({ outline }) => areaPath(outline)).join(''),
      style.seen(floor),
      walled ? 0.9 : 0.55,
    ) +
    filled(
      lawns.join(''),
      style.seen(village ? lit(lawnOf(canvas), 0.6) : lawnOf(canvas)),
      village ? 0.7 : 0.9,
    )
  );
}

/** Tufts of grass, or ripples of sand and snow, on open ground. */
export function drawTufts({ map, style, grid, random }: TownCanvas): string {
  const stream = random.fork('tufts');
  const bare = ['sand', 'snow', 'ash'].includes(map.theme.ground);
  const marks = grid
    .cells((cell) => map.tiles[cell] === TILE.ground && stream.chance(0.05))
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell)).map((part) => part + stream.spread(CELL / 3));
      return `M${pair([x, y])}${bare ? 'q3 -2 6 0t5 -.4' : 'l-1.4 -2.6m3 2.6l0 -3.6m1.6 3.6l1.5 -2.6'}`;
    });
  return style.coloured
    ? stroked(marks.join(''), style.seen(shaded(style.palette.patch, 1.3)), 0.6, 0.6)
    : stroked(marks.join(''), style.ink, 0.45);
}
