import type { KindOfMap } from './kinds/kind.ts';
import { KINDS_OF_MAP } from './kinds/registry.ts';
import type { GameMap } from './map/types.ts';
import { Random } from './random/random.ts';
import { isNamedSize, resolveSpec, type MapOptions } from './spec/resolve.ts';
import { DIFFICULTIES, type Size } from './spec/types.ts';
import { planTheme } from './themes/plan-theme.ts';
import { TRAITS, type Theme } from './themes/traits.ts';
import { describeLand } from './words/describe.ts';

export { InputError } from './errors.ts';
export { mapToJson, type MapJson } from './map/json.ts';
export type { GameMap, Place } from './map/types.ts';
export type { MapOptions } from './spec/resolve.ts';
export type { Spec } from './spec/types.ts';
export type { Theme } from './themes/traits.ts';

/** The map for these options: the same one on every call, engine and release. */
export function generateMap(options: MapOptions): GameMap {
  const spec = resolveSpec(options);
  const kind = KINDS_OF_MAP[spec.kind];
  const random = new Random(`${spec.kind}/${spec.seed}`);

  const pins = spec.size ? { ...spec.theme, size: nameOf(spec.size, kind) } : { ...spec.theme };
  const theme = planTheme(pins, random.fork('theme'));
  const difficulty = spec.difficulty ?? random.fork('difficulty').pick(DIFFICULTIES);
  const [width, height] = cellsOf(spec.size ?? theme.size, kind);
  const land = kind.build({ width, height, theme, difficulty }, random.fork('land'));
  return { spec, theme, difficulty, ...land, ...describeLand(land, theme, random.fork('words')) };
}

function cellsOf(size: Size, kind: KindOfMap): readonly number[] {
  return isNamedSize(size) ? kind.sizes[size] : size.split('x').map(Number);
}

/** The named size nearest in area. */
function nameOf(size: Size, kind: KindOfMap): Theme['size'] {
  const area = (of: Size): number => cellsOf(of, kind).reduce((product, side) => product * side);
  const miss = (name: Size): number => Math.abs(area(name) - area(size));
  return TRAITS.size.reduce((best, name) => (miss(name) < miss(best) ? name : best));
}
