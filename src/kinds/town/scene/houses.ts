import { hullOf, sidesOf, type Side } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { group } from '../../../scene/marks.ts';
import { mixed, numbered, type Substitutes } from '../../../scene/materials.ts';
import { polygon, segment, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import type { Building } from '../map.ts';
import { areaPath, raised, shadowOf, toneOf, type TownContext } from './context.ts';
import { flatRoof, pitchedRoof, type Shell } from './roofs.ts';

const [ROOFS, WALLS] = [numbered('roofing', 6), numbered('plaster', 6)];
/** Drawing units from one floor to the next. */
const STOREY = 7.6;
/** Cells within which a lamp lights a house's walls. */
const LAMPLIGHT = 3.6;

function outwardOf([from, to]: Side): Point {
  return rightOf(heading(to, from));
}

export function drawHouses(context: TownContext): {
  figures: Figure[];
  shadows: Path;
  recesses: Path;
} {
  const { map, random } = context;
  const stream = random.fork('houses');
  const quarter = gradientNoise(stream, 22);
  const lamps = map.fixtures.filter(({ type }) => type === 'lamp');
  const figures = map.buildings.map((building): Figure => {
    const [first, second] = building.corners;
    const front = between(first, second, 0.5);
    // Each quarter leans to a tone of its own, and one roof in twenty is the odd one out.
    const tone = Math.abs(0.5 * quarter(...front) + stream.spread(0.55)) % 0.83;
    const lamplit = lamps.some(({ at }) => distance(at, front) < LAMPLIGHT);
    const materials: Substitutes = {
      roof: ROOFS[Math.floor((stream.chance(0.06) ? 0.99 : tone) * ROOFS.length)],
      wall: WALLS[Math.floor(stream.next() * WALLS.length)],
      snow: mixed('snow', 'snowshade', 0.5),
      foam: 'snow',
    };
    const pen = new Pen();
    drawHouse(pen, building, context, stream);
    // A terrace is sorted along one line, whatever the depth of each house.
    const [, y] = inUnits(moved(front, rightOf(heading(first, second)), 1.2));
    return { y, marks: group({ feature: 'building', materials, lamplit }, pen.marks) };
  });
  const cast = (reach: (height: number) => number): Path =>
    map.buildings.map(({ corners, height }) =>
      areaPath(hullOf([...corners, ...corners.map((corner) => shadowOf(corner, reach(height)))])),
    );
  return { figures, shadows: cast((height) => height + 0.5), recesses: cast(() => 1.1) };
}

function drawHouse(
  pen: Pen,
  building: Building,
  { map: { theme } }: TownContext,
  random: Random,
): void {
  const corners = building.corners.map(inUnits);
  const shell: Shell = { corners, height: building.height * CELL, type: building.type, theme };
  const boarded = building.type === 'barn' || (building.type === 'warehouse' && random.chance(0.5));
  const walling = boarded && theme.roofs !== 'flat' ? 'wood' : 'wall';
  const framed =
    ['tile', 'thatch', 'slate'].includes(theme.roofs) &&
    theme.temperature !== 'scalding' &&
    random.chance(0.4);
  const [lit, unlit, timbers]: Path[][] = [[], [], []];
  const sides = sidesOf(corners);
  const seen = sides.filter((side) => outwardOf(side)[1] > 0.05);
  const entrance = seen.includes(sides[0]) && outwardOf(sides[0])[1] > 0.3 ? sides[0] : undefined;
  for (const side of seen) {
    const at = (along: number, up: number): Point => raised(between(...side, along), up);
    const panel = (middle: number, width: number, low: number, high: number): Path => {
      const [from, to] = [-0.5, 0.5].map((share) => middle + (share * width) / distance(...side));
      return polygon([at(from, low), at(to, low), at(to, high), at(from, high)]);
    };
    pen.shape(panel(0.5, distance(...side), 0, shell.height), walling, toneOf(outwardOf(side)));
    if (outwardOf(side)[1] < 0.3) continue;
    const bays = Math.max(2, Math.round(distance(...side) / 9));
    const floors = Math.max(1, Math.round((shell.height - 2.5) / STOREY));
    const glazed = building.type === 'barn' ? 0 : floors;
    const doorway = side === entrance ? random.int(0, bays - 1) : -1;
    for (let bay = 0; bay < bays; bay++) {
      const middle = (bay + 0.5) / bays;
      if (bay === doorway) unlit.push(panel(middle, boarded ? 6.5 : 3.8, 0, 6.4));
      for (let floor = bay === doorway ? 1 : 0; floor < glazed; floor++) {
        const sill = 3 + floor * (STOREY - 1.2);
        (random.chance(0.72) ? lit : unlit).push(panel(middle, 3.1, sill, sill + 3.7));
      }
      if ((framed || boarded) && bay > 0)
        timbers.push(segment(at(bay / bays, 0), at(bay / bays, shell.height)));
    }
    if (framed && floors > 1) timbers.push(segment(at(0, STOREY + 0.2), at(1, STOREY + 0.2)));
  }
  pen.stroke(timbers, 0.6, 'trunk');
  pen.patch(lit, 'window');
  pen.patch(unlit, 'void');
  if (theme.roofs === 'flat') flatRoof(pen, shell, random);
  else pitchedRoof(pen, shell, walling, random);
  if (entrance && building.type === 'shop' && random.chance(0.6)) awning(pen, entrance, random);
}

function awning(pen: Pen, side: Side, random: Random): void {
  const strip = (from: number, to: number): Path => {
    const [left, right] = [from, to].map((share) => between(...side, share));
    const out = (point: Point): Point => raised(moved(point, outwardOf(side), 2.6), 6);
    return polygon([raised(left, 8), raised(right, 8), out(right), out(left)]);
  };
  pen.shape(strip(0.1, 0.9), 'canvas', 'light', 'hair');
  const stripes = [0.1, 0.42, 0.74].map((from) => strip(from, from + 0.16));
  pen.patch(stripes, random.pick(['cloth', 'water', 'needle'] as const));
}
