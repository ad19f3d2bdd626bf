import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { Command } from 'commander';
import { dailySeed } from '../jobs/seeds.ts';
import { InputError } from '../src/errors.ts';
import { exportMap, FILE_FORMATS, type FileEnding } from '../src/export/files.ts';
import { generateMap } from '../src/generate.ts';
import { choose, findChoice, listOf, quote } from '../src/spec/choice.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { parsePermalink, permalinkOf } from '../src/spec/permalink.ts';
import { resolveSpec, TRAIT_NAMES } from '../src/spec/resolve.ts';
import { DIFFICULTIES, STYLES, type Spec } from '../src/spec/types.ts';
import { TRAITS } from '../src/themes/traits.ts';
import { wholeNumber } from './numbers.ts';

interface Flags {
  kind?: string;
  seed?: string;
  size?: string;
  difficulty?: string;
  with?: string[];
  style?: string;
  width?: number;
  out?: string;
}

const ENDINGS = Object.keys(FILE_FORMATS) as FileEnding[];

export function generateCommand(): Command {
  const traits = TRAIT_NAMES.map((trait) => `  ${trait}: ${TRAITS[trait].join(', ')}`);
  return new Command('generate')
    .description('make one map and write it to a file')
    .argument('[permalink]', 'a link to the map; options change what it says')
    .option('--kind <kind>', listOf(KINDS))
    .option('--seed <text>', 'any word or phrase (default: a random one)')
    .option('--size <size>', listOf([...TRAITS.size, 'cells such as 120x90']))
    .option('--difficulty <level>', listOf(DIFFICULTIES))
    .option('--with <trait=value>', 'pin a trait; may be repeated', collect)
    .option('--style <style>', listOf(STYLES))
    .option('--width <pixels>', 'of the image (default: 1600)', wholeNumber(200, 6000))
    .option('--out <file>', `ending in ${listOf(ENDINGS)} (default: SEED.png)`)
    .addHelpText('after', `\nTraits:\n${traits.join('\n')}`)
    .action(generate);
}

async function generate(link: string | undefined, flags: Flags): Promise<void> {
  const linked = link === undefined ? undefined : parsePermalink(link);
  const spec = specOf(flags, linked?.spec);
  const style = flags.style === undefined ? linked?.style : choose('style', flags.style, STYLES);
  const file = flags.out ?? `${spec.seed}.${linked?.ending ?? 'png'}`;
  const ending = findChoice(extname(file).slice(1), ENDINGS);
  if (!ending) {
    throw new InputError(`Cannot tell the format of ${quote(file)}: end it in ${listOf(ENDINGS)}.`);
  }

  const map = generateMap(spec);
  save(file, await exportMap(map, ending, { style, width: flags.width }));
  console.log(`${map.title}\n${permalinkOf(spec, style)}\nWrote ${file}`);
}

function specOf(flags: Flags, linked?: Spec): Spec {
  const pins = readPins(flags.with ?? []);
  return resolveSpec({
    kind: flags.kind ?? linked?.kind,
    version: flags.kind === undefined || flags.kind === linked?.kind ? linked?.version : undefined,
    seed: flags.seed ?? linked?.seed ?? dailySeed(randomUUID(), ''),
    size: flags.size ?? pins.size ?? linked?.size,
    difficulty: flags.difficulty ?? linked?.difficulty,
    theme: { ...linked?.theme, ...pins },
  });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',')];
}

function readPins(pairs: string[]): Record<string, string> {
  const pins: Record<string, string> = {};
  for (const pair of pairs) {
    const [, name, spelling] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!name) {
      throw new InputError(`--with takes trait=value, such as biome=taiga, not ${quote(pair)}.`);
    }
    const trait = choose('trait', name, TRAIT_NAMES);
    const value = choose<string>(trait, spelling, TRAITS[trait]);
    if ((pins[trait] ??= value) !== value) {
      throw new InputError(`The ${trait} is given twice, as ${pins[trait]} and as ${value}.`);
    }
  }
  return pins;
}

function save(file: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  } catch (error) {
    throw new InputError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}
