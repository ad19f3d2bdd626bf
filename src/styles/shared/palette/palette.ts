import { numbered, type Material, type OneTo } from '../../../scene/materials.ts';

/** Each material's colour by daylight, and a `border` for the frame and the key's numbers. */
export type Palette = Record<Material | 'border', string>;

/** Names colours `name1`, `name2` and so on. */
export function numberedColours<Name extends string, Last extends 5 | 6>(
  name: Name,
  last: Last,
  colours: readonly string[],
): Record<OneTo<Name, Last>, string> {
  const entries = numbered(name, last).map((key, index) => [key, colours[index % colours.length]]);
  return Object.fromEntries(entries) as Record<OneTo<Name, Last>, string>;
}
