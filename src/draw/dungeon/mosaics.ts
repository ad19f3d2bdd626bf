import type { Point } from '../../geometry/point.ts';
import type { DungeonMap, RoomUse } from '../../map/dungeon.ts';
import { middleOf } from '../../map/underground.ts';
import type { Random } from '../../random/random.ts';
import { CELL, inUnits } from '../field.ts';
import { spaced, star } from '../landmarks/kit/outlines.ts';
import { around, ellipse, pair, polygon, rectangle } from '../path.ts';
import { Pen } from '../pen.ts';
import type { Scene } from '../underground/scene.ts';

/** Rooms that have a rug, and those too humble for a mosaic. */
const RUGGED: readonly RoomUse[] = ['library', 'guardroom', 'dormitory', 'court', 'treasury'];
const HUMBLE: readonly RoomUse[] = ['store', 'kitchen', 'cages', 'torture', 'bath', 'bare'];

/** In ink, a room of fewer cells than this has no pattern, which would muddle its furniture. */
const INKED_AREA = 45;

/** A ring of teeth, petals or blocks between two radii. */
function border(pen: Pen, middle: Point, outer: number, inner: number, random: Random): void {
  const count = 4 * Math.round((outer * 1.3) / (outer - inner));
  const step = (2 * Math.PI) / count;
  const motif = random.pick(['teeth', 'petals', 'blocks']);
  const at = (turn: number, radius: number): Point => around(middle, turn * step, radius);
  const marks = spaced(0, count - 1, count).map((turn) => {
    if (motif === 'teeth')
      return polygon([at(turn, inner), at(turn + 0.5, outer), at(turn + 1, inner)]);
    if (motif === 'blocks')
      return polygon([
        at(turn, inner),
        at(turn, outer),
        at(turn + 0.5, outer),
        at(turn + 0.5, inner),
      ]);
    return `M${pair(at(turn, inner))}Q${pair(at(turn + 0.5, 2 * outer - inner))} ${pair(at(turn + 1, inner))}Z`;
  });
  pen.shape(ellipse(...middle, outer), 'cloth', 'mid', 'hair');
  pen.shape(marks.join(''), random.pick(['gold', 'wall']), 'mid', 'hair');
  pen.shape(ellipse(...middle, inner), 'wall', 'mid', 'hair');
}

function medallion(pen: Pen, middle: Point, radius: number, random: Random): void {
  const band = Math.min(radius * 0.24, 6);
  pen.shape(ellipse(...middle, radius + 1.2), 'gold', 'mid', 'hair');
  border(pen, middle, radius, radius - band, random);
  const [heart, rays] = [radius - band - 0.8, radius > 30 ? 16 : random.pick([6, 8, 8, 12])];
  pen.shape(
    star(...middle, heart, rays, random.between(0.45, 0.7)),
    random.pick(['roof', 'gold']),
    'light',
    'hair',
  );
  if (radius > 30) border(pen, middle, radius * 0.62, radius * 0.62 - band * 0.7, random);
  pen.shape(star(...middle, heart * 0.55, rays / 2, 0.45), 'cloth', 'mid', 'hair');
  pen.shape(ellipse(...middle, heart * 0.14), 'gold', 'light', 'hair');
}

function rug(pen: Pen, [x, y]: Point, halfW: number, halfH: number): void {
  const inset = (by: number): string =>
    rectangle(x - halfW + by, y - halfH + by, 2 * (halfW - by), 2 * (halfH - by));
  const lozenge = (share: number): string =>
    polygon([
      [x - halfW * share, y],
      [x, y - halfH * share],
      [x + halfW * share, y],
      [x, y + halfH * share],
    ]);
  pen.stroke(
    spaced(y - halfH + 1, y + halfH - 1, Math.round(halfH * 1.2))
      .map((at) => `M${pair([x - halfW - 1.6, at])} ${pair([x + halfW + 1.6, at])}`)
      .join(''),
    0.5,
    'canvas',
  );
  pen.shape(inset(0), 'cloth', 'mid', 'hair');
  pen.stroke(inset(1.8), 0.7, 'gold');
  pen.shape(lozenge(0.62), 'gold', 'mid', 'hair');
  pen.patch(lozenge(0.4), 'cloth', 'shade');
}

/** A great medallion under the centrepiece, lesser ones in the finer rooms, and rugs. */
export function drawMosaics({ map, style, random, isShown }: Scene<DungeonMap>): string {
  const pen = new Pen({ ...style, ink: style.coloured ? style.fill('cloth', 'shade') : style.ink });
  const { purpose } = map.theme;
  for (const room of map.rooms.filter((other) => isShown(middleOf(other)))) {
    const { w, h, use, corner } = room;
    const [middle, side] = [inUnits(middleOf(room)), Math.min(w, h)];
    // Mirrored rooms are of one size, and so have one pattern.
    const stream = random.fork(`mosaic${w}x${h}`);
    if (use === 'sanctum')
      medallion(pen, middle, (side / 2 - (corner === 'notch' ? 1.6 : 1)) * CELL, stream);
    else if (side < 5 || purpose === 'prison' || (!style.coloured && w * h < INKED_AREA)) continue;
    else if (RUGGED.includes(use))
      rug(pen, middle, Math.min(2.6, w / 2 - 1.2) * CELL, Math.min(2.2, h / 2 - 1.4) * CELL);
    else if (!HUMBLE.includes(use) && (purpose === 'temple' || corner !== 'square'))
      medallion(pen, middle, side * CELL * (corner === 'round' ? 0.28 : 0.23), stream);
  }
  return pen.svg();
}
