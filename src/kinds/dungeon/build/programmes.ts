import type { FixtureType, BuiltPiece } from '../../../underground/map.ts';
import type { RoomUse } from '../map.ts';
import { DUNGEON_TRAITS, type DungeonTheme } from '../themes.ts';
import type { Form } from './forms.ts';
import type { Alcoves, BuildingStyle } from './styles.ts';

/** What the builders of one sort of building needed. Whatever is listed twice comes twice as often. */
export interface Programme extends BuildingStyle {
  /** The rooms on its axis, of which a run is taken in this order, and those built against them. */
  spine: readonly Form[];
  wings: readonly Form[];
  /** Cells between one room and the next. With one, they share a wall. */
  gaps: readonly number[];
  /** The uses of its greatest rooms. */
  halls: readonly RoomUse[];
  setPieces: readonly BuiltPiece[];
  /** It was dug with picks, and has no masonry. */
  rough?: boolean;
}

export const PURPOSES = DUNGEON_TRAITS.purpose;

const niches = (share: number, ...holding: FixtureType[]): Alcoves => ({
  wide: 1,
  deep: 1,
  share,
  barred: false,
  holding,
});
const SHARED_WALLS = [1, 1, 1, 1, 1, 3];

export const PROGRAMMES: Record<DungeonTheme['purpose'], Programme> = {
  crypt: {
    spine: ['gallery', 'crossing', 'nave', 'transept'],
    wings: ['gallery', 'gallery', 'hall', 'chamber', 'crossing', 'closet'],
    gaps: [1, 1, 3, 3],
    halls: ['tombs', 'chapel', 'tombs', 'gallery'],
    uses: ['tombs', 'ossuary', 'tombs', 'shrine', 'treasury', 'tombs', 'well', 'ossuary'],
    setPieces: ['tomb-ring', 'labyrinth', 'pit'],
    doors: 0.5,
    alcoves: niches(0.8, 'urn', 'skulls', 'skulls'),
    vermin: 'spider',
    litter: ['bones', 'candles', 'pebbles'],
  },
  temple: {
    spine: ['nave', 'transept', 'rotunda', 'court'],
    wings: ['range', 'tower', 'tower', 'hall', 'chamber', 'crossing'],
    gaps: SHARED_WALLS,
    halls: ['hall', 'chapel', 'gallery'],
    uses: ['chapel', 'shrine', 'bath', 'library', 'belfry', 'shrine', 'treasury', 'gallery'],
    setPieces: ['hearth', 'labyrinth', 'pool', 'theatre'],
    doors: 0.4,
    alcoves: niches(0.25, 'statue', 'urn', 'candles'),
    vermin: 'bats',
    litter: ['candles'],
  },
  prison: {
    spine: ['gallery', 'rotunda', 'gallery', 'hall'],
    wings: ['gallery', 'gallery', 'gallery', 'chamber', 'range', 'tower'],
    gaps: [1, 1, 3, 4],
    halls: ['cages', 'court', 'refectory'],
    uses: ['cages', 'guardroom', 'torture', 'cell', 'kitchen', 'well', 'store', 'armoury'],
    setPieces: ['pit', 'theatre', 'labyrinth'],
    doors: 0.85,
    alcoves: { wide: 2, deep: 2, share: 1, barred: true, holding: ['straw', 'straw', 'bones'] },
    vermin: 'rats',
    litter: ['straw', 'bones', 'pebbles'],
  },
  mine: {
    spine: ['gallery', 'chamber', 'hall', 'tower'],
    wings: ['gallery', 'hall', 'tower', 'chamber', 'range'],
    gaps: [2, 3, 4],
    halls: ['depot', 'seam'],
    uses: ['seam', 'depot', 'seam', 'smithy', 'store', 'dormitory', 'furnace', 'well'],
    setPieces: ['pit', 'hearth', 'pool'],
    doors: 0.12,
    alcoves: { wide: 1, deep: 2, share: 0.25, barred: false, holding: ['ore'] },
    vermin: 'bats',
    litter: ['pebbles', 'pebbles', 'shards'],
    rough: true,
  },
  'flooded-vault': {
    spine: ['transept', 'rotunda', 'nave'],
    wings: ['range', 'hall', 'tower', 'chamber', 'closet'],
    gaps: SHARED_WALLS,
    halls: ['hall', 'gallery', 'scriptorium'],
    uses: ['treasury', 'library', 'store', 'guardroom', 'treasury', 'belfry', 'gallery'],
    setPieces: ['pool', 'dial', 'throne'],
    doors: 0.6,
    alcoves: { ...niches(0.25, 'coins'), barred: true },
    vermin: 'rats',
    litter: ['sprouts', 'coins', 'pebbles'],
  },
  monastery: {
    spine: ['court', 'nave', 'court', 'transept'],
    wings: ['range', 'range', 'gallery', 'chamber', 'closet', 'court'],
    gaps: [1],
    halls: ['chapel', 'refectory', 'dormitory'],
    uses: [
      'cell',
      'scriptorium',
      'kitchen',
      'cell',
      'belfry',
      'store',
      'library',
      'shrine',
      'well',
    ],
    setPieces: ['tree', 'labyrinth', 'tomb-ring'],
    doors: 0.6,
    alcoves: niches(0.15, 'statue', 'urn'),
    vermin: 'bats',
    litter: ['candles', 'straw'],
  },
  bathhouse: {
    spine: ['transept', 'court', 'rotunda', 'hall'],
    wings: ['tower', 'tower', 'range', 'hall', 'chamber', 'rotunda'],
    gaps: [1],
    halls: ['bath', 'hall', 'bath'],
    uses: ['bath', 'furnace', 'bath', 'well', 'gallery', 'store', 'shrine', 'refectory'],
    setPieces: ['pool', 'hearth', 'tree'],
    doors: 0.25,
    alcoves: niches(0.35, 'urn', 'statue'),
    vermin: 'rats',
    litter: ['sprouts', 'coins'],
  },
  library: {
    spine: ['nave', 'rotunda', 'transept'],
    wings: ['hall', 'hall', 'range', 'gallery', 'tower', 'closet'],
    gaps: SHARED_WALLS,
    halls: ['library', 'scriptorium', 'library'],
    uses: ['library', 'scriptorium', 'library', 'cell', 'gallery', 'store', 'treasury'],
    setPieces: ['stacks', 'theatre', 'dial'],
    doors: 0.6,
    alcoves: niches(0.3, 'statue', 'candles'),
    vermin: 'spider',
    litter: ['candles'],
  },
  fortress: {
    spine: ['hall', 'court', 'transept', 'chamber'],
    wings: ['gallery', 'gallery', 'tower', 'tower', 'range', 'chamber'],
    gaps: [1, 1, 2],
    halls: ['refectory', 'dormitory', 'hall'],
    uses: [
      'armoury',
      'guardroom',
      'dormitory',
      'kitchen',
      'smithy',
      'well',
      'store',
      'cages',
      'armoury',
    ],
    setPieces: ['throne', 'hearth', 'pit'],
    doors: 0.8,
    alcoves: niches(0.3, 'barrel', 'crates'),
    vermin: 'rats',
    litter: ['straw', 'pebbles', 'bones'],
  },
  observatory: {
    spine: ['rotunda', 'gallery', 'crossing'],
    wings: ['tower', 'tower', 'gallery', 'rotunda', 'chamber'],
    gaps: [1, 2, 3],
    halls: ['hall', 'scriptorium', 'gallery'],
    uses: ['scriptorium', 'library', 'well', 'cell', 'belfry', 'shrine', 'store', 'smithy'],
    setPieces: ['dial', 'stacks', 'theatre'],
    doors: 0.5,
    alcoves: niches(0.15, 'statue'),
    vermin: 'bats',
    litter: ['candles', 'shards'],
  },
  palace: {
    spine: ['court', 'transept', 'nave', 'rotunda'],
    wings: ['range', 'hall', 'chamber', 'gallery', 'tower', 'court'],
    gaps: [1],
    halls: ['hall', 'gallery', 'refectory', 'court'],
    uses: [
      'gallery',
      'treasury',
      'bath',
      'library',
      'kitchen',
      'guardroom',
      'chapel',
      'dormitory',
      'cell',
    ],
    setPieces: ['throne', 'tree', 'pool'],
    doors: 0.65,
    alcoves: niches(0.25, 'statue', 'urn', 'candles'),
    vermin: 'spider',
    litter: ['coins', 'candles'],
  },
};
