import { rgb } from '../shared/colour.ts';
import type { Cartoon, Piece } from './cartoon.ts';
import { scaled, STONES } from './colours.ts';
import { layCourse, stretchesOf } from './courses.ts';
import type { Pavement } from './pavement.ts';
import { areaOf, lengthOf, type Polyline } from './scan.ts';
import type { Sort } from './subjects.ts';

/** The breadth of a line within a figure, and the least area that is given one. */
const INNER_LINE = { breadth: 1.05, area: 130 };
const HAIRLINE = 1.1;
const HALO = 2.8;
const [MARBLE, GOLD, BASALT] = [STONES.marble, STONES.leaf, STONES.basalt].map(rgb);
/** It begins dark, or a pale centrepiece would melt into it. */
const NIMBUS = [BASALT, GOLD, GOLD, MARBLE];
const HALO_COURSES = { marble: 1, gold: NIMBUS.length, none: 0 };
const UNHALOED: readonly Sort[] = ['route', 'wall', 'rock', 'gate', 'landmark'];

/** Lays the outlines, and every piece that is not broad, from the front to the back. */
export function layFigures(pavement: Pavement, cartoon: Cartoon): void {
  const { pieces, shown } = cartoon;
  const shows = new Uint8Array(pieces.length);
  for (let pixel = 0; pixel < shown.length; pixel++) shows[shown[pixel]] = 1;
  for (let last = pieces.length - 1, first = last; last > 0; last = first) {
    while (first > 0 && pieces[first].subject === pieces[last].subject) first--;
    // A subject's outline goes down before its inside, so that it is never broken.
    for (let index = last; index > first; index--)
      if (shows[index] || pieces[index].broad) layOutline(pavement, cartoon, index);
    for (let course = 0; course < HALO_COURSES[pieces[last].subject.halo ?? 'none']; course++)
      for (let index = last; index > first; index--)
        if (shows[index]) layHalo(pavement, cartoon, index, course);
    for (let index = last; index > first; index--) {
      if (!shows[index] || pieces[index].broad) continue;
      for (const line of pieces[index].lines)
        (pieces[index].breadth ? layBand : layFace)(pavement, cartoon, index, line);
    }
  }
}

/** The part of a subject's outline that runs along one of its pieces. */
function layOutline(pavement: Pavement, cartoon: Cartoon, index: number): void {
  const { subject, lines, breadth, outline, slender } = cartoon.pieces[index];
  if (!outline) return;
  const weight = slender ? HAIRLINE : subject.outline;
  const length = Math.min(4.6, 1.2 * subject.size);
  // Most of it lies outside, or a small figure would be all outline.
  const out = weight * (slender ? 0.65 : subject.stands || breadth ? 0.36 : 0.15);
  for (const line of lines) {
    const stretches = stretchesOf(line, length);
    const sides = subject.stands && !breadth ? [-Math.sign(areaOf(line))] : [-1, 1];
    for (const side of sides)
      layCourse(pavement, stretches, {
        aside: side * (breadth / 2 + out),
        length,
        breadth: weight,
        colour: outline,
        belongs(x, y, rightX, rightY) {
          const dx = side * rightX;
          const dy = side * rightY;
          // A hill has no line at its foot.
          if (subject.sort === 'relief' && dy > 0.75) return false;
          const beyond = cartoon.indexAt(x + 0.8 * dx, y + 0.8 * dy);
          const other = cartoon.pieces[beyond].subject;
          if (beyond > index || other === subject) return false;
          if (subject.sort === 'water' && other.sort === 'river') return false;
          return cartoon.pieceAt(x - (out + 0.7) * dx, y - (out + 0.7) * dy).subject === subject;
        },
      });
  }
}

/** One of the courses that set a figure off from what is behind it. They give way to roads and walls. */
function layHalo(pavement: Pavement, cartoon: Cartoon, index: number, course: number): void {
  const { subject, lines, breadth, outline } = cartoon.pieces[index];
  if (!outline || breadth) return;
  const colour = subject.halo === 'gold' ? NIMBUS[course] : MARBLE;
  for (const ring of lines) {
    const area = areaOf(ring);
    if (Math.abs(area) < 14) continue;
    layCourse(pavement, stretchesOf(ring, 3.4), {
      aside: -Math.sign(area) * (0.8 * subject.outline + (course + 0.5) * HALO),
      length: 3.4,
      breadth: HALO,
      colour,
      belongs(x, y) {
        const beyond = cartoon.indexAt(x, y);
        const other = cartoon.pieces[beyond].subject;
        return (
          beyond < index &&
          other !== subject &&
          !UNHALOED.includes(other.sort) &&
          pavement.isBare(x, y)
        );
      },
    });
  }
}

