import type { Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import type { Inscription } from '../../map/types.ts';
import type { Random } from '../../random/random.ts';
import { blob, ellipse, polyline, segment, type Path } from '../../scene/path.ts';
import type { Inks } from './inks.ts';
import { chip } from './knife.ts';

/** The artist's seal, about the origin: four letters of the map's own inscription, cut in stone and a little worn. */
export function drawSeal(
  { text, letters, columns, rows }: Inscription,
  half: number,
  { red, paper }: Inks,
  random: Random,
): Drawing {
  const [isRound, isRaised] = [random.chance(0.3), random.chance(0.35)];
  const [ground, figure] = isRaised ? [paper, red.full] : [red.full, paper];
  const corners = [-1, 1].flatMap((side) =>
    [
      [-1, -0.8],
      [-0.8, -1],
      [0.8, -1],
      [1, -0.8],
    ].map(([x, y]): Point => [
      side * half * (x + random.spread(0.04)),
      side * half * (y + random.spread(0.04)),
    ]),
  );
  const room = half * (isRound ? 0.5 : 0.62);
  const glyphs = [...text.toLowerCase()].filter((letter) => letter in letters).slice(0, 4);
  const strokes = glyphs.map((letter, index): Path => {
    // From the upper right, downward.
    const [left, top] = [
      index < 2 ? 0.18 * room : -1.18 * room,
      index % 2 ? 0.18 * room : -1.18 * room,
    ];
    return letters[letter].map((line) => {
      const points = line.map(([u, v]): Point => [
        left + (u * room) / (columns - 1),
        top + (v * room) / (rows - 1),
      ]);
      return points.length > 1
        ? polyline(points)
        : segment(points[0], [points[0][0] + 0.2, points[0][1]]);
    });
  });
  const wear = [0, 1, 2, 3, 4].map(() =>
    chip(
      [random.spread(half), random.spread(half)],
      [0.08 * half, random.spread(0.08 * half)],
      0.05 * half,
    ),
  );
  const path = isRound ? ellipse(0, 0, half) : blob(corners);
  return [
    { path, fill: ground, stroke: red.full, width: 0.12 * half },
    { content: stroked(strokes, figure, 0.105 * half), ends: 'square' },
    filled(wear, paper, 0.7),
  ];
}
