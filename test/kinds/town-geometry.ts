// Plane geometry for checking towns. It shares no code or method with the generator's.

export const ringEdges = (ring) =>
  ring.map((point, index) => [point, ring[(index + 1) % ring.length]]);
export const lineEdges = (line) => line.slice(1).map((point, index) => [line[index], point]);

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** By the winding number. */
export function within(point, ring) {
  let winding = 0;
  for (const [a, b] of ringEdges(ring)) {
    if (a[1] <= point[1] && b[1] > point[1] && turn(a, b, point) > 0) winding++;
    if (a[1] > point[1] && b[1] <= point[1] && turn(a, b, point) < 0) winding--;
  }
  return winding !== 0;
}

export function pointGap([x, y], [[ax, ay], [bx, by]]) {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.max(
    0,
    Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)),
  );
  return Math.hypot(x - ax - share * dx, y - ay - share * dy);
}

function edgeGap([a, b], [c, d]) {
  if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return 0;
  return Math.min(
    pointGap(a, [c, d]),
    pointGap(b, [c, d]),
    pointGap(c, [a, b]),
    pointGap(d, [a, b]),
  );
}

/** A ring or a line, with a body `reach` wide round it. */
export function bodyOf(points, closed, reach = 0) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const box = [
    Math.min(...xs) - reach,
    Math.min(...ys) - reach,
    Math.max(...xs) + reach,
    Math.max(...ys) + reach,
  ];
  return { points, closed, reach, box, edges: closed ? ringEdges(points) : lineEdges(points) };
}

/** Touching counts. */
export function meet(a, b) {
  if (a.box[0] > b.box[2] || b.box[0] > a.box[2] || a.box[1] > b.box[3] || b.box[1] > a.box[3])
    return false;
  return (
    (a.closed && within(b.points[0], a.points)) ||
    (b.closed && within(a.points[0], b.points)) ||
    a.edges.some((one) => b.edges.some((other) => edgeGap(one, other) <= a.reach + b.reach))
  );
}

/** Points along a line, no more than half a cell apart. */
export function stepsAlong(line) {
  return lineEdges(line).flatMap(([[ax, ay], [bx, by]]) => {
    const count = Math.ceil(2 * Math.hypot(bx - ax, by - ay)) || 1;
    return Array.from({ length: count }, (_, step) => [
      ax + ((bx - ax) * step) / count,
      ay + ((by - ay) * step) / count,
    ]);
  });
}

/** The centres of the cells inside a ring. */
export function cellsWithin(ring) {
  const [left, top, right, bottom] = bodyOf(ring, true).box;
  const centres = [];
  for (let y = Math.floor(top) + 0.5; y < bottom; y++)
    for (let x = Math.floor(left) + 0.5; x < right; x++)
      if (within([x, y], ring) && ringEdges(ring).every((edge) => pointGap([x, y], edge) > 0.01))
        centres.push([x, y]);
  return centres;
}
