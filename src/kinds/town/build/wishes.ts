import type { Sight, Ward } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import { isVillage } from './draft.ts';

/** A sight, and the wards that it may stand in. */
export type Wish = readonly [sight: Sight, uses: readonly Ward['use'][]];

const COUNTRY = ['fields', 'pasture', 'waste', 'orchard', 'wood'] as const;

export function templeOf({ roofs, seat, temperature }: TownTheme): Sight {
  const warm = temperature === 'hot' || temperature === 'scalding';
  if (roofs === 'flat' || (warm && roofs === 'tile')) return 'domed-temple';
  if (warm) return seat === 'pagoda' ? 'step-temple' : 'pagoda';
  return seat === 'cathedral' ? 'graveyard' : 'abbey';
}

/** What else a town might have, with what it most needs first. */
export function wishesOf(theme: TownTheme, random: Random): Wish[] {
  const { form, water, biome } = theme;
  const town = !isVillage(theme);
  const when = (holds: boolean, ...wish: Wish): Wish[] => (holds ? [wish] : []);
  return [
    ...when(water === 'coast' || form === 'harbour', 'lighthouse', [...COUNTRY, 'docks']),
    ...when(water === 'river' && theme.temperature !== 'freezing', 'watermill', COUNTRY),
    ...when(form === 'harbour', 'crane', ['docks']),
    ...when(form === 'oasis', 'camp', COUNTRY),
    ...when(biome !== 'polar' && form !== 'oasis', 'windmill', ['fields', 'pasture', 'waste']),
    ...random.shuffled<Wish>([
      ['forge', ['crafts', 'homes']],
      ...when(theme.roofs !== 'flat', 'graveyard', ['gardens', 'pasture', 'waste']),
      ['camp', COUNTRY],
      ...when(town && theme.roofs !== 'turf', 'clock-tower', ['merchants', 'homes']),
      ...when(town, 'bath-house', ['merchants', 'homes', 'gardens']),
      ...when(town, random.pick(['observatory', 'wizard-tower']), ['homes', 'gardens']),
      ...when(!town, 'stone-circle', COUNTRY),
    ]),
    ...random
      .shuffled<Sight>(['watchtower', 'stone-circle', 'ruined-keep', 'obelisk', 'barrow'])
      .map((sight): Wish => [sight, [...COUNTRY, 'gardens', 'homes']]),
  ];
}
