import { between, clamp, distance, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { cover, specks, tint, type Marks } from '../../../scene/marks.ts';
import type { Surface } from '../../../scene/materials.ts';
import { polygonAlong, type Path } from '../../../scene/path.ts';
import { COVER, type River } from '../map.ts';
import type { RealmContext } from './context.ts';

/** In units on a sheet whose grain is 1: a narrower river is a mere thread, unlike any road. */
const OPEN_WATER = 7.5;
/** So many of a tributary's last points lie in the river that it joins. */
const MOUTH = 4;

/** The wider rivers, and any that is bridged or stops a walker. A web of every brook would hide the roads. */
function riversShown({ map, grid, view }: RealmContext): River[] {
  const widest = map.rivers.toSorted((a, b) => Math.max(...b.widths) - Math.max(...a.widths));
  const matters = ({ points }: River): boolean =>
    points.slice(0, -MOUTH).some((point) => map.cover[grid.cellAt(...point)] === COVER.river) ||
    map.bridges.some(({ from, to }) =>
      points.some((point) => distance(point, between(from, to, 0.5)) < 1.5),
    );
  const last = Math.ceil(widest.length * (0.3 + 0.3 * view.detail));
  const shown = widest.filter((river, rank) => rank < last || matters(river));
  // A river that is shown must have its way to the sea, so whatever it runs into is shown too.
  for (const { into, points } of shown) {
    if (into !== 'river') continue;
    const mouth = points[points.length - 1];
    const isJoined = (other: River): boolean =>
      other.points !== points && other.points.some((point) => distance(point, mouth) < 1);
    if (!shown.some(isJoined)) shown.push(...widest.filter(isJoined).slice(0, 1));
  }
  return shown;
}

/** Every river's banks, and the water that goes over them all. */
export function riversOf(
  context: RealmContext,
  bank: Surface,
  water: Surface,
): { banks: Marks; water: Marks } {
  const [{ grain }, rivers] = [context.map, riversShown(context)];
  const ribbons = (halfOf: (width: number) => number): Path =>
    rivers.map((river) => ribbonOf(river, (width) => halfOf(width / grain) * grain));
  const thread = (width: number): number =>
    width < OPEN_WATER
      ? 0.25 + width * 0.2
      : Math.min(width / 2 + 1.1, 1.75 + 2.5 * (width - OPEN_WATER));
  const bed = (width: number): number => width / 2 + Math.min(0.55, width / 3);
  const whole = (width: number): number => width / 2;
  const open = (width: number): number => clamp(2.5 * (width - OPEN_WATER), 0, width / 2);
  return {
    banks: [tint(ribbons(bed), bank), specks(ribbons(thread), bank)],
    water: [tint(ribbons(whole), water), cover(ribbons(open), water)],
  };
}

function ribbonOf({ points, widths, into }: River, halfOf: (width: number) => number): Path {
  const line: Point[] = points.map(inUnits);
  // On past the mouth, since the shore is drawn only near its cells.
  if (into === 'sea') line.push(between(line[line.length - 2], line[line.length - 1], 3));
  return polygonAlong(line, (index) => halfOf(widths[Math.min(index, widths.length - 1)] * CELL));
}

/** Each flow comes just after its volcano, so that it lies on the cone. */
export function drawLava({ map }: RealmContext): Figure[] {
  const { grain } = map;
  return map.lavaFlows.map((flow) => {
    const line = flow.map(inUnits);
    const tongue = (width: number): Path =>
      polygonAlong(line, (index) => {
        const remaining = 1 - index / (line.length - 1);
        const taper = Math.min(1, 0.15 + index / 8, 0.1 + 1.5 * Math.sqrt(remaining));
        return (width / 2) * grain * taper * (0.8 + 0.25 * Math.sin(index * 0.9));
      });
    return {
      y: line[0][1] + 5 * CELL * grain,
      marks: [
        tint(tongue(17), 'lava', 0.22),
        specks(tongue(7.6), 'cinder'),
        tint(tongue(5.6), 'lava'),
        cover(tongue(1.8), 'melt'),
      ],
    };
  });
}
