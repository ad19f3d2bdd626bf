import { blend, lit, shaded } from '../../styles/shared/colour.ts';
import type { Palette } from '../../styles/shared/palette/country.ts';
import { isUnderground, tileColours } from '../../draw/tile-colours.ts';
import type { TileName } from '../../map/tiles.ts';
import type { Kind } from '../../spec/types.ts';
import { courses, crazing, furrows, grain, ripples, type Weave } from './textures.ts';

/** How one sort of cell looks as a layer of tiles. Lengths are shares of a tile. */
export interface Terrain {
  name: TileName | 'meadow';
  colour: string;
  weave: Weave;
  /** Its edge is straight, with square corners. */
  built?: boolean;
  /** The width over which its edge fades out. */
  feather?: number;
  /** How strongly it slopes up from its edge, which lights its north-west and shades its south-east. */
  pitch?: number;
  /** A line along its edge. */
  outline?: string;
  /** A band inside its edge, such as shallows, and one outside, such as a beach. */
  rim?: string;
  verge?: string;
  /** A raised terrain shows a face of this colour to the south, and a sunken one to the north. */
  face?: { colour: string; side: 'south' | 'north' };
}

/** From the bottom layer up. */
export function terrainsOf(palette: Palette, kind: Kind): Terrain[] {
  const colours = tileColours(palette, kind);
  const below = isUnderground(kind);
  const dark = (name: TileName): string => shaded(colours[name], 2);
  const south = (colour: string): Terrain['face'] => ({ colour, side: 'south' });
  const looks: Partial<
    Record<Terrain['name'], Omit<Terrain, 'name' | 'colour'> & { colour?: string }>
  > = {
    ground: { weave: grain },
    meadow: { weave: grain, colour: blend(colours.ground, palette.meadow, 0.6), feather: 0.7 },
    trees: { weave: grain, colour: shaded(colours.ground, 0.7), feather: 0.4 },
    sand: { weave: grain, feather: 0.25 },
    field: { weave: furrows, built: true, outline: shaded(colours.field) },
    road: { weave: grain, rim: shaded(colours.road, 0.25), outline: shaded(colours.road, 0.8) },
    floor:
      kind === 'cave'
        ? { weave: crazing(4, -0.16), feather: 0.15 }
        : { weave: courses(16, 16, 0.4), built: true, outline: shaded(colours.floor) },
    water: {
      weave: ripples,
      rim: lit(palette.shallows, 0.5),
      outline: palette.foam,
      verge: below ? shaded(colours.floor) : shaded(palette.sand, 0.3),
    },
    deeps: { weave: ripples, feather: 0.7 },
    reef: { weave: crazing(14, -0.4), outline: palette.foam, verge: palette.shallows },
    ice: { weave: crazing(3, -0.18), outline: shaded(palette.water), face: south('#9ccbe0') },
    lava: { weave: crazing(6, 0.9), rim: '#8f2a18', outline: '#2c1c1c', verge: '#4a3432' },
    chasm: {
      weave: grain,
      outline: dark('chasm'),
      face: { colour: shaded(palette.rock, 1.4), side: 'north' },
    },
    bridge: {
      weave: courses(32, 4, 0.6),
      built: true,
      outline: dark('bridge'),
      face: south(palette.trunk),
    },
    rock: {
      weave: crazing(5, below ? -0.45 : -0.22),
      colour: below ? colours.rock : blend(palette.rock, palette.upland, 0.35),
      built: kind === 'dungeon',
      rim: below ? lit(palette.rock, 0.4) : lit(palette.rock),
      pitch: below ? 0 : 0.2,
      outline: dark('rock'),
      face: south(shaded(palette.rock, below ? 1.4 : 1)),
    },
    wall: {
      weave: courses(16, 8, 0.45),
      colour: shaded(palette.stone, 0.3),
      outline: dark('wall'),
      face: south(colours.wall),
    },
    building: {
      weave: courses(8, 4, 0.45),
      built: true,
      pitch: 0.45,
      outline: dark('building'),
      face: south(palette.wall),
    },
  };
  return Object.entries(looks).map(([key, look]) => {
    const name = key as TileName;
    return { name, colour: colours[name], ...look };
  });
}
