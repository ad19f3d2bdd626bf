import type { RoomShape } from '../../../../underground/map.ts';
import type { BuildingStyle } from '../../build/styles.ts';
import type { DungeonTheme } from './themes.ts';

export type Form = 'box' | 'hall' | 'round' | 'octagon' | 'cross' | 'apsed';

/** How the builders of each kind of dungeon went about it. */
export interface Architecture extends BuildingStyle {
  forms: readonly Form[];
  sanctums: readonly RoomShape['corner'][];
  /** Cells of rock between one room and the next. */
  gaps: readonly number[];
}

export const BUILDING_STYLES: Record<DungeonTheme['purpose'], Architecture> = {
  crypt: {
    forms: ['box', 'hall', 'hall', 'cross', 'cross', 'octagon', 'round'],
    sanctums: ['notch', 'bevel', 'round'],
    gaps: [3, 3, 4],
    doors: 0.5,
    alcoves: { wide: 1, deep: 1, share: 0.75, barred: false, holding: ['urn', 'skulls', 'skulls'] },
    uses: [
      'tombs',
      'ossuary',
      'tombs',
      'chapel',
      'gallery',
      'tombs',
      'library',
      'well',
      'hall',
      'treasury',
      'tombs',
    ],
    vermin: 'spider',
    litter: ['bones', 'candles', 'bones', 'pebbles', 'candles'],
  },
  temple: {
    forms: ['box', 'hall', 'round', 'round', 'apsed', 'apsed', 'cross', 'octagon'],
    sanctums: ['round', 'round', 'bevel', 'notch'],
    gaps: [2, 3, 3],
    doors: 0.45,
    alcoves: { wide: 1, deep: 1, share: 0.25, barred: false, holding: ['statue', 'urn'] },
    uses: [
      'chapel',
      'hall',
      'bath',
      'library',
      'gallery',
      'refectory',
      'dormitory',
      'belfry',
      'chapel',
      'treasury',
    ],
    vermin: 'bats',
    litter: ['candles'],
  },
  prison: {
    forms: ['box', 'box', 'hall', 'hall', 'hall', 'octagon'],
    sanctums: ['bevel', 'square', 'round'],
    gaps: [3, 4, 4],
    doors: 0.8,
    alcoves: { wide: 2, deep: 2, share: 1, barred: true, holding: ['straw', 'straw', 'bones'] },
    uses: [
      'cages',
      'guardroom',
      'torture',
      'cages',
      'kitchen',
      'court',
      'dormitory',
      'well',
      'store',
      'refectory',
    ],
    vermin: 'rats',
    litter: ['straw', 'bones', 'pebbles'],
  },
  mine: {
    forms: ['box', 'hall', 'octagon', 'octagon', 'apsed', 'cross'],
    sanctums: ['round', 'bevel'],
    gaps: [3, 4, 5],
    doors: 0.12,
    alcoves: { wide: 1, deep: 2, share: 0.2, barred: false, holding: ['ore'] },
    uses: ['seam', 'depot', 'seam', 'smithy', 'store', 'dormitory', 'seam', 'kitchen', 'well'],
    vermin: 'bats',
    litter: ['pebbles', 'pebbles', 'shards'],
  },
  'flooded-vault': {
    forms: ['box', 'hall', 'round', 'round', 'apsed', 'octagon'],
    sanctums: ['round', 'bevel', 'square'],
    gaps: [2, 3, 3],
    doors: 0.5,
    alcoves: { wide: 1, deep: 1, share: 0.2, barred: true, holding: ['coins'] },
    uses: [
      'cistern',
      'treasury',
      'cistern',
      'library',
      'gallery',
      'store',
      'cistern',
      'hall',
      'belfry',
    ],
    vermin: 'rats',
    litter: ['sprouts', 'coins', 'sprouts', 'pebbles'],
  },
};
