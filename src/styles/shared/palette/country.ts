import type { SceneSetting } from '../../../scene/setting.ts';
import type { Country } from '../../../themes/traits.ts';
import { blend } from '../colour.ts';
import type { Palette } from './palette.ts';

type Colours = Partial<Palette>;

const COMMON = {
  wood: '#9a6b42',
  thatch: '#d2ab5c',
  cloth: '#c63f32',
  canvas: '#f1e5c6',
  metal: '#a9b6bf',
  gold: '#eab73c',
  bone: '#f2e9d0',
  earth: '#a67f52',
  sand: '#ecd9a4',
  snow: '#f7fafc',
  foam: '#f1fbf8',
  smoke: '#ebe7e0',
  crop: '#e0bd58',
  needle: '#3f7a58',
  needle2: '#2d6458',
  needle3: '#688f4c',
  succulent: '#62a06a',
  trunk: '#6f4c34',
  flower: '#f6ecc9',
  void: '#2b2128',
  window: '#3a3440',
  fire: '#ff8c28',
  magic: '#63dcd6',
  wall: '#f0e3c4',
  roof: '#bd5238',
  road: '#e6cf9a',
  water: '#56a9b8',
  shallows: '#8ed3cb',
  deeps: '#2a668d',
  leaf: '#5c9445',
  leaf2: '#3e7c4b',
  leaf3: '#93b04a',
} satisfies Colours;

const GROUNDS: Record<
  Country['ground'],
  Pick<Palette, 'ground' | 'meadow' | 'patch' | 'upland'> & Colours
> = {
  grass: { ground: '#9dbb5e', meadow: '#c3cd6e', patch: '#7da857', upland: '#d3d08a' },
  moss: { ground: '#7fa562', meadow: '#a9ba6c', patch: '#5f9063', upland: '#b9c288' },
  heath: { ground: '#a5aa68', meadow: '#c7b978', patch: '#a27f97', upland: '#cbc096' },
  dirt: {
    ground: '#cfa96c',
    meadow: '#dfc283',
    patch: '#b3a35e',
    upland: '#e8d09b',
    road: '#f3e2b8',
  },
  mud: {
    ground: '#86905a',
    meadow: '#a3a763',
    patch: '#75704d',
    upland: '#b1b377',
    road: '#cdb784',
    sand: '#a99d6d',
  },
  sand: {
    ground: '#ebc985',
    meadow: '#f4dea6',
    patch: '#dbab6b',
    upland: '#f7e6ba',
    road: '#c99c62',
    sand: '#f7ebc4',
  },
  ash: {
    ground: '#7a5a50',
    meadow: '#a37a58',
    patch: '#58444a',
    upland: '#b9aca4',
    road: '#dcc29c',
    sand: '#4f4a50',
    earth: '#6b5750',
  },
  snow: {
    ground: '#dde8f0',
    meadow: '#f2f6f8',
    patch: '#c4d5e3',
    upland: '#fdfdfa',
    road: '#bcae9d',
    sand: '#c5cfd6',
    earth: '#9b8e84',
    shallows: '#9ccbd6',
    water: '#5d9cb8',
    deeps: '#2b5479',
    crop: '#e9eef1',
  },
};

const CLIFFS: Record<Country['cliffs'], Pick<Palette, 'rock' | 'stone'>> = {
  earth: { rock: '#ab8560', stone: '#cbc1a8' },
  chalk: { rock: '#e0d8c2', stone: '#dcd5c3' },
  granite: { rock: '#9c9a9b', stone: '#c2bfb8' },
  sandstone: { rock: '#cf8853', stone: '#e6c792' },
  basalt: { rock: '#66606b', stone: '#a39c9c' },
  ice: { rock: '#9ccbe0', stone: '#bcc5cf' },
};

