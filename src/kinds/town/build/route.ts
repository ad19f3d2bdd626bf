import FlatQueue from 'flatqueue';
import { distance } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import { otherEnd, type Edge, type Mesh } from './mesh.ts';

/** A road that is already there costs this share of a new one. */
const REUSE = 0.55;

/** Dijkstra's cheapest way along the edges, to the vertex where way and `ending` cost least together. */
export function route(
  mesh: Mesh,
  starts: readonly number[],
  isOpen: (vertex: number) => boolean,
  ending: (vertex: number) => number,
): number[] {
  const spent = mesh.vertices.map((_, vertex) => (starts.includes(vertex) ? 0 : Infinity));
  const cameFrom = spent.map(() => -1);
  const queue = new FlatQueue<number>();
  for (const start of starts) queue.push(start, 0);
  for (let vertex = queue.pop(); vertex !== undefined; vertex = queue.pop()) {
    if (ending(vertex) < Infinity) continue;
    for (const edge of mesh.spokes[vertex]) {
      const next = otherEnd(edge, vertex);
      if (!isOpen(next) || !mayBeStreet(edge)) continue;
      const length = distance(mesh.vertices[vertex], mesh.vertices[next]);
      const total = spent[vertex] + length * (edge.carries === 'road' ? REUSE : 1);
      if (total >= spent[next]) continue;
      [spent[next], cameFrom[next]] = [total, vertex];
      queue.push(next, total);
    }
  }
  const way: number[] = [];
  const end = cheapest([...spent.keys()], (vertex) => spent[vertex] + ending(vertex));
  for (let vertex = end ?? -1; vertex >= 0; vertex = cameFrom[vertex]) way.unshift(vertex);
  return way;
}

export function mayBeStreet({ carries, cells }: Edge): boolean {
  return carries !== 'wall' && carries !== 'water' && cells.length === 2 && !cells[0].wet;
}
