import { centreOf, type Box } from '../../geometry/box.ts';
import { smoothstep } from '../../geometry/point.ts';
import { distanceAndLabel, distanceTo } from '../../grid/distance.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { blurred } from '../../scene/field.ts';
import type { Samples } from '../../scene/marks.ts';
import { blend, rgb } from '../shared/colour.ts';
import { PIGMENTS } from './pigments.ts';
import { sampled, type Plate } from './plate.ts';
import type { Survey } from './survey.ts';

const { carmine, gamboge, green, vermilion, violet, sap, ochre } = PIGMENTS;
/** The first three go to the largest, or the first. */
const BOXES = [
  [carmine, gamboge, green],
  [violet, ochre, sap, vermilion],
];

const EARTH = '#9a7d42';

/** An island with less than this share of the plate is never parted between provinces. */
const SMALL_ISLAND = 0.04;

/** Pixels round a place or a gate in which the colour is thinned. */
const RESERVE = 44;

/** The samples of each island, the largest first. */
function islandsOf(grid: Grid, sea: Uint8Array): number[][] {
  const seen = sea.slice();
  const islands: number[][] = [];
  for (let start = 0; start < grid.size; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const cells = [start];
    const reach = (cell: number): void => {
      if (!seen[cell]) cells.push(cell);
      seen[cell] = 1;
    };
    for (const cell of cells) grid.neighbours(cell, reach);
    islands.push(cells);
  }
  return islands.sort((a, b) => b.length - a.length);
}

/** For each sample, its province, with the steps of the cells smoothed away. */
function provincesOf(plate: Plate, { sampling, values }: Samples): Int16Array {
  const numbers = values();
  const [labels, best] = [new Int16Array(plate.grid.size), new Float32Array(plate.grid.size)];
  for (const province of new Set(numbers)) {
    const own = blurred(sampling.fine, (cell) => numbers[cell] === province, 2);
    const shares = plate.sample(sampled(sampling, own));
    for (let at = 0; at < shares.length; at++) {
      if (shares[at] <= best[at]) continue;
      best[at] = shares[at];
      labels[at] = province;
    }
  }
  return labels;
}

/** For each sample, the number of the province or island whose colour it takes. */
function partsOf(plate: Plate, { sea, provinces }: Survey): Int16Array {
  const { grid } = plate;
  const labels = provinces ? provincesOf(plate, provinces) : new Int16Array(grid.size);
  islandsOf(grid, sea).forEach((cells, rank) => {
    if (provinces && cells.length > SMALL_ISLAND * grid.size) return;
    const label = provinces ? labels[cells[cells.length >> 1]] : rank;
    for (const cell of cells) labels[cell] = label;
  });
  distanceAndLabel(
    grid,
    sea.map((wet) => 1 - wet),
    labels,
  );
  return labels;
}

/**
 * Outline colour: each province or island has its own, strong along its edge and thinning inland, to bare paper on snow.
 * `borders` is to be laid over the mountains, which would hide it, and keeps off what is `pictured`.
 */
export function tintProvinces(
  plate: Plate,
  survey: Survey,
  isSnowy: boolean,
  pictured: readonly Box[],
  random: Random,
): { ground: Drawing; borders: Drawing } {
  const { grid, step, pixel } = plate;
  const { sea, offshore } = survey;
  const stream = random.fork('provinces');
  const labels = partsOf(plate, survey);
  const isBorder = (at: number): boolean =>
    !sea[at] &&
    ((at % grid.width > 0 && labels[at] !== labels[at - 1]) ||
      (at >= grid.width && labels[at] !== labels[at - grid.width]));
  // An islet is all edge, so on a chart the colours are dulled, and laid evenly to part land from sea.
  const isChart = !survey.provinces;
  const colours = BOXES.flatMap((box) => stream.shuffled(box)).map((pigment) =>
    rgb(blend(pigment, EARTH, isChart ? 0.56 : 0.14)),
  );
  const [flat, rim] = isChart && !isSnowy ? [0.2, 0.16] : [0, 0.34];
  const [fromSea, fromBorder] = [distanceTo(grid, sea), distanceTo(grid, isBorder)];
  const [brush, body] = [plate.noise(stream, 60, 3), isSnowy ? 0 : stream.pick([0.17, 0.21, 0.26])];
  const [ground, borders] = [0, 1].map(() => new Uint8ClampedArray(4 * grid.size));
  for (let at = 0; at < grid.size; at++) {
    const stretch = (step / pixel) * (1 + 0.28 * brush[at]);
    const depth = Math.min(fromSea[at], fromBorder[at]) * stretch;
    const laid =
      body +
      flat +
      0.22 * smoothstep(58, 8, depth) +
      rim * smoothstep(15, 11, fromSea[at] * stretch);
    const colour = colours[labels[at] % colours.length];
    for (let channel = 0; channel < 3; channel++)
      ground[4 * at + channel] = borders[4 * at + channel] = colour[channel];
    ground[4 * at + 3] = 255 * laid * (1 + 0.22 * brush[at]);
    if (offshore[at] < 0) borders[4 * at + 3] = 80 * smoothstep(17, 11, fromBorder[at] * stretch);
  }
  for (const box of pictured) {
    const [x, y] = plate.locate(centreOf(box));
    const reach =
      (Math.max(box.right - box.left, box.bottom - box.top) / 2 + RESERVE * pixel) / step;
    grid.disc([x, y], reach, (at) => {
      const [east, south] = grid.centre(at);
      const kept = smoothstep(0.6, 1, Math.hypot(east - x, south - y) / reach);
      borders[4 * at + 3] *= kept;
      ground[4 * at + 3] *= 0.55 + 0.45 * kept;
    });
  }
  return { ground: plate.bitmap(ground), borders: plate.bitmap(borders) };
}
