import { Delaunay } from 'd3-delaunay';
import { areaOf, meanOf } from '../../../geometry/convex.ts';
import { nearestIndex } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { OVERRUN } from './points.ts';
import type { Anchor, TownSite } from './site.ts';
import { shoreAt, type Terrain } from './terrain.ts';

export interface Cell {
  /** Its vertices, clockwise. */
  ring: number[];
  seed: Point;
  wet: boolean;
  urban: boolean;
  /** Which side of the river it is on; 0 where there is none. */
  bank: number;
  anchor?: Anchor;
}

export interface Edge {
  ends: readonly [number, number];
  /** One at the rim of the mesh, and otherwise two. */
  cells: Cell[];
  carries?: 'water' | 'wall' | 'road' | 'lane';
}

/** Edges shorter than this many wards are closed up, so that streets meet at crossroads. */
const SHORTEST_EDGE = 0.27;

/** The Voronoi cells of the wards' points, sharing their vertices so that these can be moved. */
export class Mesh {
  readonly vertices: Point[];
  readonly cells: Cell[] = [];
  readonly edges: Edge[] = [];
  /** The edges that meet at each vertex. */
  readonly spokes: Edge[][];

  constructor(vertices: Point[]) {
    this.vertices = vertices;
    this.spokes = vertices.map(() => []);
  }

  add(cell: Cell): void {
    this.cells.push(cell);
    cell.ring.forEach((from, index) => {
      const to = cell.ring[(index + 1) % cell.ring.length];
      let edge = this.edgeBetween(from, to);
      if (!edge) {
        edge = { ends: [from, to], cells: [] };
        for (const list of [this.edges, this.spokes[from], this.spokes[to]]) list.push(edge);
      }
      edge.cells.push(cell);
    });
  }

  /** Cuts a cell in two, from one of its vertices to another. */
  split(cell: Cell, from: number, to: number): void {
    for (const edge of this.edgesOf(cell)) edge.cells = edge.cells.filter((own) => own !== cell);
    this.cells.splice(this.cells.indexOf(cell), 1);
    const first = cell.ring.indexOf(from);
    const ring = [...cell.ring.slice(first), ...cell.ring.slice(0, first)];
    const last = ring.indexOf(to);
    for (const half of [ring.slice(0, last + 1), [...ring.slice(last), from]])
      this.add({ ...cell, ring: half, seed: meanOf(this.pointsOf(half)) });
  }

  edgeBetween(from: number, to: number): Edge | undefined {
    return this.spokes[from].find(({ ends }) => ends.includes(to));
  }

  /** In the order of the cell's sides. */
  edgesOf({ ring }: Cell): Edge[] {
    return ring.flatMap((from, at) => this.edgeBetween(from, ring[(at + 1) % ring.length]) ?? []);
  }

  neighboursOf(cell: Cell): Cell[] {
    return this.edgesOf(cell).flatMap(({ cells }) => cells.filter((other) => other !== cell));
  }

  pointsOf(vertices: readonly number[]): Point[] {
    return vertices.map((vertex) => this.vertices[vertex]);
  }

  touches(vertex: number, what: Edge['carries']): boolean {
    return this.spokes[vertex].some(({ carries }) => carries === what);
  }

  /** Draws a line of vertices straighter. Its ends stay, as does whatever is `fixed`. */
  ease(line: readonly number[], share: number, fixed: (vertex: number) => boolean): void {
    const points = this.pointsOf(line);
    for (let at = 1; at < line.length - 1; at++) {
      const middle = between(points[at - 1], points[at + 1], 0.5);
      if (!fixed(line[at])) this.vertices[line[at]] = between(points[at], middle, share);
    }
  }
}

export function otherEnd({ ends }: Edge, vertex: number): number {
  return ends[0] === vertex ? ends[1] : ends[0];
}

export function meshOf(terrain: Terrain, site: TownSite, points: readonly Point[]): Mesh {
  const { grid, spacing, river } = terrain;
  const voronoi = new Delaunay(Float64Array.from(points.flat())).voronoi([
    -OVERRUN,
    -OVERRUN,
    grid.width + OVERRUN,
    grid.height + OVERRUN,
  ]);
  const vertices: Point[] = [];
  const vertexAt = (point: Point): number => {
    const near = vertices.findIndex((other) => distance(point, other) < spacing * SHORTEST_EDGE);
    return near < 0 ? vertices.push(point) - 1 : near;
  };
  const known = new Map<string, number>();
  const rings = points.map((_, index) => {
    const corners = (voronoi.cellPolygon(index) ?? []).map(([x, y]) => {
      const key = `${Math.round(x * 100)} ${Math.round(y * 100)}`;
      const vertex = known.get(key) ?? vertexAt([x, y]);
      known.set(key, vertex);
      return vertex;
    });
    return [...new Set(corners)];
  });

  const mesh = new Mesh(vertices);
  rings.forEach((ring, index) => {
    if (ring.length < 3) return;
    const [seed, anchor] = [points[index], site.anchors[index]];
    const wet = !river && shoreAt(terrain, seed) < 0;
    mesh.add({
      ring: areaOf(mesh.pointsOf(ring)) < 0 ? ring.toReversed() : ring,
      seed,
      anchor,
      wet,
      urban: !wet && (anchor !== undefined || site.outness(seed) < 0.97),
      bank: river?.bankOf(seed) ?? 0,
    });
  });
  fitToWater(mesh, terrain);
  for (const cell of mesh.cells) widen(mesh, cell);
  // A market has houses all round it, wherever it is.
  for (const cell of mesh.cells.filter(({ anchor }) => anchor?.use === 'market'))
    for (const neighbour of mesh.neighboursOf(cell))
      neighbour.urban ||= !neighbour.wet && site.outness(neighbour.seed) < 1.2;
  return mesh;
}

function fitToWater(mesh: Mesh, { river, banks }: Terrain): void {
  const line = river?.points ?? banks[0];
  for (const edge of mesh.edges) {
    const [one, other = one] = edge.cells;
    if (one.wet === other.wet && one.bank === other.bank) continue;
    edge.carries = 'water';
    for (const end of edge.ends) mesh.vertices[end] = line[nearestIndex(line, mesh.vertices[end])];
  }
}

/** Pushes an anchor's corners out to its radius. */
function widen(mesh: Mesh, { anchor, ring }: Cell): void {
  if (!anchor) return;
  for (const vertex of ring) {
    const corner = mesh.vertices[vertex];
    if (!mesh.touches(vertex, 'water'))
      mesh.vertices[vertex] = moved(anchor.at, heading(anchor.at, corner), anchor.radius * 1.08);
  }
}
