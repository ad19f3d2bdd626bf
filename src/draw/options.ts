import { InputError } from '../errors.ts';
import { choose, quote } from '../spec/choice.ts';
import { DEFAULT_STYLE, STYLES, type StyleName } from '../styles/facts.ts';

export interface DrawOptions {
  /** `painted` by default. */
  style?: StyleName;
  /** In pixels, 200 to 6,000; 1,600 by default. The height follows the map. */
  width?: number;
  /** Rules a square for each cell. */
  grid?: boolean;
  /** The players' version, which has no keys, locks, traps, foes, secret ways or link to the rest. */
  players?: boolean;
  /** The land alone, with no frame or lettering, at a whole number of pixels to a cell. */
  bare?: boolean;
}

export const WIDTHS = { least: 200, usual: 1600, most: 6000 } as const;

export function resolveDrawOptions(options: DrawOptions): Required<DrawOptions> {
  const { style, width, grid, players, bare } = options;
  const pixels = width ?? WIDTHS.usual;
  if (!Number.isInteger(pixels) || pixels < WIDTHS.least || pixels > WIDTHS.most) {
    throw new InputError(
      `A width is a whole number of pixels from ${WIDTHS.least} to ${WIDTHS.most}, not ${quote(width)}.`,
    );
  }
  return {
    style: choose('style', style ?? DEFAULT_STYLE, STYLES),
    width: pixels,
    grid: isOn('grid', grid),
    players: isOn('players', players),
    bare: isOn('bare', bare),
  };
}

function isOn(name: string, value: unknown): boolean {
  if (value === undefined || value === null || typeof value === 'boolean') return value === true;
  throw new InputError(`The ${name} option is true or false, not ${quote(value)}.`);
}
