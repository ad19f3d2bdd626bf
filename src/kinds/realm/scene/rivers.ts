import { offset } from '../../../geometry/line.ts';
import { between, type Point } from '../../../geometry/point.ts';
import type { River } from '../map.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { curve, polygon, polyline, round, type Path } from '../../../scene/path.ts';
import type { RealmCanvas } from './canvas.ts';

/** In units on a sheet whose grain is 1: in ink, a narrower river is one solid line, unlike any road. */
const OPEN_WATER = 7.5;

/** Every river's banks, and the water that goes over them all. */
export function riversOf(
  { map, style }: RealmCanvas,
  bank: string,
  water: string,
): { banks: string; water: string } {
  const { grain, rivers } = map;
  const ribbons = (halfOf: (width: number) => number): Path =>
    rivers.map((river) => ribbonOf(river, (width) => halfOf(width / grain) * grain)).join('');
  const currents = (aside: number): Path =>
    rivers
      .map(({ points, widths }) => {
        const first = widths.findIndex((width) => width * CELL > (OPEN_WATER + 2) * grain);
        if (first < 0 || first > points.length - 2) return '';
        return polyline(
          offset(points.slice(first).map(inUnits), (index) => aside * widths[first + index] * CELL),
        );
      })
      .join('');
  if (style.coloured) {
    return {
      banks: filled(
        ribbons((width) => width / 2 + Math.min(0.55, width / 3)),
        bank,
      ),
      water:
        filled(
          ribbons((width) => width / 2),
          water,
        ) + stroked(currents(0.12), style.palette.foam, round(0.8 * grain), 0.55, '9 13 17 22'),
    };
  }
  return {
    banks: filled(
      ribbons((width) =>
        width < OPEN_WATER
          ? 0.25 + width * 0.2
          : Math.min(width / 2 + 1.3, 1.75 + 2.5 * (width - OPEN_WATER)),
      ),
      style.ink,
    ),
    water:
      filled(
        ribbons((width) => Math.max(0, Math.min(width / 2, 2.5 * (width - OPEN_WATER)))),
        style.paper,
      ) +
      stroked(currents(-0.24) + currents(0.24), style.ink, round(0.55 * grain), 1, '30 4 12 4') +
      stroked(currents(0), style.ink, round(0.55 * grain), 1, '9 7'),
  };
}

function ribbonOf({ points, widths, into }: River, halfOf: (width: number) => number): Path {
  const line: Point[] = points.map(inUnits);
  // On past the mouth, since the shore is drawn only near its cells.
  if (into === 'sea') line.push(between(line[line.length - 2], line[line.length - 1], 3));
  return bandOf(line, (index) => halfOf(widths[Math.min(index, widths.length - 1)] * CELL));
}

/** Each flow comes just after its volcano, so that it lies on the cone. */
export function drawLava({ map, style }: RealmCanvas): Figure[] {
  const { grain } = map;
  return map.lavaFlows.map((flow) => {
    const line = flow.map(inUnits);
    const tongue = (width: number): Path =>
      bandOf(line, (index) => {
        const taper = Math.min(
          1,
          0.15 + index / 8,
          0.1 + 1.5 * Math.sqrt(1 - index / (line.length - 1)),
        );
        return (width / 2) * grain * taper * (0.8 + 0.25 * Math.sin(index * 0.9));
      });
    return {
      y: line[0][1] + 5 * CELL * grain,
      lights: [],
      svg: style.coloured
        ? filled(tongue(17), '#ff5a1e', 0.22) +
          filled(tongue(8), '#3a1c1c') +
          filled(tongue(5.6), '#f0621f') +
          filled(tongue(1.8), '#ffd36a')
        : filled(tongue(7), style.ink) +
          stroked(curve(line), style.paper, round(1.6 * grain), 1, '3 5'),
    };
  });
}

function bandOf(line: readonly Point[], half: (index: number) => number): Path {
  return polygon([...offset(line, half), ...offset(line, (index) => -half(index)).toReversed()]);
}
