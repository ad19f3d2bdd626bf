import { piecesOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { offset, resampled } from '../../../geometry/line.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Deck, Fabric, Gateway, Wall } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';
import type { Mesh } from './mesh.ts';
import { shoreAt, type Terrain } from './terrain.ts';
import { distanceToAny, runsOf } from './tools.ts';

/** Cells that a wall covers either side of its line. */
export const WALL_REACH: Record<Wall['rank'], number> = { town: 1, precinct: 0.72 };
/** Cells from the middle of a gateway to the middle of each post. */
export const GATE_REACH = { town: 3, precinct: 2.3 };
const TOWER_RADIUS = { stone: 1.5, palisade: 1.15 };

/** Marks the edges between town and country as wall, and rounds its course. */
export function traceWall({ mesh, theme, terrain }: Draft): void {
  // A ward that juts out, or a field that bites in, would cost more wall than it is worth.
  for (const cell of mesh.cells) {
    const dry = mesh.neighboursOf(cell).filter(({ wet }) => !wet);
    const unlike = dry.filter(({ urban }) => urban !== cell.urban).length;
    if (!cell.wet && !cell.anchor && unlike > dry.length * 0.62) cell.urban = !cell.urban;
  }
  // A hill town is seen whole, and a river runs round its foot rather than through it.
  const isLow = (vertex: number): boolean =>
    terrain.grid.inset(...mesh.vertices[vertex]) < 1.5 ||
    (terrain.river !== undefined && mesh.touches(vertex, 'water'));
  for (const cell of theme.form === 'hill-town' ? mesh.cells : [])
    if (!cell.anchor && cell.ring.some(isLow)) cell.urban = false;
  for (const edge of mesh.edges) {
    const [one, other = one] = edge.cells;
    if (!edge.carries && one.urban !== other.urban) edge.carries = 'wall';
  }
  const fixed = (vertex: number): boolean =>
    mesh.spokes[vertex].some(({ cells }) => cells.some(({ anchor }) => anchor));
  for (let round = 0; round < 2; round++)
    for (const line of wallLines(mesh, [])) mesh.ease(line, 0.4, fixed);
}

/** The wall as lines of vertices with the town on their right, broken at gates and at the water. */
function wallLines(mesh: Mesh, gates: readonly number[]): number[][] {
  const left = mesh.cells
    .filter(({ urban }) => urban)
    .flatMap(({ ring }) => ring.map((from, at) => [from, ring[(at + 1) % ring.length]]))
    .filter(([from, to]) => mesh.edgeBetween(from, to)?.carries === 'wall');
  const breaks = (vertex: number): boolean =>
    gates.includes(vertex) || mesh.touches(vertex, 'water');
  const lines: number[][] = [];
  while (left.length > 0) {
    const head = left.findIndex(([from]) => breaks(from) || !left.some(([, to]) => to === from));
    const [line] = left.splice(Math.max(0, head), 1);
    for (let end = line[1]; !breaks(end); end = line[line.length - 1]) {
      const next = left.findIndex(([from]) => from === end);
      if (next < 0) break;
      line.push(left.splice(next, 1)[0][1]);
    }
    lines.push(line);
  }
  return lines;
}

/** Builds the town wall, with a tower at each corner and a pair at each gate. */
export function buildTownWall(draft: Draft, gates: readonly number[], random: Random): void {
  const { mesh, terrain, theme } = draft;
  const fabric = theme.defences === 'palisade' ? 'palisade' : 'stone';
  const posts = new Map<number, Point[]>(gates.map((gate) => [gate, []]));
  const endOf = (vertex: number, before: number): Point => {
    const [end, inner] = mesh.pointsOf([vertex, before]);
    if (mesh.touches(vertex, 'water')) return waterline(terrain, inner, end);
    const post = moved(end, heading(end, inner), GATE_REACH.town);
    return posts.get(vertex)?.push(post) ? post : end;
  };
  const corners: Point[] = [];
  for (const line of wallLines(mesh, gates)) {
    const last = line.length - 1;
    const points = mesh
      .pointsOf(line)
      .with(0, endOf(line[0], line[1]))
      .with(last, endOf(line[last], line[last - 1]));
    addWall(draft, { fabric, rank: 'town', points });
    if (theme.form === 'hill-town') addCrags(draft, points, random);
    corners.unshift(points[0], points[last]);
    corners.push(...points.slice(1, -1));
  }
  for (const [from, to] of posts.values()) addGateway(draft, { type: 'town', fabric, from, to });
  for (const at of corners) {
    const others = draft.towers.map((tower) => tower.at);
    if (distanceToAny(at, others) > (shoreAt(terrain, at) < 0 ? 2.5 : 5.5))
      addTower(draft, fabric, at, TOWER_RADIUS[fabric]);
  }
}

/** Where a wall, running on from `from` past `toward`, has gone far enough into the water. */
function waterline(terrain: Terrain, from: Point, toward: Point): Point {
  const direction = heading(from, toward);
  let length = 1;
  while (
    length < distance(from, toward) + 5 &&
    shoreAt(terrain, moved(from, direction, length)) > 0
  )
    length += 0.5;
  return moved(from, direction, length + 0.4);
}

export function addWall(draft: Draft, wall: Wall): void {
  draft.walls.push(wall);
  draft.skyline.addLine(wall.points, WALL_REACH[wall.rank]);
  draft.reserved.addLine(wall.points, WALL_REACH[wall.rank] + 0.1);
}

export function addTower(draft: Draft, fabric: Fabric, at: Point, radius: number): void {
  draft.towers.push({ fabric, at, radius });
  draft.reserved.add([at], radius + 0.1);
}

export function addGateway(draft: Draft, gateway: Gateway): Gateway {
  const { type, fabric, from, to } = gateway;
  draft.gateways.push(gateway);
  draft.reserved.add([from, to], 1.2);
  for (const post of [from, to]) addTower(draft, fabric, post, type === 'town' ? 1.55 : 1.05);
  return gateway;
}

/** A gate near the end of a bridge that is on the bank it guards. */
export function barBridge(draft: Draft, { from, to }: Deck, bank: number): Gateway {
  const share = draft.terrain.river?.bankOf(to) === bank ? 0.72 : 0.28;
  const [middle, aside] = [between(from, to, share), rightOf(heading(from, to))];
  const [left, right] = [-1, 1].map((side) => moved(middle, aside, side * GATE_REACH.precinct));
  return addGateway(draft, { type: 'bridge', fabric: 'stone', from: left, to: right });
}

/** The rock that a hill town stands on. Seen from the south, most of it shows on that side. */
function addCrags(draft: Draft, wall: readonly Point[], random: Random): void {
  const { spacing } = draft.terrain;
  const line = resampled(wall, 1.6);
  const [brinks, skirts] = [1.7, 3.6].map((reach) =>
    offset(line, () => -reach - random.next() * 0.7),
  );
  const feet = skirts.map(([x, y], index): Point => {
    const southness = heading(line[index], [x, y])[1];
    return [x, y + spacing * 0.44 * clamp(0.55 + 0.6 * southness, 0, 1) + random.next() * 0.6];
  });
  const roads = draft.streets.flatMap(({ points }) => points);
  const isClear = (index: number): boolean =>
    [0, 0.5, 1].every((share) => {
      const point = between(brinks[index], feet[index], share);
      return (
        distanceToAny(point, roads) > 2.3 &&
        (!draft.terrain.river || shoreAt(draft.terrain, point) > 0)
      );
    });
  for (const run of runsOf([...line.keys()], isClear).filter(({ length }) => length > 3)) {
    const brink = run.map((index) => brinks[index]);
    const foot = run.map((index, at) =>
      between(
        brinks[index],
        feet[index],
        Math.min(1, 0.3 + 0.3 * Math.min(at, run.length - 1 - at)),
      ),
    );
    draft.crags.push({ brink, foot });
    for (const piece of [...piecesOf(foot), ...brink.map((top, at) => [top, foot[at]])])
      draft.reserved.add(piece, 0.9);
  }
}
