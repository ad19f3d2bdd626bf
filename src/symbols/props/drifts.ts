import type { Prop } from '../../map/props.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { SceneContext } from '../../scene/context.ts';

/** Across a drift, as a share of the sheet's side. */
const DRIFT = 0.13;
/** The share of spare props that is kept, at the least detail and at the most. */
const KEPT = [0.36, 0.62] as const;

/** Keeps spare props only in drifts, with quiet ground between, since an even carpet of them reads as noise. */
export function inDrifts(
  { grid, view, random }: SceneContext,
  props: readonly Prop[],
  isSpare: (prop: Prop) => boolean,
): Prop[] {
  const stream = random.fork('drifts');
  const thickness = gradientNoise(stream, DRIFT * Math.sqrt(grid.size), 2);
  const spare = props
    .filter(isSpare)
    .map((prop) => ({ prop, rank: thickness(prop.x, prop.y) + stream.spread(0.16) }))
    .sort((a, b) => b.rank - a.rank);
  const share = KEPT[0] + (KEPT[1] - KEPT[0]) * view.detail;
  const dropped = new Set(spare.slice(Math.ceil(share * spare.length)).map(({ prop }) => prop));
  return props.filter((prop) => !dropped.has(prop));
}
