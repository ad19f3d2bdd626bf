import { encloses, nearestOn, piecesOf } from '../../../geometry/convex.ts';
import { resampled, smoothed } from '../../../geometry/line.ts';
import { between, distance, moved, type Point } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import { addStreet, type Draft } from './draft.ts';
import { route } from './route.ts';
import { shoreAt } from './terrain.ts';
import { distanceToLine } from './tools.ts';

/** The longest path that may cut straight across country, in wards. */
const LONGEST_SHORT_CUT = 1.8;

/** On each street, the point nearest to another; the nearest of all first. */
function nearestStreets({ streets }: Draft, point: Point): Point[] {
  const gap = (on: Point): number => distance(on, point);
  const nearestOf = ({ points }: { points: Point[] }): Point =>
    cheapest(
      piecesOf(points).map((piece) => nearestOn(piece, point)),
      gap,
    ) ?? points[0];
  return streets.map(nearestOf).sort((a, b) => gap(a) - gap(b));
}

/** A footpath from a door to `end`, or else to the nearest street, if there is a clear way. */
export function addPath(draft: Draft, door: Point, end?: Point): void {
  for (const to of end ? [end] : nearestStreets(draft, door).slice(0, 5)) {
    const length = distance(door, to);
    if (length < 0.8) return;
    if (length > draft.terrain.spacing * LONGEST_SHORT_CUT) break;
    // It leaves the door southward, and so comes round the building.
    const line = [0.3, 0.1]
      .map((sag) => smoothed([to, moved(between(door, to, 0.35), [0, 1], sag * length), door], 2))
      .find((points) => isClear(draft, points));
    if (line) return addStreet(draft, 'path', line);
  }
  if (!end) addTrack(draft, door);
}

/** A longer way, between the fields. */
function addTrack(draft: Draft, door: Point): void {
  const { mesh, wards, terrain } = draft;
  const ward = wards.find(({ outline }) => encloses(outline, door));
  const isOpen = (vertex: number): boolean =>
    !mesh.touches(vertex, 'wall') &&
    !mesh.touches(vertex, 'water') &&
    terrain.grid.inset(...mesh.vertices[vertex]) > 1.5;
  const corners = (ward?.cell.ring ?? []).filter(isOpen);
  for (const corner of corners.sort((a, b) => mesh.vertices[b][1] - mesh.vertices[a][1])) {
    const way = route(mesh, [corner], isOpen, (at) => (mesh.touches(at, 'road') ? 0 : Infinity));
    if (way.length === 0) continue;
    const [junction, ...bends] = mesh.pointsOf(way).reverse();
    const line = smoothed([nearestStreets(draft, junction)[0], ...bends, door], 2);
    if (isClear(draft, line)) return addStreet(draft, 'path', line);
  }
}

function isClear({ terrain, occupied, walls, crags }: Draft, line: Point[]): boolean {
  const barriers = [...walls.map(({ points }) => points), ...crags.map(({ foot }) => foot)];
  return (
    piecesOf(line).every((piece) => occupied.allows(piece, 0.58)) &&
    resampled(line, 1).every(
      (point) =>
        shoreAt(terrain, point) > 1 &&
        barriers.every((barrier) => distanceToLine(point, barrier) > 1.5),
    )
  );
}
