import { smoothstep } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';

import { blurred } from '../../scene/field.ts';
import type { Scene } from '../../scene/scene.ts';
import { bitmapOf } from '../shared/bitmaps.ts';
import { rgb } from '../shared/colour.ts';
import { lightOf } from '../shared/lamplight.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { Burin } from './burin.ts';
import { PIGMENTS, washFor } from './pigments.ts';
import { sampled, type Plate } from './plate.ts';

/** Underground: level lines that thicken toward the walls and give out round each lamp, where there is a touch of yellow. Ice is washed blue instead. */
export function drawFloor(
  plate: Plate,
  { grid, coarse, random, setting }: Scene,
  { rock, outside }: NonNullable<Scenery['enclosure']>,
  lights: Scenery['lights'],
  palette: Palette,
): Drawing {
  const light = lightOf(grid, coarse, rock, lights, palette);
  const fromWall = coarse.spread(depthIn(grid, (cell) => !rock[cell]));
  const sky = coarse.spread(blurred(grid, outside));
  const unevenness = coarse.noise(random.fork('floor'), 5, 2);
  const isIce = setting.underground?.rock === 'ice';
  const [glow, country] = [
    isIce ? PIGMENTS.azurite : PIGMENTS.gamboge,
    washFor(palette.ground).pigment,
  ].map(rgb);
  const pixels = new Uint8ClampedArray(4 * sky.length);
  const glooms = sky.map((open, at) => {
    const lit = smoothstep(0.02, 0.6, light[4 * at + 3]);
    pixels.set(open > 0 ? country : glow, 4 * at);
    pixels[4 * at + 3] =
      255 *
      (open > 0
        ? open * (0.24 + 0.2 * unevenness[at])
        : isIce
          ? 0.2 * (1 - 0.7 * lit)
          : 0.3 * lit * lit);
    const gloom = 0.16 + 0.62 * smoothstep(3.4, 0.4, fromWall[at]) + 0.2 * unevenness[at];
    return fromWall[at] > 0 ? gloom - 0.6 * lit - 0.45 * open : 0.5;
  });
  const [gloomAt, openAt] = [glooms, fromWall].map((values) => sampled(coarse, values));
  const { pixel, box } = plate;
  const burin = new Burin();
  burin.rule(box, { angle: 0, gap: 3.4 * pixel, step: 11 * pixel }, (x, y) =>
    openAt(x, y) > 0.02 ? 1.15 * pixel * (gloomAt(x, y) - 0.14) : 0,
  );
  return [bitmapOf(coarse, pixels), burin.printed()];
}
