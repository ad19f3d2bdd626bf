import { beyond } from '../../../geometry/convex.ts';
import { dot, rightOf } from '../../../geometry/dial.ts';
import { nearestIndex, tangentAt } from '../../../geometry/line.ts';
import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import type { Deck } from '../map.ts';
import type { Draft } from './draft.ts';
import { otherEnd, type Edge } from './mesh.ts';
import { mayBeStreet } from './route.ts';
import { shoreAt } from './terrain.ts';
import { distanceToAny } from './tools.ts';

const BRIDGE_WIDTH = 3;

/** For each aim, a corner of the wall where a street arrives from within and a road can leave. */
export function chooseGates({ mesh, terrain }: Draft, aims: readonly Point[]): number[] {
  const gates: number[] = [];
  const isInner = (edge: Edge): boolean => mayBeStreet(edge) && edge.cells[0].urban;
  const corners = [...mesh.vertices.keys()].filter(
    (vertex) =>
      mesh.spokes[vertex].filter(({ carries }) => carries === 'wall').length === 2 &&
      mesh.spokes[vertex].some(isInner) &&
      shoreAt(terrain, mesh.vertices[vertex]) > 6 &&
      terrain.grid.inset(...mesh.vertices[vertex]) > 3,
  );
  for (const aim of aims) {
    const gate = cheapest(corners, (vertex) =>
      distanceToAny(mesh.vertices[vertex], mesh.pointsOf(gates)) < 2 * terrain.spacing
        ? Infinity
        : distance(mesh.vertices[vertex], aim),
    );
    if (gate === undefined) continue;
    gates.push(gate);
    const spokes = mesh.spokes[gate];
    if (spokes.some((edge) => mayBeStreet(edge) && !isInner(edge))) continue;
    // No edge leads out from here, so the road is cut through the field beyond.
    const field = spokes.flatMap(({ cells }) => cells).find(({ urban }) => !urban);
    const at = mesh.vertices[gate];
    const [left, right] = mesh.pointsOf(
      spokes.filter(({ carries }) => carries === 'wall').map((edge) => otherEnd(edge, gate)),
    );
    const far = cheapest(field?.ring ?? [], (vertex) =>
      mesh.touches(vertex, 'wall') || mesh.touches(vertex, 'water')
        ? Infinity
        : Math.abs(dot(heading(left, right), heading(at, mesh.vertices[vertex]))),
    );
    if (field && far !== undefined) mesh.split(field, gate, far);
  }
  return gates;
}

/** The crossings nearest the centre, by their vertices. Each has a street on either bank. */
export function chooseBridges({ mesh, terrain, site }: Draft, most: number): Map<number, Deck> {
  const { river, grid, spacing } = terrain;
  const bridges = new Map<number, Deck>();
  if (!river) return bridges;
  const outness = (vertex: number): number => site.outness(mesh.vertices[vertex]);
  for (const vertex of [...mesh.vertices.keys()].sort((a, b) => outness(a) - outness(b))) {
    if (bridges.size === most || (bridges.size > 0 && outness(vertex) > 0.85)) break;
    const at = mesh.vertices[vertex];
    if (!mesh.touches(vertex, 'water') || mesh.touches(vertex, 'wall')) continue;
    if (grid.inset(...at) < 6) continue;
    if (distanceToAny(at, mesh.pointsOf([...bridges.keys()])) < spacing * 1.5) continue;
    const over = rightOf(tangentAt(river.points, nearestIndex(river.points, at)));
    const half = river.width * 0.57 + 1.6;
    const landings = mesh.spokes[vertex]
      .filter(mayBeStreet)
      .map((edge) => beyond(mesh.vertices[otherEnd(edge, vertex)], at, over));
    if (landings.length !== 2 || Math.max(...landings) < half || Math.min(...landings) > -half)
      continue;
    const [from, to] = [moved(at, over, -half), moved(at, over, half)];
    bridges.set(vertex, { type: 'bridge', width: BRIDGE_WIDTH, from, to });
  }
  return bridges;
}
