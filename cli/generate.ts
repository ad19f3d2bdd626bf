import { randomUUID } from 'node:crypto';
import { Command } from 'commander';
import { dailySeed } from '../jobs/seeds.ts';
import { WIDTHS } from '../src/draw/options.ts';
import { FOUNDRY_SQUARE, pixelsPerSquare } from '../src/draw/squares.ts';
import { InputError } from '../src/errors.ts';
import { exportMap, FILE_ENDINGS } from '../src/export/files.ts';
import { generateMap, type GameMap } from '../src/generate.ts';
import { listOf, quote } from '../src/spec/choice.ts';
import { latestOf } from '../src/spec/kinds.ts';
import { readSwitch, styleAndColours, valuesNamed } from '../src/spec/look.ts';
import { parsePermalink, permalinkOf, queryIn } from '../src/spec/permalink.ts';
import { cellsPerHex } from '../src/styles/shared/grid.ts';
import { readWholeNumber } from '../src/text/numbers.ts';
import { lookOf, withLookOptions, type LookFlags } from './look-options.ts';
import { specOf, withMapOptions, type MapFlags } from './map-options.ts';
import { wholeNumber } from './numbers.ts';
import { endingOf, save } from './output.ts';
import { complain } from './terminal.ts';

interface Flags extends MapFlags, LookFlags {
  seed?: string;
  width?: number;
  players?: boolean;
  out?: string;
}

export function generateCommand(): Command {
  const command = withMapOptions(new Command('generate'), 'with --seed, the earliest that will do')
    .description('make one map and write it to a file')
    .argument('[permalink]', 'a link to the map; options change what it says')
    .option('--seed <text>', 'any word or phrase (default: a random one)');
  return withLookOptions(command)
    .option(
      '--width <pixels>',
      `of the image (default: ${WIDTHS.usual})`,
      wholeNumber(WIDTHS.least, WIDTHS.most),
    )
    .option('--players', "the players' version, without the key or any secret")
    .option('--out <file>', `ending in ${listOf(FILE_ENDINGS)} (default: SEED.png)`)
    .action(generate);
}

async function generate(link: string | undefined, flags: Flags): Promise<void> {
  if (flags.grid && /^hex\w*$/i.test(link ?? ''))
    throw new InputError('--grid takes no value, and rules squares. For hexes, type --hexes.');
  const linked = link === undefined ? undefined : parsePermalink(link);
  const seed = flags.seed ?? linked?.spec.seed;
  const usualVersion = seed === undefined ? 'latest' : undefined;
  const spec = specOf(flags, seed ?? dailySeed(randomUUID(), ''), usualVersion, linked?.spec);
  const ending = endingOf(flags.out ?? `map.${linked?.ending ?? 'png'}`, FILE_ENDINGS);
  const look = await lookOf(flags, spec.kind, linked);
  const query = queryIn(link ?? '');
  const players = flags.players ?? readSwitch(query, 'players');
  const width = flags.width ?? widthIn(query);

  const map = generateMap(spec);
  const { bare } = look;
  // Users of Roll20 and Owlbear look for a picture's size in squares in its name.
  const file = flags.out ?? `${spec.seed}${bare ? `-${map.width}x${map.height}` : ''}.${ending}`;
  save(file, await exportMap(map, ending, { ...look, width, players }));
  console.log(`${map.title}\n${permalinkOf(spec, styleAndColours(look))}\nWrote ${file}`);
  if (/vtt$/.test(ending) || (bare && !/^(json|zip)$/.test(ending)))
    console.log(look.grid === 'hex' ? hexSizeOf(map, width) : gridSizeOf(map, width));
  const { kind, version } = spec;
  if (version < latestOf(kind) && flags.mapVersion === undefined && kind !== linked?.spec.kind) {
    complain(
      `Note that this is version ${version} of ${kind}. For version ${latestOf(kind)}, add --map-version latest.`,
    );
  }
}

function widthIn(query: URLSearchParams): number | undefined {
  const [given] = valuesNamed(query, 'width');
  if (!given) return undefined;
  const width = readWholeNumber(given);
  if (Number.isNaN(width))
    throw new InputError(`The link's width is a number of pixels, not ${quote(given)}.`);
  return width;
}

function hexSizeOf(map: GameMap, width?: number): string {
  const pixels = cellsPerHex(map) * pixelsPerSquare(map, { width });
  return `Its hexes stand in columns, and are ${pixels} pixels between their flat sides.`;
}

/** Foundry's importer does not read this from the file. */
function gridSizeOf(map: GameMap, width?: number): string {
  const square = pixelsPerSquare(map, { width });
  const { least, leastBefore12 } = FOUNDRY_SQUARE;
  const caution =
    square < least
      ? ` Foundry needs ${least}: give a larger --width, or none.`
      : square < leastBefore12
        ? ` Before version 12, Foundry needs ${leastBefore12}.`
        : '';
  return `It is ${map.width} by ${map.height} squares, with a grid size of ${square} pixels.${caution}`;
}
