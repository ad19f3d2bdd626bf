import { clamp } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { hex, type Rgb } from '../shared/colour.ts';

export const CREAM = '#f6ead0';
export const UMBER = '#22150f';
/** How soon red, green and blue come up with the light: half lights lean to violet, and not to grey. */
const LEADS = [0.12, -0.1, 0.42];
/** Above this level, lights are pressed together so that they keep their colour. */
const SHOULDER = 190;

/** What a light does to a colour: each channel is multiplied, and then has something added. */
type Cast = readonly [times: Rgb, plus: Rgb];

/** The light of one painting. */
export interface Hour {
  sun: Cast;
  shade: Cast;
  /** The odd strokes of pure colour that are broken into the light, and into the shade. */
  warm: readonly Rgb[];
  cool: readonly Rgb[];
}

// prettier-ignore
export const GOLD: Hour = {
  sun: [[1.2, 1.06, 0.76], [26, 12, 2]],
  shade: [[0.34, 0.38, 0.52], [8, 8, 34]],
  warm: [[255, 214, 96], [255, 236, 170], [240, 150, 66]],
  cool: [[84, 66, 150], [34, 70, 150], [24, 104, 112]],
};
// prettier-ignore
const ROSE: Hour = {
  sun: [[1.2, 1, 0.8], [34, 12, 6]],
  shade: [[0.33, 0.35, 0.48], [20, 10, 42]],
  warm: [[255, 186, 120], [255, 226, 176], [232, 122, 98]],
  cool: [[112, 68, 146], [54, 60, 148], [40, 96, 128]],
};
// prettier-ignore
const LEMON: Hour = {
  sun: [[1.17, 1.09, 0.78], [22, 14, 4]],
  shade: [[0.3, 0.38, 0.53], [6, 12, 36]],
  warm: [[252, 228, 104], [255, 246, 196], [236, 176, 62]],
  cool: [[58, 66, 160], [22, 82, 150], [20, 108, 104]],
};
// prettier-ignore
const LAMPS: Hour = {
  sun: [[1.12, 0.97, 0.68], [36, 18, 2]],
  shade: [[0.27, 0.23, 0.25], [9, 7, 11]],
  warm: [[255, 200, 90], [255, 230, 160], [226, 122, 44]],
  cool: [[96, 46, 26], [44, 34, 72], [26, 54, 62]],
};
// prettier-ignore
const EMBERS: Hour = {
  sun: [[1.14, 0.94, 0.8], [38, 14, 6]],
  shade: [[0.36, 0.14, 0.17], [20, 3, 8]],
  warm: [[255, 176, 110], [255, 222, 180], [232, 92, 52]],
  cool: [[120, 26, 30], [60, 20, 48], [36, 26, 34]],
};
// prettier-ignore
const GLOW_WORMS: Hour = {
  sun: [[1.05, 1.04, 0.88], [24, 20, 12]],
  shade: [[0.13, 0.3, 0.2], [3, 13, 8]],
  warm: [[226, 240, 130], [250, 250, 196], [236, 196, 84]],
  cool: [[22, 78, 48], [44, 62, 24], [20, 44, 50]],
};
// prettier-ignore
const AMETHYST: Hour = {
  sun: [[1.08, 1, 1], [26, 16, 16]],
  shade: [[0.28, 0.17, 0.36], [14, 4, 22]],
  warm: [[255, 206, 214], [255, 238, 214], [226, 150, 214]],
  cool: [[92, 36, 112], [54, 28, 84], [96, 30, 70]],
};
// prettier-ignore
const SILVER: Hour = {
  sun: [[1.04, 1.05, 1.02], [20, 20, 18]],
  shade: [[0.18, 0.24, 0.28], [5, 9, 13]],
  warm: [[255, 236, 184], [250, 250, 236], [204, 228, 226]],
  cool: [[46, 58, 68], [42, 40, 60], [28, 56, 58]],
};
/** The dark takes the colour that the place is known by. */
const GLOOMS = {
  amber: LAMPS,
  crimson: EMBERS,
  emerald: GLOW_WORMS,
  violet: AMETHYST,
  azure: SILVER,
};
// prettier-ignore
const NOON: Hour = {
  sun: [[1.14, 1.12, 1], [20, 16, 6]],
  shade: [[0.44, 0.5, 0.54], [6, 8, 22]],
  warm: [[250, 232, 160], [255, 246, 214], [232, 190, 130]],
  cool: [[92, 88, 140], [56, 96, 140], [44, 112, 104]],
};
// prettier-ignore
const FROST: Hour = {
  sun: [[1.14, 1.14, 1.1], [24, 24, 20]],
  shade: [[0.48, 0.58, 0.64], [12, 18, 28]],
  warm: [[255, 248, 226], [255, 255, 250], [236, 244, 250]],
  cool: [[140, 166, 200], [126, 156, 194], [130, 172, 190]],
};
// prettier-ignore
const ALPENGLOW: Hour = {
  sun: [[1.22, 1.08, 0.96], [34, 20, 10]],
  shade: [[0.54, 0.53, 0.56], [20, 14, 20]],
  warm: [[255, 214, 190], [255, 244, 228], [250, 190, 176]],
  cool: [[170, 136, 170], [150, 138, 180], [186, 150, 160]],
};
// prettier-ignore
const THAW: Hour = {
  sun: [[1.22, 1.13, 0.9], [32, 24, 6]],
  shade: [[0.52, 0.56, 0.52], [14, 16, 16]],
  warm: [[255, 232, 170], [255, 250, 226], [246, 216, 160]],
  cool: [[136, 156, 160], [146, 150, 164], [130, 160, 150]],
};
// prettier-ignore
const GLACIER: Hour = {
  sun: [[1.04, 1.02, 0.96], [26, 18, 6]],
  shade: [[0.2, 0.3, 0.42], [6, 10, 26]],
  warm: [[255, 232, 180], [255, 250, 230], [190, 234, 240]],
  cool: [[40, 70, 130], [60, 60, 124], [30, 96, 122]],
};

