import type { SceneSetting } from '../../../scene/setting.ts';
import { blend } from '../colour.ts';
import type { Palette } from './palette.ts';

export type Hue = NonNullable<SceneSetting['underground']>['hue'];

export type RockColours = Pick<
  Palette,
  'bedrock' | 'deepRock' | 'mortar' | 'face' | 'coping' | 'floor' | 'floorPatch'
> &
  Partial<Palette>;

export const HUE_COLOURS: Record<Hue, { cloth: string; glow: string }> = {
  crimson: { cloth: '#b5302f', glow: '#ff7a9c' },
  amber: { cloth: '#c8691c', glow: '#ffc44f' },
  emerald: { cloth: '#2c8058', glow: '#6fe6a0' },
  azure: { cloth: '#2f66ad', glow: '#62d6f2' },
  violet: { cloth: '#74409c', glow: '#c48cff' },
};

/** With so much of the colour of the country's own cliffs in the rock. */
export function tinted(cliffs: string, share: number, own: RockColours): RockColours {
  return {
    ...own,
    bedrock: blend(own.bedrock, blend(cliffs, own.deepRock, 0.25), share),
    deepRock: blend(own.deepRock, blend(cliffs, own.mortar, 0.75), share),
    face: blend(own.face, cliffs, share * 0.6),
    floor: blend(own.floor, cliffs, share * 0.25),
  };
}
