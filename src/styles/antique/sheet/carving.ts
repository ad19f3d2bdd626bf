import { tangentAt } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import {
  around,
  blob,
  ellipse,
  placing,
  polygon,
  polygonAlong,
  polygonBetween,
  polyline,
  rectangle,
  scaled,
  segment,
  type Path,
} from '../../../scene/path.ts';
import { hatched, type Hatch } from '../hatching.ts';
import { INK, onPaper } from '../pigments.ts';

/** A piece of ornament, in sheet units. */
export interface Part {
  path: Path;
  colour: string;
  /** The side of it that is hatched, and the lines drawn on it. */
  shaded?: Path;
  lines?: Path;
  hatch?: Hatch;
}

const ROUNDING: Hatch = { angle: Math.PI + 0.6, shade: 0.6, reach: 0.5 };

export function washed(pigment: string, density: number = 0.62): string {
  return onPaper({ pigment, density });
}

/** Parts from back to front, lit from the upper left. */
export function carved(parts: readonly Part[]): Drawing {
  return parts.map(({ path, colour, shaded, lines = [], hatch = ROUNDING }) => [
    { path, fill: INK, matrix: placing([1.1, 1.2]) },
    filled(path, colour),
    shaded
      ? hatched({ path: shaded }, { angle: -0.8, shade: 0.7 }, 0.85)
      : hatched({ path }, hatch, 0.85),
    stroked(lines, INK, 0.6),
    stroked(path, INK, 0.85),
  ]);
}

/** The parts, and their images in a mirror: across for -1, 1 and down for 1, -1. */
export function mirrored(parts: readonly Part[], across: number = -1, down: number = 1): Part[] {
  const turned = (path: Path): Path => scaled(path, across, down);
  return parts.flatMap((part) => [
    part,
    {
      ...part,
      path: turned(part.path),
      shaded: part.shaded && turned(part.shaded),
      lines: part.lines && turned(part.lines),
    },
  ]);
}

/** A line that sets out at an angle and curls ever tighter, through `turn` radians clockwise. */
export function curl(from: Point, angle: number, length: number, turn: number): Point[] {
  const points = [from];
  for (let step = 0; step < 40; step++)
    points.push(around(points[step], angle + turn * ((step + 0.5) / 40) ** 2.6, length / 40));
  return points;
}

/** A scroll along a curl, with an eye at its end. */
export function volute(line: readonly Point[], width: number, colour: string): Part[] {
  const halfAt = (index: number): number =>
    (width / 2) * (0.3 + 0.7 * Math.sin((Math.PI * index) / line.length));
  const side = line.map((point, index) => {
    const [dx, dy] = tangentAt(line, index);
    return moved(point, [-dy, dx], halfAt(index));
  });
  return [
    {
      path: polygonAlong(line, halfAt),
      colour,
      shaded: polygonBetween(line, side),
      lines: polyline(line),
    },
    { path: ellipse(...line[line.length - 1], 0.36 * width), colour },
  ];
}

/** An acanthus leaf, lobed along a curl. */
export function leaf(line: readonly Point[], width: number, colour: string): Part {
  const halfAt = (index: number): number =>
    (width / 2) *
      Math.sin((Math.PI * index) / (line.length - 1)) ** 0.7 *
      (0.55 + (0.45 * (index % 8)) / 7) || 0;
  return { path: polygonAlong(line, halfAt), colour, lines: polyline(line.slice(0, -4)) };
}

/** The rolled end of a strap or a sheet, upright, with its spiral showing at the top. */
export function roll([x, y]: Point, radius: number, half: number, colour: string): Part[] {
  const spiral = Array.from({ length: 26 }, (_, step) =>
    around([x, y - half], step * 0.45, radius * (1 - step / 28), 0.6 * radius * (1 - step / 28)),
  );
  const hatch = { angle: Math.PI, shade: 0.7, reach: 0.6 };
  return [
    { path: ellipse(x, y + half, radius, 0.6 * radius), colour },
    { path: rectangle(x - radius, y - half, 2 * radius, 2 * half), colour, hatch },
    {
      path: ellipse(x, y - half, radius, 0.6 * radius),
      colour,
      shaded: [],
      lines: polyline(spiral),
    },
  ];
}

/** A scallop shell that opens upward from its hinge. */
export function shell(hinge: Point, radius: number, ribs: number, colour: string): Part {
  const at = (rib: number, share: number): Point =>
    around(hinge, -Math.PI / 2 + 2.9 * (rib / ribs - 0.5), 1.25 * radius * share, radius * share);
  const each = Array.from({ length: ribs }, (_, rib) => rib);
  return {
    path: blob([
      hinge,
      ...each.flatMap((rib) => [at(rib, 0.88), at(rib + 0.2, 1.04), at(rib + 0.8, 1.04)]),
      at(ribs, 0.88),
      hinge,
    ]),
    colour,
    shaded: each.map((rib) => polygon([hinge, at(rib + 0.6, 1), at(rib + 1, 0.9)])),
    lines: each.map((rib) => segment(hinge, at(rib, 0.9))),
  };
}
