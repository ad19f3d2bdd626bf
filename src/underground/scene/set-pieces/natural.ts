import { between, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Material } from '../../../scene/materials.ts';
import {
  around,
  blob,
  curve,
  ellipse,
  polygon,
  polyline,
  segment,
  shifted,
  type Path,
} from '../../../scene/path.ts';
import { limb, star } from '../../../symbols/kit/outlines.ts';
import { lobed } from '../../../symbols/props/foliage.ts';
import type { BuiltPiece, SetPiece } from '../../map.ts';
import { at, ORIGIN, toneToward, TURN, turns, type SetPieceSymbol } from './parts.ts';

function ragged(middle: Point, radius: number, corners: number, random: Random): Point[] {
  return turns(corners, random.next()).map((angle) =>
    around(middle, angle, radius * random.between(0.82, 1.1)),
  );
}

/** Rocks at the corners of its square, which show that they cannot be walked on. */
export const rubble: SetPieceSymbol = (pen, random) => {
  for (const angle of turns(4, TURN / 8))
    for (let rocks = random.int(3, 5); rocks > 0; rocks--) {
      const [middle, size] = [
        at(angle + random.spread(0.13 * rocks), random.between(48, 60 - 2 * rocks)),
        random.between(3.5, 9 - rocks / 2),
      ];
      pen.shape(polygon(ragged(middle, size, 6, random)), 'rock');
      pen.patch(
        shifted(polygon(ragged(middle, 0.55 * size, 5, random)), -1.2, -1.2),
        'rock',
        'light',
      );
    }
};

const terraces: SetPieceSymbol = (pen, random) => {
  const [source, tiers] = [at(random.between(0, TURN), 22), random.int(4, 6)];
  for (let tier = 0; tier < tiers; tier++) {
    const [middle, radius] = [
      between(ORIGIN, source, tier / tiers),
      44 * (1 - tier / (tiers + 0.4)),
    ];
    const lobes = Math.round(5 + radius / 5);
    const lip = (inset: number): Path =>
      lobed(middle, radius - inset, radius - inset, lobes, random.fork(tier));
    pen.shadow(shifted(lip(0), 1.6, 2));
    pen.shape(lip(0), 'bone', 'light', tier ? 'fine' : 'bold');
    pen.shape(lip(2.8), tier % 2 ? 'shallows' : 'water', 'mid', 'hair');
  }
};

const whirlpool: SetPieceSymbol = (pen, random) => {
  pen.shape(blob(ragged(ORIGIN, 50, 12, random)), 'rock', 'mid', 'bold');
  pen.shape(blob(ragged(ORIGIN, 43, 14, random)), 'water');
  pen.patch(ellipse(0, 0, 26), 'deeps');
  const twist = random.pick([-1, 1]) * random.between(0.7, 1);
  for (const angle of turns(random.int(5, 8)))
    pen.patch(
      limb(
        curve([38, 30, 21, 13, 6].map((radius, step) => at(angle + twist * step, radius))),
        0.6,
        4.2,
        1.4,
      ),
      'foam',
    );
  pen.patch(ellipse(0, 0, 7), 'void');
};

const sinkhole: SetPieceSymbol = (pen, random) => {
  const deepest = at(random.between(0, TURN), 9);
  const rim = ragged(ORIGIN, 45, random.int(11, 16), random);
  pen.shape(polygon(rim), 'rock', 'light', 'bold');
  for (const [step, tone] of (['mid', 'shade'] as const).entries())
    pen.shape(
      polygon(
        rim.map((corner) => between(corner, deepest, 0.16 * (step + 1) + random.spread(0.05))),
      ),
      'rock',
      tone,
    );
  pen.line(rim.map((corner) => segment(corner, between(corner, deepest, 0.5))));
  pen.shape(
    polygon(rim.map((corner) => between(corner, deepest, 0.45 + random.spread(0.06)))),
    'void',
  );
  if (random.chance(0.6))
    pen.rod(
      segment(between(rim[0], deepest, -0.08), between(rim[0], deepest, 0.75)),
      1.2,
      'canvas',
    );
};

const lavaWell: SetPieceSymbol = (pen, random) => {
  pen.shape(polygon(ragged(ORIGIN, 48, 13, random)), 'cinder', 'mid', 'bold');
  pen.shape(blob(ragged(ORIGIN, 41, 12, random)), 'lava');
  pen.patch(star(0, 0, 27, random.int(6, 9), 0.5), 'melt');
  for (const [count, out, size] of [
    [random.int(8, 11), 30, 8],
    [random.int(2, 5), 15, 5],
  ])
    pen.shape(
      turns(count, random.next()).map((angle) =>
        polygon(ragged(at(angle, out + random.spread(2)), size, 5, random)),
      ),
      'cinder',
      'mid',
      'hair',
    );
};

