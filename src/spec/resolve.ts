import { InputError } from '../errors.ts';
import type { TraitTable } from '../themes/trait-facts.ts';
import { TRAITS, type Theme } from '../themes/traits.ts';
import { choose, findChoice, findTyped, listOf, quote } from './choice.ts';
import {
  latestOf,
  PARAMETER_NAMES,
  resolveKind,
  resolveVersion,
  TRAIT_NAMES,
  versionOf,
} from './kinds.ts';
import { resolveParameter, type ParameterValues } from './parameters.ts';
import { normaliseSeed } from './seed.ts';
import {
  DIFFICULTIES,
  type Difficulty,
  type Kind,
  type KindParameters,
  type Size,
  type Spec,
} from './types.ts';

type Pins = Partial<Record<string, string>>;

/** What to generate. The seed decides whatever is left out. A `Spec` is valid options. */
export interface MapOptions extends KindParameters {
  /** Any word or phrase of up to 64 characters. Case and punctuation make no difference. */
  seed: string | number;
  /** `wilds` by default. */
  kind?: Kind;
  /** By default, the earliest that takes these options, so that a program keeps its maps. */
  version?: number | 'latest';
  size?: Size;
  difficulty?: Difficulty;
  /** Traits to pin, checked against the kind's own. The planner completes a coherent theme around them. */
  theme?: Pins;
}

/** Options as they come from a command line, a query or plain JavaScript. */
export type UncheckedOptions = Record<string, unknown>;

export const SIDE_CELLS = { fewest: 40, most: 400 } as const;

const OPTION_NAMES = ['seed', 'kind', 'version', 'size', 'difficulty', 'theme'];
const DRAWING_OPTION_NAMES = ['style', 'format', 'width'];

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Checks options and gives their one canonical form, so that equal maps have equal specs. */
export function resolveSpec(options: MapOptions | UncheckedOptions): Spec {
  if (!isRecord(options)) {
    throw new InputError(
      `Options are an object, such as { seed: "misty vale" }, not ${quote(options)}.`,
    );
  }
  const kind = resolveKind(options.kind);
  const asked = isGiven(options.version) ? resolveVersion(kind, options.version) : undefined;
  const refusals: InputError[] = [];
  for (let version = asked ?? 1; version <= latestOf(kind); version++) {
    try {
      const spec = resolveIn(kind, version, options);
      if (!asked || asked === version) return spec;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      continue;
    }
    throw new InputError(`${refusals[0].message} Version ${version} of ${kind} takes it.`);
  }
  // With no version asked for, the latest has the most to offer instead.
  throw refusals[asked ? 0 : refusals.length - 1];
}

function resolveIn(kind: Kind, version: number, options: UncheckedOptions): Spec {
  const { traits, parameters = {}, foldSeed, conflictIn } = versionOf({ kind, version });
  const names = [...OPTION_NAMES, ...Object.keys(parameters)];
  for (const [name, value] of Object.entries(options)) {
    if (isGiven(value) && !names.includes(name)) throw unknownOption(name, kind, names);
  }
  const spec: Spec = { kind, version, seed: normaliseSeed(options.seed, foldSeed) };

  const pins = resolvePins(kind, traits, options.theme ?? {});
  const size = foldSize(kind, isGiven(options.size) ? resolveSize(options.size) : undefined, pins);
  delete pins.size;

  if (size) spec.size = size;
  if (isGiven(options.difficulty)) {
    spec.difficulty = choose('difficulty', options.difficulty, DIFFICULTIES);
  }
  if (Object.keys(pins).length > 0) spec.theme = pins;
  for (const [name, parameter] of Object.entries(parameters)) {
    if (isGiven(options[name]))
      Object.assign(spec, { [name]: resolveParameter(name, parameter, options[name]) });
  }
  const conflict = conflictIn?.(spec);
  if (conflict) throw new InputError(conflict);
  return spec;
}

/** The values that a spec gives to its kind's own parameters, in their order. */
export function parametersOf(spec: Spec): ParameterValues {
  const values: Record<string, unknown> = { ...spec };
  const names = Object.keys(versionOf(spec).parameters ?? {}).filter((name) => name in spec);
  return Object.fromEntries(names.map((name) => [name, values[name]])) as ParameterValues;
}

export function isNamedSize(size: Size): size is Theme['size'] {
  return TRAITS.size.some((name) => name === size);
}

function unknownOption(name: string, kind: Kind, names: string[]): InputError {
  if (PARAMETER_NAMES.includes(name) && !(name in versionOf({ kind }).traits)) {
    return new InputError(`This ${kind} has no ${quote(name)} option.`);
  }
  if (findChoice(name, TRAIT_NAMES)) {
    return new InputError(`${quote(name)} is a trait: pin it in the "theme" option.`);
  }
  if (DRAWING_OPTION_NAMES.includes(name)) {
    return new InputError(`${quote(name)} is an option of the picture: pass it to renderImage.`);
  }
  return new InputError(`Unknown option ${quote(name)}: choose ${listOf(names)}.`);
}

function resolvePins(kind: Kind, traits: TraitTable, given: unknown): Pins {
  if (!isRecord(given)) {
    throw new InputError(`A theme is an object, such as { biome: "taiga" }, not ${quote(given)}.`);
  }
  const pins = new Map<string, string>();
  for (const [name, spelling] of Object.entries(given)) {
    if (!isGiven(spelling)) continue;
    const trait = choose(`${kind} trait`, name, Object.keys(traits));
    const value = choose(trait, spelling, traits[trait]);
    if ((pins.get(trait) ?? value) !== value) {
      throw new InputError(`The ${trait} is given twice, as ${pins.get(trait)} and as ${value}.`);
    }
    pins.set(trait, value);
  }
  const pinned = Object.keys(traits).filter((trait) => pins.has(trait));
  return Object.fromEntries(pinned.map((trait) => [trait, pins.get(trait)]));
}

function resolveSize(given: unknown): Size {
  const named = findTyped(given, TRAITS.size);
  if (named) return named;

  const sides = typeof given === 'string' && /^(\d+)\s*(?:[x×*]|by)\s*(\d+)$/i.exec(given.trim());
  if (!sides) {
    const choices = listOf([...TRAITS.size, 'cells such as 120x90']);
    throw new InputError(`Unknown size ${quote(given)}: choose ${choices}.`);
  }
  const [width, height] = [Number(sides[1]), Number(sides[2])];
  const { fewest, most } = SIDE_CELLS;
  if (Math.min(width, height) < fewest || Math.max(width, height) > most) {
    throw new InputError(
      `The size ${quote(given)} is out of range: a side has ${fewest} to ${most} cells.`,
    );
  }
  return `${width}x${height}`;
}

function foldSize(kind: Kind, size: Size | undefined, pins: Pins): Size | undefined {
  if (!size || !pins.size || size === pins.size) return size ?? findChoice(pins.size, TRAITS.size);
  // A whole theme copied from a map of any version names a size, even if that map was sized in cells.
  const traits = Object.keys(versionOf({ kind, version: 1 }).traits);
  if (!isNamedSize(size) && traits.every((trait) => trait in pins)) return size;
  throw new InputError(`The size is given twice, as ${size} and, in the theme, as ${pins.size}.`);
}
