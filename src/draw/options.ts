import { InputError } from '../errors.ts';
import { choose, quote } from '../spec/choice.ts';
import { resolveColours } from '../spec/colours.ts';
import type { Look } from '../spec/look.ts';
import { DEFAULT_STYLE, STYLE_FACTS, STYLES } from '../styles/facts.ts';

export interface DrawOptions extends Look {
  /** In pixels, 200 to 6,000; 1,600 by default. The height follows the map. */
  width?: number;
  /** The players' version, which has no keys, locks, traps, foes, secret ways or link to the rest. */
  players?: boolean;
}

type ResolvedOptions = Required<Omit<DrawOptions, 'colours'>> & Pick<DrawOptions, 'colours'>;

export const WIDTHS = { least: 200, usual: 1600, most: 6000 } as const;

export function resolveDrawOptions(options: DrawOptions): ResolvedOptions {
  const { style, colours, width, grid, players, bare } = options;
  const pixels = width ?? WIDTHS.usual;
  if (!Number.isInteger(pixels) || pixels < WIDTHS.least || pixels > WIDTHS.most) {
    throw new InputError(
      `A width is a whole number of pixels from ${WIDTHS.least} to ${WIDTHS.most}, not ${quote(width)}.`,
    );
  }
  return {
    style: choose('style', style ?? DEFAULT_STYLE, STYLES),
    colours: colours === undefined || colours === null ? undefined : resolveColours(colours),
    width: pixels,
    grid: grid === 'hex' ? grid : isOn('grid', grid, "true or false, or 'hex'"),
    players: isOn('players', players),
    bare: isOn('bare', bare),
  };
}

/** Whether the picture has no colour, and so may be saved in one channel. */
export function isGrey(options: DrawOptions): boolean {
  const { style, colours } = resolveDrawOptions(options);
  return !colours && STYLE_FACTS[style].grey === true;
}

function isOn(name: string, value: unknown, choices = 'true or false'): boolean {
  if (value === undefined || value === null || typeof value === 'boolean') return value === true;
  throw new InputError(`The ${name} option is ${choices}, not ${quote(value)}.`);
}
