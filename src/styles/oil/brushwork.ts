import type { Box } from '../../geometry/box.ts';
import { smoothstep } from '../../geometry/point.ts';
import { stroked, type Bitmap, type Drawing } from '../../output/drawing.ts';

import { segment } from '../../scene/path.ts';
import type { Rgb } from '../shared/colour.ts';
import { Pass, touch } from './brush.ts';
import type { Easel } from './easel.ts';
import { sampleUnder } from './light.ts';
import { mixture, nearestMixture, varied } from './pigments.ts';
import { SUBJECT, type Study } from './study.ts';
import { Tracer } from './tracer.ts';

// After Hertzmann, "Painterly Rendering with Curved Brush Strokes of Multiple Sizes": each brush
// follows the flow until the colour changes, and the next goes where it could not.

interface Brush {
  /** In samples. */
  width: number;
  length: number;
  spacing: number;
  /** How far the colour may change along a stroke. */
  tolerance: number;
  /** The chance of a stroke where there is already one. */
  again: number;
  /** How far its colour strays. */
  broken: number;
}

const BRUSHES: readonly Brush[] = [
  { width: 7.6, length: 23, spacing: 11, tolerance: 66, again: 1, broken: 0.85 },
  { width: 4.8, length: 17, spacing: 7.4, tolerance: 60, again: 0.45, broken: 1.1 },
  { width: 3, length: 12, spacing: 4.85, tolerance: 58, again: 0.06, broken: 1.15 },
  { width: 1.9, length: 8, spacing: 2.6, tolerance: 66, again: 0, broken: 0.7 },
];
/** By subject: how long its strokes are, how far their colour strays, and how strongly it is banded. */
const HANDLING = [
  [0.62, 0.85, 0.03],
  [1.25, 1, 0.13],
  [1.1, 0.55, 0],
  [0.7, 1.1, 0.16],
  [0.8, 0.8, 0],
  [0.75, 0.65, 0],
  [0.6, 0.6, 0],
];
const MOST_STROKES = 3600;
const THREAD = 2.1;

/** The ground, from a thin underpainting to the finest strokes. The brush is quiet where names will lie. */
export function brushwork(easel: Easel, lettered: readonly Box[]): Drawing {
  const { grid, scale } = easel.study;
  const tracer = new Tracer(easel);
  const quiet = new Uint8Array(grid.size);
  for (const { left, top, right, bottom } of lettered)
    grid.every(
      left * scale,
      top * scale,
      right * scale,
      bottom * scale,
      (sample) => (quiet[sample] = 1) > 0,
    );
  const passes = BRUSHES.map((brush) => passOf(easel, brush, tracer, quiet));
  return [underpainting(easel), weave(easel.study), passes];
}

function underpainting({ study, light: { grid } }: Easel): Bitmap {
  const { colours } = study;
  const { width, height } = study.grid;
  const pixels = new Uint8ClampedArray(4 * grid.size).fill(255);
  for (let cell = 0; cell < grid.size; cell++)
    for (let channel = 0, at = 3 * sampleUnder(grid, cell); channel < 3; channel++, at++)
      pixels[4 * cell + channel] =
        0.235 *
        (colours[at] + colours[at + 3] + colours[at + 3 * width] + colours[at + 3 * width + 3]);
  return { pixels, columns: grid.width, extent: [0, 0, width, height] };
}

/** The threads of the canvas, which show where the paint is thin. */
function weave({ grid: { width, height } }: Study): Drawing {
  const threads = (across: number): number[] =>
    Array.from({ length: across / THREAD }, (_, index) => index * THREAD);
  return {
    ends: 'flat',
    content: [
      stroked(
        threads(width).map((x) => segment([x, 0], [x, height])),
        '#1c1238',
        0.38,
        0.07,
      ),
      stroked(
        threads(height).map((y) => segment([0, y], [width, y])),
        '#fff0d0',
        0.38,
        0.07,
      ),
    ],
  };
}

