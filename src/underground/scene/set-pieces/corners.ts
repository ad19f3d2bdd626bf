import {
  ellipse,
  placing,
  rectangle,
  shifted,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import { crown } from '../../../symbols/props/foliage.ts';
import { at, flame, TURN, turns, type SetPieceSymbol } from './parts.ts';

const DIAGONALS = turns(4, TURN / 8);
const SPOTS = DIAGONALS.map((angle) => at(angle, 54));

/** A shape that points east, toward each corner. */
function fourWays(path: Path): Path[] {
  return DIAGONALS.map((angle) => transformed(path, placing([0, 0], 1, angle)));
}

/** A set piece is round and takes a square of floor, so one of these shows that its corners are taken too. */
export const CORNERS: readonly SetPieceSymbol[] = [
  function slab(pen, random) {
    pen.shadow(shifted(rectangle(-49, -49, 98, 98), 3, 3));
    pen.shape(rectangle(-49, -49, 98, 98), 'stone', 'light', 'bold');
    pen.shape(
      rectangle(-45, -45, 90, 90),
      random.pick(['stone', 'cloth', 'roof'] as const),
      'shade',
      'hair',
    );
    pen.shape(
      SPOTS.map((spot) => star(...spot, 6, 4, 0.5)),
      'gold',
      'light',
      'hair',
    );
  },
  function braziers(pen, random) {
    for (const spot of SPOTS) {
      pen.shape(ellipse(...spot, 9.5), 'metal', 'shade');
      flame(pen, spot, 7.5, random);
    }
  },
  function columns(pen, random) {
    const flutes = random.pick([8, 12]);
    pen.shadow(SPOTS.map(([x, y]) => ellipse(x + 3, y + 3, 10)));
    pen.shape(
      SPOTS.map((spot) => star(...spot, 10.5, flutes, 0.88)),
      'stone',
      'light',
    );
    pen.shape(
      SPOTS.map((spot) => ellipse(...spot, 6)),
      'stone',
      'mid',
      'hair',
    );
  },
  function points(pen, random) {
    const material = random.pick(['gold', 'cloth', 'stone'] as const);
    pen.shape(fourWays(trace`M34 -22L69 0 34 0Z`), material, 'light');
    pen.shape(fourWays(trace`M34 22L69 0 34 0Z`), material, 'shade');
  },
  function basins(pen) {
    pen.shape(fourWays(trace`M36 -15L52 -15Q66 -12 66 0Q66 12 52 15L36 15Z`), 'stone', 'light');
    pen.shape(fourWays(trace`M40 -10L52 -10Q61 -8 61 0Q61 8 52 10L40 10Z`), 'water', 'mid', 'hair');
  },
  function planters(pen, random) {
    for (const [x, y] of SPOTS) {
      pen.shape(rectangle(x - 9, y - 9, 18, 18), 'roof', 'shade');
      crown(pen, [x, y], 8, 8, 'moss', random);
    }
  },
];
