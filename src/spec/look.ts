import { InputError } from '../errors.ts';
import type { StyleName } from '../styles/facts.ts';
import { findTyped, listOf, quote } from './choice.ts';
import { resolveColours } from './colours.ts';
import { FACTS, KINDS } from './kinds.ts';
import type { Kind } from './types.ts';

/** All that a permalink says of how its map is drawn. */
export interface Look {
  /** `painted` by default. */
  style?: StyleName;
  /** A palette to dress the map in: 1 to 16 colours, as `#rrggbb` or `#rgb`, in any order. */
  colours?: readonly string[];
  /** `true` rules a square for each cell, and `'hex'` numbered hexes, on the kinds that have them. */
  grid?: boolean | 'hex';
  /** The land alone, with no frame or text, at a whole number of pixels to a cell. */
  bare?: boolean;
}

export const HEX_KINDS: readonly Kind[] = KINDS.filter((kind) => FACTS[kind].hexes);
const [ON, OFF] = [/^(|1|true|on|yes)$/i, /^(0|false|off|no)$/i];

/** The part of a look that suits any kind, and leaves the sheet as it is. */
export function styleAndColours<Given extends Look>(look: Given): Pick<Given, 'style' | 'colours'> {
  return { style: look.style, ...(look.colours && { colours: look.colours }) };
}

export function checkGrid(kind: Kind, grid: Look['grid']): void {
  if (grid !== 'hex' || HEX_KINDS.includes(kind)) return;
  throw new InputError(
    `The grid of a ${kind} map is of squares: hexes are for a ${listOf(HEX_KINDS)} map.`,
  );
}

/** The singular is also another word for the trait `hue`, so there the value decides. */
export function isPalette(name: string, value: string): boolean {
  const isHex = /^\W*([\da-f]{3}){1,2}\b/i.test(value);
  return (isHex ? /^colou?rs?$/i : /^colou?rs$/i).test(name);
}

/** A parameter's values, however its name was typed. */
export function valuesNamed(query: URLSearchParams, name: string): string[] {
  return [...query].filter(([key]) => findTyped(key, [name])).map(([, value]) => value);
}

/** What a query says of a look, but for the style. What is off is absent. */
export function readLook(query: URLSearchParams, kind: Kind): Look {
  const palettes = [...query].filter(([name, text]) => isPalette(name, text) && text.trim());
  const colours = palettes.length > 0 && resolveColours(palettes.map(([, text]) => text).join());
  const [grid, bare] = [readGrid(query), readSwitch(query, 'bare')];
  checkGrid(kind, grid);
  return { ...(colours && { colours }), ...(grid && { grid }), ...(bare && { bare }) };
}

/** A switch is on by being there. */
export function readSwitch(query: URLSearchParams, name: string): boolean {
  const given = valuesNamed(query, name);
  const odd = given.find((value) => !ON.test(value) && !OFF.test(value));
  if (odd !== undefined) throw new InputError(`The ${name} option is 1 or 0, not ${quote(odd)}.`);
  const isOn = given.some((value) => ON.test(value));
  if (isOn && given.some((value) => OFF.test(value)))
    throw new InputError(`The ${name} option is given twice, as on and as off.`);
  return isOn;
}

/** A form may send both a grid and hexes, which is a grid of hexes. */
function readGrid(query: URLSearchParams): Look['grid'] {
  const values = valuesNamed(query, 'grid');
  if (values.some((value) => /^hex(es|agons?|agonal)?$/i.test(value))) return 'hex';
  const [given = '0'] = values;
  if (ON.test(given) || /^squares?$/i.test(given)) return true;
  if (OFF.test(given) || /^none$/i.test(given)) return false;
  throw new InputError(`The grid option is 1 or 0, or hex, not ${quote(given)}.`);
}
