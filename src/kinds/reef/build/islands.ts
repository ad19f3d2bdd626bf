import { arc, DIAL, turned } from '../../../geometry/dial.ts';
import { resampled, smoothed } from '../../../geometry/line.ts';
import { distance, mix, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { depthIn, distanceTo } from '../../../grid/distance.ts';
import { flood } from '../../../grid/search.ts';
import { randomDirection } from '../../../random/direction.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { lattice, type Disc, type Draft, type Sheet } from './draft.ts';
import { FORMS, type Mass } from './forms.ts';

/** The land, and the lines along which reefs will grow. */
export interface Islands extends Omit<Draft, 'reef'> {
  /** Reefs with no way through, and broken ones. */
  barriers: Point[][];
  shoals: Point[][];
  /** Each cell's distance from the nearest barrier. */
  fromBarrier: Float32Array;
}

// Lengths are in units.
const WARP = { wavelength: 42, reach: 6.5 };
const COAST = {
  wavelength: 15,
  reach: 4.6,
  crinkle: { tropical: 0.8, volcanic: 1.5, kelp: 2.2, ice: 1.7 },
};
const BERTH_RADIUS = 12;
const HAVEN_RADII = [10.5, 13] as const;
const CAY_GIRTH = 3;
/** Of the island that is added for a volcano, where the form has none large enough. */
const CONE_GIRTH = 9;

/** Draws the theme's form on the sheet, with as many closed reefs as the mission has gates. */
export function layIslands(sheet: Sheet, gates: number, random: Random): Islands {
  const { grid, unit, theme } = sheet;
  const form = FORMS[theme.form](random.fork('form'));
  const angle = randomDirection(random.fork('angle'));
  const sways = ['east', 'south'].map((name) =>
    gradientNoise(random.fork(name), WARP.wavelength * unit, 2),
  );
  const onSheet = (point: Point): Point => {
    const [x, y] = turned(point, angle);
    return [((x + 1) * grid.width) / 2, ((y + 1) * grid.height) / 2];
  };
  const warped = (line: Point[], reach: number = WARP.reach): Point[] =>
    resampled(smoothed(line, 2), 0.5).map(([x, y]) =>
      moved([x, y], [sways[0](x, y), sways[1](x, y)], reach * unit),
    );
  const drawn = (line: Point[]): Point[] => warped(line.map(onSheet));

  const mass = new Uint8Array(grid.size);
  for (const { spine, girths } of form.masses) heap(sheet, mass, { spine: drawn(spine), girths });
  const divider = form.divider.length > 0 ? [drawn(form.divider)] : [];
  const barriers = form.barriers.map(drawn);
  const outer = traced(sheet, barriers);
  const offings = form.offings
    .map((point) => grid.cellAt(...onSheet(point)))
    .filter((cell) => !outer[cell]);
  const { steps } = flood(grid, offings, (cell) => !outer[cell] && !mass[cell]);
  const ocean = grid.mask((cell) => steps[cell] >= 0);
  const shoals = gates < 3 ? divider : [];
  if (gates >= 3) barriers.push(...divider);

  const taken = traced(sheet, [...barriers, ...shoals]).map((mark, cell) => mark | mass[cell]);
  const finder = new RoomFinder(sheet, taken, random.fork('room'));
  const berths = [0, 1].map(() =>
    finder.take(BERTH_RADIUS, BERTH_RADIUS + 1, (cell) => (ocean[cell] ? 4 : 0)),
  );

  const own = random.fork('haven');
  const [wide, tall] = [own.between(...HAVEN_RADII) * unit, HAVEN_RADII[0] * unit];
  const haven = finder.take(own.between(7, 13), HAVEN_RADII[1] + 3, (cell) =>
    berths.some(({ at }) => distance(at, grid.centre(cell)) < 24 * unit) ? -9 : 0,
  ).at;
  grid.disc(haven, tall, (cell) => (ocean[cell] = mass[cell] = 0));
  barriers.push(warped(arc(haven, [wide, tall]), 2.5));
  if (own.chance(0.55)) {
    const first = own.int(10, 15);
    const spine = warped(
      arc(haven, [wide + 2 * unit, tall + 2 * unit], first, first + own.int(8, 14)),
      2.5,
    );
    heap(sheet, mass, { spine, girths: [2, 4, 5.5, 4, 2] });
  }
  finder.reserve({ at: haven, radius: wide + 3 * unit });

  if (
    theme.waters === 'volcanic' &&
    form.masses.every(({ girths }) => Math.max(...girths) < CONE_GIRTH)
  ) {
    const { at } = finder.take(CONE_GIRTH + 3, CONE_GIRTH + 3);
    grid.disc(at, CONE_GIRTH * unit, (cell) => (mass[cell] = 1));
  }
  const extra = Math.round((form.islets * grid.size) / (128 * 96 * unit * unit));
  for (let count = 0; count < extra + 2; count++) {
    const { at, radius } = finder.take(9, 3);
    if (radius < 8 * unit) continue;
    const spine = warped(
      [-1, 1].map(() => moved(at, own.pick(DIAL), 4.5 * unit)),
      2,
    );
    if (count % 2 === 0 && count < 2 * extra)
      heap(sheet, mass, { spine, girths: [2.5, own.between(3, 5.5), 2.5] });
    else shoals.push(spine);
  }

  const fromBarrier = distanceTo(grid, traced(sheet, barriers));
  const land = coastOf(sheet, mass, fromBarrier, form.cays, random.fork('coast'));
  return { ...sheet, land, ocean, haven, berths, barriers, shoals, fromBarrier };
}

/** Marks the cells that lines pass through. */
export function traced({ grid }: Sheet, lines: readonly Point[][]): Uint8Array {
  const marks = new Uint8Array(grid.size);
  for (const line of lines)
    for (const [x, y] of resampled(line, 0.5))
      if (grid.inset(x, y) > -1) marks[grid.cellAt(x, y)] = 1;
  return marks;
}

function heap({ grid, unit }: Sheet, mass: Uint8Array, { spine, girths }: Mass): void {
  resampled(spine, 2 * unit).forEach((point, index, { length }) => {
    const place = (index / length) * (girths.length - 1);
    const girth = mix(girths[Math.floor(place)], girths[Math.floor(place) + 1], place % 1);
    grid.disc(point, girth * unit, (cell) => (mass[cell] = 1));
  });
}

/** Frets the masses into bays and headlands, and raises cays along the barriers. */
function coastOf(
  { grid, unit, theme }: Sheet,
  mass: Uint8Array,
  fromBarrier: Float32Array,
  cays: number,
  random: Random,
): Uint8Array {
  const [inside, outside] = [depthIn(grid, mass), distanceTo(grid, mass)];
  const fret = noiseField(grid, random, COAST.wavelength * unit, 3);
  const crinkle = noiseField(grid, random, 5 * unit, 2);
  const sand = noiseField(grid, random, 13 * unit, 2);
  return grid.mask((cell) => {
    const cay = Math.min(CAY_GIRTH, (sand[cell] + cays - 0.62) * 7);
    return (
      (inside[cell] - outside[cell]) / unit +
        COAST.reach * fret[cell] +
        COAST.crinkle[theme.waters] * crinkle[cell] >
        0 ||
      (cay > 1 && fromBarrier[cell] < (cay + 0.6 * crinkle[cell]) * unit)
    );
  });
}

/** Hands out patches of empty water. */
class RoomFinder {
  readonly #sheet: Sheet;
  readonly #room: Float32Array;
  readonly #spots: Point[];
  readonly #random: Random;
  readonly #taken: Disc[] = [];

  constructor(sheet: Sheet, taken: Uint8Array, random: Random) {
    this.#sheet = sheet;
    this.#room = distanceTo(sheet.grid, taken);
    this.#spots = lattice(sheet.grid, 3 * sheet.unit);
    this.#random = random;
  }

  reserve(disc: Disc): void {
    this.#taken.push(disc);
  }

  /** A patch of up to `wanted` units' radius, whose middle is at least `inset` units from the edge. */
  take(wanted: number, inset: number, liking: (cell: number) => number = () => 0): Disc {
    const { grid, unit } = this.#sheet;
    const radiusAt = (at: Point): number =>
      this.#taken.reduce(
        (least, other) => Math.min(least, distance(at, other.at) - other.radius),
        Math.min(wanted * unit, this.#room[grid.cellAt(...at)]),
      );
    const at =
      best(this.#spots, (spot) =>
        grid.inset(...spot) < inset * unit
          ? -Infinity
          : radiusAt(spot) / unit + liking(grid.cellAt(...spot)) + this.#random.next(),
      ) ?? this.#spots[0];
    const disc = { at, radius: radiusAt(at) };
    this.reserve(disc);
    return disc;
  }
}
