import { framingOf } from '../../src/styles/shared/sheet/frame.ts';
import type { MapJson } from '../../src/generate.ts';
import type { Point } from '../../src/geometry/point.ts';
import type { Place } from '../../src/map/types.ts';

/** A place or a gate, in the units of a sheet 1,600 wide. Its entry in the key has the same id. */
export interface Mark {
  id: string;
  name: string;
  /** Its number or letter, as on the sheet. */
  sign: string;
  x: number;
  y: number;
  /** The radius within which a click means this mark. No two overlap. */
  reach: number;
}

const MOST_REACH = 64;

export const gateId = (index: number): string => `g${index + 1}`;
export const gateLetter = (index: number): string => String.fromCharCode(65 + index);
export const gateName = (index: number): string => `Gate ${gateLetter(index)}`;

export function marksOf(map: MapJson): Mark[] {
  const { window, cell } = framingOf(map);
  const onSheet = ([x, y]: readonly number[]): Pick<Mark, 'x' | 'y'> => ({
    x: Math.round(window.left + x * cell),
    y: Math.round(window.top + y * cell),
  });
  const middleOf = ([x, y]: readonly number[]): number[] => [x + 0.5, y + 0.5];
  const places: (Place & { stand?: Point })[] = map.places;
  const marks = [
    ...map.gates.map(({ cells }, index) => ({
      id: gateId(index),
      name: gateName(index),
      sign: gateLetter(index),
      ...onSheet(middleOf(cells[cells.length >> 1])),
    })),
    ...places.map(({ id, name, x, y, stand }, index) => ({
      id,
      name,
      sign: String(index + 1),
      // On a reef the place's own cell is an anchorage, some way from its picture and name.
      ...onSheet(stand ?? middleOf([x, y])),
    })),
  ];
  return marks.map((mark) => {
    const halfways = marks
      .filter((other) => other !== mark)
      .map(({ x, y }) => Math.hypot(x - mark.x, y - mark.y) / 2);
    return { ...mark, reach: Math.floor(Math.min(MOST_REACH, ...halfways)) };
  });
}
