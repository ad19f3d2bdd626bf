import type { TownTheme } from '../themes.ts';
import { shaded } from '../../../styles/shared/colour.ts';
import { paletteOf, type Palette } from '../../../styles/shared/palette/country.ts';
import type { Paints } from '../../../scene/pen.ts';
import { styleOf, type Style } from '../../../draw/style.ts';

type Colours = readonly string[];

/** The colours that each kind of roof comes in, the commonest first, and those of the walls under it. */
const FABRICS: Record<TownTheme['roofs'], { roofs: Colours; walls: Colours }> = {
  tile: {
    roofs: ['#c4553a', '#d4703f', '#ab4636', '#dc8b52', '#9a5a48', '#6f7d8c'],
    walls: ['#f6ebcf', '#f3d9a4', '#fbf4e2', '#efc9ae', '#e4d8bc'],
  },
  thatch: {
    roofs: ['#d39a3c', '#b9803a', '#e0ad48', '#9c6f3f', '#c48a48', '#b5583c'],
    walls: ['#f8f0dc', '#f1dfb4', '#eed2b8', '#fbf6ea', '#dcc59a'],
  },
  slate: {
    roofs: ['#5f7391', '#7486a0', '#4e5f7e', '#7c7b99', '#5d8088', '#a85a46'],
    walls: ['#f3eee0', '#e4dcc6', '#f0dfb2', '#d9dfe0', '#ecd0bd'],
  },
  shingle: {
    roofs: ['#8d5a3e', '#a4714a', '#74503f', '#9a4a38', '#7c6d5c', '#4f7466'],
    walls: ['#e2bf88', '#c9583f', '#ecd9ad', '#e0ac4f', '#bfd0cc'],
  },
  turf: {
    // Drier and darker than any meadow, or the houses would vanish into it.
    roofs: ['#80653a', '#a8803e', '#3f5f48', '#8a5540', '#5d4c42', '#a8483a'],
    walls: ['#b9503b', '#8a6748', '#efe4cb', '#d9a74e', '#6b5646'],
  },
  flat: {
    roofs: ['#fbf1d8', '#f3dcae', '#fdf8ea', '#e9c08e', '#f6e3c0', '#dfa479'],
    walls: ['#e6bd84', '#d9a068', '#f0dcb4', '#c97f52', '#8fbcc4'],
  },
};

/** Under white roofs, only the walls can give a town its colour. */
const WINTER_WALLS: Colours = ['#c9503a', '#e6ae48', '#b8473a', '#efd9ac', '#5f9a9c', '#d98548'];

/** The country's colours, with the landmarks roofed like the town. */
export function townPalette(theme: TownTheme): Palette {
  const palette = paletteOf(theme);
  if (theme.roofs === 'flat') return { ...palette, roof: '#2f97a3', wall: '#f5e4be' };
  const { roofs } = FABRICS[theme.roofs];
  // Great buildings are not thatched or turfed, and a roof of another colour sets them apart.
  const roof = { tile: '#4f7896', slate: '#b04a38', shingle: '#3f7f6e' }[theme.roofs as string];
  return { ...palette, roof: roof ?? roofs[roofs.length - 1] };
}

/** The style again, in other colours. */
export function recoloured(style: Style, colours: Partial<Palette>): Style {
  if (!style.coloured) return style;
  return styleOf(style.dark ? 'night' : 'painted', { ...style.palette, ...colours });
}

/** Mixes, and keeps, the paints for a house. `roof` and `wall` are from 0 to 1. */
export function housePaints(
  style: Style,
  theme: TownTheme,
): (roof: number, wall: number, lamplit: boolean) => Paints {
  const { roofs, walls } = FABRICS[theme.roofs];
  const mixed = new Map<string, Style>();
  return (roofShare, wallShare, lamplit) => {
    const roof = roofs[Math.floor(roofShare * roofs.length)];
    const set = theme.ground === 'snow' ? WINTER_WALLS : walls;
    const plaster = set[Math.floor(wallShare * set.length)];
    // After dark, walls must be dimmer than the windows in them.
    const wall = style.dark ? shaded(plaster, 0.9) : plaster;
    const own =
      mixed.get(roof + wall) ?? recoloured(style, { roof, wall, snow: '#bccde4', foam: '#fdfeff' });
    mixed.set(roof + wall, own);
    return lamplit ? own.lamplit : own;
  };
}
