import type { Stage } from '../../map/stages.ts';
import { TILE } from '../../map/tiles.ts';
import type { Draft } from './draft.ts';
import type { PathTree } from './hilbert-path.ts';
import { GROWN } from './woods.ts';

const TEXTS = {
  'The negative path':
    'The path is bent into roads. A line midway between them is shut, so that there are no short cuts and no way round a gate.',
  'The automaton':
    'Cells are shut at random, the more often the further they lie from a road. Each then joins the majority round it, four times over.',
  'The ground layer': 'A second automaton breaks the ground with patches of its companion.',
  'The water layer': 'Sea and lakes take what they can of the shut land.',
  'The cliffs layer': 'Shut land that is still free is raised into plateaus or sunk into chasms.',
  'The trees layer':
    'Trees grow a year in each generation, and the old ones seed the cells around them.',
  'Rivers and trails':
    'Rivers find their cheapest way down, the roads are carried over them, and trails lead off to the landmarks.',
};
export type StageTitle = keyof typeof TEXTS;

export function pathStage({ points, chains, curve }: PathTree): Stage {
  return {
    title: 'The Hilbert path',
    text: 'A window on a Hilbert curve is scaled, turned and jittered, then traced into one tree. Its longest chain is the main road.',
    guides: curve,
    lines: chains.map((chain) => chain.map((stop) => points[stop])),
    dots: chains.flat().map((stop) => points[stop]),
  };
}

export function draftStage(title: StageTitle, draft: Draft): Stage {
  const { negative, barrier, water, level, treeAge, patches, ways, places, gatehouses } = draft;
  const tileAt = (cell: number): number => {
    if (water[cell]) return TILE.water;
    if (treeAge[cell] >= GROWN) return TILE.trees;
    if (level[cell] !== 0) return level[cell] > 0 ? TILE.rock : TILE.chasm;
    if (barrier[cell]) return TILE.clutter;
    return negative[cell] ? TILE.wall : patches[cell] ? TILE.field : TILE.ground;
  };
  return {
    title,
    text: TEXTS[title],
    tiles: barrier.map((_, cell) => tileAt(cell)),
    lines: ways.map(({ points }) => points),
    dots: [
      ...places.map(({ x, y }) => [x + 0.5, y + 0.5] as const),
      ...gatehouses.map(({ at }) => at),
    ],
  };
}