function passOf(easel: Easel, brush: Brush, tracer: Tracer, quiet: Uint8Array): Drawing {
  const { study, random } = easel;
  const { grid, colours, subjects } = study;
  const { spacing, tolerance } = brush;
  const { painted } = tracer;
  const pass = new Pass(random);
  const starts: [x: number, y: number][] = [];
  for (let row = 0; row < grid.height + spacing / 2; row += spacing)
    for (let column = 0; column < grid.width + spacing / 2; column += spacing) {
      const x = column + random.spread(spacing / 2);
      const y = row + random.spread(spacing / 2);
      if (!painted[grid.cellAt(x, y)] || random.chance(brush.again)) starts.push([x, y]);
    }
  let count = 0;
  // The finest brush goes first where the picture is busiest, since it may run out.
  const order = brush.again ? starts : busiestFirst(study, starts);
  for (const [x, y] of order) {
    const sample = grid.cellAt(x, y);
    if (!brush.again && painted[sample]) continue;
    const width = brush.width * random.between(0.75, 1.2);
    const spine = tracer.trace(x, y, width, {
      length: brush.length * HANDLING[subjects[sample]][0] * random.between(0.7, 1.3),
      side: brush.again ? 0.4 * width : 0,
      least: brush.again ? 3 : 2,
      tolerance,
    });
    if (!spine) continue;
    const own: Rgb = [colours[3 * sample], colours[3 * sample + 1], colours[3 * sample + 2]];
    const colour = nearestMixture(
      broken(easel, own, x, y, brush.broken * (quiet[sample] ? 0.4 : 1)),
    );
    if (brush.again) pass.load(spine, width, colour, smoothstep(20, 150, own[1]));
    else pass.add(touch(spine, 1.15 * width), colour);
    if (++count === MOST_STROKES) break;
  }
  return pass.drawing();
}

function busiestFirst({ grid, colours }: Study, starts: [number, number][]): [number, number][] {
  const green = (x: number, y: number): number => colours[3 * grid.cellAt(x, y) + 1];
  const busy = starts.map(
    ([x, y]) =>
      Math.abs(green(x + 2, y) - green(x - 2, y)) + Math.abs(green(x, y + 2) - green(x, y - 2)),
  );
  return [...busy.keys()]
    .sort((one, other) => busy[other] - busy[one])
    .map((index) => starts[index]);
}

/** No two strokes are mixed alike, and a few are of a purer colour: warm in the light, and cool in the shade. */
function broken(
  { study, light, flow, foil, hour, random, setting }: Easel,
  own: Rgb,
  x: number,
  y: number,
  amount: number,
): Rgb {
  const sample = study.grid.cellAt(x, y);
  const subject = study.subjects[sample];
  const [, strays, banded] = HANDLING[subject];
  const isLand = subject === SUBJECT.land;
  const reach = amount * strays * (isLand && setting.distant ? 0.55 : 1);
  const band = flow.bandAt(x, y);
  const level = (own[0] + own[1] + own[2]) / 765;
  const tint = reach * (5 + 16 * level);
  const colour = varied(
    own,
    random.spread(0.2 - 0.15 * level) * reach + banded * band * amount * (1.2 - level),
    random.spread(tint),
    random.spread(tint),
  );
  const sun = light.strength[light.grid.cellAt(x / 2, y / 2)] * (1 - study.shadows[sample]);
  // On a chart, glints would be taken for the course.
  if (
    subject === SUBJECT.water &&
    !setting.sea &&
    amount > 1 &&
    random.chance(0.6 * smoothstep(0.5, 1, sun) * smoothstep(0.1, 0.9, band))
  )
    return mixture(colour, random.pick(hour.warm.slice(0, 2)), random.between(0.4, 0.85));
  // A bright fleck would spoil the pool behind the centrepiece.
  if (!random.chance(0.2 * reach) || foil?.depthAt(x / study.scale, y / study.scale)) return colour;
  const isWarm = subject !== SUBJECT.water && sun + random.spread(0.2) > 0.58;
  const share =
    random.between(0.2, 0.45) * ((isLand || subject === SUBJECT.cliff) && !isWarm ? 0.45 : 1);
  return mixture(colour, random.pick(isWarm ? hour.warm : hour.cool), share);
}
