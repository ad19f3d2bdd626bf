import type { TileName } from '../../map/tiles.ts';
import type { GameMap } from '../../map/types.ts';
import type { Country } from '../../themes/traits.ts';
import { composerOf } from '../image.ts';

// A theme's own colours are often alike, as snow and ice are, so a diagram has fixed ones.

/** A colour, and what to call it for someone who cannot see it. */
export type Named = readonly [colour: string, name: string];

const TILES: Record<Exclude<TileName, 'ground'>, Named> = {
  road: ['#e39b52', 'orange'],
  bridge: ['#8a4a14', 'brown'],
  floor: ['#f0dac0', 'cream'],
  sand: ['#fdf3a8', 'pale yellow'],
  field: ['#d9c53a', 'yellow'],
  deeps: ['#33709f', 'dark blue'],
  water: ['#4fb0dd', 'blue'],
  lava: ['#ff6a13', 'bright orange'],
  ice: ['#a5ecee', 'pale blue'],
  reef: ['#f77f96', 'pink'],
  trees: ['#2c6b41', 'dark green'],
  clutter: ['#8c8a4a', 'olive'],
  rock: ['#7d7680', 'grey'],
  wall: ['#54405e', 'dark purple'],
  building: ['#b9707c', 'dusky pink'],
  chasm: ['#15111a', 'black'],
};
const BELOW_GROUND: Partial<typeof TILES> = { rock: ['#55505c', 'dark grey'] };
const GREEN: Named = ['#aed084', 'light green'];
const TAN: Named = ['#cdb080', 'tan'];
const GROUNDS: Record<Country['ground'], Named> = {
  grass: GREEN,
  moss: GREEN,
  heath: GREEN,
  dirt: TAN,
  mud: TAN,
  sand: TAN,
  ash: ['#b4b3b8', 'light grey'],
  snow: ['#f4f8ff', 'white'],
};

/** From dark to light. */
const RAMPS = {
  ground: ['#3d5a34', '#7f9a55', '#cdbb7e', '#fffaf0'],
  deeps: ['#0c2547', '#1f5488', '#3f8cbb', '#7dbbe6'],
  other: ['#2a2530', '#655c68', '#b3a59c', '#f6ecdc'],
};

export function colourOf(map: GameMap, tile: TileName): Named {
  const { ground, underground } = composerOf(map).setting(map);
  if (tile === 'ground') return GROUNDS[ground];
  return (underground && BELOW_GROUND[tile]) || TILES[tile];
}

export function rampOf(shaded: TileName | undefined): string[] {
  return RAMPS[shaded === 'ground' || shaded === 'deeps' ? shaded : 'other'];
}
