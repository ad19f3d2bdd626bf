/** What a cell is, in terms that all kinds share. Exports, metrics and line of sight read these. */
export const TILE = {
  /** Open country: grass, snow, heath. */
  ground: 0,
  road: 1,
  bridge: 2,
  /** Paving, or the floor of a room or a cave. */
  floor: 3,
  sand: 4,
  field: 5,
  /** Open sea. */
  deeps: 6,
  /** Rivers, lakes, pools and shallows. */
  water: 7,
  lava: 8,
  ice: 9,
  reef: 10,
  trees: 11,
  /** What bars the way but not the view: scrub, marsh, furniture, rubble. */
  clutter: 12,
  /** Cliffs, high ground, and all that is solid underground. */
  rock: 13,
  wall: 14,
  building: 15,
  chasm: 16,
} as const;

export type TileName = keyof typeof TILE;
export const TILE_NAMES = Object.keys(TILE) as TileName[];
