import type { GameMap } from './types.ts';

type Layer = Uint8Array | Int8Array | Int16Array | Int32Array | Float32Array;

/**
 * A map as plain data. Each layer is a list of rows. A row of small counts is a string with a
 * base-36 digit for each cell, and any other row is a list of numbers.
 */
export type MapJson<Map extends GameMap = GameMap> = { format: 1 } & {
  [Name in keyof Map as Exclude<Name, 'kind'>]: Map[Name] extends Uint8Array
    ? string[]
    : Map[Name] extends Layer
      ? number[][]
      : Map[Name];
};

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

export function mapToJson<Map extends GameMap>(map: Map): MapJson<Map> {
  const { spec, theme, difficulty, title, caption, alt, travelogue, width, height, ...rest } = map;
  const rowOf = (layer: Layer, y: number): string | number[] => {
    const row = [...layer.subarray(y * width, (y + 1) * width)];
    return layer instanceof Uint8Array ? row.map((value) => DIGITS[value]).join('') : row;
  };
  const plain = (_: string, value: unknown): unknown => {
    // Cut to thousandths downward, so that no point changes its cell.
    if (typeof value === 'number') return Math.floor(value * 1000) / 1000;
    if (!ArrayBuffer.isView(value)) return value;
    return Array.from({ length: height }, (_row, y) => rowOf(value as Layer, y));
  };
  const head = {
    format: 1,
    spec,
    theme,
    difficulty,
    title,
    caption,
    alt,
    travelogue,
    width,
    height,
  };
  return JSON.parse(JSON.stringify({ ...head, ...rest, kind: undefined }, plain)) as MapJson<Map>;
}
