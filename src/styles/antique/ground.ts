import { smoothstep } from '../../geometry/point.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { CELL, type Sampling } from '../../scene/field.ts';
import type { Cover } from '../../scene/marks.ts';
import type { Surface } from '../../scene/materials.ts';
import { blend, greyOf, rgb } from '../shared/colour.ts';
import { Burin, jitter } from './burin.ts';
import { onPaper, PAPER, PIGMENTS, SEPIA, washFor } from './pigments.ts';
import { sampled, type Plate } from './plate.ts';

/** A colourist makes grass greener than it is. */
function greening(colour: string): number {
  const [red, green, blue] = rgb(colour);
  return green > blue ? 0.4 * smoothstep(-22, 0, green - red) : 0;
}

/** For each sample, the red, green and blue of the cover's tint, and then how light the cover is. */
function mixOf(
  { sampling, base, layers }: Cover,
  colourOf: (surface: Surface) => string,
): Float32Array {
  const channelsOf = (surface: Surface): number[] => {
    const colour = colourOf(surface);
    const { pigment, density } = washFor(colour);
    return [
      ...rgb(onPaper({ pigment: blend(pigment, PIGMENTS.green, greening(colour)), density })),
      greyOf(colour),
    ];
  };
  const mix = new Float32Array(4 * sampling.fine.size);
  mix.set(channelsOf(base));
  for (let done = 4; done < mix.length; done *= 2) mix.copyWithin(done, 0, done);
  for (const [surface, shareAt] of layers) {
    const [red, green, blue, grey] = channelsOf(surface);
    for (let sample = 0, at = 0; at < mix.length; sample++, at += 4) {
      const share = shareAt(sample);
      if (share <= 0) continue;
      mix[at] += (red - mix[at]) * share;
      mix[at + 1] += (green - mix[at + 1]) * share;
      mix[at + 2] += (blue - mix[at + 2]) * share;
      mix[at + 3] += (grey - mix[at + 3]) * share;
    }
  }
  return mix;
}

/** How light the cover usually is where it shows, and how much darker its darkest parts are. */
function rangeOf(
  { fine, extent }: Sampling,
  mix: Float32Array,
  isShown: (x: number, y: number) => boolean,
): { usual: number; spread: number } {
  const [left, top, width] = extent;
  const step = width / fine.width;
  const greys: number[] = [];
  for (let sample = 0; sample < fine.size; sample += 53) {
    const [x, y] = fine.centre(sample);
    if (isShown(left + x * step, top + y * step)) greys.push(mix[4 * sample + 3]);
  }
  greys.sort((a, b) => a - b);
  const [darkest = 0, usual = 0] = [0.05, 0.55].map((share) => greys.at(share * greys.length));
  return { usual, spread: Math.max(34, usual - darkest) };
}

export interface Colouring {
  /** From 0 to 1: how thickly the lightest ground is tinted, and the darkest. */
  tint: readonly [light: number, dark: number];
  /** How heavily its shade is engraved. */
  engraving: number;
  /** How much level ground is made to roll, as engravers did to fill it. */
  knolls?: number;
}

/** The ground's darker parts take a wash, which dries with an edge, and level lines. Its lighter parts stay bare. */
export function drawGround(
  plate: Plate,
  cover: Cover,
  isShown: (x: number, y: number) => boolean,
  colourOf: (surface: Surface) => string,
  { tint: [light, dark], engraving, knolls = 0 }: Colouring,
  random: Random,
): Drawing {
  const { sampling } = cover;
  const { size, width } = sampling.fine;
  const mix = mixOf(cover, colourOf);
  const { usual, spread } = rangeOf(sampling, mix, isShown);
  const stream = random.fork('ground');
  const brush = sampling.noise(stream, (60 * plate.pixel) / CELL, 3);
  const rolling = sampling.noise(stream, (150 * plate.pixel) / CELL, 2);
  const [shades, pixels] = [new Float32Array(size), new Uint8ClampedArray(4 * size)];
  const paper = rgb(PAPER);
  const steepening = (knolls * 42 * plate.pixel * sampling.density) / CELL;
  for (let sample = 0, at = 0; sample < size; sample++, at += 4) {
    // A knoll has a sharp brow to the north, and its shade thins down from there.
    const rise = rolling[sample] - (rolling[sample - width] ?? rolling[sample]);
    const knoll =
      rolling[sample] > 0
        ? Math.max(0, rise * steepening) * 1.6 * smoothstep(0.55, 0, rolling[sample])
        : 0;
    const shade = (shades[sample] = (usual - mix[at + 3]) / spread + knoll);
    const wet = shade - 0.5 * knoll - 0.06 + 0.14 * brush[sample];
    const laid =
      smoothstep(0, 0.07, wet) * (0.5 - 0.12 * smoothstep(0.07, 0.22, wet)) +
      0.58 * smoothstep(0.2, 0.9, wet);
    const share = light + (dark - light) * laid;
    for (let channel = 0; channel < 3; channel++)
      pixels[at + channel] = paper[channel] + (mix[at + channel] - paper[channel]) * share;
    pixels[at + 3] = 255;
  }
  const wash = { pixels, columns: width, extent: sampling.extent };
  if (engraving === 0) return wash;

  const { pixel, box } = plate;
  const [shadeAt, sway] = [sampled(sampling, shades), plate.reader(plate.noise(stream, 90))];
  const burin = new Burin();
  burin.rule(
    box,
    { angle: 0, gap: 3.3 * pixel, step: 7 * pixel },
    (x, y, row) => {
      const shade = shadeAt(x, y);
      if (shade < 0.2) return 0;
      const depth = shade - 0.2 - 0.3 * jitter(row, Math.floor(x / (40 * pixel) + row));
      return depth > 0 ? engraving * pixel * Math.min(1, 0.34 + 0.95 * depth) : 0;
    },
    (x, y) => 12 * pixel * sway(x, y),
  );
  return [wash, burin.printed(SEPIA)];
}
