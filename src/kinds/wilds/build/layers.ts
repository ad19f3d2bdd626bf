import type { Random } from '../../../random/random.ts';
import { cliffLayer } from './cliffs.ts';
import type { Draft } from './draft.ts';
import { groundLayer } from './ground.ts';
import { waterLayer } from './still-water.ts';
import { treeLayer } from './woods.ts';

interface Layer {
  name: 'ground' | 'water' | 'cliffs' | 'trees';
  /** How likely it is to go next, and so to have first pick of the barrier. */
  priority: number;
  lay(draft: Draft, random: Random): void;
}

const LAYERS: readonly Layer[] = [
  { name: 'ground', priority: 1, lay: groundLayer },
  { name: 'water', priority: 0.7, lay: waterLayer },
  { name: 'cliffs', priority: 0.5, lay: cliffLayer },
  { name: 'trees', priority: 0.4, lay: treeLayer },
];

/** Stacks the layers in an order drawn by their priorities. */
export function stackLayers(
  draft: Draft,
  random: Random,
  laid: (name: Layer['name']) => void,
): void {
  let waiting = LAYERS;
  while (waiting.length > 0) {
    const layer = random.weighted(waiting, ({ priority }) => priority);
    waiting = waiting.filter((other) => other !== layer);
    layer.lay(draft, random.fork(layer.name));
    laid(layer.name);
  }
}
