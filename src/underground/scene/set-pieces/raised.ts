import type { Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import {
  curve,
  ellipse,
  placing,
  polygon,
  rectangle,
  segment,
  shifted,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { limb, star } from '../../../symbols/kit/outlines.ts';
import { crown } from '../../../symbols/props/foliage.ts';
import { at, coping, flame, ORIGIN, outlineOf, TURN, turns, type SetPieceSymbol } from './parts.ts';

export const tree: SetPieceSymbol = (pen, random) => {
  pen.shape(ellipse(0, 0, 44), 'cinder', 'mid', 'bold');
  coping(pen, 39, 44, random);
  const boughs = turns(random.int(5, 7), random.next());
  const twist = random.spread(0.7);
  const [leaf, fruit] = random.pick<[Material, Material]>([
    ['moss', 'gold'],
    ['moss3', 'cloth'],
    ['magic', 'snow'],
    ['gold', 'cloth'],
  ]);
  for (const angle of boughs)
    pen.shape(
      limb(curve([ORIGIN, at(angle - twist, 17), at(angle, 34)]), 9, 5, 2.5),
      'bone',
      'mid',
    );
  pen.shape(star(0, 0, 9, boughs.length, 0.8), 'bone', 'light', 'hair');
  for (const angle of boughs)
    for (const [turn, out, size] of [
      [0.42, 37, 9],
      [0, 32, 14],
    ]) {
      const [x, y] = at(angle + turn, out + random.spread(3));
      crown(pen, [x, y], size + random.spread(2), size + random.spread(2), leaf, random);
      pen.shape(ellipse(x + random.spread(6), y + random.spread(6), 1.9), fruit, 'light', 'hair');
    }
};

export const throne: SetPieceSymbol = (pen, random) => {
  const edge = outlineOf(random);
  for (const [tier, radius] of [44, 36, 28].entries()) {
    pen.shadow(shifted(edge(radius), 2, 2));
    pen.shape(edge(radius), 'wall', tier === 1 ? 'mid' : 'light', tier === 0 ? 'bold' : 'fine');
  }
  pen.shape(rectangle(-9, 0, 18, 48), 'cloth');
  pen.stroke(
    [-6.5, 6.5].map((x) => segment([x, 8], [x, 47])),
    1,
    'gold',
  );
  // A fan of blades, rays or feathers stands behind the seat.
  const [count, length, plume] = [
    2 * random.int(3, 6) + 1,
    random.between(24, 33),
    random.pick<Material>(['gold', 'metal', 'magic']),
  ];
  for (let blade = 0; blade < count; blade++) {
    const angle = Math.PI * (1.04 + (0.92 * blade) / (count - 1));
    const fan: Point[] = [
      ORIGIN,
      at(angle - 1.2 / count, 0.72 * length),
      at(angle, length - (blade % 2) * 5),
      at(angle + 1.2 / count, 0.72 * length),
    ];
    pen.shape(shifted(polygon(fan), 0, -4), plume, blade % 2 ? 'shade' : 'light');
  }
  pen.shape(trace`M-14 12L-14 -6Q0 -20 14 -6L14 12 8 12 8 9 -8 9 -8 12Z`, 'gold', 'mid', 'bold');
  pen.shape(rectangle(-8, -5, 16, 14), 'cloth', 'light');
  for (const x of [-11, 11]) pen.shape(ellipse(x, 12, 3.6), 'gold', 'light', 'hair');
  for (const x of [-24, 24]) {
    pen.shape(ellipse(x, 22, 6), 'metal', 'shade');
    flame(pen, [x, 22], 4.6, random);
  }
};

export const tombRing: SetPieceSymbol = (pen, random) => {
  pen.shape(outlineOf(random)(45), 'void', 'mid', 'bold');
  const places = turns(random.int(6, 9), TURN / 4);
  const opened = random.pick(places);
  for (const angle of places) {
    const lying = (path: Path, askew: number = 0): Path =>
      transformed(path, placing(at(angle + askew, 28), 1, angle + TURN / 4 + 3 * askew));
    const lid = trace`M-4.5 13L-7.5 -7 -5 -14 5 -14 7.5 -7 4.5 13Z`;
    pen.shape(
      lying(lid),
      angle === opened ? 'cloth' : 'stone',
      angle === opened ? 'shade' : 'light',
    );
    if (angle === opened) continue;
    pen.shape(lying(trace`M-2 10L-4.2 -5Q0 -8 4.2 -5L2 10Z`), 'bone', 'mid', 'hair');
    pen.shape(lying(ellipse(0, -9, 2.8)), 'bone', 'light', 'hair');
    pen.stroke(lying(trace`M0 -3L0 8M-2.4 -1L2.4 -1`), 1, 'gold');
  }
  pen.shape(ellipse(0, 0, 10), 'gold');
  flame(pen, ORIGIN, 8, random);
};
