import { framingOf } from '../../src/draw/sheet/frame.ts';
import type { MapJson } from '../../src/generate.ts';

/** A place or a gate, in the units of a sheet 1,600 wide. Its entry in the key has the same id. */
export interface Mark {
  id: string;
  name: string;
  x: number;
  y: number;
}

export const gateId = (index: number): string => `g${index + 1}`;
export const gateName = (index: number): string => `Gate ${String.fromCharCode(65 + index)}`;

export function marksOf(map: MapJson): Mark[] {
  const { window, cell } = framingOf(map);
  const mark = (id: string, name: string, [x, y]: readonly number[]): Mark => ({
    id,
    name,
    x: Math.round(window.left + (x + 0.5) * cell),
    y: Math.round(window.top + (y + 0.5) * cell),
  });
  return [
    ...map.gates.map(({ cells }, index) =>
      mark(gateId(index), gateName(index), cells[cells.length >> 1]),
    ),
    ...map.places.map(({ id, name, x, y }) => mark(id, name, [x, y])),
  ];
}
