import { offset, resampled, tangentAt } from '../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../geometry/point.ts';
import type { Door } from '../map.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { spaced } from '../../symbols/kit/outlines.ts';
import { setCentred } from '../../styles/shared/lettering/text.ts';
import { filled } from '../../draw/markup.ts';
import { ellipse, polygon, polyline, type Path } from '../../scene/path.ts';
import { Pen } from '../../scene/pen.ts';
import { speckle } from './outline.ts';
import type { Scene } from './scene.ts';

/** A rectangle along a line, so much to each side of it. */
export function strip(from: Point, to: Point, half: number): Path {
  const [dx, dy] = heading(from, to);
  return polygon([
    moved(from, [dy, -dx], half),
    moved(to, [dy, -dx], half),
    moved(to, [-dy, dx], half),
    moved(from, [-dy, dx], half),
  ]);
}

const HALF_SPAN = 6.4;

/** Winding plank bridges, with a rope and posts along each side. */
export function drawBridges({ map, style }: Scene): string {
  const pen = new Pen(style);
  const half = HALF_SPAN;
  const [shadows, beams, posts, pale, dark]: Path[][] = [[], [], [], [], []];
  for (const bridge of map.bridges) {
    const line = resampled(bridge.map(inUnits), 2.5);
    const rails = [-1, 1].map((side) => offset(line, () => side * half * 0.9));
    shadows.push(
      polygon([...rails[0], ...rails[1].toReversed()].map(([x, y]) => [x + 1.5, y + 3])),
    );
    line.forEach((point, index) => {
      const [dx, dy] = tangentAt(line, index);
      const ends = [-1, 1].map((side) =>
        moved(point, [dy, -dx], side * (half + 0.5 * speckle(point[0] + side, point[1]))),
      );
      (speckle(...point) > 0 ? pale : dark).push(strip(ends[0], ends[1], 1.15));
    });
    for (const rail of rails) {
      beams.push(polyline(rail));
      posts.push(...resampled(rail, 22).map((post) => ellipse(...post, 1.05)));
    }
  }
  pen.shadow(shadows.join(''));
  pen.shape(dark.join(''), 'wood', 'mid', 'hair');
  pen.shape(pale.join(''), 'wood', 'light', 'hair');
  pen.stroke(beams.join(''), 0.55, 'trunk', 'shade');
  pen.shape(posts.join(''), 'trunk', 'mid', 'hair');
  return pen.svg();
}

function drawDoor(pen: Pen, { type, ...ends }: Door): void {
  const [from, to] = [inUnits(ends.from), inUnits(ends.to)];
  const along = heading(from, to);
  const middle = between(from, to, 0.5);
  const jambs = (size: number): Path =>
    [from, to]
      .map((end) => strip(moved(end, along, -size), moved(end, along, size), size * 1.25))
      .join('');
  const bars = (radius: number): Path =>
    spaced(0, 1, Math.round(distance(from, to) / 2.6) + 1)
      .map((share) => ellipse(...between(from, to, share), radius))
      .join('');
  if (type === 'bars') {
    // Seen from the south, a grille that runs east to west shows its height.
    const rise = along[0] ? 5.4 : 0;
    const uprights = spaced(0, 1, Math.round(distance(from, to) / 2) + 1).map((share) =>
      between(from, to, share),
    );
    const raised = (point: Point, share: number): Point => moved(point, [0, -1], rise * share);
    pen.stroke(
      [0, 0.8].map((share) => polyline([raised(from, share), raised(to, share)])).join(''),
      rise ? 0.8 : 1.1,
      'void',
    );
    pen.stroke(
      uprights
        .map((foot) =>
          polyline(
            rise ? [foot, raised(foot, 1)] : [moved(foot, [1, 0], -1.1), moved(foot, [1, 0], 1.1)],
          ),
        )
        .join(''),
      0.75,
      'void',
    );
  } else if (type === 'door') {
    pen.shape(strip(from, to, 1.5), 'wood', 'mid', 'hair');
    pen.line(
      [0.32, 0.68]
        .map((share) =>
          strip(between(from, to, share - 0.01), between(from, to, share + 0.01), 1.5),
        )
        .join(''),
    );
    pen.shape(jambs(1.3), 'stone', 'light', 'hair');
  } else {
    pen.shape(strip(from, to, 2.9), 'void');
    pen.shape(strip(from, to, 2), 'gold', 'mid', 'hair');
    pen.patch(bars(0.55), 'void');
    pen.shape(jambs(2), 'stone', 'light', 'fine');
    pen.shape(ellipse(...middle, 2.7), 'gold', 'light', 'hair');
    pen.patch(
      ellipse(middle[0], middle[1] - 0.5, 0.85) +
        polygon([
          [middle[0], middle[1] - 0.6],
          [middle[0] + 0.8, middle[1] + 1.6],
          [middle[0] - 0.8, middle[1] + 1.6],
        ]),
      'void',
    );
  }
}

/** Doors, bars and gates; a secret door is a piece of wall with an S on it. */
export function drawDoors({ map, style, look, typecase }: Scene): string {
  const pen = new Pen(style);
  let hidden = '';
  for (const door of map.doors) {
    const middle = between(door.from, door.to, 0.5);
    if (door.type !== 'secret') {
      drawDoor(pen, door);
    } else {
      const [x, y] = inUnits(middle);
      const [paper, ink] = style.coloured ? [look.floor, style.ink] : [style.paper, style.ink];
      hidden +=
        filled(strip(inUnits(door.from), inUnits(door.to), 2.2), ink) +
        filled(ellipse(x, y, 4.4), ink) +
        filled(ellipse(x, y, 3.7), paper) +
        typecase.print(setCentred('S', { face: 'roman', size: CELL * 0.8 }, [x, y + 2.6]), ink);
    }
  }
  return pen.svg() + hidden;
}
