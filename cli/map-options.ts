import type { Command } from 'commander';
import { InputError } from '../src/errors.ts';
import { listOf, quote } from '../src/spec/choice.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { resolveSpec } from '../src/spec/resolve.ts';
import { DIFFICULTIES, type Spec } from '../src/spec/types.ts';
import { THEME_BOOKS } from '../src/themes/books.ts';
import { TRAITS } from '../src/themes/traits.ts';

export interface MapFlags {
  kind?: string;
  size?: string;
  difficulty?: string;
  with?: string[];
}

/** Adds the options that say what map is wanted, apart from its seed. */
export function withMapOptions(command: Command): Command {
  return command
    .option('--kind <kind>', listOf(KINDS))
    .option('--size <size>', listOf([...TRAITS.size, 'cells such as 120x90']))
    .option('--difficulty <level>', listOf(DIFFICULTIES))
    .option('--with <trait=value>', 'pin a trait; may be repeated', collect)
    .addHelpText('after', () => `\nTraits:\n${traitLines().join('\n')}`);
}

/** The spec that flags ask for. They override what a link says, and another kind keeps only the pins that it has. */
export function specOf(flags: MapFlags, seed: string, linked?: Spec): Spec {
  const { kind } = resolveSpec({ seed, kind: flags.kind ?? linked?.kind });
  const asked = resolveSpec({
    seed,
    kind,
    size: flags.size,
    difficulty: flags.difficulty,
    theme: readPins(flags.with ?? []),
  });
  const kept = Object.entries(linked?.theme ?? {}).filter(
    ([trait]) => trait in THEME_BOOKS[kind].traits,
  );
  return resolveSpec({
    ...linked,
    ...asked,
    version: kind === linked?.kind ? linked.version : undefined,
    theme: { ...Object.fromEntries(kept), ...asked.theme },
  });
}

function traitLines(): string[] {
  const uses = KINDS.flatMap((kind) =>
    Object.entries(THEME_BOOKS[kind].traits).map(([trait, values]) => ({
      kind,
      trait,
      values: values.join(', '),
    })),
  );
  return [...Map.groupBy(uses, ({ trait, values }) => trait + values).values()].map((alike) => {
    const kinds =
      alike.length === KINDS.length ? '' : ` (${alike.map(({ kind }) => kind).join(', ')})`;
    return `  ${alike[0].trait}${kinds}: ${alike[0].values}`;
  });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[,;]/).filter((pair) => pair.trim() !== '')];
}

function readPins(pairs: string[]): Record<string, string> {
  const pins = new Map<string, string>();
  for (const pair of pairs) {
    const [, trait, value] = /^([^=]+)=(.+)$/.exec(pair.toLowerCase()) ?? [];
    if (!trait)
      throw new InputError(`--with takes trait=value, such as biome=taiga, not ${quote(pair)}.`);
    if ((pins.get(trait) ?? value) !== value) {
      throw new InputError(`The ${trait} is given twice, as ${pins.get(trait)} and as ${value}.`);
    }
    pins.set(trait, value);
  }
  return Object.fromEntries(pins);
}
