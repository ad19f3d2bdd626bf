import { mix, smoothstep } from '../../../geometry/point.ts';
import { depthIn, distanceTo } from '../../../grid/distance.ts';
import { TILE } from '../../../map/tiles.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { FEET_IN_A_FATHOM, FULL_TONE, type Waters } from '../map.ts';
import { openWater, type Draft } from './draft.ts';

// Depths are in fathoms, and lengths in units.
const SHOALEST = 1.5;
const LAGOON = { floor: 19, slope: 12 };
const OCEAN = { floor: 90, slope: 15 };
const DEEPS = 30;
const REEF_FEET = 6;
const FEET_OF_RISE = 30;
const BEACH = 1.6;

/** The sea bed and the land's height, and the layers that follow from them. */
export function layersOf(
  draft: Draft,
  room: Float32Array,
  random: Random,
): Pick<Waters, 'walkable' | 'tiles' | 'depths' | 'tones'> {
  const { grid, unit, theme, land, reef, ocean } = draft;
  const walkable = openWater(draft);
  const inland = depthIn(grid, land);
  const fromLagoon = distanceTo(grid, (cell) => !ocean[cell]);
  const banks = noiseField(grid, random, 17 * unit, 3);
  const depths = Int16Array.from(banks, (bank, cell) => {
    if (land[cell]) return -Math.ceil((FEET_OF_RISE * inland[cell]) / unit);
    if (!walkable[cell]) return Math.round(REEF_FEET * (1 - reef[cell]));
    const offing = (room[cell] / unit) * (1 + 0.5 * bank);
    const shelving = smoothstep(-1, LAGOON.slope, offing) * LAGOON.floor * (1 + 0.4 * bank);
    const plunging =
      shelving + smoothstep(0.5, OCEAN.slope, offing) * OCEAN.floor * (1 + 0.3 * bank);
    const fathoms = SHOALEST + mix(shelving, plunging, smoothstep(0, 7 * unit, fromLagoon[cell]));
    return Math.round(fathoms * FEET_IN_A_FATHOM);
  });
  const tiles = Uint8Array.from(depths, (feet, cell) => {
    if (land[cell]) return inland[cell] < BEACH * unit ? TILE.sand : TILE.ground;
    if (!walkable[cell]) return theme.waters === 'ice' ? TILE.ice : TILE.reef;
    return feet > DEEPS * FEET_IN_A_FATHOM ? TILE.deeps : TILE.water;
  });
  const tones = Uint8Array.from(reef, (tone, cell) =>
    land[cell] ? 0 : Math.round(tone * FULL_TONE),
  );
  return { walkable, tiles, depths, tones };
}
