import type { SceneSetting } from '../../../scene/setting.ts';
import { blend, lit, shaded } from '../colour.ts';
import { buildingColours } from './buildings.ts';
import { countryColours, type CountryColours } from './country.ts';
import type { Palette } from './palette.ts';
import { seaColours } from './sea.ts';
import { undergroundColours } from './underground.ts';

// These are the same in any setting.
const DARKS = { outline: '#33261f', void: '#2b2128', pit: '#0b0812' };
const MARKINGS = { waymark: '#8a2a18', frontier: '#6a2a8c' };
const LIGHTS = { daylight: '#fffbe0', lamplight: '#ffb04a', rhumb: '#fdf0c2' };
const MOSSES = { moss: '#5c9445', moss2: '#3e7c4b', moss3: '#93b04a', verdure: '#559652' };
const STAINS = { rust: '#a5603f', sulphur: '#dcc65a', verdigris: '#7fb5a8', straw: '#f5dd86' };
const ICE = { ice: '#9fd0e2', frost: '#e9f6f8', snowshade: '#8b9fcc' };
const LAVA = { lava: '#f2622a', melt: '#ffd257', crust: '#8f2318', cinder: '#392528' };
const WHALES = { whale: '#7a8ea3', dolphin: '#9db6cc', orca: '#363c4a', narwhal: '#c2c9d0' };
const SEA_LIFE = { shark: '#8d99a6', ray: '#4a5878', fish: '#f2c04e', seal: '#9a8d80' };
const MONSTERS = { turtle: '#98b56c', crab: '#e0653c', kraken: '#cf5a52', serpent: '#58a86c' };
const CREATURES = { skin: '#f4c9a4', bone: '#f2e9d0', ...WHALES, ...SEA_LIFE, ...MONSTERS };
const FIXED = {
  ...DARKS,
  ...MARKINGS,
  ...LIGHTS,
  ...MOSSES,
  ...STAINS,
  ...ICE,
  ...LAVA,
  ...CREATURES,
};

/** Deeper than close up, or a range would be lost against the ground that it weathers into. */
const DISTANT_ROCKS: Partial<Record<SceneSetting['cliffs'], string>> = {
  sandstone: '#bd5c38',
  basalt: '#484240',
  earth: '#98704f',
};

/** What dry grounds lean to in shade. The rest lean to green. */
const SHADES: Partial<Record<SceneSetting['ground'], string>> = {
  sand: '#a85c48',
  dirt: '#8a5440',
  ash: '#48342a',
};

/** From far above, a swamp's water is bluer, and rock stands darker out of snow. */
function fromAfar({ biome, ground, cliffs }: SceneSetting, near: CountryColours): CountryColours {
  const haze = biome === 'swamp' ? 0.42 : 0;
  return {
    ...near,
    shallows: blend(near.shallows, '#9be0d8', haze),
    water: blend(near.water, '#4fb0c4', haze),
    deeps: blend(near.deeps, '#245f80', haze),
    rock:
      ground === 'snow' ? blend(near.rock, '#56607e', 0.5) : (DISTANT_ROCKS[cliffs] ?? near.rock),
  };
}

/** A pit shows what lies under the land above. It is never blue or teal, or it would pass for a lake. */
function hollowColours(
  { ground }: SceneSetting,
  { rock, patch }: CountryColours,
): Pick<Palette, 'hollow' | 'haze' | 'gloom'> {
  if (ground === 'snow') return { hollow: '#d2c6c4', haze: '#f6f0ea', gloom: '#3c3248' };
  if (ground === 'ash') return { hollow: '#8c3524', haze: '#f58a3a', gloom: '#24100e' };
  if (ground === 'sand' || ground === 'dirt')
    return { hollow: blend(rock, '#d9753a', 0.55), haze: '#f6cf94', gloom: '#38162a' };
  return { hollow: blend(patch, '#b08c46', 0.6), haze: '#e9dfa8', gloom: '#2e2420' };
}

export function paletteOf(setting: SceneSetting): Palette {
  const { ground, distant } = setting;
  const near = countryColours(setting);
  const country = distant ? fromAfar(setting, near) : near;
  return {
    ...FIXED,
    ...country,
    parched:
      ground === 'snow'
        ? country.upland
        : blend(country.meadow, ground === 'ash' ? '#d08c54' : '#ecd28c', 0.6),
    dunes: ground === 'sand' ? '#f0c070' : '#f3d690',
    hillshade:
      ground === 'snow'
        ? '#6f88bc'
        : shaded(blend(country.ground, SHADES[ground] ?? '#2f6a60', 0.45), 1.3),
    mountainshade: setting.cliffs === 'basalt' ? '#232a30' : '#4c5080',
    outcrop: country.rock,
    anchorage: DARKS.outline,
    anchorageEdge: '#f4ead0',
    highway: lit(blend(country.road, '#fff3d0', 0.7)),
    ...hollowColours(setting, country),
    ...seaColours(setting, country),
    ...buildingColours(setting, country),
    ...undergroundColours(setting, country),
  };
}
