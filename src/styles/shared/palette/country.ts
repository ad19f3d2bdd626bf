import type { SceneSetting } from '../../../scene/setting.ts';
import type { Country } from '../../../themes/traits.ts';
import { blend } from '../colour.ts';
import type { Palette } from './palette.ts';

type Colours = Partial<Palette>;
type ByBiome = Partial<Record<Country['biome'], Colours>>;
type Tint = [colour: string, share: number];

const BUILT = { wood: '#9a6b42', thatch: '#d2ab5c', wall: '#f0e3c4', roof: '#bd5238' };
const GOODS = { cloth: '#c63f32', canvas: '#f1e5c6', metal: '#a9b6bf', gold: '#eab73c' };
const SOIL = { earth: '#a67f52', sand: '#ecd9a4', snow: '#f7fafc', road: '#e6cf9a' };
const WATER = { shallows: '#8ed3cb', water: '#56a9b8', deeps: '#2a668d', foam: '#f1fbf8' };
const LEAVES = { leaf: '#5c9445', leaf2: '#3e7c4b', leaf3: '#93b04a' };
const NEEDLES = { needle: '#3f7a58', needle2: '#2d6458', needle3: '#688f4c' };
const PLANTS = { succulent: '#62a06a', trunk: '#6f4c34', flower: '#f6ecc9', crop: '#e0bd58' };
const LIGHT = { fire: '#ff8c28', magic: '#63dcd6', smoke: '#ebe7e0', window: '#3a3440' };
const COMMON = {
  ...BUILT,
  ...GOODS,
  ...SOIL,
  ...WATER,
  ...LEAVES,
  ...NEEDLES,
  ...PLANTS,
  ...LIGHT,
};

type GroundColours = Pick<Palette, 'ground' | 'meadow' | 'patch' | 'upland'>;

const GROUNDS: Record<Country['ground'], GroundColours> = {
  grass: { ground: '#9dbb5e', meadow: '#c3cd6e', patch: '#7da857', upland: '#d3d08a' },
  moss: { ground: '#7fa562', meadow: '#a9ba6c', patch: '#5f9063', upland: '#b9c288' },
  heath: { ground: '#a5aa68', meadow: '#c7b978', patch: '#a27f97', upland: '#cbc096' },
  dirt: { ground: '#cfa96c', meadow: '#dfc283', patch: '#b3a35e', upland: '#e8d09b' },
  mud: { ground: '#86905a', meadow: '#a3a763', patch: '#75704d', upland: '#b1b377' },
  sand: { ground: '#ebc985', meadow: '#f4dea6', patch: '#dbab6b', upland: '#f7e6ba' },
  ash: { ground: '#96845e', meadow: '#c8a45c', patch: '#5e5a4c', upland: '#d6c4a0' },
  snow: { ground: '#dde8f0', meadow: '#f2f6f8', patch: '#c4d5e3', upland: '#fdfdfa' },
};

/** What a ground makes of the roads, beaches and fields on it. */
const SOILS: Partial<Record<Country['ground'], Colours>> = {
  dirt: { road: '#f3e2b8' },
  mud: { road: '#cdb784', sand: '#a99d6d' },
  sand: { road: '#c99c62', sand: '#f7ebc4' },
  ash: { road: '#ecd9b0', sand: '#45443f', earth: '#6e5c48' },
  snow: { sand: '#c5cfd6', earth: '#9b8e84', crop: '#e9eef1' },
};
const SNOWY_ROAD = '#bcae9d';
/** Pale stone and rock would be lost in snow. */
const [SNOWY_STONE, SNOWY_ROCK] = ['#a07c56', '#6e6258'];
const SNOWY_WATER = { shallows: '#9ccbd6', water: '#5d9cb8', deeps: '#2b5479' };

