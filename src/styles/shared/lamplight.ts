import { clamp, distance, mix, type Point } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import { TILE } from '../../map/tiles.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { blurred, CELL, Sampling } from '../../scene/field.ts';
import type { Light } from '../../scene/marks.ts';
import { bitmapOf, toneBitmap } from './bitmaps.ts';
import { rgb } from './colour.ts';
import type { Palette } from './palette/palette.ts';

interface Gloom {
  /** How dark it is with no lamp near. */
  dark: { floor: number; rock: number; outside: number };
  /** How strongly a lamp, and the lack of one, tints the floor. */
  tint: number;
  blue: number;
  colour: string;
  waterShines?: boolean;
}

type Enclosure = NonNullable<Scenery['enclosure']>;

/** Lava always shines, and water may. */
const SHINING = [
  [TILE.lava, 1.6, '#ff6a1e'],
  [TILE.water, 0.3, '#3fd8e8'],
] as const;
const UNLIT = rgb('#4468d8');

/** For each cell, the strength of the light on it, and that strength times its red, green and blue. */
function lightOf(
  grid: Grid,
  { rock, tiles }: Enclosure,
  lamps: readonly Light[],
  palette: Palette,
  waterShines?: boolean,
): Float32Array[] {
  const fields = [0, 1, 2, 3].map(() => new Float32Array(grid.size));
  const add = (cell: number, strength: number, colour: readonly number[]): void => {
    fields[0][cell] += strength;
    for (let channel = 0; channel < 3; channel++)
      fields[channel + 1][cell] += strength * colour[channel];
  };
  const sees = ([x, y]: Point, [toX, toY]: Point, gap: number): boolean => {
    for (let along = 0.8; along < gap - 0.9; along += 0.7)
      if (rock[grid.cellAt(mix(x, toX, along / gap), mix(y, toY, along / gap))]) return false;
    return true;
  };
  for (const lamp of lamps) {
    const at: Point = [lamp.at[0] / CELL, lamp.at[1] / CELL];
    const [range, channels] = [lamp.radius / CELL, rgb(palette[lamp.source])];
    grid.disc(at, range, (cell) => {
      const gap = distance(at, grid.centre(cell));
      if (gap < range && sees(at, grid.centre(cell), gap))
        add(cell, (1 - gap / range) ** 1.5 * (rock[cell] ? 0.55 : 1.15), channels);
    });
  }
  for (const [tile, strength, colour] of waterShines ? SHINING : SHINING.slice(0, 1)) {
    const body = grid.mask((cell) => tiles[cell] === tile && !rock[cell]);
    if (!body.includes(1)) continue;
    const [near, far] = [blurred(grid, body), blurred(grid, blurred(grid, body, 2), 2)];
    const glow = rgb(colour);
    for (let cell = 0; cell < grid.size; cell++)
      add(cell, strength * (near[cell] + far[cell]), glow);
  }
  return fields;
}

/** Underground: pools of lamplight, which walls cut off, to lie under all that stands; and the dark, to lie over it. */
export function lamplightIn(
  grid: Grid,
  { enclosure, lights }: Scenery,
  palette: Palette,
  gloom: Gloom,
): { under: Drawing; over: Drawing } {
  if (!enclosure) return { under: [], over: [] };
  const { rock, outside, tiles } = enclosure;
  const sampling = new Sampling(grid, 2);
  const shade = sampling.spread(
    Float32Array.from(
      rock,
      (solid, cell) => gloom.dark[solid ? 'rock' : outside[cell] ? 'outside' : 'floor'],
    ),
  );
  const [light, ...channels] = lightOf(grid, enclosure, lights, palette, gloom.waterShines).map(
    (field) => sampling.spread(field),
  );
  const lit = light.map((strength) => clamp(1.25 * (1 - Math.exp(-1.5 * strength)), 0, 1));
  const pools = new Float32Array(light.length * 4);
  const cool = sampling.spread(
    grid.mask((cell) => tiles[cell] !== TILE.lava && tiles[cell] !== TILE.chasm),
  );
  const open = sampling.spread(grid.mask((cell) => !rock[cell] && tiles[cell] !== TILE.chasm));
  for (let pixel = 0; pixel < light.length; pixel++) {
    const warm = gloom.tint * lit[pixel] * cool[pixel];
    const blue = gloom.blue * (1 - lit[pixel]) * (0.15 + 0.85 * open[pixel]);
    for (let channel = 0; channel < 3; channel++)
      pools[pixel * 4 + channel] =
        ((warm * channels[channel][pixel]) / (light[pixel] || 1) + blue * UNLIT[channel]) /
        (warm + blue || 1);
    pools[pixel * 4 + 3] = 255 * (warm + blue);
  }
  return {
    under: bitmapOf(sampling, pools),
    over: toneBitmap(
      sampling,
      gloom.colour,
      gloom.colour,
      (pixel) => shade[pixel] * (1 - lit[pixel]),
    ),
  };
}
