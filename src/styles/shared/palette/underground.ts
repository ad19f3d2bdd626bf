import { isCavern, type SceneSetting } from '../../../scene/setting.ts';
import { blend } from '../colour.ts';
import { cavernColours } from './caverns.ts';
import type { CountryColours } from './country.ts';
import { masonryColours } from './masonry.ts';
import type { Palette } from './palette.ts';
import { HUE_COLOURS, type RockColours } from './rock.ts';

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
  const rocks = {
    bedrock,
    deepRock,
    mortar,
    face,
    coping,
    floor,
    floorPatch,
    fringe: coping,
    vein: glow,
    crevice: blend(mortar, '#120c10', 0.6),
  };
  if (!underground) return rocks;
  return {
    ...rocks,
    ...{ cloth, magic: glow, rock: face, earth: blend(floor, face, 0.5), sand: floor },
    ...{ wall: '#efe3c6', shallows: '#7fd6cb', water: '#3fa5b5', deeps: '#1b5582' },
    ...own,
  };
}
