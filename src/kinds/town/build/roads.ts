import { smoothed } from '../../../geometry/line.ts';
import {
  between,
  distance,
  heading,
  moved,
  smoothstep,
  type Point,
} from '../../../geometry/point.ts';
import type { Deck } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { chooseBridges, chooseGates } from './crossings.ts';
import { addDeck, addStreet, isVillage, type Draft } from './draft.ts';
import type { Mesh } from './mesh.ts';
import { route } from './route.ts';
import { shoreAt } from './terrain.ts';
import { swung } from './tools.ts';

/** What the quest shuts first: the only gate in the town wall, or the only bridge. */
export type Barrier = 'town' | 'bridge';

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
