import type { MapJson } from '../../src/generate.ts';
import { gateLetter, spotOfGate, spotOfPlace } from '../../src/map/spots.ts';
import { framingOf, SHEET_WIDTH } from '../../src/styles/shared/sheet/frame.ts';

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
export const gateName = (index: number): string => `Gate ${gateLetter(index)}`;

/** Where the map lies in its picture. A bare one fills it. */
export function placingOf(
  map: MapJson,
  bare = false,
): { window: { left: number; top: number }; cell: number; height: number } {
  if (!bare) return framingOf(map);
  const cell = SHEET_WIDTH / map.width;
  return { window: { left: 0, top: 0 }, cell, height: Math.round(map.height * cell) };
}

export function marksOf(map: MapJson, bare = false): Mark[] {
  const { window, cell } = placingOf(map, bare);
  const onSheet = ([x, y]: readonly number[]): Pick<Mark, 'x' | 'y'> => ({
    x: Math.round(window.left + x * cell),
    y: Math.round(window.top + y * cell),
  });
  const marks = [
    ...map.gates.map((gate, index) => ({
      id: gateId(index),
      name: gateName(index),
      sign: gateLetter(index),
      ...onSheet(spotOfGate(gate)),
    })),
    ...map.places.map((place, index) => ({
      id: place.id,
      name: place.name,
      sign: String(index + 1),
      ...onSheet(spotOfPlace(place)),
    })),
  ];
  return marks.map((mark) => {
    const halfways = marks
      .filter((other) => other !== mark)
      .map(({ x, y }) => Math.hypot(x - mark.x, y - mark.y) / 2);
    return { ...mark, reach: Math.floor(Math.min(MOST_REACH, ...halfways)) };
  });
}
