import { filled, placed, type Bitmap, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { placing } from '../../scene/path.ts';
import { rgb } from '../shared/colour.ts';
import { STONES, Tray } from './colours.ts';
import type { Pavement, Tessera } from './pavement.ts';
import { lotAt } from './lots.ts';

/** Corners nearer than this are one. */
const CHIP = 0.55;
/** Pixels of the pavement to one of its bed. */
const BED_PIXEL = 4;
/** Corners are whole numbers of these parts of a pixel, which keeps an SVG small. */
const FINENESS = 9;

/** Adds a stone's corners to a path, drawn in from its joints and a little out of true, and counts them. */
export function addFace(
  { corners, east, south, reach }: Tessera,
  numbers: number[],
  random: Random,
): number {
  let [x, y] = [0, 0];
  for (let at = 0; at < corners.length; at += 2) {
    x += (2 * corners[at]) / corners.length;
    y += (2 * corners[at + 1]) / corners.length;
  }
  const joint = 0.04 + 0.066 * reach;
  let count = 0;
  for (let at = 0, last = corners.length - 2; at < corners.length; at += 2) {
    const side =
      Math.abs(corners[at] - corners[last]) + Math.abs(corners[at + 1] - corners[last + 1]);
    if (side < CHIP && corners.length > 8) continue;
    last = at;
    const dx = corners[at] - x;
    const dy = corners[at + 1] - y;
    const along = Math.sign(dx * east + dy * south) * joint * (0.35 + 1.4 * random.next());
    const across = Math.sign(dy * east - dx * south) * joint * (0.5 + 1.2 * random.next());
    numbers.push(
      corners[at] - along * east + across * south,
      corners[at + 1] - along * south - across * east,
    );
    count++;
  }
  return count;
}

/** One path for each variety of stone. */
export function drawTesserae(
  tesserae: readonly Tessera[],
  random: Random,
  contrast: number = 1,
): Drawing {
  const tray = new Tray();
  const paths = new Map<number, { letters: string; numbers: number[] }>();
  for (const tessera of tesserae) {
    const variety = tray.pick(
      tessera.colour,
      (lotAt(tessera.x, tessera.y, 3) + lotAt(tessera.x, tessera.y, 4)) / 2,
    );
    let path = paths.get(variety);
    if (!path) paths.set(variety, (path = { letters: '', numbers: [] }));
    path.letters += 'MLLLLLLLLLLLLLLL'.slice(0, addFace(tessera, path.numbers, random));
  }
  const shapes = [...paths].map(([variety, path]) => {
    const { numbers } = path;
    for (let at = 0; at < numbers.length; at++) numbers[at] = Math.round(numbers[at] * FINENESS);
    return filled(path, tray.colourOf(variety, contrast));
  });
  return placed(placing([0, 0], 1 / FINENESS), shapes);
}

/** The bed, painted in the colours of the stones as a mosaicist's was. Plain grout would grey the picture. */
export function drawBed({ width, height, covered, tesserae }: Pavement): Bitmap {
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / BED_PIXEL));
  const pixels = new Uint8ClampedArray(4 * columns * rows).fill(255);
  const grout = rgb(STONES.grout);
  let colour = grout;
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, at += 4) {
      const y = Math.min(height - 1, (row + 0.5) * BED_PIXEL);
      const number = covered[y * width + Math.min(width - 1, (column + 0.5) * BED_PIXEL)];
      if (number > 0) colour = tesserae[number - 1].colour;
      // Dark joints would make pale ground look dirty from afar.
      const share = 0.44 + (colour[0] + colour[1]) / 2300;
      for (let channel = 0; channel < 3; channel++)
        pixels[at + channel] = share * colour[channel] + 0.2 * grout[channel];
    }
  return { pixels, columns, extent: [0, 0, columns * BED_PIXEL, rows * BED_PIXEL] };
}
