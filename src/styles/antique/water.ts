import { smoothstep } from '../../geometry/point.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { rgb } from '../shared/colour.ts';
import { Burin, jitter, stipple } from './burin.ts';
import { isolines } from './isolines.ts';
import type { Plate } from './plate.ts';
import type { Survey } from './survey.ts';

const WATER_LINES = 9;

/** A band of colour along every shore, a little off its line, over a wash of the `least` strength. With none, open water is bare. */
export function tintWater(
  plate: Plate,
  { offshore }: Survey,
  colour: string,
  least: number,
  random: Random,
): Drawing {
  const pooling = plate.noise(random.fork('pooling'), 70, 3);
  const [red, green, blue] = rgb(colour);
  const pixels = new Uint8ClampedArray(4 * offshore.length);
  for (let at = 0; at < offshore.length; at++) {
    const out = offshore[at];
    if (out < -6) continue;
    const reach = out * (1 + 0.4 * pooling[at]);
    const laid =
      least + (1 - least) * (0.27 * smoothstep(64, 10, reach) + 0.23 * smoothstep(18, 15, reach));
    pixels[4 * at] = red;
    pixels[4 * at + 1] = green;
    pixels[4 * at + 2] = blue;
    pixels[4 * at + 3] = 255 * laid * smoothstep(-2, 1, out) * (1 + 0.3 * pooling[at]);
  }
  return plate.bitmap(pixels);
}

/** The shore's shade, as level strokes or as lines that follow it, which give out into stipple. */
export function engraveWater(
  plate: Plate,
  { offshore, sea: salt }: Survey,
  { distant, sea }: SceneSetting,
  random: Random,
): Drawing {
  const { pixel, box } = plate;
  const stream = random.fork('water');
  const outAt = plate.reader(offshore);
  const swell = plate.reader(plate.noise(stream, 46, 2));
  const isChart = distant || sea;
  const isRuled = isChart && stream.chance(0.5);
  const burin = new Burin();
  if (isRuled) {
    const ruling = { angle: 0, gap: 2.9 * pixel, step: 3.4 * pixel };
    burin.rule(box, ruling, (x, y, row) => {
      const out = outAt(x, y);
      if (out < 1.5 || out > 44) return 0;
      const reach = Math.max(7, 15 + 20 * jitter(row, 0) ** 2 + 9 * swell(x, y));
      const left = 1 - out / reach;
      if (left <= 0) return 0;
      // A river is all shore, and would print black.
      return (
        pixel * (salt[plate.grid.cellAt(...plate.locate([x, y]))] ? 0.3 + 1.75 * left * left : 0.5)
      );
    });
  } else {
    // The lines lie ever further apart.
    const levels = offshore.map((out) =>
      out > 0 && out < 80 ? 5 * Math.log1p(out / 13) : out / 3,
    );
    for (const { level, points } of isolines(plate, levels, WATER_LINES)) {
      const weight = 1.5 * 0.8 ** (level - 1);
      const wear = (level / WATER_LINES) * 1.25 - 1;
      const line = level < 3 ? points : points.filter((_, index) => index % 2 === 0);
      burin.cut(line, (x, y) => {
        const pressure = swell(x, y + 7 * level * pixel);
        return pressure > wear ? pixel * weight * (1 + 0.55 * pressure) : 0;
      });
    }
  }
  const openSea = isRuled && !sea ? 0.16 : 0.02;
  const dots = stipple(box, pixel, 4.6, (x, y) => {
    const out = outAt(x, y);
    if (out < 0) return out > -16 ? 0.8 * smoothstep(-16, -2, out) : 0;
    return out < 16
      ? 0
      : openSea + 0.5 * smoothstep(16, 34, out) * smoothstep(sea ? 70 : 100, 30, out);
  });
  return [burin.printed(), dots];
}
