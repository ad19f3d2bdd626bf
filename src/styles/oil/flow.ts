import { distanceTo } from '../../grid/distance.ts';
import { noiseField } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { blurred } from '../../scene/field.ts';
import { sampleUnder, type Light } from './light.ts';
import { SUBJECT, type Study } from './study.ts';

/** Which way strokes run, on the light's grid. */
export interface Flow {
  /** In radians, at a sample. A stroke has no front, so half a turn more is the same. */
  angleAt(x: number, y: number): number;
  /** From -1 to 1 and back, across the flow: the swell of the sea and the beds of the rock. */
  bandAt(x: number, y: number): number;
}

/** For each subject, in the light's cells: how far from an edge its strokes still follow it. */
const REACH = [4, 11, 20, 2, 3, 12, 3];
const EDDIES = 7;
/** How far the beds of the rock fall for each step east. They are straight, or rock would swirl like water. */
const DIP = 0.45;

/** Strokes run along edges where there are any, then along shores and walls, and else along slope and current. */
export function flowOf(study: Study, { grid, heights, lamps }: Light, random: Random): Flow {
  const { width, size } = grid;
  const subjects = new Uint8Array(size);
  const tones = new Float32Array(size);
  for (let cell = 0; cell < size; cell++) {
    const sample = sampleUnder(grid, cell);
    subjects[cell] = study.subjects[sample];
    for (const at of [3 * sample, 3 * (sample + study.grid.width + 1)])
      tones[cell] += (study.colours[at] + study.colours[at + 1]) / 4;
  }
  const isEdge = (cell: number): boolean =>
    cell > width &&
    cell % width > 0 &&
    (subjects[cell] !== subjects[cell - 1] || subjects[cell] !== subjects[cell - width]);
  const away = blurred(grid, distanceTo(grid, isEdge), 1);

  // Directions are summed with their angles doubled, as in a structure tensor.
  const [sharpCos, sharpSin] = [new Float32Array(size), new Float32Array(size)];
  for (let cell = width; cell < size - width; cell++) {
    if ((cell + 1) % width < 2) continue;
    const dx = tones[cell + 1] - tones[cell - 1];
    const dy = tones[cell + width] - tones[cell - width];
    sharpCos[cell] = (dy * dy - dx * dx) / 350;
    sharpSin[cell] = (-2 * dx * dy) / 350;
  }
  const [edgeCos, edgeSin] = [blurred(grid, sharpCos, 1), blurred(grid, sharpSin, 1)];

  // The current runs along the contours of this: a drift, bent by noise and by a few eddies.
  const current = noiseField(grid, random, 52, 1).map((bend, cell) => 13 * bend + cell / width);
  for (let eddy = 0; eddy < EDDIES; eddy++) {
    const tries = Array.from({ length: 12 }, () => random.int(0, size - 1));
    const [x, y] = grid.centre(
      tries.find((cell) => subjects[cell] !== SUBJECT.land && away[cell] > 16) ?? 0,
    );
    const [radius, depth] = [random.between(20, 36), random.pick([-1.3, 1.3])];
    grid.disc([x, y], radius, (cell) => {
      const out = Math.hypot((cell % width) - x, cell / width - y) / radius;
      current[cell] += depth * radius * Math.max(0, 1 - out * out) ** 2;
    });
  }
  const slopes = heights.map(
    (height, cell) => height + (0.9 * cell) / width + 0.3 * (cell % width),
  );
  const beds = heights.map((_, cell) => Math.floor(cell / width) + DIP * (cell % width));
  const grainOf = (subject: number): Float32Array =>
    subject === SUBJECT.land ? slopes : subject === SUBJECT.rock ? beds : current;
  const rings = new Float32Array(size).fill(1e3);
  for (const { at, radius } of lamps)
    grid.disc([at[0] / 2, at[1] / 2], radius / 3, (cell) => {
      rings[cell] = Math.min(
        rings[cell],
        Math.hypot((cell % width) - at[0] / 2, Math.floor(cell / width) - at[1] / 2),
      );
    });

  const cellAt = (x: number, y: number): number =>
    grid.cellAt(
      Math.max(1, Math.min(x / 2, width - 2)),
      Math.max(1, Math.min(y / 2, grid.height - 2)),
    );
  const nearness = (cell: number): number => Math.exp(-away[cell] / REACH[subjects[cell]]);
  // Each is worked out when it is first wanted.
  const angles = new Float32Array(size);
  let [cos, sin] = [0, 0];
  const along = (field: Float32Array, cell: number, weight: number): void => {
    const dx = field[cell + 1] - field[cell - 1];
    const dy = field[cell + width] - field[cell - width];
    const share = weight / (dx * dx + dy * dy + 0.05);
    cos += (dy * dy - dx * dx) * share;
    sin -= 2 * dx * dy * share;
  };
  return {
    angleAt(x, y) {
      const cell = cellAt(x, y);
      const subject = subjects[cell];
      if (angles[cell]) return angles[cell];
      cos = edgeCos[cell];
      sin = edgeSin[cell];
      if (subject === SUBJECT.cliff && away[cell] > 1) cos -= 5;
      along(away, cell, 4 * nearness(cell));
      along(grainOf(subject), cell, 0.7);
      if (rings[cell] < 1e3 && subject !== SUBJECT.rock) along(rings, cell, 4);
      return (angles[cell] = Math.atan2(sin, cos) / 2);
    },
    bandAt(x, y) {
      const cell = cellAt(x, y);
      const near = Math.min(1, 2 * nearness(cell));
      const far = grainOf(subjects[cell]);
      return near * Math.cos(away[cell] * 0.8) + (1 - near) * Math.sin(far[cell] * 0.42);
    },
  };
}
