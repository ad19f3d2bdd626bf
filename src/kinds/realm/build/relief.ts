import { mix, smoothstep } from '../../../geometry/point.ts';
import { depthIn, distanceTo } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Passage } from '../map.ts';
import type { Frontiers } from './frontiers.ts';
import { fieldOf, traced, type Plot } from './plot.ts';
import { HILLY, MOUNTAINOUS } from './ranges.ts';
import type { Sketch } from './sketch.ts';

export interface Relief {
  /** In metres. */
  heights: Float32Array;
  /** The ranges' own, with the passes opened and the downs added. */
  massif: Float32Array;
  /** 1 in the sea and the great rivers, where all other water ends. */
  outlets: Uint8Array;
}

/** In metres. */
const PLAINS = { inland: 560, swell: 150, valleyFloor: 140 };
const SUMMITS = { gentle: 1900, rugged: 2700, alpine: 3700 };
const SEA_FLOOR_METRES = 900;
/** The level of noise above which the plains break into downs. */
const DOWNS = { gentle: 0.5, rugged: 0.3, alpine: 0.22 };
/** Mountains have no weight at the first distance from the sketch, and their full weight at the second. */
const OPENING = [0.6, 5] as const;
/** Half the width of a frontier range that is always left standing, and of the notch that a pass makes in it. */
const WALL = 3.6;
const PASS = 2.6;

/** Legner's blend: plains noise everywhere, and mountain noise that counts for less the nearer the sketch. */
export function reliefOf(
  { grid, grain, theme }: Plot,
  land: Uint8Array,
  { greatRivers, stretches }: Frontiers,
  ranges: Float32Array,
  { lines }: Sketch,
  passages: readonly Passage[],
  random: Random,
): Relief {
  const rivers = traced(
    grid,
    greatRivers.map(({ points }) => points),
    0.8,
  );
  const outlets = grid.mask((cell) => !land[cell] || rivers[cell] === 1);
  const fromOutlet = distanceTo(grid, outlets);
  const offshore = depthIn(grid, (cell) => !land[cell]);
  const fromSketch = distanceTo(grid, traced(grid, lines, 0.75));
  const fromPassage = distanceTo(
    grid,
    traced(
      grid,
      passages.map(({ from, to }) => [from, to]),
      0.75,
    ),
  );
  const walls = stretches.filter(({ gate }) => gate === 'pass').map(({ points }) => points);
  const fromWall = distanceTo(grid, traced(grid, walls, 0.75));

  const plains = noiseField(grid, random.fork('plains'), 22 * grain, 3);
  const crags = noiseField(grid, random.fork('mountains'), 10 * grain, 2);
  const downs = noiseField(grid, random.fork('downs'), 30 * grain, 2);
  const massif = fieldOf(grid, (cell) => {
    if (outlets[cell]) return 0;
    // The sketch may cut any range but a frontier, which only its passage opens.
    const weight =
      fromWall[cell] < Math.max(1.5, WALL * grain)
        ? smoothstep(0, PASS * grain, fromPassage[cell])
        : smoothstep(OPENING[0] * grain, OPENING[1] * grain, fromSketch[cell]);
    const range = ranges[cell] * (1 + 0.2 * crags[cell] * (1 - ranges[cell]));
    const rolling = smoothstep(DOWNS[theme.relief] - 0.25, DOWNS[theme.relief] + 0.45, downs[cell]);
    return Math.max(
      mix(Math.min(range, HILLY * 1.6), range, weight),
      0.8 * MOUNTAINOUS * rolling * smoothstep(0, 7 * grain, fromOutlet[cell]),
    );
  });

  const base = theme.outline === 'valley' ? PLAINS.valleyFloor : 2;
  const heights = fieldOf(grid, (cell) => {
    if (!land[cell]) return (-SEA_FLOOR_METRES * offshore[cell]) / (offshore[cell] + 25 * grain);
    const inland = fromOutlet[cell] / grain;
    const plain =
      (PLAINS.inland * inland) / (inland + 34) +
      PLAINS.swell * plains[cell] * smoothstep(0, 11, inland);
    const ridged = 1 - 0.55 * Math.abs(crags[cell]);
    const mountain = SUMMITS[theme.relief] * massif[cell] * massif[cell] * ridged;
    return base + Math.max(inland, plain) + mountain * smoothstep(-1, 3, inland);
  });
  return { heights, massif, outlets };
}
