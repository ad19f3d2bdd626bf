import type { CaveTheme } from '../../themes/kinds/cave.ts';
import { blend } from '../colour.ts';
import { HUE_COLOURS, tinted, type Look } from '../underground/scene.ts';

const COMMON = { height: 1.05, swell: 1.2, folk: 'goblin', growth: 'ash' } as const;

/** The second colour of a cave's crystals or caps. */
const FOILS: Record<CaveTheme['hue'], string> = {
  crimson: '#f0b45a',
  amber: '#e8655a',
  emerald: '#e6d65e',
  azure: '#c28cf0',
  violet: '#5fd4cf',
};

export function lookOf(theme: CaveTheme): Look {
  const { cloth, glow } = HUE_COLOURS[theme.hue];
  const foil = FOILS[theme.hue];
  switch (theme.cavern) {
    case 'limestone':
      return tinted(theme, 0.4, {
        ...COMMON,
        rock: '#a98d66',
        deep: '#4b3a2e',
        mortar: '#33261f',
        face: '#a07f58',
        coping: '#e3cda0',
        floor: '#ead9ae',
        patch: '#b9b077',
        grain: 'strata',
        buried: ['ammonite', 'fish', 'serpent', 'ammonite'],
        paints: {
          stone: '#e6d2a6',
          roof: '#c9683e',
          border: '#6b4a2a',
          shallows: '#8fe3d0',
          water: '#35b3b8',
          deeps: '#17628c',
        },
      });
    case 'ice':
      return {
        ...COMMON,
        growth: 'snow',
        rock: blend('#86c6e6', glow, 0.14),
        deep: blend('#173f78', cloth, 0.2),
        mortar: '#16325c',
        face: '#6db4dc',
        coping: '#ffffff',
        floor: '#eef7fb',
        patch: blend('#b2d8ee', glow, 0.12),
        grain: 'facets',
        buried: ['fish', 'serpent', 'bones', 'sword'],
        paints: {
          stone: '#bccbda',
          snow: '#d9f3ff',
          rock: '#8497b0',
          roof: '#b5533c',
          border: '#23497a',
          shallows: '#74d2e4',
          water: '#2b8fc4',
          deeps: '#123c78',
        },
      };
    case 'lava':
      return {
        ...COMMON,
        rock: blend('#5d4c50', cloth, 0.08),
        deep: '#211a20',
        mortar: '#150e12',
        face: '#5e4a4c',
        coping: '#9b8580',
        floor: blend('#a8948a', cloth, 0.06),
        patch: '#75595a',
        grain: 'columns',
        vein: '#f0481a',
        buried: ['serpent', 'sword', 'gems'],
        paints: {
          stone: '#8f8288',
          rock: '#5c5260',
          roof: '#a23c2c',
          border: '#5e2020',
          water: '#4a9aa8',
        },
      };
    case 'crystal':
      return {
        ...COMMON,
        rock: blend('#6b62a0', cloth, 0.45),
        deep: blend('#171432', cloth, 0.14),
        mortar: '#141026',
        face: blend('#6f6896', cloth, 0.25),
        coping: blend('#d9d2f2', glow, 0.3),
        floor: blend('#cfc9de', glow, 0.12),
        patch: blend('#8f86b8', cloth, 0.25),
        grain: 'facets',
        vein: glow,
        buried: ['gems'],
        paints: {
          stone: '#b7b0cf',
          flower: foil,
          roof: foil,
          border: blend('#2a2250', cloth, 0.4),
          shallows: '#9ae6ee',
          water: '#4aa6dc',
          deeps: '#2c3f94',
        },
      };
    case 'fungal':
      return tinted(theme, 0.12, {
        ...COMMON,
        growth: 'moss',
        rock: blend('#566a55', cloth, 0.16),
        deep: '#1a2428',
        mortar: '#131a1c',
        face: '#5f6650',
        coping: '#9dc46a',
        floor: '#b9b584',
        patch: '#5c9a58',
        grain: 'cobbles',
        vein: blend(glow, '#d8f0c0', 0.4),
        buried: ['roots', 'roots', 'bones', 'pot'],
        paints: {
          stone: '#a9ab98',
          cloth: blend(cloth, glow, 0.3),
          roof: foil,
          flower: '#fbf2d5',
          border: '#2c4a36',
          shallows: '#9fe6b4',
          water: '#35ab9a',
          deeps: '#14566a',
        },
      });
  }
}