function layBand(pavement: Pavement, cartoon: Cartoon, index: number, line: Polyline): void {
  const { subject, breadth, colour } = cartoon.pieces[index];
  const count = Math.max(1, Math.round(breadth / subject.size));
  const stretches = stretchesOf(line, subject.size);
  for (let course = 0; course < count; course++)
    layCourse(pavement, stretches, {
      aside: ((course + 0.5) / count - 0.5) * breadth,
      length: subject.size,
      breadth: breadth / count,
      colour,
      belongs: (x, y) => cartoon.indexAt(x, y) === index,
    });
}

/** Courses that follow a ring inward, or one stone if it is small. */
function layFace(pavement: Pavement, cartoon: Cartoon, index: number, ring: Polyline): void {
  const piece = cartoon.pieces[index];
  const { subject, colour, edged } = piece;
  const { size } = subject;
  const signed = areaOf(ring);
  const [area, inward] = [Math.abs(signed), Math.sign(signed)];
  const belongs = (x: number, y: number): boolean => cartoon.indexAt(x, y) === index;
  const thickness = (2 * area) / lengthOf(ring);
  if (area < 1.5 * size * size && thickness > 0.3 * Math.sqrt(area))
    return layWhole(pavement, piece, ring, area, belongs);

  const stretches = stretchesOf(ring, size);
  let from = 0;
  if (edged && area > INNER_LINE.area && subject.size < 3.5 && typeof colour !== 'function') {
    from = INNER_LINE.breadth / 2;
    layCourse(pavement, stretchesOf(ring, 1.3 * size), {
      aside: 0,
      length: size,
      breadth: INNER_LINE.breadth,
      colour: scaled(colour, 0.4),
      belongs: (x, y, rightX, rightY) => {
        const beyond = cartoon.indexAt(x - inward * rightX, y - inward * rightY);
        return (
          beyond < index &&
          cartoon.indexAt(x + inward * rightX, y + inward * rightY) >= index &&
          cartoon.pieceAt(x, y).subject === subject
        );
      },
    });
  }
  // The longest side first, since its stones are left whole.
  stretches.sort((a, b) => b.length - a.length);
  const breadth = Math.min(size, Math.max(1.3, 1.25 * thickness));
  for (let aside = from + breadth / 2; aside < 1.15 * thickness; aside += breadth)
    layCourse(pavement, stretches, {
      aside: inward * aside,
      length: size,
      breadth,
      colour,
      belongs: (x, y) => belongs(x, y) && pavement.isBare(x, y),
    });
}

/** One stone, as for a window or an eye, squared to the ring's longest side. */
function layWhole(
  pavement: Pavement,
  { colour }: Piece,
  ring: Polyline,
  area: number,
  belongs: (x: number, y: number) => boolean,
): void {
  let [x, y, east, south, longest] = [0, 0, 1, 0, 0];
  const count = ring.length / 2 - 1;
  for (let at = 2; at < ring.length; at += 2) {
    const [dx, dy] = [ring[at] - ring[at - 2], ring[at + 1] - ring[at - 1]];
    const side = Math.hypot(dx, dy);
    if (side > longest) [east, south, longest] = [dx / side, dy / side, side];
    x += ring[at] / count;
    y += ring[at + 1] / count;
  }
  const length = Math.max(longest, Math.sqrt(area));
  if (belongs(x, y)) pavement.lay(x, y, east, south, length + 0.3, area / length + 0.3, colour);
}

/** Cuts a stone for each hole that the courses have left. */
export function fillGaps(pavement: Pavement, cartoon: Cartoon): void {
  const { width, height, covered, tesserae } = pavement;
  for (let y = 0; y < height - 1; y++)
    for (let x = 0, pixel = y * width; x < width - 1; x++, pixel++) {
      if (covered[pixel] || covered[pixel + 1]) continue;
      if (covered[pixel + width] || covered[pixel + width + 1]) continue;
      const { subject, colour } = cartoon.pieceAt(x + 1, y + 1);
      const near = covered[pixel - width] || covered[pixel - 1] || tesserae.length;
      const { east, south } = tesserae[near - 1];
      const deep = pavement.isBare(x + 1, y + 2) && pavement.isBare(x + 1, y + 3) ? 2 : 1;
      pavement.lay(x + 1, y + deep, east, south, subject.size, subject.size, colour, 0.09);
    }
}
