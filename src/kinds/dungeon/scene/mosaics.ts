import { distance, spaced, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { group, type Marks } from '../../../scene/marks.ts';
import { darker, type Material } from '../../../scene/materials.ts';
import {
  around,
  diamond,
  ellipse,
  polygon,
  polygonBetween,
  rectangle,
  type Path,
} from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import { isSetPiece, middleOf, type Plot } from '../../../underground/map.ts';
import type { UndergroundContext } from '../../../underground/scene/context.ts';
import type { DungeonMap, RoomUse } from '../map.ts';

/** Rooms that have a rug, and those too humble for a mosaic. */
const RUGGED: readonly RoomUse[] = ['library', 'guardroom', 'dormitory', 'court', 'treasury'];
const HUMBLE: readonly RoomUse[] = [
  'store',
  'kitchen',
  'cages',
  'torture',
  'bath',
  'bare',
  'cloister',
  'pools',
  'camp',
  'thicket',
  'rubble',
  'furnace',
  'armoury',
];
const GRAND: readonly DungeonMap['theme']['purpose'][] = ['temple', 'palace'];

/** On a plan, a room of fewer cells than this has no pattern, which would muddle its furniture. */
const PLAIN_AREA = 45;

/** The stones of a mosaic: its bands, its ground, and two for figures. */
type Tesserae = readonly [band: Material, ground: Material, ...figures: Material[]];

const TESSERAE: Record<DungeonMap['theme']['purpose'], Tesserae> = {
  temple: ['cloth', 'wall', 'gold', 'roof'],
  crypt: ['rock', 'stone', 'bone', 'cloth'],
  prison: ['rock', 'stone', 'metal', 'trunk'],
  mine: ['rock', 'stone', 'gold', 'wood'],
  'flooded-vault': ['cloth', 'wall', 'gold', 'water'],
  monastery: ['rock', 'wall', 'cloth', 'moss'],
  bathhouse: ['water', 'wall', 'gold', 'roof'],
  library: ['trunk', 'wall', 'gold', 'cloth'],
  fortress: ['rock', 'stone', 'metal', 'cloth'],
  observatory: ['roof', 'wall', 'gold', 'cloth'],
  palace: ['cloth', 'wall', 'gold', 'roof'],
};

/** A ring of teeth, petals or blocks between two radii. */
function border(
  pen: Pen,
  middle: Point,
  [outer, inner]: Point,
  [band, , figure]: Tesserae,
  random: Random,
): void {
  const count = 4 * Math.round((outer * 1.3) / (outer - inner));
  const motif = random.pick(['teeth', 'petals', 'blocks', 'beads']);
  const at = (turn: number, radius: number): Point =>
    around(middle, (turn * 2 * Math.PI) / count, radius);
  const marks = spaced(0, count - 1, count).map((turn) => {
    if (motif === 'teeth')
      return polygon([at(turn, inner), at(turn + 0.5, outer), at(turn + 1, inner)]);
    if (motif === 'beads') return ellipse(...at(turn, (inner + outer) / 2), (outer - inner) * 0.3);
    const radial = (from: number): Point[] => [at(from, inner), at(from, outer)];
    if (motif === 'blocks') return polygonBetween(radial(turn), radial(turn + 0.5));
    return trace`M${at(turn, inner)}Q${at(turn + 0.5, 2 * outer - inner)} ${at(turn + 1, inner)}Z`;
  });
  pen.shape(ellipse(...middle, outer), band, 'mid', 'hair');
  pen.shape(marks, figure, 'mid', 'hair');
}

/** The figures that may fill a medallion. */
const DEVICES: readonly ((middle: Point, radius: number, folds: number) => Path)[] = [
  (middle, radius, folds) => star(...middle, radius, folds, 0.55),
  // A rose.
  (middle, radius, folds) =>
    turnsOf(folds).map((angle) => {
      const at = (turn: number, share: number): Point =>
        around(middle, angle + (turn * Math.PI) / folds, radius * share);
      return trace`M${middle}Q${at(-1.5, 0.8)} ${at(0, 1)}Q${at(1.5, 0.8)} ${middle}Z`;
    }),
  // A whirl.
  (middle, radius, folds) =>
    turnsOf(folds).map((angle) => {
      const arm = (lead: number): Point[] =>
        spaced(0, 1, 8).map((share) => around(middle, angle + lead + share * 1.1, radius * share));
      return polygonBetween(arm(0), arm(Math.PI / folds));
    }),
  // A wheel of chequers.
  (middle, radius, folds) =>
    [0, 1, 2, 3].flatMap((course) =>
      turnsOf(folds).map((angle) => {
        const edge = (share: number): Point[] =>
          spaced(0, 1, 3).map((turn) =>
            around(middle, angle + ((course + turn) * Math.PI) / folds, radius * share),
          );
        return polygonBetween(edge(0.2 + course * 0.2), edge(0.4 + course * 0.2));
      }),
    ),
];

function turnsOf(folds: number): number[] {
  return spaced(0, 2 * Math.PI, folds + 1).slice(1);
}

function medallion(
  pen: Pen,
  middle: Point,
  radius: number,
  stones: Tesserae,
  random: Random,
): void {
  const [band, ground, bright, deep] = stones;
  const [grand, inner] = [radius > 30, radius - Math.min(radius * 0.24, 6)];
  // A centrepiece shows best against a dark ground.
  const dark = grand && random.chance(0.65);
  pen.shape(ellipse(...middle, radius + 1.2), bright, 'mid', 'hair');
  border(pen, middle, [radius, inner], stones, random);
  pen.shape(ellipse(...middle, inner), dark ? 'cloth' : ground, dark ? 'shade' : 'mid', 'hair');
  const device = random.pick(DEVICES)(middle, inner - 0.8, grand ? 16 : 8);
  pen.shape(device, dark ? 'cloth' : deep, dark ? 'mid' : 'light', 'hair');
  pen.shape(ellipse(...middle, inner * 0.25), band, 'mid', 'hair');
}

function rug(pen: Pen, [x, y]: Point, halfW: number, halfH: number): void {
  const inset = (by: number): Path =>
    rectangle(x - halfW + by, y - halfH + by, 2 * (halfW - by), 2 * (halfH - by));
  const lozenge = (share: number): Path => diamond(x, y, halfW * share, halfH * share);
  pen.stroke(
    spaced(y - halfH + 1, y + halfH - 1, Math.round(halfH * 1.2)).map(
      (at) => trace`M${[x - halfW - 1.6, at]} ${[x + halfW + 1.6, at]}`,
    ),
    0.5,
    'canvas',
  );
  pen.shape(inset(0), 'cloth', 'mid', 'hair');
  pen.stroke(inset(1.8), 0.7, 'gold');
  pen.shape(lozenge(0.62), 'gold', 'mid', 'hair');
  pen.patch(lozenge(0.4), 'cloth', 'shade');
}

function isCrowded(room: Plot, fixtures: readonly Plot[]): boolean {
  const reach = 0.3 * Math.min(room.w, room.h) + 0.5;
  return fixtures.some((fixture) => distance(middleOf(fixture), middleOf(room)) < reach);
}

/** A great medallion under the centrepiece, lesser ones in the finer rooms, and rugs. */
export function drawMosaics({ map, view, random }: UndergroundContext<DungeonMap>): Marks {
  const pen = new Pen();
  const { purpose, wonder } = map.theme;
  const isPatterned = isSetPiece(wonder) || map.fixtures.some(({ shows }) => shows);
  for (const room of map.rooms) {
    const { w, h, use, corner } = room;
    const [middle, side] = [inUnits(middleOf(room)), Math.min(w, h)];
    // Mirrored rooms are of one size, and so have one pattern.
    const stream = random.fork(use === 'sanctum' ? use : `mosaic${w}x${h}`);
    const inlay = (radius: number): void =>
      medallion(pen, middle, radius * CELL, TESSERAE[purpose], stream);
    const isFine = GRAND.includes(purpose) || (corner !== 'square' && use !== 'tombs');
    // A set piece is its own pattern.
    if (use === 'sanctum' && isPatterned) continue;
    if (use === 'sanctum') inlay(side / 2 - (corner === 'notch' ? 1.6 : 1));
    else if (side < 5 || purpose === 'prison' || (view.plan && w * h < PLAIN_AREA)) continue;
    else if (view.plan && isCrowded(room, map.fixtures)) continue;
    else if (RUGGED.includes(use))
      rug(pen, middle, Math.min(2.6, w / 2 - 1.2) * CELL, Math.min(2.2, h / 2 - 1.4) * CELL);
    else if (isFine && !HUMBLE.includes(use)) inlay(side * (corner === 'round' ? 0.28 : 0.23));
  }
  return group({ materials: { outline: darker(TESSERAE[purpose][0]) } }, pen.marks);
}
