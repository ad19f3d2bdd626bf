import { resampled } from '../../geometry/line.ts';
import { smoothstep } from '../../geometry/point.ts';
import { distanceAndLabel, distanceTo } from '../../grid/distance.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { rgb } from '../shared/colour.ts';
import { PIGMENTS } from './pigments.ts';
import type { Plate } from './plate.ts';
import type { Survey } from './survey.ts';

const { carmine, gamboge, green, vermilion, violet, sap, ochre } = PIGMENTS;
/** Samples: a gap this wide between a border and the shore is taken as closed. */
const SEAL = 3;

/** Numbers each stretch of the unblocked cells from 0, the largest first. */
function regionsOf(grid: Grid, blocked: Uint8Array): Int16Array {
  const seen = blocked.slice();
  const regions: number[][] = [];
  for (let start = 0; start < grid.size; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const cells = [start];
    const reach = (cell: number): void => {
      if (!seen[cell]) cells.push(cell);
      seen[cell] = 1;
    };
    for (const cell of cells) grid.neighbours(cell, reach);
    regions.push(cells);
  }
  const labels = new Int16Array(grid.size);
  regions
    .sort((a, b) => b.length - a.length)
    .forEach((cells, rank) => cells.forEach((cell) => (labels[cell] = rank)));
  return labels;
}

/** Outline colour: each province and island has its own, strong along its edge and thinning inland. */
export function tintProvinces(plate: Plate, { sea, borders }: Survey, random: Random): Drawing {
  const { grid, step, pixel } = plate;
  const stream = random.fork('provinces');
  const [edges, blocked] = [sea.slice(), sea.slice()];
  for (const point of borders.flatMap((line) => resampled(line, step))) {
    const at = plate.locate(point);
    edges[grid.cellAt(...at)] = 1;
    grid.disc(at, SEAL, (cell) => (blocked[cell] = 1));
  }
  const labels = regionsOf(grid, blocked);
  distanceAndLabel(
    grid,
    blocked.map((value) => 1 - value),
    labels,
  );
  const box = [stream.shuffled([carmine, gamboge, green]), stream.shuffled([vermilion, violet, sap, ochre])];
  const colours = box.flat().map(rgb);
  const [inland, brush] = [distanceTo(grid, edges), plate.noise(stream, 60, 3)];
  const pixels = new Uint8ClampedArray(4 * grid.size);
  for (let at = 0; at < grid.size; at++) {
    const depth = ((inland[at] * step) / pixel) * (1 + 0.28 * brush[at]);
    const laid = 0.1 + 0.24 * smoothstep(52, 8, depth) + 0.3 * smoothstep(15, 11, depth);
    const colour = colours[labels[at] % colours.length];
    for (let channel = 0; channel < 3; channel++) pixels[4 * at + channel] = colour[channel];
    pixels[4 * at + 3] = 255 * laid * (1 + 0.22 * brush[at]);
  }
  return plate.bitmap(pixels);
}
