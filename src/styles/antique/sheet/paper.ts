import { smoothstep } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { ellipse, polyline, rectangle, segment, type Path } from '../../../scene/path.ts';
import { rgb } from '../../shared/colour.ts';
import { SHEET_WIDTH } from '../../shared/sheet/frame.ts';
import type { SheetContext } from '../../shared/sheet/technique.ts';

const [STAIN, CREASE, GLINT] = ['#96611f', '#4a3218', '#fffaea'];
/** Sheet units to a sample of the stains, between chain lines, and between laid lines. */
const [STEP, CHAIN, LAID] = [5, 76, 4.6];

/** Browning toward the edges and along the guard that bound it in, and blotches of damp. */
function toning(height: number, random: Random): Drawing {
  const grid = new Grid(SHEET_WIDTH / STEP, Math.ceil(height / STEP));
  const [clouds, spots] = [noiseField(grid, random, 46, 4), noiseField(grid, random, 5, 1)];
  const [age, colour] = [random.between(0.7, 1.2), rgb(STAIN)];
  const pixels = new Uint8ClampedArray(4 * grid.size);
  for (let at = 0; at < grid.size; at++) {
    const x = (at % grid.width) + 0.5;
    const edge = smoothstep(20, -3, grid.inset(x, at / grid.width) + 7 * clouds[at]);
    const guard = smoothstep(7, 0, Math.abs(x - grid.width / 2));
    const foxing = smoothstep(0.85, 1.3, spots[at] + 0.45 * clouds[at] + 0.2 * edge);
    const stain = 0.015 + 0.04 * clouds[at] + 0.17 * edge + 0.06 * guard + 0.2 * foxing;
    for (let channel = 0; channel < 3; channel++) pixels[4 * at + channel] = colour[channel];
    pixels[4 * at + 3] = 255 * (age * stain + random.spread(0.012));
  }
  return { pixels, columns: grid.width, extent: [0, 0, SHEET_WIDTH, grid.height * STEP] };
}

/** What three centuries, and the mould and the press before them, have done to the sheet. */
export function agedPaper({ layout: { height }, random }: SheetContext): Drawing {
  const stream = random.fork('paper');
  const every = (pitch: number, length: number, draw: (at: number) => Path): Path =>
    Array.from({ length: Math.ceil(length / pitch) }, (_, index) => draw((index + 0.5) * pitch));
  const laid = every(LAID, SHEET_WIDTH, (x) => segment([x, 0], [x, height]));
  const chains = every(CHAIN, height, (y) => segment([0, y], [SHEET_WIDTH, y + stream.spread(3)]));

  const fold = (at: number, isUpright: boolean): Path =>
    polyline(
      Array.from({ length: 25 }, (_, step) => {
        const aside = at + stream.spread(0.7);
        return isUpright ? [aside, (step * height) / 24] : [(step * SHEET_WIDTH) / 24, aside];
      }),
    );
  const isQuartered = stream.chance(0.5);
  const folds = [fold(SHEET_WIDTH / 2, true), isQuartered ? fold(height / 2, false) : []];
  const plateMark = rectangle(5, 2.5, SHEET_WIDTH - 10, height - 4);
  const flecks = Array.from({ length: 70 }, () =>
    ellipse(stream.next() * SHEET_WIDTH, stream.next() * height, 0.6 + 2.2 * stream.next() ** 3),
  );
  return [
    toning(height, stream),
    stroked(laid, STAIN, 0.9, 0.04),
    stroked(chains, GLINT, 0.95, 0.11),
    flecks.map((fleck) => filled(fleck, STAIN, 0.3)),
    [...folds, plateMark].map((path) => [
      stroked(path, CREASE, 0.95, 0.3),
      { ...stroked(path, GLINT, 0.95, 0.38), matrix: [1, 0, 0, 1, 1.2, 1.2] },
    ]),
  ];
}
