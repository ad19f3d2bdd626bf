import { InputError } from '../errors.ts';
import { quote } from './choice.ts';

export const MOST_COLOURS = 16;
const EXAMPLE = '#1d3557, #a8dadc, #f1faee';
/** A # also begins a new colour. */
const SEPARATOR = /[\s,;+|/"'[\]\p{Pd}]+|(?=#)/u;

/**
 * A palette in its one spelling: each colour once, as #rrggbb, from dark to light. It is given as a
 * list, or as text with commas, spaces or hyphens between the colours.
 */
export function resolveColours(given: unknown): string[] {
  const list: unknown = typeof given === 'string' ? given.split(SEPARATOR).filter(Boolean) : given;
  if (!Array.isArray(list))
    throw new InputError(`The colours are a list, such as ${EXAMPLE}, not ${quote(given)}.`);
  if (list.length === 0 || list.length > MOST_COLOURS)
    throw new InputError(`The colours must number 1 to ${MOST_COLOURS}, not ${list.length}.`);
  return [...new Set(Array.from(list, spelled))].sort(
    (one, other) => brightnessOf(one) - brightnessOf(other) || (one < other ? -1 : 1),
  );
}

/** With no sign that a link would have to escape. */
export function coloursInLink(colours: readonly string[]): string {
  return resolveColours(colours).join('-').replaceAll('#', '');
}

function spelled(colour: unknown): string {
  const digits =
    typeof colour === 'string' && /^#?((?:[\da-f]{3}){1,2})$/i.exec(colour.trim())?.[1];
  if (!digits) {
    throw new InputError(
      `The colours are written as #rrggbb or #rgb, such as ${EXAMPLE}, and ${quote(colour)} is not.`,
    );
  }
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`.toLowerCase();
}

function brightnessOf(colour: string): number {
  const value = parseInt(colour.slice(1), 16);
  return 3 * (value >> 16) + 6 * ((value >> 8) & 255) + (value & 255);
}