const CLIFFS: Record<Country['cliffs'], Pick<Palette, 'rock' | 'stone'>> = {
  earth: { rock: '#ab8560', stone: '#cbc1a8' },
  chalk: { rock: '#e0d8c2', stone: '#dcd5c3' },
  granite: { rock: '#9c9a9b', stone: '#c2bfb8' },
  sandstone: { rock: '#cf8853', stone: '#e6c792' },
  basalt: { rock: '#666260', stone: '#b5aa9a' },
  ice: { rock: '#9ccbe0', stone: '#bcc5cf' },
};

/** Each biome's frame and buildings, and a tint that it lays over whatever ground it has. */
const BIOMES: Record<Country['biome'], Colours & { border: string; tint: Tint }> = {
  grassland: { border: '#56692f', tint: ['#cdd063', 0.2] },
  forest: { border: '#2f553c', tint: ['#7fb05e', 0.15], roof: '#a9503b' },
  rainforest: { border: '#17544a', tint: ['#58ab5c', 0.4], roof: '#c59a4e' },
  taiga: { border: '#27484f', tint: ['#7ba58f', 0.18], roof: '#8e4636', wall: '#c99f6c' },
  tundra: { border: '#5b4a5e', tint: ['#c0a68c', 0.58], roof: '#7d8a55', wall: '#c2a57e' },
  polar: { border: '#2a4a70', tint: ['#d5ecf5', 0.2], roof: '#9c4438', wall: '#c3a583' },
  savannah: { border: '#8a5324', tint: ['#e6bd5c', 0.6], roof: '#c9a052', wall: '#d99c63' },
  desert: { border: '#1f6470', tint: ['#f2cd86', 0.3], roof: '#3d96a0', wall: '#f3dfb6' },
  swamp: { border: '#3b4a2c', tint: ['#9a9a56', 0.45], roof: '#9c8a4e', wall: '#b09a70' },
  volcanic: { border: '#5e2424', tint: ['#a08a58', 0.1], roof: '#a23c2c', wall: '#c9b9a6' },
  highland: { border: '#473d68', tint: ['#9db07f', 0.2], roof: '#64738a', wall: '#e9e4d6' },
  badlands: { border: '#7c3423', tint: ['#dd8e5c', 0.45], roof: '#a5482f', wall: '#edc9a0' },
};

const BIOME_PLANTS: ByBiome = {
  rainforest: { leaf: '#2f8f54', leaf2: '#1c6f56', leaf3: '#77b840', flower: '#ee6a62' },
  tundra: { leaf: '#8a9a52', leaf2: '#6c8457', leaf3: '#b9a653' },
  savannah: { leaf: '#7d9640', leaf2: '#5f8242', leaf3: '#a5a846' },
  desert: { leaf: '#5f9a58', leaf2: '#43825b', leaf3: '#8fae56', flower: '#ee7c8a' },
  swamp: { leaf: '#64893f', leaf2: '#416b47', leaf3: '#94a349' },
  volcanic: { trunk: '#3f3233' },
  highland: { flower: '#c58ad0' },
  badlands: { leaf: '#7c9860', leaf2: '#5c8060', leaf3: '#a3a662' },
};

const BIOME_WATERS: ByBiome = {
  rainforest: { shallows: '#86e0c8', water: '#35b1b0', deeps: '#186c90' },
  taiga: { water: '#4f94ab', deeps: '#254f72' },
  tundra: { shallows: '#a3cfd0', water: '#679fb4', deeps: '#35597c' },
  polar: { shallows: '#8fd8de', water: '#3f93b8', deeps: '#1b4270' },
  desert: { shallows: '#8be3d2', water: '#3ab7c0', deeps: '#1d74a0' },
  swamp: { shallows: '#58949a', water: '#2f6878', deeps: '#1f4458' },
  volcanic: { shallows: '#6fb5b3', water: '#3a8196', deeps: '#1d3f5c' },
  highland: { water: '#5698b6', deeps: '#2a5482' },
  badlands: { shallows: '#8fd6c2', water: '#48aaa8' },
};

const BIOME_ACCENTS: ByBiome = {
  savannah: { road: '#f0d4a0' },
  swamp: { magic: '#b4ee6e' },
  volcanic: { smoke: '#b9b0ae', magic: '#d682ee' },
  badlands: { road: '#f4dcb2' },
};

