import type { Rgb } from '../shared/colour.ts';
import type { Cartoon, Piece } from './cartoon.ts';
import { scaled } from './colours.ts';
import { PITCH, type Guides } from './guides.ts';
import { colourAt, type Colouring, type Pavement } from './pavement.ts';
import { TREATMENTS, type Sort } from './subjects.ts';
import { lotAt } from './lots.ts';

/** How light each course is, in turn, so that the way they run shows from afar. */
const STRIPES: Partial<Record<Sort, readonly number[]>> = {
  water: [1.06, 1, 0.93, 0.98],
  rock: [1.42, 0.72, 0.85, 1, 1.1, 0.9],
  ground: [0.94, 1.03, 1, 1.02, 1, 1],
  floor: [0.93, 1.03, 1, 1.03],
  cliff: [1.12, 0.84, 1, 1.06, 0.74, 0.96, 1.1],
  farmland: [1.08, 0.86],
};

function striped({ subject, colour }: Piece, course: number): Colouring {
  const stripes = STRIPES[subject.sort];
  if (!stripes) return colour;
  const lightness = stripes[course % stripes.length];
  return (x, y): Rgb => scaled(colourAt(colour, x, y), lightness);
}

/** Courses that echo shores, roads and figures: each follows one contour of the distance from them. */
export function layEchoes(pavement: Pavement, cartoon: Cartoon, guides: Guides): void {
  const follow = (startX: number, startY: number, course: number, size: number): void => {
    const level = (course + 0.5) * size;
    const reach = 0.4 * size;
    for (const way of [1, -1]) {
      let [x, y, east, south] = [startX, startY, 0, 0];
      for (let step = 0, misses = 0; misses < 2; step++) {
        const length = step === 0 ? size : size * (0.82 + 0.38 * lotAt(x, y));
        x += (east * length) / 2;
        y += (south * length) / 2;
        const dx = (guides.at(x + reach, y) - guides.at(x - reach, y)) / (2 * reach);
        const dy = (guides.at(x, y + reach) - guides.at(x, y - reach)) / (2 * reach);
        const slope = Math.sqrt(dx * dx + dy * dy);
        const astray = level - guides.at(x, y);
        if (slope < 0.3 || Math.abs(astray) > 0.45 * size) break;
        x += (astray * dx) / slope;
        y += (astray * dy) / slope;
        east = (-way * dy) / slope;
        south = (way * dx) / slope;
        const piece = cartoon.pieceAt(x, y);
        if (!piece.broad || piece.subject.size !== size) break;
        const colour = striped(piece, course);
        const isLaid =
          pavement.isBare(x, y) && pavement.lay(x, y, east, south, length, size, colour);
        misses = isLaid ? 0 : misses + 1;
        x += (east * length) / 2;
        y += (south * length) / 2;
      }
    }
  };
  for (let row = 0, sample = 0; row < guides.rows; row++)
    for (let column = 0; column < guides.columns; column++, sample++) {
      const x = column * PITCH;
      const y = row * PITCH;
      if (!pavement.isBare(x, y)) continue;
      const { broad, subject } = cartoon.pieceAt(x, y);
      const courses = guides.distances[sample] / subject.size;
      if (broad && courses < (subject.echoes ?? 0) && Math.abs((courses % 1) - 0.5) < 0.16)
        follow(x, y, Math.floor(courses), subject.size);
    }
}

type Lay = (x: number, y: number, angle: number, length: number, course: number) => void;
type Pattern = (pavement: Pavement, size: number, lay: Lay) => void;

/** Rows that rise and fall by so many stones, over a wavelength of so many. */
const rows =
  (rise: number, wavelength: number): Pattern =>
  ({ width, height, random }, size, lay) => {
    const turn = (2 * Math.PI) / (wavelength * size);
    for (let row = 0; (row - 2) * size < height + size; row++)
      for (let x = -random.next() * size; x < width + size;) {
        const length = size * random.between(0.82, 1.2);
        const angle = Math.atan(rise * size * turn * Math.cos(x * turn));
        const across = length * Math.cos(angle);
        const middle = x + across / 2;
        lay(middle, (row - 2 + rise * Math.sin(middle * turn)) * size, angle, length, row);
        x += across;
      }
  };

/** Upright courses of long stones, as in a rock face. */
const columns: Pattern = ({ width, height, random }, size, lay) => {
  for (let column = 0; column * size < width; column++)
    for (let y = -random.next() * size; y < height;) {
      const length = size * random.between(1.4, 2.2);
      lay((column + 0.5) * size, y + length / 2, Math.PI / 2, length, column);
      y += length;
    }
};

/** Overlapping fans, each of six courses. */
const fans: Pattern = ({ width, height }, size, lay) => {
  const radius = 6 * size;
  for (let row = Math.ceil(height / radius) + 1; row >= 0; row--)
    for (let x = (row % 2) * radius; x < width + radius; x += 2 * radius)
      for (let course = 0; course < 6; course++) {
        const ring = radius - (course + 0.5) * size;
        const count = Math.round((2 * Math.PI * ring) / size);
        for (let stone = 0; stone < count; stone++) {
          const angle = (2 * Math.PI * (stone + 0.5)) / count;
          const [dx, dy] = [ring * Math.sin(angle), -ring * Math.cos(angle)];
          // The two fans below hide the rest.
          if ((radius - Math.abs(dx)) ** 2 + (radius - dy) ** 2 > radius * radius)
            lay(x + dx, row * radius + dy, angle, (2 * Math.PI * ring) / count, course);
        }
      }
};

/** Fills the open ground that the echoes do not reach. */
export function layOpenGround(pavement: Pavement, cartoon: Cartoon): void {
  const { random } = pavement;
  const patterns: Partial<Record<Sort, Pattern>> = {
    water: rows(random.between(0.6, 1.1), random.between(11, 16)),
    ground: random.chance(0.6) ? fans : rows(0.3, 60),
    cliff: columns,
    rock: random.chance(0.75) ? fans : rows(1, 18),
  };
  const sorts = new Set(
    cartoon.pieces.flatMap(({ broad, subject }) => (broad ? subject.sort : [])),
  );
  for (const sort of sorts) {
    const { size } = TREATMENTS[sort];
    (patterns[sort] ?? rows(0, 1))(pavement, size, (x, y, angle, length, course) => {
      if (!pavement.isBare(x, y)) return;
      const piece = cartoon.pieceAt(x, y);
      if (piece.broad && piece.subject.sort === sort)
        pavement.lay(x, y, Math.cos(angle), Math.sin(angle), length, size, striped(piece, course));
    });
  }
}