/** Each biome's own colours, and a tint that it lays over whatever ground it has. */
const BIOMES: Record<Country['biome'], Colours & { border: string; tint: [string, number] }> = {
  grassland: { border: '#56692f', tint: ['#cdd063', 0.2] },
  forest: { border: '#2f553c', tint: ['#7fb05e', 0.15], roof: '#a9503b' },
  rainforest: {
    border: '#17544a',
    tint: ['#58ab5c', 0.4],
    leaf: '#2f8f54',
    leaf2: '#1c6f56',
    leaf3: '#77b840',
    flower: '#ee6a62',
    shallows: '#86e0c8',
    water: '#35b1b0',
    deeps: '#186c90',
    roof: '#c59a4e',
  },
  taiga: {
    border: '#27484f',
    tint: ['#7ba58f', 0.18],
    roof: '#8e4636',
    wall: '#c99f6c',
    water: '#4f94ab',
    deeps: '#254f72',
  },
  tundra: {
    border: '#5b4a5e',
    tint: ['#b9ab93', 0.3],
    roof: '#7d8a55',
    wall: '#c2a57e',
    leaf: '#8a9a52',
    leaf2: '#6c8457',
    leaf3: '#b9a653',
    shallows: '#a3cfd0',
    water: '#679fb4',
    deeps: '#35597c',
  },
  polar: {
    border: '#2a4a70',
    tint: ['#d5ecf5', 0.2],
    roof: '#9c4438',
    wall: '#c3a583',
    shallows: '#8fd8de',
    water: '#3f93b8',
    deeps: '#1b4270',
  },
  savannah: {
    border: '#8a5324',
    tint: ['#e6bd5c', 0.6],
    leaf: '#7d9640',
    leaf2: '#5f8242',
    leaf3: '#a5a846',
    roof: '#c9a052',
    wall: '#d99c63',
    road: '#c58a55',
  },
  desert: {
    border: '#1f6470',
    tint: ['#f2cd86', 0.3],
    leaf: '#5f9a58',
    leaf2: '#43825b',
    leaf3: '#8fae56',
    roof: '#3d96a0',
    wall: '#f3dfb6',
    flower: '#ee7c8a',
    shallows: '#8be3d2',
    water: '#3ab7c0',
    deeps: '#1d74a0',
  },
  swamp: {
    border: '#3b4a2c',
    tint: ['#708f5c', 0.35],
    leaf: '#64893f',
    leaf2: '#416b47',
    leaf3: '#94a349',
    roof: '#9c8a4e',
    wall: '#b09a70',
    shallows: '#93b890',
    water: '#5a9484',
    deeps: '#2f5f66',
    magic: '#b4ee6e',
  },
  volcanic: {
    border: '#5e2424',
    tint: ['#8a6a60', 0.1],
    roof: '#a23c2c',
    wall: '#c9b9a6',
    trunk: '#3f3233',
    smoke: '#b9b0ae',
    shallows: '#6fb5b3',
    water: '#3a8196',
    deeps: '#1d3f5c',
    magic: '#d682ee',
  },
  highland: {
    border: '#473d68',
    tint: ['#9db07f', 0.2],
    roof: '#64738a',
    wall: '#e9e4d6',
    flower: '#c58ad0',
    water: '#5698b6',
    deeps: '#2a5482',
  },
  badlands: {
    border: '#7c3423',
    tint: ['#dd8e5c', 0.45],
    leaf: '#7c9860',
    leaf2: '#5c8060',
    leaf3: '#a3a662',
    wall: '#edc9a0',
    roof: '#a5482f',
    road: '#f4dcb2',
    shallows: '#8fd6c2',
    water: '#48aaa8',
  },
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

const SEASONS: Record<Country['season'], { tint: [string, number]; leaves: Colours }> = {
  spring: {
    tint: ['#a9dc82', 0.24],
    leaves: {
      leaf: '#7db552',
      leaf2: '#55994f',
      leaf3: '#f0b9c4',
      flower: '#fdf3f0',
      crop: '#b4cf62',
    },
  },
  summer: { tint: ['#c8cc60', 0.06], leaves: {} },
  autumn: {
    tint: ['#dcae5c', 0.42],
    leaves: {
      leaf: '#dc8a32',
      leaf2: '#b8492f',
      leaf3: '#e5ba42',
      flower: '#c9502f',
      crop: '#d29d48',
    },
  },
  winter: {
    tint: ['#c3c6bb', 0.42],
    leaves: { leaf: '#8d8f62', leaf2: '#66785c', leaf3: '#b09a68', crop: '#b3a07a' },
  },
};

/** A rainforest's year shows in what is flowering. */
const TROPICAL_LEAVES: Record<Country['season'], Colours> = {
  spring: { leaf3: '#e58a92' },
  summer: {},
  autumn: { leaf: '#4f9444', leaf3: '#dcbb3f' },
  winter: { leaf: '#2c8a6e', leaf2: '#1c666a', leaf3: '#62b48a' },
};

export type CountryColours = Pick<
  Palette,
  | keyof typeof COMMON
  | 'slope'
  | 'turf'
  | 'lee'
  | 'ground'
  | 'meadow'
  | 'patch'
  | 'upland'
  | 'rock'
  | 'stone'
  | 'border'
>;

/** The colours of open country, by its biome, season, ground and cliffs. */
export function countryColours(theme: SceneSetting): CountryColours {
  const { tint, ...biome } = BIOMES[theme.biome];
  const season = SEASONS[theme.season];
  const seasonal = SEASONAL.includes(theme.biome);
  const snowy = theme.ground === 'snow';
  const palette: CountryColours = {
    slope: CLIFFS[theme.cliffs].rock,
    turf: GROUNDS[theme.ground].meadow,
    lee: theme.ground === 'sand' ? '#ffc070' : GROUNDS[theme.ground].ground,
    ...COMMON,
    ...GROUNDS[theme.ground],
    ...CLIFFS[theme.cliffs],
    ...biome,
    ...(seasonal ? season.leaves : {}),
    ...(snowy ? { road: GROUNDS.snow.road } : {}),
  };
  for (const leaf of ['leaf', 'leaf2', 'leaf3'] as const) {
    const turned = TROPICAL_LEAVES[theme.season][leaf];
    if (theme.biome === 'swamp')
      palette[leaf] = blend(palette[leaf], biome[leaf] ?? COMMON[leaf], 0.5);
    else if (theme.biome === 'rainforest' && turned) palette[leaf] = turned;
  }
  const seasonShare = season.tint[1] * (snowy ? 0.1 : seasonal ? 1 : 0.3);
  for (const key of ['ground', 'meadow', 'patch', 'upland', 'turf'] as const) {
    const local = blend(palette[key], tint[0], tint[1] * (snowy ? 0.3 : 1));
    palette[key] = blend(local, season.tint[0], seasonShare);
  }
  return palette;
}
