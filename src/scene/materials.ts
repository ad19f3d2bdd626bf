/** What things are made of. The setting and the style decide how each looks. */
export type Material =
  // Of anything that stands
  | ('stone' | 'rock' | 'wood' | 'wall' | 'roof' | 'thatch' | 'cloth' | 'canvas' | 'metal' | 'gold')
  | ('bone' | 'smoke' | 'void' | 'window' | 'fire' | 'magic' | 'outline')
  // Plants. The three leaves follow the season, and the three mosses do not.
  | ('leaf' | 'leaf2' | 'leaf3' | 'needle' | 'needle2' | 'needle3' | 'moss' | 'moss2' | 'moss3')
  | ('succulent' | 'trunk' | 'flower' | 'verdure' | 'lawn')
  // Open ground: `meadow` drifts through it, and `patch` breaks it.
  | ('ground' | 'meadow' | 'patch' | 'upland' | 'earth' | 'sand' | 'snow')
  // Dry ground
  | ('parched' | 'dunes' | 'rust')
  // Landforms: three that fade out at their foot, and their shades
  | ('slope' | 'turf' | 'lee' | 'hillshade' | 'mountainshade' | 'snowshade')
  // The floor of a pit, what drifts on it, and its shade
  | ('hollow' | 'haze' | 'gloom')
  // Farms and ways
  | ('crop' | 'straw' | Crop | 'road' | 'paving' | 'highway' | 'waymark' | 'frontier')
  // Water and ice
  | ('shallows' | 'water' | 'deeps' | 'foam' | 'ice' | 'frost')
  // Lava, from its hottest to its coldest
  | ('melt' | 'lava' | 'crust' | 'cinder')
  // The open sea, from its shoals to its deepest, and its reefs
  | (SeaDepth | 'reef' | 'reefGrowth' | 'reefCrest' | 'reefEdge' | ReefLife | 'sulphur' | 'gleam')
  | ('course' | 'courseEdge' | 'anchorage' | 'anchorageEdge' | 'rhumb')
  // Underground: the rock near and far, between its stones, and the face and top of a wall
  // The country's own rock, seen outside a cave whose rock is another
  | 'outcrop'
  | ('bedrock' | 'deepRock' | 'mortar' | 'crevice' | 'vein' | 'face' | 'coping' | 'fringe')
  | ('floor' | 'floorPatch' | 'pit' | 'verdigris' | 'daylight' | 'lamplight')
  | (Roofing | Plaster | Hide);

export type OneTo<Name extends string, Last extends 5 | 6> = `${Name}${1 | 2 | 3 | 4 | 5 | Last}`;
export type Crop = OneTo<'field', 5>;
export type SeaDepth = OneTo<'sea', 5>;
export type ReefLife = OneTo<'reefLife', 5>;
export type Roofing = OneTo<'roofing', 6>;
export type Plaster = OneTo<'plaster', 6>;
/** What living things are covered in. */
export type Hide =
  | ('skin' | 'dolphin' | 'shark' | 'orca' | 'narwhal' | 'seal' | 'whale' | 'ray' | 'fish')
  | ('turtle' | 'crab' | 'kraken' | 'serpent');

/** `numbered('sea', 5)` is sea1 to sea5. */
export function numbered<Name extends string, Last extends 5 | 6>(
  name: Name,
  last: Last,
): OneTo<Name, Last>[] {
  return Array.from({ length: last }, (_, index) => `${name}${index + 1}` as OneTo<Name, Last>);
}

/** A material, alone, with a share of another, or lighter or darker than it usually is. */
export type Surface =
  Material | { of: Surface; with: Surface; share: number } | { of: Surface; lightness: number };

export function mixed(of: Surface, other: Surface, share: number): Surface {
  return { of, with: other, share };
}

/** An amount of 1 is a face in the sun. */
export function lighter(of: Surface, amount: number = 1): Surface {
  return { of, lightness: amount };
}

/** An amount of 1 is a face in shade. */
export function darker(of: Surface, amount: number = 1): Surface {
  return { of, lightness: -amount };
}

/** What a surface is chiefly made of. */
export function materialOf(surface: Surface): Material {
  if (typeof surface === 'string') return surface;
  return materialOf('with' in surface && surface.share > 0.5 ? surface.with : surface.of);
}

/** What stands in for some materials, as when each house has a roof of its own. */
export type Substitutes = Partial<Record<Material, Surface>>;

/** Which way a face looks. Light comes from the upper left. */
export type Tone = 'light' | 'mid' | 'shade';
