import { distanceTo } from '../../grid/distance.ts';
import { SPACE, type Wonder } from '../map.ts';
import type { Hue } from '../themes.ts';
import type { Country } from '../../themes/traits.ts';
import type { Canvas } from '../../draw/canvas.ts';
import { blend } from '../../styles/shared/colour.ts';
import { inUnits } from '../../scene/field.ts';
import { paletteOf, type Palette } from '../../styles/shared/palette/country.ts';
import { polygon, type Path } from '../../scene/path.ts';
import type { Material } from '../../scene/pen.ts';
import { styleOf, type Style } from '../../draw/style.ts';
import { spaceShown, wallsOf, type Corner, type Walled } from './walls.ts';

export type Drawable = Walled & { theme: Country & { wonder: Wonder; hue: Hue } };
export type Inclusion =
  'ammonite' | 'fish' | 'serpent' | 'bones' | 'gems' | 'roots' | 'pot' | 'sword';

/** How one theme looks underground. Colours are as by lamplight. */
export interface Look {
  /** The rock beside the walls, and far from them. */
  rock: string;
  deep: string;
  /** What shows between its stones. */
  mortar: string;
  /** The face of a wall, and the top of a built one. */
  face: string;
  coping: string;
  floor: string;
  /** What the floor drifts toward, in patches and along the walls. */
  patch: string;
  /** The pattern of the rock. */
  grain: 'strata' | 'cobbles' | 'facets' | 'columns';
  /** The colour of veins in the rock, if it has any. */
  vein?: string;
  buried: readonly Inclusion[];
  /** What hangs from the brow of a rough wall. */
  fringe?: { colour: string; form: 'points' | 'lobes' };
  /** Whether the rock is hatched along the walls, as on a plan. */
  hatched?: boolean;
  /** Cells that a wall rises up the sheet. */
  height: number;
  /** How much fixtures overgrow their plots. */
  swell: number;
  /** What settles on things. */
  growth: 'ash' | 'moss' | 'snow';
  folk: 'skeleton' | 'cultist' | 'gaoler' | 'goblin';
  /** What a troll is made of, if not the usual green. */
  hide?: Material;
  /** What differs from the palette of the country outside. */
  paints: Partial<Palette>;
}

export const HUE_COLOURS: Record<Hue, { cloth: string; glow: string }> = {
  crimson: { cloth: '#b5302f', glow: '#ff7a9c' },
  amber: { cloth: '#c8691c', glow: '#ffc44f' },
  emerald: { cloth: '#2c8058', glow: '#6fe6a0' },
  azure: { cloth: '#2f66ad', glow: '#62d6f2' },
  violet: { cloth: '#74409c', glow: '#c48cff' },
};

export function paletteFor(theme: Drawable['theme'], look: Look): Palette {
  const { cloth, glow } = HUE_COLOURS[theme.hue];
  return {
    ...paletteOf(theme),
    cloth,
    magic: glow,
    rock: look.face,
    earth: blend(look.floor, look.face, 0.5),
    sand: look.floor,
    leaf: '#5c9445',
    leaf2: '#3e7c4b',
    leaf3: '#93b04a',
    wall: '#efe3c6',
    shallows: '#7fd6cb',
    water: '#3fa5b5',
    deeps: '#1b5582',
    ...look.paints,
  };
}

/** What every part of an underground drawing works from. */
export interface Scene<Map extends Drawable = Drawable> extends Canvas<Map> {
  look: Look;
  /** After dark all is painted as by day, and the darkness laid over it. */
  night: boolean;
  space: Uint8Array;
  /** In drawing units. */
  walls: Corner[][];
  /** All that is not rock, by the even-odd rule. */
  hollow: Path;
  /** Cells from each cell to the nearest open one. */
  thickness: Float32Array;
  /** How much coarser than usual textures must be, where cells are small on the sheet. */
  zoom: number;
}

/** Sheet units to a cell, below which textures grow coarser. */
const FINEST_CELL = 17;

export function daylit({ dark, coloured }: Style, palette: Palette): Style {
  return styleOf(dark || coloured ? 'painted' : 'ink', palette);
}

export function sceneOf<Map extends Drawable>(canvas: Canvas<Map>, look: Look): Scene<Map> {
  const { map, grid, style, layout } = canvas;
  const space = spaceShown(map);
  const walls = wallsOf(map, space).map((ring) =>
    ring.map(({ at, built }) => ({ at: inUnits(at), built })),
  );
  return {
    ...canvas,
    style: daylit(style, style.palette),
    night: style.dark,
    look,
    space,
    walls,
    hollow: walls.map((ring) => polygon(ring.map(({ at }) => at))).join(''),
    thickness: distanceTo(
      grid,
      grid.mask((cell) => space[cell] !== SPACE.rock),
    ),
    zoom: Math.max(1, FINEST_CELL / layout.cell),
  };
}

/** A look with so much of the colour of the country's own cliffs in its rock. */
export function tinted(theme: Country, share: number, look: Look): Look {
  const { rock } = paletteOf(theme);
  return {
    ...look,
    rock: blend(look.rock, blend(rock, look.deep, 0.25), share),
    deep: blend(look.deep, blend(rock, look.mortar, 0.75), share),
    face: blend(look.face, rock, share * 0.6),
    floor: blend(look.floor, rock, share * 0.25),
  };
}