const druse: SetPieceSymbol = (pen, random) => {
  pen.shape(polygon(ragged(ORIGIN, 42, 11, random)), 'rock', 'shade', 'bold');
  for (const [count, longest] of [
    [random.int(8, 11), 54],
    [random.int(5, 7), 33],
  ])
    for (const even of turns(count, random.next())) {
      const [angle, length] = [even + random.spread(0.14), longest * random.between(0.72, 1)];
      const [tip, half] = [at(angle, length), 2.1 / count];
      for (const side of [-1, 1])
        pen.shape(
          polygon([ORIGIN, at(angle + side * 0.9, 6), at(angle + side * half, 0.76 * length), tip]),
          'magic',
          toneToward(angle + side * 1.3),
        );
    }
  pen.shape(polygon(turns(6).map((angle) => at(angle, 8))), 'snow', 'light');
};

const taproot: SetPieceSymbol = (pen, random) => {
  pen.shape(blob(ragged(ORIGIN, 44, 10, random)), 'cinder', 'mid', 'fine');
  for (const angle of random.shuffled(turns(random.int(7, 10), random.next()))) {
    const bend = random.spread(0.45);
    pen.shape(
      limb(curve([at(angle - bend, 30), at(angle + 0.3, 38), at(angle + 0.42, 50)]), 5, 3, 0.8),
      'bone',
      'shade',
      'hair',
    );
    pen.shape(
      limb(curve([ORIGIN, at(angle - bend, 28), at(angle + bend, 42), at(angle, 56)]), 19, 9, 1.5),
      'bone',
      toneToward(angle),
    );
  }
  pen.shape(lobed(ORIGIN, 19, 19, 9, random), 'wood', 'light', 'bold');
  pen.line([14, 9.5, 5].map((radius) => blob(ragged(ORIGIN, radius, 9, random))));
};

const fairyRing: SetPieceSymbol = (pen, random) => {
  pen.shape(blob(ragged(ORIGIN, 44, 12, random)), 'moss2', 'shade');
  pen.patch(star(0, 0, 17, 9, 0.6), 'magic');
  const cap = random.pick<Material>(['cloth', 'roof', 'magic']);
  for (const angle of random.shuffled(turns(random.int(8, 12), random.next()))) {
    const [[x, y], size] = [at(angle + random.spread(0.1), 34), random.between(8, 14)];
    pen.shadow(ellipse(x + 2.5, y + 2.5, size));
    pen.shape(ellipse(x, y, size), cap, 'shade');
    pen.patch(ellipse(x - 1, y - 1, 0.8 * size), cap, 'light');
    pen.patch(
      turns(random.int(3, 5), angle).map((turn) =>
        ellipse(...around([x, y], turn, 0.52 * size), 0.15 * size),
      ),
      'bone',
      'light',
    );
  }
};

const clutch: SetPieceSymbol = (pen, random) => {
  pen.shape(blob(ragged(ORIGIN, 46, 12, random)), 'trunk', 'shade', 'bold');
  pen.patch(blob(ragged(ORIGIN, 30, 10, random)), 'void');
  for (const tone of ['mid', 'light'] as const)
    pen.rod(
      turns(17, random.next()).map((angle) =>
        segment(at(angle, random.between(29, 47)), at(angle + 0.7, random.between(31, 49))),
      ),
      2.2,
      'wood',
      tone,
    );
  const [count, shell] = [random.int(2, 5), random.pick<Material>(['bone', 'magic', 'gold'])];
  for (const angle of turns(count, random.next())) {
    const [x, y] = at(angle, 6 + 2 * count);
    const egg = blob(
      [0, 1.1, 2.3, 3.98, 5.18].map((turn) => around([x, y], angle + turn, turn ? 12 : 17)),
    );
    pen.shape(egg, shell, 'light');
    pen.patch(
      turns(3, angle).map((turn) => ellipse(...around([x, y], turn, 4.5), 1.3)),
      shell,
      'shade',
    );
    if (random.chance(0.3))
      pen.line(
        polyline([
          [x - 7, y],
          [x - 3, y - 3],
          [x, y + 2],
          [x + 6, y - 2],
        ]),
        'fine',
      );
  }
};

export const NATURAL: Record<Exclude<SetPiece, BuiltPiece>, SetPieceSymbol> = {
  terraces,
  whirlpool,
  sinkhole,
  'lava-well': lavaWell,
  druse,
  taproot,
  'fairy-ring': fairyRing,
  clutch,
};
