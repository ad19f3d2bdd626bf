import type { Point } from '../../geometry/point.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import { ellipse, polygon, type Path } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { boxAround } from '../../geometry/box.ts';
import type { Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';
import { chip } from './knife.ts';

const WET: readonly SceneSetting['biome'][] = ['rainforest', 'swamp', 'highland'];

/** Falling snow, a shower, or else perhaps a line of geese. */
export function drawWeather(print: Print, setting: SceneSetting, isClear: IsClear): Drawing {
  const { ground, biome, sea } = setting;
  const stream = print.random.fork('weather');
  if (ground === 'snow') return stream.chance(0.7) ? snow(print, isClear) : [];
  if (sea ? sea.stormy : WET.includes(biome) && stream.chance(0.4)) return rain(print);
  return stream.chance(0.6) ? geese(print, isClear) : [];
}

function snow({ inks, width, height, unit, random }: Print, isClear: IsClear): Drawing {
  const stream = random.fork('snow');
  const flakes = Array.from({ length: (width * height) / (44 * unit) ** 2 }, (): Path => {
    const at: Point = [stream.next() * width, stream.next() * height];
    const radius = stream.between(1.2, 2.8) * unit;
    return isClear(boxAround(at, radius)) ? ellipse(...at, radius) : [];
  });
  return filled(flakes, inks.land[0]);
}

/** Two blocks of fine straight lines, at slightly different slants. */
function rain({ inks, width, height, unit, random }: Print): Drawing {
  const stream = random.fork('rain');
  const squalls = gradientNoise(stream, 380 * unit);
  const slant = stream.pick([-1, 1]) * stream.between(0.18, 0.4);
  const lines: Drawing[] = [];
  for (let x = -0.4 * height; x < width + 0.4 * height; x += stream.between(3, 9) * unit) {
    if (squalls(x, 0) < stream.spread(0.5)) continue;
    const lean = slant + stream.pick([0, 0.07]);
    const top = stream.between(-0.3, 0.6) * height;
    const foot = top + stream.between(220, 560) * unit;
    const at = (y: number, aside: number): Point => [x + lean * y + aside * unit, y];
    lines.push(
      filled(polygon([at(top, 0), at(foot, 0), at((top + foot) / 2, 1.1)]), inks.key, 0.3),
    );
  }
  return lines;
}

function geese({ inks, width, height, unit, random }: Print, isClear: IsClear): Drawing {
  const stream = random.fork('geese');
  for (let tries = 0; tries < 30; tries++) {
    const [x, y] = [stream.between(0.1, 0.9) * width, stream.between(0.04, 0.3) * height];
    if (!isClear(boxAround([x, y], 90 * unit, 36 * unit))) continue;
    const way = stream.pick([-1, 1]);
    const birds = Array.from({ length: stream.int(6, 9) }, (_, rank) => {
      const size = (7 - 0.4 * rank) * unit;
      const at: Point = [
        x + way * (19 * rank - 76) * unit,
        y + (24 * Math.cos(0.45 * rank) + stream.spread(3)) * unit,
      ];
      const wings = [-1, 1].map((side) => {
        const lift = stream.between(0.2, 0.7) * size;
        return chip(
          [at[0] + side * 0.7 * size, at[1] - lift],
          [side * 0.7 * size, -lift],
          0.3 * size,
          -side * 0.4 * size,
        );
      });
      return filled([wings, chip(at, [way * 0.7 * size, -0.15 * size], 0.25 * size)], inks.key);
    });
    return birds;
  }
  return [];
}
