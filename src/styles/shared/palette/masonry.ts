import type { Masonry, SceneSetting } from '../../../scene/setting.ts';
import { blend, lit } from '../colour.ts';
import type { Palette } from './palette.ts';
import { HUE_COLOURS, tinted, type Hue, type RockColours } from './rock.ts';

/** The rock that a mine is cut in, by the cliffs of its country. */
const MINED: Record<SceneSetting['cliffs'], string> = {
  earth: '#86603e',
  chalk: '#8e8a70',
  granite: '#6f7176',
  sandstone: '#a5583a',
  basalt: '#4e4a58',
  ice: '#6e787c',
};

/** A flooded vault's rock and water, chosen to set off its hue. */
const FLOODS: Record<Hue, { rock: string; waters: Partial<Palette> }> = {
  crimson: { rock: '#566258', waters: { shallows: '#72d2c6', water: '#2ba3b4', deeps: '#155a86' } },
  amber: { rock: '#5c5a60', waters: { shallows: '#8cd0ee', water: '#3f92d8', deeps: '#23479a' } },
  emerald: { rock: '#625e58', waters: { shallows: '#9be8e0', water: '#3cbcd0', deeps: '#1a76a4' } },
  azure: { rock: '#5c6648', waters: { shallows: '#a6e0b0', water: '#44b094', deeps: '#1a6a6c' } },
  violet: { rock: '#4e5850', waters: { shallows: '#9af0c8', water: '#30c0a4', deeps: '#12707e' } },
};

export function masonryColours(
  masonry: Masonry,
  hue: Hue,
  countryRock: string,
  cliffs: SceneSetting['cliffs'],
): RockColours {
  const { cloth, glow } = HUE_COLOURS[hue];
  const [seam, flood] = [MINED[cliffs], FLOODS[hue]];
  switch (masonry) {
    case 'slate':
      return tinted(countryRock, 0.12, {
        bedrock: blend('#625c68', cloth, 0.13),
        deepRock: blend('#1c1a22', cloth, 0.05),
        mortar: '#15131f',
        face: blend('#66627c', cloth, 0.12),
        coping: '#b8b2b8',
        floor: '#ece8e0',
        floorPatch: '#bcc8b4',
        stone: '#b2aebc',
        wall: '#e6e1d8',
        roof: '#a8694a',
        border: blend('#2e2a44', cloth, 0.28),
      });
    case 'sandstone':
      return tinted(countryRock, 0.42, {
        bedrock: '#a8623c',
        deepRock: '#47201a',
        mortar: '#341814',
        face: '#c99a62',
        coping: '#f6e5bb',
        floor: '#f6ebd0',
        floorPatch: '#e6cb9a',
        stone: '#e6d3a8',
        wall: '#fbf3df',
        roof: '#3d96a0',
        border: blend(cloth, '#2a1418', 0.4),
      });
    case 'brick':
      return tinted(countryRock, 0.14, {
        bedrock: '#565a60',
        deepRock: '#1b1c21',
        mortar: '#131317',
        face: '#7d4436',
        coping: '#a85f48',
        floor: '#e4dfd2',
        floorPatch: '#bdb6a2',
        stone: '#a5a6a4',
        wall: '#d0ccc0',
        roof: '#a5553a',
        border: '#3a3436',
      });
    case 'hewn':
      return {
        bedrock: seam,
        deepRock: blend(seam, '#14100f', 0.72),
        mortar: blend(seam, '#100c0c', 0.85),
        face: blend(seam, '#a08868', 0.4),
        coping: lit(seam, 1.5),
        floor: blend('#f6e2b4', seam, 0.12),
        floorPatch: blend('#dcbf8c', seam, 0.3),
        vein: hue === 'amber' || hue === 'crimson' ? '#f5c542' : glow,
        stone: '#b8a488',
        roof: '#b0603a',
        border: blend(seam, '#24160e', 0.6),
      };
    case 'ashlar':
      return tinted(countryRock, 0.2, {
        bedrock: '#6c6c52',
        deepRock: '#1e2018',
        mortar: '#14160f',
        face: '#8c8668',
        coping: '#d8d2b0',
        floor: '#e8e2c8',
        floorPatch: '#c2c29c',
        stone: '#c4bc9c',
        wall: '#ece6d0',
        roof: '#8a6a3c',
        border: blend('#343a24', cloth, 0.2),
      });
    case 'marble':
      return tinted(countryRock, 0.1, {
        bedrock: blend('#6a5a5c', cloth, 0.22),
        deepRock: blend('#20181c', cloth, 0.1),
        mortar: '#181014',
        face: '#c8b4ac',
        coping: '#fdf6ee',
        floor: '#fbf4ec',
        floorPatch: '#e4cfc6',
        stone: '#e8ddd4',
        wall: '#fffaf2',
        roof: '#2f8f94',
        border: blend(cloth, '#20141a', 0.5),
      });
    case 'lapis':
      return tinted(countryRock, 0.08, {
        bedrock: '#4e4a62',
        deepRock: '#15131f',
        mortar: '#0e0c18',
        face: '#3c4c8c',
        coping: '#d8b860',
        floor: '#e4e4ee',
        floorPatch: '#b8bcd8',
        stone: '#b4b8cc',
        wall: '#eeeef6',
        roof: '#2c3c88',
        border: '#222a5c',
      });
    case 'drowned':
      return tinted(countryRock, 0.1, {
        bedrock: flood.rock,
        deepRock: blend(flood.rock, '#0a100f', 0.78),
        mortar: '#101816',
        face: '#5f8478',
        coping: '#b4c9b4',
        floor: '#d0d6bc',
        floorPatch: '#86ad7c',
        stone: '#b3bfae',
        wall: '#e4e6d2',
        roof: '#c9584a',
        border: blend(flood.rock, '#08121c', 0.4),
        ...flood.waters,
      });
  }
}
