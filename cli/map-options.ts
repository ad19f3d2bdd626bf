import type { Command } from 'commander';
import { InputError } from '../src/errors.ts';
import type { VersionFacts } from '../src/kinds/kind.ts';
import { listOf, quote } from '../src/spec/choice.ts';
import { KINDS, PARAMETER_NAMES, resolveKind, TRAIT_NAMES, versionOf } from '../src/spec/kinds.ts';
import { rangeOf } from '../src/spec/parameters.ts';
import { resolveSpec } from '../src/spec/resolve.ts';
import { DIFFICULTIES, type Spec } from '../src/spec/types.ts';
import { TRAITS } from '../src/themes/traits.ts';

/** It also has a flag for each parameter, under that name. */
export interface MapFlags {
  kind?: string;
  mapVersion?: string;
  size?: string;
  difficulty?: string;
  with?: string[];
}

/** Adds the options that say what map is wanted, apart from its seed. */
export function withMapOptions(command: Command, usualVersion = 'latest'): Command {
  command
    .option('--kind <kind>', listOf(KINDS))
    .option('--map-version <version>', `a number, or latest (default: ${usualVersion})`)
    .option('--size <size>', listOf([...TRAITS.size, 'cells such as 120x90']))
    .option('--difficulty <level>', listOf(DIFFICULTIES))
    .option('--with <trait=value>', 'pin a trait; may be repeated', collect);
  for (const name of PARAMETER_NAMES) {
    const lines = helpLines(
      name,
      ({ parameters: { [name]: own } = {} }) => own && `${own.about}; ${rangeOf(own)}`,
    );
    command.option(`--${name} <value>`, lines.join('. '));
  }
  const traits = TRAIT_NAMES.flatMap((name) =>
    helpLines(name, (own) => own.traits[name]?.join(', ')),
  );
  return command.addHelpText('after', `\nTraits:\n  ${traits.join('\n  ')}`);
}

/**
 * The spec that flags ask for. They override what a link says, and another kind keeps only the
 * pins and parameters that it has. `usualVersion` applies if neither gives one.
 */
export function specOf(
  flags: MapFlags,
  seed: string,
  usualVersion?: 'latest',
  linked?: Spec,
): Spec {
  const kind = resolveKind(flags.kind ?? linked?.kind);
  const version = flags.mapVersion ?? (kind === linked?.kind ? linked.version : usualVersion);
  const { traits, parameters = {} } = versionOf({ kind });
  const only = (names: string[], values: object = {}): object =>
    Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
  const given = only(['size', 'difficulty', ...PARAMETER_NAMES], flags);
  const asked = resolveSpec({ seed, kind, version, ...given, theme: readPins(flags.with ?? []) });
  return resolveSpec({
    ...only(['size', 'difficulty', ...Object.keys(parameters)], linked),
    ...{ ...asked, seed, version },
    theme: { ...only(Object.keys(traits), linked?.theme), ...asked.theme },
  });
}

/** A line for each thing that the kinds' latest versions say of a name, with the kinds if not all do. */
function helpLines(name: string, helpOf: (facts: VersionFacts) => string | undefined): string[] {
  const groups = Map.groupBy(KINDS, (kind) => helpOf(versionOf({ kind })));
  groups.delete(undefined);
  return [...groups].map(
    ([help, kinds]) =>
      `${name}${kinds.length < KINDS.length ? ` (${kinds.join(', ')})` : ''}: ${help}`,
  );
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
