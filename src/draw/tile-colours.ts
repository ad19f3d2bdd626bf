import type { TileName } from '../map/tiles.ts';
import type { Kind } from '../spec/types.ts';
import { blend, lit, shaded } from '../styles/shared/colour.ts';
import type { Palette } from '../styles/shared/palette/country.ts';

export function isUnderground(kind: Kind): boolean {
  return kind === 'cave' || kind === 'dungeon';
}

/** One colour for each sort of cell, for pictures that show cells as they are. */
export function tileColours(palette: Palette, kind: Kind): Record<TileName, string> {
  const below = isUnderground(kind);
  return {
    ground: blend(palette.ground, palette.meadow, 0.4),
    road: palette.road,
    bridge: lit(palette.wood, 0.6),
    floor: lit(kind === 'cave' ? blend(palette.stone, palette.earth, 0.3) : palette.stone, 0.7),
    sand: palette.sand,
    field: blend(palette.crop, palette.earth, 0.35),
    deeps: blend(palette.deeps, palette.water, 0.3),
    water: blend(palette.water, palette.shallows, 0.3),
    lava: '#ee6a22',
    ice: '#dceff6',
    reef: blend(palette.sand, '#e8907c', 0.6),
    trees: blend(palette.leaf2, palette.needle, 0.4),
    clutter: below ? palette.wood : shaded(blend(palette.ground, palette.patch, 0.5), 0.75),
    rock: below ? blend(palette.rock, '#1d1a24', 0.7) : palette.rock,
    wall: shaded(palette.stone, 1.3),
    building: palette.roof,
    chasm: '#241d29',
  };
}
