import { grown, overlaps, type Box } from '../../geometry/box.ts';
import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import { rectangle, type Path } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import type { Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';

const BANKS = 2;
const TRIES = 60;
/** The share of the sheet, from the top, that is far enough off for mist. */
const FAR = 0.22;
/** In pixels: the depth of a band and of the neck between two, and the shortest band. */
const [BAND, NECK, SHORTEST] = [27, 15, 110];

/** Banks of mist that drift in from the sides at the far edge and hide nothing. Each is bands and necks by turns, from the top. */
export function mistBanks({ width, height, unit, random }: Print, isClear: IsClear): Box[][] {
  const stream = random.fork('mist');
  const [stride, pitch] = [14 * unit, (BAND + NECK) * unit];
  const candidates = Array.from({ length: TRIES }, () => {
    const [isWest, first] = [stream.chance(0.5), stream.between(0.01, FAR) * height - BAND * unit];
    const longest = stream.between(340, 560) * unit;
    const row = (top: number, depth: number, from: number, to: number): Box => {
      const [left, right] = isWest ? [from, to] : [width - to, width - from];
      return { left, top, right, bottom: top + depth * unit };
    };
    const rows: Box[] = [];
    let [worth, above] = [0, 0];
    for (const share of stream.pick([
      [0.62, 1, 0.4],
      [1, 0.5, 0.74],
      [0.45, 1, 0.68],
    ])) {
      const top = first + Math.ceil(rows.length / 2) * pitch;
      let reach = 0;
      while (
        reach < share * longest &&
        isClear(row(top - NECK * unit, BAND + NECK, reach, reach + stride))
      )
        reach += stride;
      // Bands of one length would make a comb, and not steps.
      if (Math.abs(reach - above) < 4 * stride) reach = above - 5 * stride;
      if (reach < SHORTEST * unit) break;
      if (above > 0) rows.push(row(top - NECK * unit, NECK, -pitch, 0.62 * Math.min(above, reach)));
      rows.push(row(top, BAND, -pitch, reach));
      [worth, above] = [worth + reach, reach];
    }
    return { rows, worth };
  }).sort((a, b) => b.worth - a.worth);
  const chosen: Box[][] = [];
  for (const { rows } of candidates) {
    const isApart = chosen
      .flat()
      .every((other) => !overlaps(grown(other, 170 * unit), rows[0] ?? other));
    if (rows.length > 1 && isApart && chosen.length < BANKS) chosen.push(rows);
  }
  return chosen;
}

/** Down the east ends and up the west: each band's end is round, and each neck's hollow. */
function outlineOf(rows: readonly Box[]): Path {
  const end = (row: Box, rank: number, way: number): number[] => {
    const depth = row.bottom - row.top;
    const x = (way > 0 ? row.right : row.left) - (way * depth) / 2;
    const bulge = x + way * (rank % 2 ? -0.67 : 0.67) * depth;
    const [from, to] = way > 0 ? [row.top, row.bottom] : [row.bottom, row.top];
    return [x, from, bulge, from, bulge, to, x, to];
  };
  const ends = [
    ...rows.map((row, rank) => end(row, rank, 1)),
    ...rows.map((row, rank) => end(row, rank, -1)).reverse(),
  ];
  return { letters: `MC${'LC'.repeat(ends.length - 1)}Z`, numbers: ends.flat() };
}

/** Kasumi: each bank is one shape with a fine key line, flushed with colour from above. */
export function drawMist(
  { inks: { mist, sky, paper, key }, unit }: Print,
  banks: readonly Box[][],
): Drawing {
  const fill = gradient(
    'downward',
    [0, blend(mist, sky, 0.3)],
    [0.35, mist],
    [0.95, blend(paper, mist, 0.3)],
  );
  return banks.map((rows) => ({ path: outlineOf(rows), fill, stroke: key, width: 1.3 * unit }));
}

/** One straight band of colour, wiped down from the top edge. It is a glaze, so the land still shows under what stands there. */
export function drawSky({ inks: { sky }, width, height, unit }: Print): Drawing {
  const fill = gradient('downward', [0.1, sky], [0.45, sky, 0.4], [1, sky, 0]);
  const depth = Math.min(0.06 * height, 62 * unit);
  return filled(rectangle(-unit, -unit, width + 2 * unit, depth), fill);
}
