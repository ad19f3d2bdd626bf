import type { Crop, Plaster, Roofing } from '../../../scene/materials.ts';
import { isWarm, type SceneSetting } from '../../../scene/setting.ts';
import { blend, lit } from '../colour.ts';
import type { CountryColours } from './country.ts';
import { numberedColours, type Palette } from './palette.ts';

type Colours = readonly string[];

/** The colours that each kind of roof comes in, the commonest first, and those of the walls under it. */
const FABRICS: Record<
  NonNullable<SceneSetting['buildings']>['roofs'],
  { roofs: Colours; walls: Colours }
> = {
  tile: {
    roofs: ['#c4553a', '#d4703f', '#ab4636', '#dc8b52', '#9a5a48', '#6f7d8c'],
    walls: ['#f6ebcf', '#f3d9a4', '#fbf4e2', '#efc9ae', '#e4d8bc'],
  },
  thatch: {
    // Weathered, since new straw is the colour of the fields round it.
    roofs: ['#9c6630', '#80552f', '#ad7432', '#684a32', '#915a36', '#a5442e'],
    walls: ['#f8f0dc', '#f1dfb4', '#eed2b8', '#fbf6ea', '#dcc59a'],
  },
  slate: {
    roofs: ['#5f7391', '#7486a0', '#4e5f7e', '#7c7b99', '#5d8088', '#a85a46'],
    walls: ['#f3eee0', '#e4dcc6', '#f0dfb2', '#d9dfe0', '#ecd0bd'],
  },
  shingle: {
    roofs: ['#8d5a3e', '#a4714a', '#74503f', '#9a4a38', '#7c6d5c', '#4f7466'],
    walls: ['#e2bf88', '#c9583f', '#ecd9ad', '#e0ac4f', '#bfd0cc'],
  },
  turf: {
    // Drier and darker than any meadow, or the houses would vanish into it.
    roofs: ['#80653a', '#a8803e', '#3f5f48', '#8a5540', '#5d4c42', '#a8483a'],
    walls: ['#b9503b', '#8a6748', '#efe4cb', '#d9a74e', '#6b5646'],
  },
  flat: {
    roofs: ['#fbf1d8', '#f3dcae', '#fdf8ea', '#e9c08e', '#f6e3c0', '#dfa479'],
    walls: ['#e6bd84', '#d9a068', '#f0dcb4', '#c97f52', '#8fbcc4'],
  },
};

/** Under white roofs, only the walls can give a town its colour. */
const WINTER_WALLS: Colours = ['#c9503a', '#e6ae48', '#b8473a', '#efd9ac', '#5f9a9c', '#d98548'];

/** What the strips show in each season: crops, blossom, stubble or bare earth. */
const CROPS: Record<SceneSetting['season'], readonly string[]> = {
  spring: ['#a8cc62', '#8dbb58', '#b99866', '#c9d879', '#e9dc5e'],
  summer: ['#e6c558', '#d8b04a', '#a5be55', '#eed880', '#8fb058'],
  autumn: ['#e8b53e', '#b07c48', '#f0d27a', '#d69a3a', '#a3b04e'],
  winter: ['#a88a66', '#bba67e', '#98805f', '#a9ad7c', '#c9bb96'],
};
const SNOWBOUND = ['#f6f9fb', '#e6eef4', '#eeece6', '#dbe5ee', '#fbfcfc'];

/** Great buildings are not thatched or turfed, and a roof of another colour sets them apart. */
const GREAT_ROOFS: Partial<Record<keyof typeof FABRICS, Partial<Palette>>> = {
  tile: { roof: '#4f7896' },
  slate: { roof: '#b04a38' },
  shingle: { roof: '#3f7f6e' },
  flat: { roof: '#2f97a3', wall: '#f5e4be' },
};

function pavingOf({ ground, buildings }: SceneSetting, road: string): string {
  if (ground === 'snow') return '#e2d5c0';
  if (!buildings?.paved) return lit(road, ground === 'sand' ? 0 : 0.8);
  // Pale flat roofs need a darker street to stand against.
  if (buildings.roofs === 'flat') return ground === 'sand' ? '#cf9f68' : '#d9b584';
  return blend('#ecdfc0', road, 0.3);
}

/** The colours of houses, streets, gardens and fields. */
export function buildingColours(
  setting: SceneSetting,
  country: CountryColours,
): Pick<Palette, Roofing | Plaster | Crop | 'paving' | 'lawn'> & Partial<Palette> {
  const { ground, season, temperature, buildings } = setting;
  const { roofs, walls } = FABRICS[buildings?.roofs ?? 'tile'];
  const snowy = ground === 'snow';
  const crops = CROPS[isWarm(setting) && season === 'winter' ? 'spring' : season];
  const snowyLawn = buildings?.watered ? '#a9bf94' : country.meadow;
  const grass = temperature === 'cold' ? '#7fa562' : '#86b551';
  return {
    ...numberedColours('roofing', 6, roofs),
    ...numberedColours('plaster', 6, snowy ? WINTER_WALLS : walls),
    ...numberedColours('field', 5, snowy ? SNOWBOUND : crops),
    paving: pavingOf(setting, country.road),
    lawn: snowy ? snowyLawn : blend(country.ground, grass, 0.7),
    ...(buildings && (GREAT_ROOFS[buildings.roofs] ?? { roof: roofs[roofs.length - 1] })),
  };
}
