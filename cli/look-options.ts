import { Option, type Command } from 'commander';
import { coloursFrom } from '../src/draw/colours/from-picture.ts';
import { PICTURE_FORMATS } from '../src/draw/colours/limits.ts';
import { InputError } from '../src/errors.ts';
import { choose, listOf } from '../src/spec/choice.ts';
import { MOST_COLOURS, resolveColours } from '../src/spec/colours.ts';
import { checkGrid, HEX_KINDS, type Look } from '../src/spec/look.ts';
import { STYLES, type Kind } from '../src/spec/types.ts';
import { DEFAULT_STYLE } from '../src/styles/facts.ts';

export interface LookFlags {
  style?: string;
  colours?: string;
  colors?: string;
  coloursFrom?: string;
  colorsFrom?: string;
  grid?: boolean;
  hexes?: boolean;
  bare?: boolean;
}

/** Adds the options that say how a map is drawn. */
export function withLookOptions(command: Command): Command {
  return command
    .option('--style <style>', `${listOf(STYLES)} (default: ${DEFAULT_STYLE})`)
    .option('--colours <list>', `dress it in 1 to ${MOST_COLOURS} colours, such as 1d3557,f1faee`)
    .option('--colours-from <picture>', `dress it in the colours of a ${PICTURE_FORMATS}`)
    .addOption(new Option('--colors <list>').hideHelp())
    .addOption(new Option('--colors-from <picture>').hideHelp())
    .option('--grid', 'rule a square for each cell')
    .option('--hexes', `rule numbered hexes, on a ${listOf(HEX_KINDS)} map`)
    .option('--bare', 'the land alone, exactly on its grid, for a virtual table');
}

/** The look that flags ask for. They override what a link says. */
export async function lookOf(flags: LookFlags, kind: Kind, linked: Look = {}): Promise<Look> {
  const style = flags.style === undefined ? linked.style : choose('style', flags.style, STYLES);
  const grid = flags.hexes ? 'hex' : (flags.grid ?? linked.grid);
  checkGrid(kind, grid);
  const colours = (await coloursOf(flags)) ?? linked.colours;
  return { style, colours, grid, bare: flags.bare ?? linked.bare };
}

async function coloursOf(flags: LookFlags): Promise<string[] | undefined> {
  const [list, picture] = [flags.colours ?? flags.colors, flags.coloursFrom ?? flags.colorsFrom];
  if (list !== undefined && picture !== undefined)
    throw new InputError('Give --colours or --colours-from, not both.');
  if (picture !== undefined) return coloursFrom(picture);
  return list === undefined ? undefined : resolveColours(list);
}
