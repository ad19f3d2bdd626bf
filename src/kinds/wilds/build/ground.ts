import { settleByMajority } from '../../../grid/automaton.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';

/** Ground lies everywhere; this automaton breaks it with patches of its companion. */
export function groundLayer(draft: Draft, random: Random): void {
  const { grid, spacing } = draft;
  const drift = noiseField(grid, random, spacing * 1.1);
  draft.patches = settleByMajority(
    grid,
    grid.mask((cell) => random.next() < 0.4 + 0.3 * drift[cell]),
    3,
  );
}
