import type { SceneSetting } from '../../scene/setting.ts';
import { blend, greyOf } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';

/** From 0 to 255: how light open ground is at least, and how far below it each water lies at least. */
const LAND = { ground: 168, meadow: 184, patch: 146 };
const BELOW_LAND = {
  shallows: 22,
  water: 62,
  deeps: 96,
  sea1: 30,
  sea2: 52,
  sea3: 72,
  sea4: 90,
};
/** Pack ice is a reef too, but it floats. */
const REEFS = ['reef', 'reefGrowth', 'reefCrest'] as const;
const [SUN, DEPTH] = ['#f8eeae', '#073a62'];

/** Mixes in just enough of another colour to come to a grey, if it is not already that far toward it. */
function toward(colour: string, other: string, grey: number): string {
  const share = (grey - greyOf(colour)) / (greyOf(other) - greyOf(colour));
  return share > 0 ? blend(colour, other, Math.min(1, share)) : colour;
}

/** Land lighter than water whatever their hues, so that a coast shows in a thumbnail and in grey. */
export function withShoresApart(
  given: Palette,
  { underground, ground, sea }: SceneSetting,
): Palette {
  if (underground) return given;
  const palette = { ...given };
  // Ash stays dark, and its water goes darker still.
  const dimming = ground === 'ash' ? 22 : 0;
  for (const name of Object.keys(LAND) as (keyof typeof LAND)[])
    palette[name] = toward(given[name], SUN, LAND[name] - dimming);
  const land = Math.min(greyOf(palette.ground), 195);
  for (const name of Object.keys(BELOW_LAND) as (keyof typeof BELOW_LAND)[])
    palette[name] = toward(given[name], DEPTH, land - BELOW_LAND[name]);
  if (sea && sea.waters !== 'ice')
    for (const name of REEFS)
      palette[name] = toward(blend(given[name], palette.sea2, 0.3), DEPTH, land - BELOW_LAND.sea2);
  return palette;
}
