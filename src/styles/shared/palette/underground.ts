import { isCavern, type Cavern, type Masonry, type SceneSetting } from '../../../scene/setting.ts';
import { blend } from '../colour.ts';
import { cavernColours } from './caverns.ts';
import type { CountryColours } from './country.ts';
import { masonryColours } from './masonry.ts';
import type { Palette } from './palette.ts';
import { HUE_COLOURS, type RockColours } from './rock.ts';

const WATER = { shallows: '#7fd6cb', water: '#3fa5b5', deeps: '#1b5582' };
const WATERS: Partial<Record<Cavern | Masonry, Partial<typeof WATER>>> = {
  limestone: { shallows: '#8fe3d0', water: '#35b3b8', deeps: '#17628c' },
  ice: { shallows: '#a4f2ea', water: '#3fd0d2', deeps: '#128ca8' },
  lava: { water: '#4a9aa8' },
  crystal: { shallows: '#9ae6ee', water: '#4aa6dc', deeps: '#2c3f94' },
  fungal: { shallows: '#9fe6b4', water: '#35ab9a', deeps: '#14566a' },
  sea: { shallows: '#7fdcd4', water: '#2c9cc0', deeps: '#174f8c' },
  sandstone: { shallows: '#8be3d8', water: '#3ab7c6' },
};

/** Colours as by lamplight. Underground, they also replace those of the country's stone, cloth and water. */
export function undergroundColours(
  { underground, cliffs }: SceneSetting,
  country: CountryColours,
): RockColours & Pick<Palette, 'crevice' | 'vein' | 'fringe'> {
  const { rock, hue } = underground ?? { rock: 'limestone', hue: 'amber' };
  const own = isCavern(rock)
    ? cavernColours(rock, hue, country.rock)
    : masonryColours(rock, hue, country.rock, cliffs);
  const { cloth, glow } = HUE_COLOURS[hue];
  const { bedrock, deepRock, mortar, face, coping, floor, floorPatch } = own;
  const rocks = { bedrock, deepRock, mortar, face, coping, floor, floorPatch };
  const details = { fringe: coping, vein: glow, crevice: blend(mortar, '#120c10', 0.6) };
  if (!underground) return { ...rocks, ...details };
  const soils = { rock: face, earth: blend(floor, face, 0.5), sand: floor };
  const furnishings = { cloth, magic: glow, wall: '#efe3c6' };
  return { ...details, ...soils, ...furnishings, ...WATER, ...WATERS[rock], ...own };
}