/** Snow and ice keep their whiteness and a realm its many colours, which a low sun or a lamp would turn to sand. */
export function hourOf({ underground, ground, distant }: SceneSetting, random: Random): Hour {
  if (underground?.rock === 'lava') return underground.hue === 'amber' ? LAMPS : EMBERS;
  if (underground) return underground.rock === 'ice' ? GLACIER : GLOOMS[underground.hue];
  if (ground === 'snow') return random.fork('hour').pick([FROST, ALPENGLOW, THAW]);
  return distant ? NOON : random.fork('hour').pick([GOLD, GOLD, ROSE, LEMON]);
}

/** The light outside a cave's mouth, which its lamps do not colour. */
export function daylightOf({ ground }: SceneSetting): Hour {
  return ground === 'snow' ? FROST : NOON;
}

/** One channel of a colour, in a light from 0 (deep shade) to 1 (full sun) or a little more. */
export function channelIn(
  { sun, shade }: Hour,
  channel: number,
  value: number,
  light: number,
): number {
  const dark = value * shade[0][channel] + shade[1][channel];
  const share = light < 1 ? light + LEADS[channel] * light * (1 - light) : light;
  const level = dark + (value * sun[0][channel] + sun[1][channel] - dark) * share;
  const over = level - SHOULDER;
  return over < 0 ? level : SHOULDER + over / (1 + over / 130);
}

export function inLight(hour: Hour, [red, green, blue]: Rgb, light: number): Rgb {
  return [
    channelIn(hour, 0, red, light),
    channelIn(hour, 1, green, light),
    channelIn(hour, 2, blue, light),
  ];
}

export function mixture(from: Rgb, to: Rgb, share: number): Rgb {
  const part = (channel: number): number => from[channel] + (to[channel] - from[channel]) * share;
  return [part(0), part(1), part(2)];
}

/** Lighter by a share, and warmer and greener by so many levels. */
export function varied([red, green, blue]: Rgb, lighter: number, warmer: number, greener = 0): Rgb {
  const gain = 1 + lighter;
  return [
    red * gain + warmer - greener / 2,
    green * gain + 0.3 * warmer + greener / 2,
    blue * gain - warmer,
  ];
}

/** The nearest of a limited set of mixtures, so that strokes can share a path. */
export function nearestMixture([red, green, blue]: Rgb): string {
  const round = (value: number, step: number): number => Math.round(value / step) * step;
  const middle = round(clamp(green, 0, 255), 9);
  return hex([middle + round(red - green, 12), middle, middle + round(blue - green, 14)]);
}
