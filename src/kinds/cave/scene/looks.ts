import type { CaveTheme } from '../themes.ts';
import { blend, lit } from '../../../styles/shared/colour.ts';
import { HUE_COLOURS, tinted, type Look } from '../../../underground/scene/scene.ts';

const COMMON = { height: 1.05, swell: 1.2, folk: 'goblin', growth: 'ash' } as const;

/** The second colour of a cave's crystals or caps. */
const FOILS: Record<CaveTheme['hue'], string> = {
  crimson: '#ffd98a',
  amber: '#e8655a',
  emerald: '#e6d65e',
  azure: '#c28cf0',
  violet: '#5fd4cf',
};

const MOSSES: Record<CaveTheme['hue'], string> = {
  crimson: '#74a84c',
  amber: '#568c54',
  emerald: '#9a74b0',
  azure: '#b0ac48',
  violet: '#86a656',
};

export function lookOf(theme: CaveTheme): Look {
  const { cloth, glow } = HUE_COLOURS[theme.hue];
  const [foil, moss] = [FOILS[theme.hue], MOSSES[theme.hue]];
  switch (theme.cavern) {
    case 'limestone':
      return tinted(theme, 0.3, {
        ...COMMON,
        fringe: { colour: '#f1e0b6', form: 'points' },
        rock: blend('#946c48', cloth, 0.14),
        deep: '#33231c',
        mortar: '#33261f',
        face: '#a07f58',
        coping: '#e3cda0',
        floor: '#f6e2b0',
        patch: blend('#d4b474', cloth, 0.14),
        grain: 'strata',
        buried: ['ammonite', 'fish', 'serpent', 'ammonite'],
        paints: {
          stone: '#efc98a',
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
        fringe: { colour: '#f4fcff', form: 'points' },
        rock: blend('#4a92d2', glow, 0.16),
        deep: blend('#0b2256', cloth, 0.2),
        mortar: '#16325c',
        face: '#6db4dc',
        coping: '#ffffff',
        floor: '#eef7fb',
        patch: blend('#b2d8ee', glow, 0.12),
        grain: 'facets',
        buried: ['fish', 'serpent', 'bones', 'sword'],
        hide: 'foam',
        paints: {
          stone: '#bccbda',
          snow: '#a9e2f8',
          magic: blend('#8fe6ff', glow, 0.45),
          rock: '#8497b0',
          roof: '#b5533c',
          border: '#23497a',
          shallows: '#a4f2ea',
          water: '#3fd0d2',
          deeps: '#128ca8',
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
        floor: blend('#c9b09c', cloth, 0.06),
        patch: '#96706a',
        grain: 'columns',
        vein: '#f0481a',
        buried: ['serpent', 'sword', 'gems', 'bones'],
        hide: 'roof',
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
        fringe: { colour: glow, form: 'points' },
        rock: blend('#625aa8', cloth, 0.4),
        deep: blend('#171432', cloth, 0.14),
        mortar: '#141026',
        face: blend('#6f6896', cloth, 0.25),
        coping: blend('#d9d2f2', glow, 0.3),
        floor: '#ddd8ea',
        patch: blend('#9088c0', foil, 0.2),
        grain: 'facets',
        vein: glow,
        buried: ['gems', 'serpent', 'gems', 'ammonite'],
        hide: 'metal',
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
        fringe: { colour: moss, form: 'lobes' },
        rock: blend('#56606a', cloth, 0.3),
        deep: blend('#151c24', cloth, 0.08),
        mortar: '#131a1c',
        face: '#5f6650',
        coping: lit(moss),
        floor: '#d6cc9c',
        patch: moss,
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
