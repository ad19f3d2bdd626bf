import { boxAround } from '../../geometry/box.ts';
import { mix, smoothstep, type Point } from '../../geometry/point.ts';
import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { CELL } from '../../scene/field.ts';
import { ellipse, polygon, type Path } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import type { Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';
import type { Inks } from './inks.ts';
import { chip, cut, ridge } from './knife.ts';

/** Pixels from the shore, of each line that follows it. */
const CURRENTS = [6, 13, 21];

/** Lines cut along the shores, level ripples beyond them, and breaking waves on the open sea. `out` is pixels from the shore, and `deep` is above zero where the blue is dark. */
export function drawWaves(
  { broad, inks, unit, width, height, random }: Print,
  out: Float32Array,
  deep: Float32Array,
  isClear: IsClear,
  { sea }: SceneSetting,
): Drawing {
  const stream = random.fork('waves');
  const at = (field: Float32Array, [x, y]: Point): number =>
    broad.valueAt(field, [x / CELL, y / CELL]);
  const [gusts, patches] = [gradientNoise(stream, 70 * unit), gradientNoise(stream, 260 * unit)];
  const currents = CURRENTS.map((pixels, rank) =>
    broad.outlines(out, pixels, 7 * unit).map((ring) =>
      ridge(ring, (index) => {
        const [x, y] = ring[index];
        return unit * Math.min(1.9, 2.6 * gusts(x + 90 * rank * unit, y) + 0.7 - 0.2 * rank);
      }),
    ),
  );

  const [pale, dark]: Path[][] = [[], []];
  const [length, lift] = [stream.between(7, 15) * unit, stream.between(1.4, 3) * unit];
  for (let y = 0; y < height; y += 7.5 * unit) {
    const line: Point[] = [];
    for (let x = 0; x < width; x += length * 0.8)
      line.push([x, y + lift * Math.sin(x / length + 3 * patches(x, y) + y / (22 * unit))]);
    const widths = line.map((point) =>
      at(out, point) < 30
        ? 0
        : unit * Math.min(1.3, 2 * gusts(point[0] * 0.5, y * 2.4) + patches(...point)),
    );
    const isDeep = (index: number): boolean => at(deep, line[index]) > 0;
    pale.push(ridge(line, (index) => (isDeep(index) ? widths[index] : 0)));
    dark.push(ridge(line, (index) => (isDeep(index) ? 0 : widths[index])));
  }

  const forms = [0, 1, 2, 3].map(() => breaker(inks, stream));
  const [lean, rough] = [stream.pick([-1, 1]), sea?.stormy ? 0.5 : stream.between(-0.1, 0.2)];
  const breakers: Drawing[] = [];
  for (let y = 30 * unit, row = 0; y < height + 30 * unit; y += 25 * unit, row++)
    for (let x = (row % 2) * 45 * unit; x < width + 40 * unit; x += 90 * unit) {
      const spot: Point = [x + stream.spread(16 * unit), y + stream.spread(5 * unit)];
      // Nearer waves are larger, as in a view from a height.
      const size = mix(0.6, 1.25, y / height) * stream.between(0.85, 1.15);
      const scale = size * unit;
      const swell = patches(x * 0.7, y * 1.3) + rough + 0.5 * smoothstep(0.6, 1, y / height);
      const room = boxAround([spot[0], spot[1] - 14 * scale], 30 * scale, 16 * scale);
      if (swell < 0.2 || at(out, spot) < 30 + 48 * size || !isClear(room)) continue;
      const matrix = [lean * scale, 0, 0, scale, ...spot] as const;
      breakers.push({ content: stream.pick(forms), matrix, repeated: true });
    }
  return [
    filled(currents, inks.paper, 0.8),
    filled(pale, inks.blue.thin, 0.7),
    filled(dark, inks.blue.full, 0.7),
    breakers,
  ];
}

/** A wave about 120 wide that stands on the origin: a long back, a hollow face, and claws of foam. */
function breaker({ blue, paper }: Inks, random: Random): Drawing {
  const [rise, peak] = [random.between(27, 38), random.between(8, 20)];
  const steps = Array.from({ length: 13 }, (_, index) => index / 12);
  const back = (drop: number): Point[] =>
    steps.map((share) => [
      mix(-62 + 40 * drop, peak + 9 - 14 * drop, share),
      6 - (rise + 6) * (1 - drop) * Math.sin(share ** 1.6 * 1.95),
    ]);
  const crest = back(0);
  const [tipX, tipY] = crest[12];
  const face = steps.map((share): Point => {
    const hollow = 10 * Math.sin(Math.PI * Math.min(1, share * 1.6));
    return [tipX - hollow + 42 * share ** 2.4, mix(tipY, 8, Math.sin(share * 1.57))];
  });
  const claws = crest
    .slice(7)
    .flatMap(([x, y], index) => [
      chip([x + 3, y + 2.5], [3 + 0.5 * index, 3.4], 2.6, -3.4),
      ellipse(x, y + 0.4, 3.4, 2 + random.next()),
    ]);
  const spray = [0, 1, 2, 3].map((index) =>
    ellipse(tipX + 9 + 3 * index + random.spread(3), tipY + 2 * index + random.spread(7), 1.1),
  );
  const body = gradient('downward', [0.25, blue.deep], [0.62, blue.full], [1, blue.full, 0]);
  return [
    filled(polygon([...crest, ...face]), body),
    filled(
      [0.22, 0.4, 0.58].map((drop) => cut(back(drop), 1.9)),
      blue.thin,
    ),
    { path: claws, stroke: blue.deep, width: 1.3 },
    filled([cut(crest, 3), spray], paper),
    filled(
      claws.filter((_, index) => index % 2 === 0),
      paper,
    ),
    filled(
      claws.filter((_, index) => index % 2 === 1),
      paper,
    ),
  ];
}
