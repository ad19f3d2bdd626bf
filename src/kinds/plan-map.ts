import type { Decision } from '../planner/search.ts';
import { Random } from '../random/random.ts';
import { isNamedSize } from '../spec/resolve.ts';
import { DIFFICULTIES, type Size, type Spec } from '../spec/types.ts';
import { planTheme } from '../themes/plan-theme.ts';
import { TRAITS, type Setting } from '../themes/traits.ts';
import type { GameMap } from '../map/types.ts';
import type { Brief, KindOfMap } from './kind.ts';

/** All that a spec settles before any land is built. */
export interface Premise<Theme> extends Omit<Brief<Theme>, 'sketchbook'> {
  decisions: Decision[];
  random: Random;
}

type Sizes = KindOfMap['sizes'];

/** The stream that all of a map's others fork from. */
export function streamOf({ kind, seed }: Pick<Spec, 'kind' | 'seed'>): Random {
  return new Random(`${kind}/${seed}`);
}

export function premiseOf<Map extends GameMap>(
  { sizes }: KindOfMap<Map>,
  spec: Spec,
): Premise<Map['theme']> {
  const random = streamOf(spec);
  const pins = spec.size ? { ...spec.theme, size: nameOf(spec.size, sizes) } : { ...spec.theme };
  const planned = planTheme(spec.kind, pins, random.fork('theme'));
  const theme = planned.theme as Map['theme'];
  const difficulty = spec.difficulty ?? random.fork('difficulty').pick(DIFFICULTIES);
  const [width, height] = cellsOf(spec.size ?? theme.size, sizes);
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
