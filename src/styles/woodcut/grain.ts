import type { Point } from '../../geometry/point.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import { placing } from '../../scene/path.ts';
import { rgb } from '../shared/colour.ts';
import type { Print } from './blocks.ts';
import { ridge } from './knife.ts';

/** The plank's grain, which takes less ink and parts round its knots. Being paper, it shows only where there is ink. */
export function drawGrain({ inks, width, height, unit, random }: Print, strength: number): Drawing {
  const stream = random.fork('grain');
  const [sway, wear] = [gradientNoise(stream, 420 * unit, 2), gradientNoise(stream, 150 * unit)];
  const knots = [0, 1, 2, 3].map((): Point => [stream.next() * width, stream.next() * height]);
  const lines: Drawing[] = [];
  for (let y = -40 * unit; y < height + 40 * unit; y += stream.between(4, 11) * unit) {
    const line: Point[] = [];
    for (let x = -20 * unit; x < width + 40 * unit; x += 32 * unit) {
      let bend = 26 * sway(x * 0.7, y * 1.4);
      for (const knot of knots) {
        const [dx, dy] = [(x - knot[0]) / (150 * unit), (y - knot[1]) / (70 * unit)];
        bend += 22 * Math.sign(dy) * Math.exp(-dx * dx - Math.abs(dy));
      }
      line.push([x, y + bend * unit]);
    }
    const widthAt = (index: number): number =>
      unit * (0.4 + 2.2 * wear(line[index][0] * 0.5, y * 2) + wear(line[index][0], y * 23));
    lines.push(filled(ridge(line, widthAt), inks.paper, strength));
  }
  return lines;
}

/** Pixels across one patch of flecks, and samples to a pixel. */
const PATCH = { size: 400, density: 0.6 };

/** Where the paper's tooth took no ink: one patch of pale flecks, repeated. */
export function drawFlecks({ inks, width, height, unit, random }: Print): Drawing {
  const stream = random.fork('flecks');
  const [columns, side] = [PATCH.size * PATCH.density, PATCH.size * unit];
  const rubbing = gradientNoise(stream, columns / 8);
  const paper = rgb(inks.paper);
  const pixels = new Uint8ClampedArray(4 * columns ** 2);
  for (let at = 0; at < columns ** 2; at++) {
    const dryness = 0.75 + 0.5 * rubbing(at % columns, (4 * at) / columns);
    pixels.set(paper, 4 * at);
    pixels[4 * at + 3] = 12 * Math.round(5.5 * dryness * stream.next() ** 5);
  }
  const content: Drawing = { pixels, columns, extent: [0, 0, side, side] };
  const patches: Drawing[] = [];
  for (let y = 0; y < height; y += side)
    for (let x = 0; x < width; x += side)
      patches.push({ content, matrix: placing([x, y]), repeated: true });
  return patches;
}
