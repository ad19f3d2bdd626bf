import { distance } from '../../../geometry/point.ts';
import { settleByMajority } from '../../../grid/automaton.ts';
import { depthIn, distanceTo, withoutSlivers } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import { quantile } from '../../../grid/quantile.ts';
import { components } from '../../../grid/search.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import { facesOf } from '../faces.ts';
import { FACE_ROWS } from '../map.ts';
import type { Draft } from './draft.ts';

/** Barrier stays level, for woods and hills, where slow noise is under this. Lower means more cliffs. */
const LOWLAND: Record<Theme['topography'], number> = {
  raised: -0.12,
  'doubly-raised': -0.5,
  mixed: -0.5,
  sunken: -0.2,
  canyon: 0.1,
};
/** Cells of level ground between a pit and any water or height. */
const PIT_RIM = 3;
/** In cells. A smaller one is all wall, and looks like a blot. */
const SMALLEST_PIT = 70;

/** Raises the barrier into plateaus, or sinks it into chasms. */
export function cliffLayer(draft: Draft, random: Random): void {
  const { grid, spacing, theme, barrier, claimed, seaward, heart, level } = draft;
  const lie = noiseField(grid, random, spacing * 2.2, 2);
  const lowland = LOWLAND[theme.topography] + (theme.biome === 'swamp' ? 0.4 : 0);
  const rocky = grid.mask(
    (cell) =>
      barrier[cell] === 1 &&
      !claimed[cell] &&
      // Beaches where the noise is low, sea cliffs where it is high.
      seaward[cell] < Math.min(0, 14 * lie[cell] - 4) &&
      (lie[cell] > lowland || distance(grid.centre(cell), heart.at) < heart.radius),
  );
  const sinks = sinking(draft, random);

  const plateau = topOf(
    grid,
    grid.mask((cell) => rocky[cell] === 1 && !sinks[cell]),
  );
  level.set(plateau);
  if (theme.topography === 'doubly-raised') {
    const depth = depthIn(grid, plateau);
    const ledge = noiseField(grid, random, spacing * 0.6);
    const upper = topOf(
      grid,
      grid.mask((cell) => depth[cell] > 2.9 + 1.2 * ledge[cell]),
    );
    for (let cell = 0; cell < grid.size; cell++) level[cell] += upper[cell];
  }
  if (sinks.includes(1)) {
    const fromRim = distanceTo(
      grid,
      (cell) => plateau[cell] === 1 || draft.water[cell] > 0 || seaward[cell] > -2,
    );
    const inward = depthIn(grid, rocky);
    // Spurs and stacks left standing break a pit's outline and show its depth.
    const stacks = noiseField(grid, random, spacing * 0.65);
    const pits = grid.mask(
      (cell) =>
        rocky[cell] + sinks[cell] === 2 &&
        fromRim[cell] > PIT_RIM + 1 &&
        stacks[cell] < Math.min(0.5, 0.45 * inward[cell] - 0.75),
    );
    const kept = withoutSlivers(
      grid,
      grid.mask((cell) => !pits[cell]),
      2,
    );
    const sunk = withoutSlivers(
      grid,
      grid.mask((cell) => !kept[cell] && rocky[cell] === 1 && fromRim[cell] > PIT_RIM),
      2.8,
    );
    for (const pit of components(grid, (cell) => sunk[cell] === 1))
      if (pit.length >= SMALLEST_PIT) for (const cell of pit) level[cell]--;
  }
  if (theme.topography === 'sunken') deepenPits(draft);
  for (let cell = 0; cell < grid.size; cell++) claimed[cell] |= rocky[cell];
}

function sinking({ grid, spacing, theme }: Draft, random: Random): Uint8Array {
  if (theme.topography !== 'mixed')
    return new Uint8Array(grid.size).fill(Number(theme.topography === 'sunken'));
  const tilt = noiseField(grid, random, spacing * 3.5);
  const threshold = quantile(tilt, 0.44);
  return grid.mask((cell) => tilt[cell] < threshold);
}

/** The top of a height that stands on this base, leaving room on the south for its face. */
function topOf(grid: Grid, base: Uint8Array): Uint8Array {
  if (!base.includes(1)) return base;
  const roomy = base.slice();
  for (let below = grid.width; below <= FACE_ROWS * grid.width; below += grid.width)
    for (let cell = below; cell < grid.size; cell++) roomy[cell - below] &= base[cell];
  const rounded = settleByMajority(grid, roomy, 2);
  for (let cell = 0; cell < grid.size; cell++) rounded[cell] &= roomy[cell];
  return withoutSlivers(grid, rounded, 1.5);
}

/** Sinks a second step into any pit with room for one. */
function deepenPits({ grid, level }: Draft): void {
  const faces = facesOf(grid, level);
  const depth = depthIn(grid, (cell) => level[cell] < 0 && !faces[cell]);
  const deep = withoutSlivers(
    grid,
    grid.mask((cell) => depth[cell] > 2.5),
    2.8,
  );
  for (let cell = 0; cell < grid.size; cell++) level[cell] -= deep[cell];
}
