import { clamp, distance, mix, type Point } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE } from '../map.ts';
import { rgb } from '../../styles/shared/colour.ts';
import { blurred, CELL, Sampling } from '../../scene/field.ts';
import type { Tabletop } from '../../draw/painter.ts';
import { round } from '../../scene/path.ts';
import { embeddedImage } from '../../output/png.ts';
import { veil } from '../../draw/raster.ts';
import type { Scene } from './scene.ts';

export type Lamp = Tabletop['lights'][number];

export const FIRELIGHT = '#ffb04a';
export const SKYLIGHT = '#fffbe0';
/** How dark it is with no lamp near, on the floor, in the rock and outside; and how strongly a lamp, or the lack of one, tints the floor. */
const GLOOM = {
  day: { floor: 0.03, rock: 0.02, outside: 0, tint: 0.24, blue: 0, colour: '#1a1430' },
  night: { floor: 0.5, rock: 0.54, outside: 0.48, tint: 0.38, blue: 0.42, colour: '#030926' },
};

export const LAVALIGHT = '#ff6a1e';
/** Lava always shines, and water does after dark. */
const SHINING = [
  [TILE.lava, 1.6, LAVALIGHT],
  [TILE.water, 0.3, '#3fd8e8'],
] as const;
const UNLIT = rgb('#4468d8');

/** For each cell, the strength of the light on it, and that strength times its red, green and blue. */
function lightOf({ grid, space, map, night }: Scene, lamps: readonly Lamp[]): Float32Array[] {
  const fields = [0, 1, 2, 3].map(() => new Float32Array(grid.size));
  const add = (cell: number, strength: number, colour: readonly number[]): void => {
    fields[0][cell] += strength;
    for (let channel = 0; channel < 3; channel++)
      fields[channel + 1][cell] += strength * colour[channel];
  };
  const sees = ([x, y]: Point, [toX, toY]: Point, gap: number): boolean => {
    for (let along = 0.8; along < gap - 0.9; along += 0.7)
      if (space[grid.cellAt(mix(x, toX, along / gap), mix(y, toY, along / gap))] === SPACE.rock)
        return false;
    return true;
  };
  for (const { at, range, colour } of lamps) {
    const channels = rgb(colour);
    grid.disc(at, range, (cell) => {
      const gap = distance(at, grid.centre(cell));
      if (sees(at, grid.centre(cell), gap))
        add(cell, (1 - gap / range) ** 1.5 * (space[cell] === SPACE.rock ? 0.55 : 1.15), channels);
    });
  }
  for (const [tile, strength, colour] of night ? SHINING : SHINING.slice(0, 1)) {
    const body = grid.mask((cell) => map.tiles[cell] === tile && space[cell] !== SPACE.rock);
    if (!body.includes(1)) continue;
    const [near, far, glow] = [
      blurred(grid, body),
      blurred(grid, blurred(grid, body, 2), 2),
      rgb(colour),
    ];
    for (let cell = 0; cell < grid.size; cell++)
      add(cell, strength * (near[cell] + far[cell]), glow);
  }
  return fields;
}

/** Pools of lamplight, which walls cut off, to lie under all that stands; and the dark and the halos, to lie over it. */
export function drawLighting(
  scene: Scene,
  lamps: readonly Lamp[],
): { under: string; over: string } {
  const { style, night, grid, space, map } = scene;
  if (!style.coloured) return { under: '', over: '' };
  const gloom = night ? GLOOM.night : GLOOM.day;
  const sampling = new Sampling(grid, 2);
  const shade = sampling.spread(
    Float32Array.from(space, (kind) =>
      kind === SPACE.rock ? gloom.rock : kind === SPACE.outside ? gloom.outside : gloom.floor,
    ),
  );
  const [light, ...channels] = lightOf(scene, lamps).map((field) => sampling.spread(field));
  const lit = light.map((strength) => clamp(1.25 * (1 - Math.exp(-1.5 * strength)), 0, 1));
  const pools = new Float32Array(light.length * 4);
  const cool = sampling.spread(
    grid.mask((cell) => map.tiles[cell] !== TILE.lava && map.tiles[cell] !== TILE.chasm),
  );
  const open = sampling.spread(
    grid.mask((cell) => space[cell] !== SPACE.rock && map.tiles[cell] !== TILE.chasm),
  );
  for (let pixel = 0; pixel < light.length; pixel++) {
    const warm = gloom.tint * lit[pixel] * cool[pixel];
    const blue = gloom.blue * (1 - lit[pixel]) * (0.15 + 0.85 * open[pixel]);
    for (let channel = 0; channel < 3; channel++)
      pools[pixel * 4 + channel] =
        ((warm * channels[channel][pixel]) / (light[pixel] || 1) + blue * UNLIT[channel]) /
        (warm + blue || 1);
    pools[pixel * 4 + 3] = 255 * (warm + blue);
  }
  const dark = rgb(gloom.colour);
  return {
    under: embeddedImage(pools, sampling.fine.width, 4, sampling.extent),
    over:
      veil(sampling, dark, dark, (pixel) => shade[pixel] * (1 - lit[pixel])) +
      (night ? halosOf(lamps) : ''),
  };
}

function halosOf(lamps: readonly Lamp[]): string {
  const colours = [...new Set(lamps.map(({ colour }) => colour))];
  const gradients = colours.map(
    (colour, index) =>
      `<radialGradient id="halo${index}"><stop stop-color="${colour}" stop-opacity=".34"/><stop offset="1" stop-color="${colour}" stop-opacity="0"/></radialGradient>`,
  );
  const halos = lamps.map(
    ({ at: [x, y], range, colour }) =>
      `<circle cx="${round(x * CELL)}" cy="${round((y - 0.3) * CELL)}" r="${round(Math.min(range, 6) * CELL * 0.36)}" fill="url(#halo${colours.indexOf(colour)})"/>`,
  );
  return gradients.join('') + halos.join('');
}
