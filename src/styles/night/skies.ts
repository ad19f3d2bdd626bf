import type { SceneSetting } from '../../scene/setting.ts';

/** What the air of a country makes of moonlight. */
export interface Sky {
  /** Four steps of the land's scale, between black and the moon's white. */
  land: readonly [string, string, string, string];
  /** Banks of mist, dust or aurora, and how thickly they lie. */
  mist: string;
  thickness: number;
}

const SKIES = {
  clear: { land: ['#101a40', '#243468', '#4a5f9c', '#93a9d6'], mist: '#8fb2e0', thickness: 0.28 },
  frost: { land: ['#14203c', '#344a72', '#6c88b0', '#b4cae2'], mist: '#d4e6f6', thickness: 0.3 },
  aurora: { land: ['#10203a', '#284666', '#56809e', '#a4c6d6'], mist: '#7ce8c0', thickness: 0.2 },
  damp: { land: ['#0a2028', '#1a444c', '#3c7676', '#8cbab0'], mist: '#a8e0b0', thickness: 0.34 },
  dusty: { land: ['#1a1638', '#363060', '#666092', '#b0a8cc'], mist: '#e0a8c0', thickness: 0.2 },
  smoky: { land: ['#201220', '#442a3e', '#78546a', '#b89ca8'], mist: '#f07a4a', thickness: 0.26 },
  leaden: { land: ['#141a28', '#303c50', '#5c6c84', '#a4b0c2'], mist: '#b8c4d4', thickness: 0.38 },
} satisfies Record<string, Sky>;

type Name = keyof typeof SKIES;

const BY_BIOME: Partial<Record<SceneSetting['biome'], Name>> = {
  polar: 'aurora',
  tundra: 'aurora',
  swamp: 'damp',
  rainforest: 'damp',
  desert: 'dusty',
  badlands: 'dusty',
  savannah: 'dusty',
  volcanic: 'smoky',
  highland: 'leaden',
};
const BY_SEASON: Record<SceneSetting['season'], Name> = {
  spring: 'damp',
  summer: 'clear',
  autumn: 'dusty',
  winter: 'frost',
};
const BY_ROCK: Record<NonNullable<SceneSetting['underground']>['rock'], Name> = {
  limestone: 'leaden',
  ice: 'frost',
  lava: 'smoky',
  crystal: 'dusty',
  fungal: 'damp',
  sea: 'clear',
  roots: 'smoky',
  slate: 'clear',
  sandstone: 'dusty',
  brick: 'smoky',
  hewn: 'leaden',
  drowned: 'damp',
  ashlar: 'leaden',
  marble: 'frost',
  lapis: 'clear',
};

export function skyOf({ underground, biome, ground, season }: SceneSetting): Sky {
  if (underground) return SKIES[BY_ROCK[underground.rock]];
  const own = BY_BIOME[biome] ?? BY_SEASON[season];
  return SKIES[ground === 'snow' && own !== 'aurora' ? 'frost' : own];
}
