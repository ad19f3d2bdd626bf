import { smoothstep } from '../../../geometry/point.ts';
import { settleByMajority } from '../../../grid/automaton.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';

const GENERATIONS = 4;
// In spacings: how far the open ground reaches from a way, and how much that swells and narrows.
const OPEN_REACH = 0.25;
const OPEN_SWELL = 0.17;
const NEGATIVE_GIRTH = 0.13;
/** Cells over which the odds of a shut cell rise from none to all. */
const ODDS_RAMP = 7;

/**
 * The base automaton. Macedo fills it half at random; here the odds rise with distance from the
 * path, which gives vales and passes where an even fill gives speckle.
 */
export function baseLayer(draft: Draft, random: Random): void {
  const { grid, spacing, fromWay, negative, cleared } = draft;
  const swell = noiseField(grid, random, spacing * 1.3, 2);
  const fromNegative = distanceTo(grid, negative);
  const start = grid.mask((cell) => {
    const beyond = Math.max(
      fromWay[cell] - spacing * (OPEN_REACH + OPEN_SWELL * swell[cell]),
      Math.min(spacing * NEGATIVE_GIRTH - fromNegative[cell], fromWay[cell] - 2),
    );
    return (
      negative[cell] === 1 ||
      (!cleared[cell] && random.next() < smoothstep(-ODDS_RAMP / 2, ODDS_RAMP / 2, beyond))
    );
  });
  draft.barrier = settleByMajority(
    grid,
    start,
    GENERATIONS,
    grid.mask((cell) => negative[cell] + cleared[cell] > 0),
  );
}
