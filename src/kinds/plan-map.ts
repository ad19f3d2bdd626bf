import { loadLibrary } from '../planner/library.ts';
import type { Decision } from '../planner/search.ts';
import { Random } from '../random/random.ts';
import { versionOf } from '../spec/kinds.ts';
import { isNamedSize } from '../spec/resolve.ts';
import { DIFFICULTIES, type Size, type Spec } from '../spec/types.ts';
import type { TraitTable } from '../themes/trait-facts.ts';
import { TraitPlanner } from '../themes/trait-planner.ts';
import { TRAITS, type AnyTheme, type Setting } from '../themes/traits.ts';
import type { MapRequest, VersionFacts, VersionPlan } from './kind.ts';

/** All that a spec settles before any land is built. */
export interface PlannedMap extends Omit<MapRequest, 'recorder'> {
  decisions: Decision[];
  random: Random;
}

type Sizes = VersionFacts['sizes'];

const planners = new Map<string, TraitPlanner<TraitTable>>();

/** The stream that all of a map's others fork from. */
export function streamOf({ kind, seed }: Pick<Spec, 'kind' | 'seed'>): Random {
  return new Random(`${kind}/${seed}`);
}

export function plannerOf(plan: VersionPlan): TraitPlanner<TraitTable> {
  const key = `${plan.kind}/${plan.version}`;
  // These libraries' searches are short even in full, so no theme is ever missed for want of steps.
  const planner =
    planners.get(key) ??
    new TraitPlanner(versionOf(plan).traits, loadLibrary([plan.library]), Infinity);
  planners.set(key, planner);
  return planner;
}

export function planMap(plan: VersionPlan, spec: Spec): PlannedMap {
  const { sizes, sizeFor } = versionOf(plan);
  const size = spec.size ?? sizeFor?.(spec);
  const random = streamOf(spec);
  const pins = size ? { ...spec.theme, size: nameOf(size, sizes) } : { ...spec.theme };
  const planned = plannerOf(plan).plan(pins, random.fork('theme'));
  const theme = planned.theme as AnyTheme;
  const difficulty = spec.difficulty ?? random.fork('difficulty').pick(DIFFICULTIES);
  const [width, height] = cellsOf(size ?? theme.size, sizes);
  return { spec, theme, decisions: planned.decisions, difficulty, width, height, random };
}

function cellsOf(size: Size, sizes: Sizes): readonly number[] {
  return isNamedSize(size) ? sizes[size] : size.split('x').map(Number);
}

/** The named size nearest in area. */
function nameOf(size: Size, sizes: Sizes): Setting['size'] {
  const area = (of: Size): number => cellsOf(of, sizes).reduce((product, side) => product * side);
  const miss = (name: Size): number => Math.abs(area(name) - area(size));
  return TRAITS.size.reduce((best, name) => (miss(name) < miss(best) ? name : best));
}
