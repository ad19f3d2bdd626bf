import { Delaunay } from 'd3-delaunay';
import { distance, type Point } from './point.ts';

/** For each point, its neighbours in the Delaunay triangulation, in ascending order. */
export function delaunayLinks(points: readonly Point[]): number[][] {
  const triangulation = new Delaunay(Float64Array.from(points.flat()));
  return points.map((_, index) =>
    [...triangulation.neighbors(index)].filter((other) => other >= 0).sort((a, b) => a - b),
  );
}

/** Toussaint's relative neighbourhood graph: two points are linked unless a third is nearer to both. */
export function neighbourhoodLinks(points: readonly Point[]): number[][] {
  return thinned(points, (span, toOne, toOther) => toOne < span && toOther < span);
}

/** Gabriel's graph, which has a few more links: two points are linked unless a third is in the circle they span. */
export function gabrielLinks(points: readonly Point[]): number[][] {
  return thinned(points, (span, toOne, toOther) => toOne * toOne + toOther * toOther < span * span);
}

function thinned(
  points: readonly Point[],
  blocks: (span: number, toOne: number, toOther: number) => boolean,
): number[][] {
  return delaunayLinks(points).map((others, one) =>
    others.filter((other) => {
      const span = distance(points[one], points[other]);
      return !points.some(
        (third, index) =>
          index !== one &&
          index !== other &&
          blocks(span, distance(third, points[one]), distance(third, points[other])),
      );
    }),
  );
}