/** Biomes whose leaves turn with the year. The rest only grow greener or drier. */
const SEASONAL: readonly Country['biome'][] = [
  'grassland',
  'forest',
  'taiga',
  'tundra',
  'highland',
  'swamp',
];

const SEASON_TINTS: Record<Country['season'], Tint> = {
  spring: ['#a9dc82', 0.24],
  summer: ['#c8cc60', 0.06],
  autumn: ['#dcae5c', 0.42],
  winter: ['#c3c6bb', 0.42],
};

const SEASON_PLANTS: Record<Country['season'], Colours> = {
  spring: {
    leaf: '#7db552',
    leaf2: '#55994f',
    leaf3: '#f0b9c4',
    flower: '#fdf3f0',
    crop: '#b4cf62',
  },
  summer: {},
  autumn: {
    leaf: '#dc8a32',
    leaf2: '#b8492f',
    leaf3: '#e5ba42',
    flower: '#c9502f',
    crop: '#d29d48',
  },
  winter: { leaf: '#8d8f62', leaf2: '#66785c', leaf3: '#b09a68', crop: '#b3a07a' },
};

/** A rainforest's year shows in what is flowering. */
const TROPICAL_LEAVES: Record<Country['season'], Colours> = {
  spring: { leaf3: '#e58a92' },
  summer: {},
  autumn: { leaf: '#4f9444', leaf3: '#dcbb3f' },
  winter: { leaf: '#2c8a6e', leaf2: '#1c666a', leaf3: '#62b48a' },
};

export type CountryColours = GroundColours &
  Pick<Palette, keyof typeof COMMON | 'slope' | 'turf' | 'lee' | 'rock' | 'stone' | 'border'>;

/** The colours of open country, by its biome, season, ground and cliffs. */
export function countryColours({ biome, season, ground, cliffs }: SceneSetting): CountryColours {
  const { tint, ...buildings } = BIOMES[biome];
  const seasonal = SEASONAL.includes(biome);
  const snowy = ground === 'snow';
  const palette: CountryColours = {
    slope: CLIFFS[cliffs].rock,
    turf: GROUNDS[ground].meadow,
    lee: ground === 'sand' ? '#ffc070' : GROUNDS[ground].ground,
    ...COMMON,
    ...GROUNDS[ground],
    ...SOILS[ground],
    ...(snowy && SNOWY_WATER),
    ...CLIFFS[cliffs],
    ...buildings,
    ...BIOME_PLANTS[biome],
    ...BIOME_WATERS[biome],
    ...BIOME_ACCENTS[biome],
    ...(seasonal && SEASON_PLANTS[season]),
    ...(biome === 'rainforest' && TROPICAL_LEAVES[season]),
    ...(snowy && { road: SNOWY_ROAD, stone: blend(CLIFFS[cliffs].stone, SNOWY_STONE, 0.75) }),
  };
  if (snowy && cliffs !== 'ice')
    palette.rock = palette.slope = blend(palette.rock, SNOWY_ROCK, 0.5);
  if (biome === 'swamp')
    for (const leaf of ['leaf', 'leaf2', 'leaf3'] as const)
      palette[leaf] = blend(palette[leaf], BIOME_PLANTS.swamp?.[leaf] ?? LEAVES[leaf], 0.5);
  const [seasonTint, strength] = SEASON_TINTS[season];
  for (const key of ['ground', 'meadow', 'patch', 'upland', 'turf'] as const) {
    // The palest and the darkest take less of each tint, or plateau and plain would match.
    const share = key === 'upland' ? 0.4 : key === 'patch' ? 0.6 : 1;
    const local = blend(palette[key], tint[0], share * tint[1] * (snowy ? 0.3 : 1));
    palette[key] = blend(local, seasonTint, share * strength * (snowy ? 0.1 : seasonal ? 1 : 0.3));
  }
  return palette;
}
