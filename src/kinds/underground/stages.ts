import type { Stage } from '../../map/stages.ts';
import type { Graph } from '../../missions/layout.ts';
import type { Level } from './level.ts';
import type { Quest } from './quest.ts';

export function tileStage({ tiles }: Level, title: string, text: string): Stage {
  return { title, text, tiles };
}

export function graphStage({ tiles }: Level, { points, links }: Graph, text: string): Stage {
  const lines = links.flatMap((others, one) =>
    others.filter((other) => other > one).map((other) => [points[one], points[other]]),
  );
  return { title: 'Neighbours', text, tiles, lines, dots: points };
}

export function questStage(level: Level, graph: Graph, { passages, rooms }: Quest): Stage {
  const { points } = graph;
  const text =
    'A grammar writes the mission, which is laid along the links. Any link that would lead round a lock is dropped.';
  const { lines: guides, ...stage } = graphStage(level, graph, text);
  return {
    ...stage,
    title: 'The mission',
    guides,
    lines: passages.map(({ from, to }) => [points[from], points[to]]),
    dots: rooms.map((room) => points[room]),
  };
}
