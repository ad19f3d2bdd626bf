import { boundsOf } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import type { Gate, Place } from '../../map/types.ts';
import { permalinkOf } from '../../spec/permalink.ts';
import type { Door } from '../../underground/map.ts';
import { SIDE } from './textures.ts';

type Value = string | number | boolean;
const TYPES: Record<string, string> = { string: 'string', number: 'int', boolean: 'bool' };

/** Tiled's custom properties. One with no value is left out. */
export function propertiesOf(values: Record<string, Value | undefined>): object[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({ name, type: TYPES[typeof value], value }));
}

function covering(cells: readonly Point[]): object {
  const { left, top, right, bottom } = boundsOf(cells);
  return {
    x: left * SIDE,
    y: top * SIDE,
    width: (right - left + 1) * SIDE,
    height: (bottom - top + 1) * SIDE,
    rotation: 0,
    visible: true,
  };
}

/** `secrets` is false for the players' version, whose empty fields are left out. */
export function placeObject(place: Place, secrets: boolean): object {
  const { id, name, role, x, y, centrepiece, leadsTo, objective, content, secret, note, text } =
    place;
  return {
    name,
    type: role,
    ...covering([[x, y]]),
    properties: propertiesOf({
      id,
      centrepiece,
      leadsTo: leadsTo && permalinkOf(leadsTo),
      ...(secrets ? { objective, content, secret, note, text } : {}),
    }),
  };
}

export function gateObject({ cells, needs }: Gate, index: number, secrets: boolean): object {
  return {
    name: `Gate ${index + 1}`,
    type: 'gate',
    ...covering(cells),
    properties: propertiesOf({
      cells: cells.map((cell) => cell.join(',')).join(' '),
      needs: secrets ? needs.join(',') : undefined,
    }),
  };
}

/** A door is a line from jamb to jamb. */
export function doorObject({ type, from, to }: Door): object {
  const polyline = [from, to].map(([x, y]) => ({
    x: (x - from[0]) * SIDE,
    y: (y - from[1]) * SIDE,
  }));
  return { name: '', type, ...covering([from]), width: 0, height: 0, polyline };
}
