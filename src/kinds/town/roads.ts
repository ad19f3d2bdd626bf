import FlatQueue from 'flatqueue';
import { beyond } from '../../geometry/convex.ts';
import { dot, rightOf } from '../../geometry/dial.ts';
import { nearestIndex, smoothed, tangentAt } from '../../geometry/line.ts';
import { between, distance, heading, moved, smoothstep, type Point } from '../../geometry/point.ts';
import type { Deck } from '../../map/town.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { addDeck, addStreet, isVillage, type Draft } from './draft.ts';
import { otherEnd, type Edge, type Mesh } from './mesh.ts';
import { shoreAt } from './terrain.ts';
import { cheapest, distanceToAny, swung } from './tools.ts';

/** What the quest shuts first: the only gate in the town wall, or the only bridge. */
export type Barrier = 'town' | 'bridge';

/** A road that is already there costs this share of a new one. */
const REUSE = 0.55;
const BRIDGE_WIDTH = 3;
/** Cells by which a road strays from its edge, out in the country. */
const WANDER = 1.8;

/** Lays roads from the market, through gates and over bridges, off the sheet. Gives the gates' vertices. */
export function layRoads(
  draft: Draft,
  barrier: Barrier | undefined,
  random: Random,
): number[] | undefined {
  const { mesh, site, terrain, theme } = draft;
  const { river } = terrain;
  const first = swung([0, 1], random.spread(barrier === 'town' ? 0.07 : 0.15));
  const count = isVillage(theme) ? random.int(3, 4) : 4;
  const aims = Array.from({ length: count }, (_, index) => {
    const [x, y] = swung(first, index / count + (index > 0 ? random.spread(0.05) : 0));
    const aim: Point = [site.centre[0] + x * site.radii[0], site.centre[1] + y * site.radii[1]];
    return aim;
  }).filter((aim) => terrain.river || shoreAt(terrain, between(site.centre, aim, 1.2)) > 0);
  const gates = chooseGates(draft, barrier === 'town' ? aims.slice(0, 1) : aims);
  const bridges = chooseBridges(draft, barrier || theme.form !== 'river-crossing' ? 1 : 3);

  const isOpen = (vertex: number): boolean =>
    gates.includes(vertex) ||
    bridges.has(vertex) ||
    !(mesh.touches(vertex, 'wall') || mesh.touches(vertex, 'water'));
  const market = mesh.cells.find(({ anchor }) => anchor?.use === 'market');
  const hubs = market?.ring.filter(isOpen) ?? [];
  const lines: number[][] = [];
  /** A road to the horizon beyond `aim`. Over a bridge, one that merely gets across will do. */
  const lay = (aim: Point, via?: number): boolean => {
    const inner =
      via === undefined ? [] : route(mesh, hubs, isOpen, (at) => (at === via ? 0 : Infinity));
    if (via !== undefined && inner.length === 0) return false;
    const horizon = between(site.centre, aim, 1.6);
    const onward = (isEnd: (at: Point) => boolean): number[] =>
      route(
        mesh,
        via === undefined ? hubs : [via],
        (vertex) => isOpen(vertex) && !inner.includes(vertex),
        (vertex) =>
          vertex !== via && isEnd(mesh.vertices[vertex])
            ? 1.5 * distance(mesh.vertices[vertex], horizon)
            : Infinity,
      );
    let outer = onward((at) => terrain.grid.inset(...at) < -1);
    if (outer.length === 0 && via !== undefined && bridges.has(via)) outer = onward(() => true);
    if (outer.length > 0) lines.push(...freshStretches(mesh, [...inner.slice(0, -1), ...outer]));
    return outer.length > 0;
  };
  const passed = gates.filter((gate) => lay(mesh.vertices[gate], gate));
  if (gates.length <= 1) for (const aim of aims.slice(gates.length, 4 - gates.length)) lay(aim);
  for (const [vertex, { from, to }] of bridges) {
    const far = market && river?.bankOf(from) === market.bank ? to : from;
    const aim = moved(far, heading(mesh.vertices[vertex], far), site.radii[1]);
    if (!mesh.touches(vertex, 'road') && !lay(aim, vertex)) bridges.delete(vertex);
  }
  const crossings = [...gates, ...bridges.keys()].filter((vertex) => mesh.touches(vertex, 'road'));
  if (lines.length === 0 || (river && bridges.size === 0)) return undefined;
  if (theme.defences !== 'open' && passed.length === 0) return undefined;

  const fixed = (vertex: number): boolean =>
    crossings.includes(vertex) ||
    mesh.spokes[vertex].some(({ cells }) => cells.some(({ anchor }) => anchor));
  for (const line of [...lines, ...lines]) mesh.ease(line, 0.45, fixed);
  const [east, south] = [0, 1].map(() => gradientNoise(random, terrain.spacing * 1.3));
  const wandering = ([x, y]: Point): Point => {
    const stray =
      WANDER *
      smoothstep(1.2, 1.6, site.outness([x, y])) *
      smoothstep(4, 9, shoreAt(terrain, [x, y]));
    return [x + stray * east(x, y), y + stray * south(x, y)];
  };
  for (const line of lines) addStreet(draft, 'road', curveOf(mesh, line, bridges).map(wandering));
  for (const bridge of bridges.values()) addDeck(draft, bridge);
  return gates.filter((gate) => crossings.includes(gate));
}

/** Dijkstra's cheapest way along the edges, to the vertex where way and `ending` cost least together. */
function route(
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

/** Marks a way as road, and gives the parts of it that were not road before. */
function freshStretches(mesh: Mesh, way: readonly number[]): number[][] {
  const stretches: number[][] = [];
  way.slice(1).forEach((vertex, index) => {
    const edge = mesh.edgeBetween(way[index], vertex);
    if (!edge || edge.carries === 'road') return;
    edge.carries = 'road';
    const last = stretches.at(-1);
    if (last?.at(-1) === way[index]) last.push(vertex);
    else stretches.push([way[index], vertex]);
  });
  return stretches;
}

function curveOf(mesh: Mesh, line: readonly number[], bridges: Map<number, Deck>): Point[] {
  const corners = line.flatMap((vertex, index) => {
    const bridge = bridges.get(vertex);
    if (!bridge) return [mesh.vertices[vertex]];
    const { from, to } = bridge;
    const neighbour = mesh.vertices[line[index === 0 ? 1 : index - 1]];
    const ends = distance(neighbour, from) < distance(neighbour, to) ? [from, to] : [to, from];
    return index === 0 ? ends.toReversed() : ends;
  });
  const halved = corners.flatMap((corner, index) =>
    index === 0 ? [corner] : [between(corners[index - 1], corner, 0.5), corner],
  );
  return smoothed(halved, 2);
}

/** For each aim, a corner of the wall where a street arrives from within and a road can leave. */
function chooseGates({ mesh, terrain }: Draft, aims: readonly Point[]): number[] {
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
function chooseBridges({ mesh, terrain, site }: Draft, most: number): Map<number, Deck> {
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
