import { clamp } from '../../../geometry/point.ts';
import { distanceTo, withoutSlivers } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { CUT_OFF, reefNoise } from '../noise.ts';
import { openWater, type Draft } from './draft.ts';
import { traced, type Islands } from './islands.ts';

// Lengths are in units.
const NOISE = { octaves: 4, wavelength: 7, persistence: 0.65 };
/** How fast a reef's chances fall with each unit from its line. */
const FALL = 0.15;
/** The lift of water far from any shore: lagoons have coral heads, and the deep sea has none. */
const BED = { lagoon: -0.27, ocean: -1 };
/** Cells either side of a barrier's line that are always reef. */
const CORE = 1.1;
const SMALLEST_CAY = 5;
/** The tone above which a reef stands out of the water, as a cay or a skerry. */
const DRIES = { tropical: 0.8, volcanic: 0.7, kelp: 0.58, ice: 0.85 };

/** Lays the paper's noise over the islands, lifted along shores, barriers and shoals. */
export function growReefs(islands: Islands, random: Random): Draft {
  const { grid, unit, theme, land, ocean, haven, berths, shoals, fromBarrier } = islands;

  const fromLand = distanceTo(grid, land);
  const fromShoal = distanceTo(grid, traced(islands, shoals));
  const vigour = noiseField(grid, random.fork('vigour'), 24 * unit, 2);
  const lift = vigour.map((swell, cell) => {
    const reach = Math.max(
      2.3 + 1.8 * swell - fromBarrier[cell] / unit,
      1.2 + 3.2 * swell - fromLand[cell] / unit,
      0.3 + 1.5 * swell - (0.5 * fromShoal[cell]) / unit,
    );
    return Math.max(
      ocean[cell] ? BED.ocean : BED.lagoon + 0.15 * swell,
      CUT_OFF + Math.min(0.5, reach * FALL),
    );
  });
  for (const { at, radius } of [...berths, { at: haven, radius: 7.5 * unit }])
    grid.disc(at, radius * 0.85, (cell) => (lift[cell] = BED.ocean));

  const wavelength = NOISE.wavelength * unit;
  const reef = reefNoise(random.fork('noise'), {
    ...NOISE,
    width: grid.width,
    height: grid.height,
    frequency: [grid.width / wavelength, grid.height / wavelength],
    lift,
  }).map((tone, cell) => (fromBarrier[cell] < CORE ? Math.max(CUT_OFF, tone) : tone));
  for (let cell = 0; cell < grid.size; cell++)
    if (reef[cell] > DRIES[theme.waters] && fromLand[cell] > 2.5 * unit) land[cell] = 1;
  for (const speck of components(grid, (cell) => land[cell] === 1))
    if (speck.length < Math.max(4, SMALLEST_CAY * unit * unit))
      for (const cell of speck) land[cell] = 0;

  const draft = { grid, unit, theme, land, reef, ocean, haven, berths };
  const roomy = withoutSlivers(grid, openWater(draft), 1);
  siltUp(draft, (cell) => !roomy[cell]);
  return draft;
}

/** Turns open water to the lowest reef. */
export function siltUp({ grid, reef }: Draft, where: (cell: number) => boolean): void {
  for (let cell = 0; cell < grid.size; cell++)
    if (where(cell)) reef[cell] = clamp(reef[cell], CUT_OFF, 1);
}
