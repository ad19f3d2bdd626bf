import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import {
  blob,
  curve,
  ellipse,
  joined,
  polygon,
  polyline,
  segment,
  type Path,
} from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { lobed } from './foliage.ts';

function sheep(pen: Pen, [x, y]: Point, facing: number, random: Random): void {
  pen.line([segment([x - 2, y], [x - 2, y - 3]), segment([x + 2, y], [x + 2, y - 3])], 'fine');
  pen.shape(lobed([x, y - 4], 4.4, 3, 7, random), 'canvas', 'light', 'hair');
  pen.patch(ellipse(x + facing * 4.2, y - random.between(2.5, 5), 1.6, 1.2), 'void');
}

/** A deer, or with a hump or a long neck, its cousin of the sands or the plains. */
function grazer(pen: Pen, at: Point, facing: number, biome: Country['biome']): void {
  const shape = (points: Point[]): Point[] =>
    points.map(([x, y]) => [at[0] + x * facing, at[1] + y]);
  const neck = biome === 'savannah' ? 16 : 10.5;
  const hide = biome === 'savannah' ? 'gold' : 'wood';
  const legs = [-3.2, -2, 2, 3.2].map((x) =>
    polyline(
      shape([
        [x * 0.9, -5],
        [x, 0],
      ]),
    ),
  );
  const antlers: Path =
    biome === 'savannah' || biome === 'desert'
      ? []
      : [
          polyline(
            shape([
              [2.6, -14.5],
              [4.4, -11],
              [6, -14.8],
            ]),
          ),
          polyline(
            shape([
              [3.4, -13],
              [1.8, -12.6],
            ]),
          ),
        ];
  pen.line([legs, antlers]);
  pen.rod(
    polyline(
      shape([
        [3, -6],
        [4.4, -neck],
        [6.2, -neck + 0.6],
      ]),
    ),
    1.2,
    hide,
  );
  pen.shape(
    blob(
      shape([
        [-5, -7.5],
        [0, biome === 'desert' ? -12 : -7.5],
        [4.6, -7.5],
        [4.2, -3.6],
        [-4.8, -3.6],
      ]),
    ),
    hide,
    'mid',
    'hair',
  );
}

const SHEEP_COUNTRY: readonly Country['biome'][] = ['grassland', 'highland'];

export function herd(pen: Pen, half: number, theme: Country, random: Random): void {
  for (const [u, v] of [
    [0.1, -0.55],
    [-0.65, -0.1],
    [0.6, 0.15],
    [-0.1, 0.65],
  ].slice(random.int(0, 1))) {
    const at: Point = [u * half + random.spread(2), v * half + random.spread(2)];
    const facing = random.chance(0.5) ? 1 : -1;
    pen.shadow(ellipse(at[0] + 1.5, at[1], 5, 1.4));
    if (SHEEP_COUNTRY.includes(theme.biome)) sheep(pen, at, facing, random);
    else grazer(pen, at, facing, theme.biome);
  }
}

export function ship(pen: Pen, half: number, _theme: Country, random: Random): void {
  const facing = random.chance(0.5) ? 1 : -1;
  const shape = (points: Point[]): Point[] =>
    points.map(([x, y]) => [(x * facing * half) / 30, (y * half) / 30]);
  pen.stroke(
    [
      curve(
        shape([
          [-40, 7],
          [-25, 2],
          [0, 6],
          [26, 2],
        ]),
      ),
      curve(
        shape([
          [-34, 11],
          [-20, 7],
          [-4, 9],
        ]),
      ),
    ],
    0.9,
    'foam',
  );
  pen.line(
    polyline(
      shape([
        [-22, -14],
        [-2, -44],
        [13, -34],
        [33, -17],
        [20, -10],
      ]),
    ),
  );
  for (const [x, top, wide] of [
    [-2, -44, 11],
    [13, -34, 7],
  ]) {
    pen.rod(
      polyline(
        shape([
          [x, -6],
          [x, top - 4],
        ]),
      ),
      1,
      'wood',
    );
    const sail = [
      curve(
        shape([
          [x - wide, top + 4],
          [x - wide + 6, top * 0.62],
          [x - wide, -14],
        ]),
      ),
      joined(
        curve(
          shape([
            [x - wide, -14],
            [x, -17],
            [x + wide, -13],
          ]),
        ),
      ),
      joined(
        curve(
          shape([
            [x + wide, -13],
            [x + wide + 7, top * 0.62],
            [x + wide - 1, top + 3],
          ]),
        ),
      ),
    ];
    pen.shape(trace`${sail}Z`, 'canvas', 'light');
    pen.stroke(
      curve(
        shape([
          [x, top + 5],
          [x + 6, top * 0.62],
          [x + 1, -16.5],
        ]),
      ),
      1.2,
      'cloth',
    );
  }
  pen.shape(
    polygon(
      shape([
        [-2, -49],
        [9, -47],
        [-2, -44.5],
      ]),
    ),
    'cloth',
    'mid',
    'hair',
  );
  pen.shape(
    polygon(
      shape([
        [-25, -15],
        [-14, -14],
        [-12, -8],
        [14, -8],
        [26, -13],
        [21, -3],
        [15, 2],
        [-18, 2],
        [-23, -5],
      ]),
    ),
    'wood',
  );
  pen.line(
    curve(
      shape([
        [-22, -6],
        [0, -1],
        [22, -6],
      ]),
    ),
  );
  const [lantern] = shape([[-20, -11]]);
  pen.patch(ellipse(...lantern, 1.5), 'window');
  pen.glow(lantern, 20);
}

export function serpent(pen: Pen, half: number, _theme: Country, random: Random): void {
  const facing = random.chance(0.5) ? 1 : -1;
  const shape = (points: Point[]): Point[] =>
    points.map(([x, y]) => [(x * facing * half) / 48, (y * half) / 48]);
  pen.rod(
    curve(
      shape([
        [-38, 0],
        [-40, -9],
        [-47, -12],
      ]),
    ),
    2.6,
    'succulent',
  );
  for (const [x, rise] of [
    [-22, 17],
    [2, 23],
  ]) {
    pen.shape(
      [-5, 0, 5].map((fin) =>
        polygon(
          shape([
            [x + fin - 3, 2 - rise + Math.abs(fin) * 0.5],
            [x + fin * 1.5, -rise - 7 + Math.abs(fin) * 0.5],
            [x + fin + 3, 2 - rise + Math.abs(fin) * 0.5],
          ]),
        ),
      ),
      'cloth',
      'mid',
      'hair',
    );
    pen.rod(
      curve(
        shape([
          [x - 8, 0],
          [x - 8, -rise],
          [x + 8, -rise],
          [x + 8, 0],
        ]),
      ),
      5.5,
      'succulent',
    );
  }
  pen.rod(
    curve(
      shape([
        [24, 0],
        [30, -12],
        [18, -28],
        [31, -33],
      ]),
    ),
    6,
    'succulent',
  );
  pen.shape(
    polygon(
      shape([
        [27, -36],
        [19, -44],
        [31, -38.5],
        [45, -34],
        [45, -31.5],
        [36, -31],
        [42, -26],
        [28, -28.5],
      ]),
    ),
    'succulent',
    'light',
  );
  pen.patch(ellipse(...shape([[34, -34.6]])[0], 1.1), 'window');
  pen.stroke(
    [-38, -30, -14, -6, 10, 24].map((x) =>
      curve(
        shape([
          [x - 6, 1],
          [x, 6],
          [x + 6, 1],
        ]),
      ),
    ),
    1.3,
    'foam',
  );
}
