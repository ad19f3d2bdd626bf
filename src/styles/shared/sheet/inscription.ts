import type { Point } from '../../../geometry/point.ts';
import type { Inscription } from '../../../map/types.ts';
import { stroked, type Drawing } from '../../../output/drawing.ts';
import { curve, polyline, segment, type Path } from '../../../scene/path.ts';

/** The height of a letter and the gap after it, in sheet units. */
const LETTER = 17;
const GAP = 10;

/** Writes the motto down each column in turn, over again until all are full. */
export function drawInscription(
  { text, letters, columns, rows }: Inscription,
  runs: readonly { x: number; top: number; bottom: number }[],
  rounded: boolean,
  colour: string,
): Drawing {
  const step = LETTER / (rows - 1);
  const characters = [...`${text} `];
  const strokes: Path[] = [];
  let written = 0;
  for (const { x, top, bottom } of runs) {
    const count = Math.floor((bottom - top + GAP) / (LETTER + GAP));
    const first = (top + bottom - count * (LETTER + GAP) + GAP) / 2;
    for (let slot = 0; slot < count; slot++) {
      const wordBreak: Point[][] = [[[(columns - 1) / 2, (rows - 1) / 2]]];
      for (const line of letters[characters[written++ % characters.length]] ?? wordBreak) {
        const points = line.map(([u, v]): Point => [
          x + (u - (columns - 1) / 2) * step,
          first + slot * (LETTER + GAP) + v * step,
        ]);
        strokes.push(
          points.length === 1
            ? segment(points[0], [points[0][0] + 0.3, points[0][1]])
            : (rounded ? curve : polyline)(points),
        );
      }
    }
  }
  return stroked(strokes, colour, 1.7);
}
