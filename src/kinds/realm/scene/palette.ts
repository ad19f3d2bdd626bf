import type { RealmTheme } from '../themes.ts';
import { blend } from '../../../styles/shared/colour.ts';
import { paletteOf, type Palette } from '../../../styles/shared/palette/country.ts';

/** Deeper than close up, or a range would be lost against the ground that it weathers into. */
const ROCKS: Partial<Record<RealmTheme['cliffs'], string>> = {
  sandstone: '#bd5c38',
  basalt: '#5a5366',
  earth: '#98704f',
};

/** The colours of open country, as they look from far above: water is bluer, and rock stands darker out of snow. */
export function realmPalette(theme: RealmTheme): Palette {
  const palette = paletteOf(theme);
  const haze = theme.biome === 'swamp' ? 0.42 : 0;
  return {
    ...palette,
    shallows: blend(palette.shallows, '#9be0d8', haze),
    water: blend(palette.water, '#4fb0c4', haze),
    deeps: blend(palette.deeps, '#245f80', haze),
    rock:
      theme.ground === 'snow'
        ? blend(palette.rock, '#56607e', 0.5)
        : (ROCKS[theme.cliffs] ?? palette.rock),
  };
}
