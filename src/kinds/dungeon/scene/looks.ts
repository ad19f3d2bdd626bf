import type { DungeonTheme } from '../themes.ts';
import { blend, lit } from '../../../styles/shared/colour.ts';
import { HUE_COLOURS, tinted, type Look } from '../../../underground/scene/scene.ts';

const COMMON = { height: 0.62, swell: 1, growth: 'ash', hatched: true } as const;

/** The rock that a mine is cut in, by the cliffs of its country. */
const MINED: Record<DungeonTheme['cliffs'], string> = {
  earth: '#86603e',
  chalk: '#8e8a70',
  granite: '#667484',
  sandstone: '#a5583a',
  basalt: '#4e4a58',
  ice: '#5a86a0',
};

/** A flooded vault's rock and water, chosen to set off its hue. */
const FLOODS: Record<DungeonTheme['hue'], { rock: string; waters: Look['paints'] }> = {
  crimson: { rock: '#34707a', waters: { shallows: '#72d2c6', water: '#2ba3b4', deeps: '#155a86' } },
  amber: { rock: '#34548a', waters: { shallows: '#8cd0ee', water: '#3f92d8', deeps: '#23479a' } },
  emerald: { rock: '#55606a', waters: { shallows: '#9be8e0', water: '#3cbcd0', deeps: '#1a76a4' } },
  azure: { rock: '#4a6c48', waters: { shallows: '#a6e0b0', water: '#44b094', deeps: '#1a6a6c' } },
  violet: { rock: '#2a5a62', waters: { shallows: '#9af0c8', water: '#30c0a4', deeps: '#12707e' } },
};

export function lookOf(theme: DungeonTheme): Look {
  const { cloth, glow } = HUE_COLOURS[theme.hue];
  const [seam, flood] = [MINED[theme.cliffs], FLOODS[theme.hue]];
  switch (theme.purpose) {
    case 'crypt':
      return tinted(theme, 0.12, {
        ...COMMON,
        folk: 'skeleton',
        rock: blend('#5c5878', cloth, 0.3),
        deep: blend('#1c1a2c', cloth, 0.1),
        mortar: '#15131f',
        face: blend('#66627c', cloth, 0.12),
        coping: '#b8b2b8',
        floor: '#ece8e0',
        patch: '#bcc8b4',
        grain: 'cobbles',
        buried: ['bones', 'bones', 'pot', 'sword'],
        paints: {
          stone: '#b2aebc',
          wall: '#e6e1d8',
          roof: '#a8694a',
          border: blend('#2e2a44', cloth, 0.28),
        },
      });
    case 'temple':
      return tinted(theme, 0.42, {
        ...COMMON,
        folk: 'cultist',
        rock: '#a8623c',
        deep: '#47201a',
        mortar: '#341814',
        face: '#c99a62',
        coping: '#f6e5bb',
        floor: '#f6ebd0',
        patch: '#e6cb9a',
        grain: 'strata',
        buried: ['pot', 'ammonite', 'serpent', 'fish'],
        paints: {
          stone: '#e6d3a8',
          wall: '#fbf3df',
          roof: '#3d96a0',
          border: blend(cloth, '#2a1418', 0.4),
          shallows: '#8be3d8',
          water: '#3ab7c6',
        },
      });
    case 'prison':
      return tinted(theme, 0.14, {
        ...COMMON,
        folk: 'gaoler',
        rock: '#565a60',
        deep: '#1b1c21',
        mortar: '#131317',
        face: '#7d4436',
        coping: '#a85f48',
        floor: '#e4dfd2',
        patch: '#bdb6a2',
        grain: 'columns',
        buried: ['bones', 'sword', 'serpent'],
        paints: { stone: '#a5a6a4', wall: '#d0ccc0', roof: '#a5553a', border: '#3a3436' },
      });
    case 'mine':
      return {
        ...COMMON,
        folk: 'goblin',
        hatched: false,
        height: 0.75,
        rock: seam,
        deep: blend(seam, '#14100f', 0.72),
        mortar: blend(seam, '#100c0c', 0.85),
        face: blend(seam, '#a08868', 0.4),
        coping: lit(seam, 1.5),
        floor: blend('#f6e2b4', seam, 0.12),
        patch: blend('#dcbf8c', seam, 0.3),
        grain: 'cobbles',
        vein: theme.hue === 'amber' || theme.hue === 'crimson' ? '#f5c542' : glow,
        buried: ['gems', 'ammonite', 'gems', 'serpent'],
        paints: { stone: '#b8a488', roof: '#b0603a', border: blend(seam, '#24160e', 0.6) },
      };
    case 'flooded-vault':
      return tinted(theme, 0.1, {
        ...COMMON,
        folk: 'skeleton',
        growth: 'moss',
        rock: flood.rock,
        deep: blend(flood.rock, '#08121c', 0.75),
        mortar: '#0e1f28',
        face: '#5f8478',
        coping: '#b4c9b4',
        floor: '#d0d6bc',
        patch: '#86ad7c',
        grain: 'strata',
        buried: ['fish', 'ammonite', 'pot', 'serpent'],
        paints: {
          stone: '#b3bfae',
          wall: '#e4e6d2',
          roof: '#c9584a',
          border: blend(flood.rock, '#08121c', 0.4),
          ...flood.waters,
        },
      });
  }
}
