import { clamp, distance, type Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import type { PropType } from '../../../map/props.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import { spotIn, type Scene } from './scene.ts';
import { GROWN } from './woods.ts';

type Landform = Extract<PropType, 'volcano' | 'peak' | 'hill' | 'dune' | 'spire'>;

/** Half widths in spacings; height as a share of the half width; how far apart, in half widths. */
const FORMS: Record<Landform, { least: number; most: number; tall: number; apart: number }> = {
  volcano: { least: 0.3, most: 0.95, tall: 0.95, apart: 0.8 },
  peak: { least: 0.19, most: 0.52, tall: 1.15, apart: 0.46 },
  hill: { least: 0.11, most: 0.22, tall: 0.55, apart: 0.62 },
  dune: { least: 0.15, most: 0.33, tall: 0.45, apart: 0.62 },
  spire: { least: 0.07, most: 0.25, tall: 1.6, apart: 1.3 },
};

/** What rises from each biome's waste ground, grandest first. */
const LANDFORMS: Record<Theme['biome'], readonly Landform[]> = {
  grassland: ['hill'],
  forest: ['peak', 'hill'],
  rainforest: ['peak'],
  taiga: ['peak'],
  tundra: ['peak', 'hill'],
  polar: ['peak', 'spire'],
  savannah: ['spire', 'hill'],
  desert: ['spire', 'dune'],
  swamp: [],
  volcanic: ['volcano', 'peak', 'spire'],
  highland: ['peak', 'hill'],
  badlands: ['spire', 'hill'],
};
const MOUNTAINOUS: readonly Theme['biome'][] = ['highland', 'polar', 'volcanic'];

/** Raises peaks, hills and dunes where nobody walks, the largest where there is most room. */
export function addRelief(scene: Scene, random: Random): void {
  const { grid, spacing, theme, level, walkable, water, faces, treeAge, heart, places } = scene;
  const waste = grid.mask((cell) => !walkable[cell] && !water[cell] && !faces[cell]);
  const depth = depthIn(grid, waste);
  const ranges = noiseField(grid, random, spacing * 1.8);
  const rugged = MOUNTAINOUS.includes(theme.biome) ? -0.35 : 0.12;
  const footholds = grid
    .cells((cell) => depth[cell] >= 1.3 && random.chance(0.4))
    .map((cell) => ({ cell, room: depth[cell] + random.spread(1) }))
    .sort((a, b) => b.room - a.room);

  const fits = ([x, y]: Point, size: number, tall: number): boolean => {
    const baseLevel = level[grid.cellAt(x, y)];
    const stands = (cell: number): boolean => waste[cell] === 1 && level[cell] === baseLevel;
    const hidesNothing = (cell: number): boolean =>
      !walkable[cell] && !water[cell] && level[cell] - baseLevel < 2;
    return (
      y - size * tall > 0.5 &&
      grid.every(x - size * 0.9, y - size * 0.1, x + size * 0.9, y + size * 0.16, stands) &&
      grid.every(x - size * 0.5, y - size * tall * 0.45, x + size * 0.5, y, hidesNothing) &&
      grid.every(x, y - size * tall * 0.85, x, y, hidesNothing) &&
      places.every(
        (place) =>
          distance([place.x, place.y], [x, y - size * tall * 0.5]) > place.span * 0.5 + size * 0.6,
      )
    );
  };

  const raised: { at: Point; reach: number }[] = [];
  const isCrowded = (x: number, y: number, reach: number): boolean =>
    raised.some((other) => {
      const dx = x - other.at[0];
      const dy = (y - other.at[1]) * 1.5;
      return dx * dx + dy * dy < (other.reach + reach) * (other.reach + reach);
    });
  for (const form of LANDFORMS[theme.biome]) {
    const { least, most, tall, apart } = FORMS[form];
    const lowly = form === 'hill' || form === 'dune';
    for (const { cell, room } of footholds) {
      if (level[cell] < 0 && form !== 'spire' && form !== 'dune') continue;
      if (scene.taken[cell] && lowly) continue;
      const at = spotIn(scene, cell, random);
      const atHeart = distance(at, heart.at) < heart.radius;
      if (!lowly && form !== 'volcano' && !atHeart && ranges[cell] < rugged) continue;
      if (
        treeAge[cell] >= (lowly ? 1 : GROWN) &&
        !atHeart &&
        (lowly || ranges[cell] < rugged + 0.2)
      )
        continue;
      let size =
        clamp(
          room * (form === 'spire' ? random.between(0.3, 0.9) : 1.25),
          least * spacing,
          most * spacing,
        ) * random.between(0.85, 1.1);
      if (form === 'volcano') size = most * spacing;
      if (isCrowded(at[0], at[1], size * apart)) continue;
      while (size >= least * spacing * 0.85 && !fits(at, size, tall)) size *= 0.85;
      if (size < least * spacing * 0.85) continue;
      raised.push({ at, reach: size * apart });
      raise(scene, form, at, size, tall);
      if (form === 'volcano') break;
    }
  }
}

/** Stands a landform and takes the cells under its slopes. */
function raise(
  { grid, props, taken }: Scene,
  type: Landform,
  [x, y]: Point,
  size: number,
  tall: number,
): void {
  props.push({ type, x, y, size });
  for (let rise = -size * 0.12; rise < size * tall * 0.7; rise += 0.9) {
    const half = size * 0.92 * (1 - Math.max(0, rise) / (size * tall));
    for (let aside = -half; aside <= half; aside += 0.9)
      taken[grid.cellAt(x + aside, y - rise)] = 1;
  }
}
