/**
 * Where a landmark belongs. `river` and `lake` are banks of fresh water, `shore` is a sea beach,
 * `headland` has sea on most sides, `cliff` is the foot of a rock face.
 */
export type LandmarkSite = 'open' | 'river' | 'lake' | 'shore' | 'headland' | 'cliff';

/** Every set piece, with its site. */
export const LANDMARK_SITES = {
  'ruined-keep': 'open',
  castle: 'open',
  watchtower: 'open',
  'wizard-tower': 'open',
  abbey: 'open',
  pagoda: 'open',
  observatory: 'open',
  windmill: 'open',
  'stone-circle': 'open',
  barrow: 'open',
  graveyard: 'open',
  obelisk: 'open',
  pyramid: 'open',
  'step-temple': 'open',
  colossus: 'open',
  'giant-bones': 'open',
  'giant-sword': 'open',
  'great-tree': 'open',
  geyser: 'open',
  crystals: 'open',
  forge: 'open',
  watermill: 'river',
  'stilt-hut': 'lake',
  wreck: 'shore',
  lighthouse: 'headland',
  mine: 'cliff',
  cave: 'cliff',
  'rock-tomb': 'cliff',
  dragon: 'open',
  portal: 'open',
  'floating-isle': 'open',
  'fallen-star': 'open',
} as const satisfies Record<string, LandmarkSite>;

export type Landmark = keyof typeof LANDMARK_SITES;
export const LANDMARKS = Object.keys(LANDMARK_SITES) as Landmark[];

/** Lived-in places, which suit any theme because they are built in its materials. */
export const SETTLEMENTS = ['village', 'inn', 'camp'] as const;
export type Settlement = (typeof SETTLEMENTS)[number];
