import { spaced, type Point } from '../../geometry/point.ts';
import type { Material, Tone } from '../../scene/materials.ts';
import { polygon, rectangle, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { flatTop } from './forms.ts';
import { arch, sampled } from './outlines.ts';
import type { SymbolPen } from './symbol-pen.ts';

/** A building's two ground axes, in three-quarter view. */
export const ALONG: Point = [0.9, -0.21];
export const BACK: Point = [-0.72, -0.33];

/** Where a point of a building appears: along its length, back across its width, and up. */
export function spot(along: number, back: number, up: number): Point {
  return [along * ALONG[0] + back * BACK[0], along * ALONG[1] + back * BACK[1] - up];
}

export type Walling = 'plain' | 'masonry' | 'timber' | 'logs' | 'planks';

export interface Block {
  length: number;
  width: number;
  height: number;
  material: Material;
  walling?: Walling;
}

/** Pens on the two walls in view, each with its origin at the middle of the wall's foot. */
export interface Faces {
  end: SymbolPen;
  side: SymbolPen;
}

export function facesOf(art: SymbolPen, length: number, width: number): Faces {
  return {
    end: art.plane(spot(-length / 2, 0, 0), [-BACK[0], -BACK[1]]),
    side: art.plane(spot(0, -width / 2, 0), ALONG),
  };
}

/** A few stones picked out, to stand for them all. */
export function masonry(
  wall: SymbolPen,
  width: number,
  height: number,
  material: Material,
  tone: Tone,
): void {
  const marks: Path[] = [];
  for (let row = 0; (row + 1) * 3.2 < height; row++) {
    for (let x = -width / 2 + 0.6 + (row % 2) * 2.4; x + 5 < width / 2; x += 5) {
      if (!wall.random.chance(wall.grand ? 0.55 : 0.36)) continue;
      const y = -row * 3.2 - 0.6;
      if (tone !== 'shade' && wall.random.chance(0.5)) {
        wall.patch(rectangle(x, y - 2.6, 4.6, 2.6), material, tone === 'mid' ? 'light' : 'mid');
      }
      marks.push(trace`M${x} ${y}L${x + 5} ${y}M${x + 1.6} ${y}L${x + 1.6} ${y - 2.6}`);
    }
  }
  wall.stroke(marks, 0.25, 'void');
}

function timbers(wall: SymbolPen, width: number, height: number): void {
  const posts = spaced(-width / 2 + 0.5, width / 2 - 0.5, Math.round(width / 5.5) + 1);
  const rail = height > 12 ? -height / 2 : 0;
  const beams = [
    ...posts.map((x) => segment([x, 0], [x, -height])),
    ...[rail, -height + 0.4].map((y) => segment([-width / 2, y], [width / 2, y])),
    segment([posts[0], rail], [posts[1], -height]),
    segment([-posts[0], rail], [-posts[1], -height]),
  ];
  wall.stroke(beams, 0.75, 'trunk');
}

export function dress(wall: SymbolPen, width: number, solid: Block, tone: Tone): void {
  const { height, walling, material } = solid;
  if (walling === 'masonry') masonry(wall, width, height, material, tone);
  if (walling === 'timber') timbers(wall, width, height);
  if (walling === 'logs') {
    const courses = spaced(-1.6, 0.6 - height, Math.round(height / 2.2));
    const logs = courses.map((y) => segment([-width / 2 - 1, y], [width / 2 + 1, y]));
    wall.stroke(logs, 0.5, 'trunk', 'shade');
  }
  if (walling === 'planks') {
    const joints = spaced(-width / 2, width / 2, Math.round(width / 2.4));
    const planks = joints.map((x) => segment([x, 0], [x, -height]));
    wall.stroke(planks, 0.35, 'trunk', 'shade');
  }
}

/** A flat-topped box on the origin, whose walls lean in to `taper` of their span. */
export function block(art: SymbolPen, solid: Block, taper: number = 1): Faces {
  const { length, width, height, material } = solid;
  const corners = (share: number, up: number): Point[] =>
    [-1, 1].flatMap((along) =>
      [along, -along].map((back) =>
        spot((along * length * share) / 2, (-back * width * share) / 2, up),
      ),
    );
  const [[left, near, right], top] = [corners(1, 0), corners(taper, height)];
  const lean = (1 - taper) / 2 / height;
  const faces = {
    end: art.plane(spot(-length / 2, 0, 0), [-BACK[0], -BACK[1]], spot(-length * lean, 0, -1)),
    side: art.plane(spot(0, -width / 2, 0), ALONG, spot(0, -width * lean, -1)),
  };
  art.outlined(() => {
    art.shape(polygon([left, near, top[1], top[0]]), material, art.dimFlank(-1));
    art.shape(polygon([near, right, top[2], top[1]]), material, art.dimFlank(1));
    flatTop(art, polygon(top), material);
  });
  dress(faces.end, (width * (1 + 2 * taper)) / 3, solid, art.dimFlank(-1));
  dress(faces.side, (length * (1 + 2 * taper)) / 3, solid, art.dimFlank(1));
  return faces;
}

/** A window whose sill is at (x, y). */
export function litWindow(wall: SymbolPen, x: number, y: number, width = 2.4, height = 3.8): void {
  wall.shape(arch(x, y, width, height), 'window');
  wall.glow(x, y - height / 2, 4 + height);
}

export function door(wall: SymbolPen, x: number, width: number, height: number): void {
  if (width > 5) wall.shape(arch(x, 0, width + 3, height + 1.6), 'stone', 'light');
  wall.shape(arch(x, 0, width, height), 'trunk');
  const joints = [-width / 4, 0, width / 4].map((at) => segment([x + at, 0], [x + at, 1 - height]));
  if (width > 5) wall.line(joints);
}

/** The toothed top edge of a wall, left to right. */
export function crenels(width: number, y: number, tooth: number = 3.4): Point[] {
  const edges = spaced(-width / 2, width / 2, 2 * Math.max(2, Math.round(width / tooth / 2 + 0.5)));
  return edges.flatMap((x, index): Point[] => {
    return (index % 2 ? [3, 0] : [0, 3]).map((up) => [x, y - up]);
  });
}

/** The stepped top edge of a fallen wall, left to right, passing through `heights`. */
export function breach(art: SymbolPen, width: number, heights: readonly number[]): Point[] {
  const edges = spaced(0, 1, Math.round(width / 3.6) + 1);
  return edges.slice(1).flatMap((to, index): Point[] => {
    const y = -sampled(heights, (edges[index] + to) / 2) + art.random.spread(2.2);
    return [edges[index], to].map((share) => [(share - 0.5) * width, y]);
  });
}

/** A flat stone wall under any top edge, with its thickness showing along the top. */
export function rampart(wall: SymbolPen, top: Point[], tone: Tone): void {
  const under = (edge: Point[]): Path =>
    polygon([[top[0][0], 0], ...edge, [top[top.length - 1][0], 0]]);
  wall.outlined(() => {
    wall.shape(under(top.map(([x, y]) => [x, y - 1.4])), wall.snowy ? 'snow' : 'stone', 'light');
    wall.shape(under(top), 'stone', tone);
  });
  for (let x = top[0][0]; x + 9 < -top[0][0]; x += 9) {
    const lowest = Math.max(...top.filter(([at]) => at > x - 4 && at < x + 15).map(([, y]) => y));
    masonry(wall.at(x + 5.5, 0), 11, -lowest, 'stone', tone);
  }
}

/** A flight of steps that climbs from the origin. */
export function steps(art: SymbolPen, width: number, height: number, taper: number = 0.8): void {
  const half = (share: number): number => (width / 2) * (1 - share * (1 - taper));
  art.shape(
    trace`M${-half(0)} 0L${-half(1)} ${-height} ${half(1)} ${-height} ${half(0)} 0Z`,
    'stone',
    'light',
    'fine',
  );
  const treads = spaced(0, 1, Math.round(height / 2.2) + 1).slice(1, -1);
  art.line(
    treads.map((share) => segment([-half(share), -share * height], [half(share), -share * height])),
  );
}
