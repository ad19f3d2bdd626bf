import type { Random } from '../../random/random.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import type { Flow } from './flow.ts';
import type { Foil } from './foil.ts';
import type { Light } from './light.ts';
import type { Hour } from './pigments.ts';
import type { Study } from './study.ts';

/** All that a land is painted from. */
export interface Easel {
  study: Study;
  light: Light;
  flow: Flow;
  foil?: Foil;
  hour: Hour;
  setting: SceneSetting;
  random: Random;
}
