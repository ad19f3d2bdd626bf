import type { Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { ellipse, polygon, polyline, segment, shifted, type Path } from '../../../scene/path.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import { arc, at, TURN, turns, wedge, type SetPieceSymbol } from './parts.ts';

/** Each ring has one gap, and a wall beside the next, so that the way goes nearly all round. */
export const labyrinth: SetPieceSymbol = (pen, random) => {
  const rings = random.int(4, 5);
  const pitch = 33 / (rings - 1);
  const walls: Path[] = [];
  let gap = TURN / 4;
  for (let ring = 0; ring < rings; ring++) {
    const radius = 42 - ring * pitch;
    walls.push(polyline(arc(gap + 4.6 / radius, gap + TURN - 4.6 / radius, radius)));
    const way = random.pick([-1, 1]);
    const bar = gap + way * random.between(0.6, 1.8);
    if (ring < rings - 1) walls.push(segment(at(bar, radius), at(bar, radius - pitch)));
    gap = bar + way * random.between(0.7, 1.6);
  }
  pen.shape(ellipse(0, 0, 44), random.pick(['void', 'cloth'] as const), 'shade', 'bold');
  pen.rod(walls, 3, 'wall', 'light');
  pen.shape(star(0, 0, 6, 8, 0.5), 'gold', 'light', 'hair');
};

export const dial: SetPieceSymbol = (pen, random) => {
  const hours = random.pick([8, 12, 16]);
  pen.shape(ellipse(0, 0, 44), 'gold', 'mid', 'bold');
  turns(hours).forEach((angle, hour) => {
    pen.shape(
      wedge(angle, angle + TURN / hours, 34, 42),
      hour % 2 ? 'wall' : 'gold',
      'light',
      'hair',
    );
    // The moon's phases go round the rim.
    const [x, y] = at(angle + TURN / hours / 2, 38);
    pen.patch(ellipse(x, y, 0.6 + 2.2 * Math.abs(Math.cos(angle / 2)), 2.8), 'void');
  });
  pen.shape(ellipse(0, 0, 33), 'void');
  pen.stroke([ellipse(0, 0, 12), ellipse(...at(random.between(0, TURN), 7), 23)], 0.7, 'gold');
  for (const angle of turns(random.int(4, 6), random.next())) {
    const stars = [0, 1, 2].map((step): Point => at(angle + 0.28 * step, random.between(15, 29)));
    pen.stroke(polyline(stars), 0.6, 'magic');
    pen.patch(
      stars.map((spot) => star(...spot, random.between(1.8, 3.4), 4, 0.4)),
      'snow',
    );
  }
  const now = random.between(0, TURN);
  for (const [angle, length] of [
    [now, 24],
    [now + random.between(0.4, 1), 36],
  ])
    pen.shape(
      polygon([at(angle, length), at(angle + 1.2, 4), at(angle + Math.PI, 9), at(angle - 1.2, 4)]),
      'gold',
      'light',
    );
  pen.shape(star(0, 0, 6, 12, 0.7), 'gold', 'mid', 'hair');
};

const BINDINGS: readonly Material[] = ['cloth', 'roof', 'gold', 'canvas', 'moss2'];

export const stacks: SetPieceSymbol = (pen, random) => {
  pen.shape(ellipse(0, 0, 44), 'wall', 'light', 'bold');
  const books = BINDINGS.map((): Path[] => []);
  const cases = random.pick([3, 4, 6]);
  for (const outer of [43, 29])
    for (const angle of turns(cases, random.next())) {
      const [from, to] = [angle + 4 / outer, angle + TURN / cases - 4 / outer];
      pen.shadow(shifted(wedge(from, to, outer - 9, outer), 1.6, 1.6));
      pen.shape(wedge(from, to, outer - 9, outer), 'trunk', 'shade');
      for (let spine = from + 1.4 / outer; spine < to - 3.6 / outer; spine += 3.2 / outer)
        if (random.chance(0.88))
          random
            .pick(books)
            .push(wedge(spine, spine + 2.5 / outer, outer - random.between(6, 8), outer - 1.4));
    }
  books.forEach((paths, binding) => pen.patch(paths, BINDINGS[binding], 'light'));
  pen.shape(ellipse(0, 0, 12), 'wood');
  for (const side of [-1, 1]) {
    pen.shape(
      polygon([
        [0, -4],
        [side * 7.5, -5.4],
        [side * 7.5, 4.2],
        [0, 5.6],
      ]),
      'canvas',
      'light',
      'hair',
    );
    pen.line([-2, 0.4, 2.8].map((y) => segment([side * 1.6, y], [side * 6, y - 0.8])));
  }
};
