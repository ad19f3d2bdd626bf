import type { Cavern } from '../../../scene/setting.ts';
import { blend, lit } from '../colour.ts';
import { HUE_COLOURS, tinted, type Hue, type RockColours } from './rock.ts';

/** For each hue: the second colour of a cave's crystals or caps, and its moss. */
const FOILS: Record<Hue, { foil: string; moss: string }> = {
  crimson: { foil: '#ffd98a', moss: '#74a84c' },
  amber: { foil: '#e8655a', moss: '#568c54' },
  emerald: { foil: '#e6d65e', moss: '#9a74b0' },
  azure: { foil: '#c28cf0', moss: '#b0ac48' },
  violet: { foil: '#5fd4cf', moss: '#86a656' },
};

export function cavernColours(cavern: Cavern, hue: Hue, countryRock: string): RockColours {
  const { cloth, glow } = HUE_COLOURS[hue];
  const { foil, moss } = FOILS[hue];
  switch (cavern) {
    case 'limestone':
      return tinted(countryRock, 0.3, {
        fringe: '#f1e0b6',
        bedrock: blend('#946c48', cloth, 0.14),
        deepRock: '#33231c',
        mortar: '#33261f',
        face: '#a07f58',
        coping: '#e3cda0',
        floor: '#f6e2b0',
        floorPatch: blend('#d4b474', cloth, 0.14),
        stone: '#efc98a',
        roof: '#c9683e',
        border: '#6b4a2a',
      });
    case 'ice':
      return {
        fringe: '#f4fcff',
        bedrock: blend('#6c757c', glow, 0.05),
        deepRock: blend('#15191f', cloth, 0.05),
        mortar: '#12171e',
        face: '#6db4dc',
        coping: '#ffffff',
        floor: '#eef7fb',
        floorPatch: blend('#b2d8ee', glow, 0.12),
        stone: '#bccbda',
        snow: '#a9e2f8',
        magic: blend('#8fe6ff', glow, 0.45),
        rock: '#8497b0',
        roof: '#b5533c',
        border: '#23497a',
      };
    case 'lava':
      return {
        bedrock: blend('#5d4c50', cloth, 0.08),
        deepRock: '#211a20',
        mortar: '#150e12',
        face: '#5e4a4c',
        coping: '#9b8580',
        floor: blend('#c9b09c', cloth, 0.06),
        floorPatch: '#96706a',
        vein: '#f0481a',
        stone: '#8f8288',
        rock: '#5c5260',
        roof: '#a23c2c',
        border: '#5e2020',
      };
    case 'crystal':
      return {
        fringe: glow,
        bedrock: blend('#675a6c', cloth, 0.14),
        deepRock: blend('#19141f', cloth, 0.06),
        mortar: '#141026',
        face: blend('#6f6896', cloth, 0.25),
        coping: blend('#d9d2f2', glow, 0.3),
        floor: '#ddd8ea',
        floorPatch: blend('#9088c0', foil, 0.2),
        vein: glow,
        stone: '#b7b0cf',
        flower: foil,
        roof: foil,
        border: blend('#2a2250', cloth, 0.4),
      };
    case 'sea':
      return tinted(countryRock, 0.25, {
        fringe: '#7c9a58',
        bedrock: blend('#66706c', cloth, 0.08),
        deepRock: '#1a2224',
        mortar: '#11181a',
        face: '#6c7a70',
        coping: '#c8d0bc',
        floor: '#f4e4b4',
        floorPatch: '#d8c48c',
        stone: '#b8b8a8',
        roof: '#c9683e',
        border: '#1f4a58',
      });
    case 'roots':
      return tinted(countryRock, 0.1, {
        fringe: '#e8d4a4',
        bedrock: blend('#6e4c30', cloth, 0.08),
        deepRock: '#24160e',
        mortar: '#1a0f08',
        face: '#7c5634',
        coping: '#b08c54',
        floor: '#dcc08c',
        floorPatch: blend('#b09058', moss, 0.3),
        vein: '#b8925c',
        stone: '#b8a488',
        roof: foil,
        flower: '#fbf2d5',
        border: '#4a3018',
      });
    case 'fungal':
      return tinted(countryRock, 0.12, {
        fringe: moss,
        bedrock: blend('#5c5e54', cloth, 0.14),
        deepRock: blend('#171b1a', cloth, 0.05),
        mortar: '#131a1c',
        face: '#5f6650',
        coping: lit(moss),
        floor: '#d6cc9c',
        floorPatch: moss,
        vein: blend(glow, '#d8f0c0', 0.4),
        stone: '#a9ab98',
        cloth: blend(cloth, glow, 0.3),
        roof: foil,
        flower: '#fbf2d5',
        border: '#2c4a36',
      });
  }
}
