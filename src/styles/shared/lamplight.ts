import { clamp, smoothstep } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import type { Grid } from '../../grid/grid.ts';
import { TILE } from '../../map/tiles.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { blurred, CELL, type Sampling } from '../../scene/field.ts';
import type { Light } from '../../scene/marks.ts';
import { bitmapOf, samplingOf } from './bitmaps.ts';
import { rgb, type Rgb } from './colour.ts';
import type { Palette } from './palette/palette.ts';

interface Gloom {
  /** How dark it is with no lamp near. The rock comes to its darkness a few cells in. */
  dark: { floor: number; rock: number; outside: number };
  /** How strongly a lamp, and the lack of one, tints the floor. */
  tint: number;
  blue: number;
  colour: string;
  /** What each lamp's range is multiplied by. */
  reach: number;
  waterShines?: boolean;
}

type Enclosure = NonNullable<Scenery['enclosure']>;

/** Lava always shines, a bridge is picked out so that the way shows, and water may shine. */
const SHINING = [
  [TILE.lava, 1.3, '#ff6a1e'],
  [TILE.bridge, 0.45, '#ffb04a'],
  [TILE.water, 0.06, '#3fd8e8'],
] as const;
const UNLIT = rgb('#2a4cb8');
const SAMPLES = 45_000;
const RAYS = 96;
/** In cells: a ray's step, how far a lamp may hang inside a wall, and how far light climbs one. */
const [STEP, BRACKET, CLIMB] = [0.3, 0.7, 0.35];

/** How many cells a lamp's light goes on each bearing before a wall stops it. */
function raysOf(grid: Grid, rock: Uint8Array, { at, radius }: Light): Float32Array {
  return Float32Array.from({ length: RAYS }, (_, ray) => {
    const angle = (ray / RAYS) * 2 * Math.PI;
    const [east, south] = [Math.cos(angle), Math.sin(angle)];
    for (let along = BRACKET; along < radius / CELL; along += STEP)
      if (rock[grid.cellAt(at[0] / CELL + east * along, at[1] / CELL + south * along)])
        return along + CLIMB;
    return Infinity;
  });
}

/** For each sample, the red, green and blue of the light on it, each times its strength, and then that strength. */
export function lightOf(
  grid: Grid,
  sampling: Sampling,
  rock: Uint8Array | undefined,
  lamps: readonly Light[],
  palette: Palette,
): Float32Array {
  const { fine, density } = sampling;
  const light = new Float32Array(fine.size * 4);
  for (const lamp of lamps) {
    const [x, y] = sampling.locate([lamp.at[0] / CELL, lamp.at[1] / CELL]);
    const range = (lamp.radius / CELL) * density;
    const colour = rgb(palette[lamp.source === 'fire' ? 'lamplight' : lamp.source]);
    const rays = rock && raysOf(grid, rock, lamp);
    fine.disc([x, y], range, (sample) => {
      const [east, south] = [
        (sample % fine.width) + 0.5 - x,
        ((sample / fine.width) | 0) + 0.5 - y,
      ];
      const gap = Math.sqrt(east * east + south * south);
      const ray = rays && Math.round((Math.atan2(south, east) / (2 * Math.PI) + 1) * RAYS) % RAYS;
      const seen = rays ? clamp(rays[ray ?? 0] * density - gap + 0.5, 0, 1) : 1;
      shine(light, sample, seen * Math.max(0, 1 - gap / range) ** 2 * 1.5, colour);
    });
  }
  return light;
}

function shine(light: Float32Array, sample: number, strength: number, colour: Rgb): void {
  for (let channel = 0; channel < 3; channel++)
    light[sample * 4 + channel] += strength * colour[channel];
  light[sample * 4 + 3] += strength;
}

function darknessOf(grid: Grid, { rock, outside }: Enclosure, { dark }: Gloom): Float32Array {
  const buried = depthIn(grid, rock);
  const daylight = blurred(grid, blurred(grid, outside, 2), 2);
  return buried.map((depth, cell) => {
    const own = dark.floor + (dark.rock - dark.floor) * smoothstep(0.5, 4.5, depth);
    const day = outside[cell] || Math.min(1, 2.5 * daylight[cell]) * smoothstep(3, 0, depth);
    return own + (dark.outside - own) * day;
  });
}

/** Underground: pools of lamplight, which walls cut off, to lie on the floor, and the dark, to lie over all. */
export function lamplightIn(
  grid: Grid,
  { enclosure, lights }: Scenery,
  palette: Palette,
  gloom: Gloom,
): { under: Drawing; over: Drawing } {
  if (!enclosure) return { under: [], over: [] };
  const { rock, tiles } = enclosure;
  const sampling = samplingOf(grid, SAMPLES);
  const light = lightOf(
    grid,
    sampling,
    rock,
    lights.map((lamp) => ({ ...lamp, radius: gloom.reach * lamp.radius })),
    palette,
  );
  for (const [tile, strength, colour] of gloom.waterShines ? SHINING : SHINING.slice(0, 2)) {
    const body = grid.mask((cell) => tiles[cell] === tile && !rock[cell]);
    if (!body.includes(1)) continue;
    const [glow, channels] = [
      sampling.spread(blurred(grid, blurred(grid, blurred(grid, body), 2))),
      rgb(colour),
    ];
    glow.forEach(
      (share, sample) => share > 0 && shine(light, sample, 2 * strength * share, channels),
    );
  }
  const shade = sampling.spread(darknessOf(grid, enclosure, gloom));
  const floor = sampling.spread(
    grid.mask((cell) => !rock[cell] && tiles[cell] !== TILE.lava && tiles[cell] !== TILE.chasm),
  );
  const black = rgb(gloom.colour);
  const unlit = new Float32Array(light.length);
  for (let sample = 0, at = 0; at < light.length; sample++, at += 4) {
    const strength = light[at + 3];
    const lit = Math.min(1, (1.45 * strength) / (strength + 0.45));
    const dark = shade[sample] * (1 - lit);
    const warm =
      gloom.tint * Math.min(1, (1.2 * strength) / (strength + 0.6)) * (0.1 + 0.9 * floor[sample]);
    const blue = gloom.blue * dark * floor[sample];
    for (let channel = 0; channel < 3; channel++) {
      light[at + channel] /= strength || 1;
      unlit[at + channel] = (dark * black[channel] + blue * UNLIT[channel]) / (dark + blue || 1);
    }
    light[at + 3] = 255 * warm;
    unlit[at + 3] = 255 * (dark + blue);
  }
  return { under: bitmapOf(sampling, light), over: bitmapOf(sampling, unlit) };
}
