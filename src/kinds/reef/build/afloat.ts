import { alongCurve } from '../../../geometry/bezier.ts';
import { DIAL } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { distance, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Random } from '../../../random/random.ts';
import {
  FEET_IN_A_FATHOM,
  type Chart,
  type Creature,
  type Sighting,
  type Sounding,
} from '../map.ts';
import type { ReefTheme } from '../themes.ts';
import { lattice, type Disc, type Draft } from './draft.ts';
import { anchorageOf, pictureOf, surroundsOf } from './sites.ts';

type Charted = Pick<Chart, 'places' | 'gates' | 'course' | 'walkable' | 'depths' | 'wind' | 'rose'>;

// Lengths are in units.
const SIZES = { monster: 10, ship: 5.6, boat: 2.6, hulk: 3.6, creature: 3.6 };
const NAME = { length: 26, room: 1.8 };
const SOUNDING = { room: 1.5, shoalSpacing: 4, deepSpacing: 6, deepFeet: 150 };
const CREATURES: Record<ReefTheme['waters'], Creature[]> = {
  tropical: ['dolphins', 'turtle', 'ray', 'fish', 'sharks'],
  volcanic: ['sharks', 'ray', 'whale', 'fish'],
  kelp: ['seals', 'whale', 'fish', 'orcas', 'dolphins'],
  ice: ['narwhals', 'orcas', 'whale', 'seals'],
};

/** Fills the open water, largest things first: the monster, the ship, names, sea life and soundings. */
export function fillWaters(
  draft: Draft,
  chart: Charted,
  random: Random,
): Pick<Chart, 'sightings' | 'regions' | 'soundings'> {
  const { grid, unit, theme, ocean } = draft;
  const room = roomLeft(draft, chart);
  const roomAt = (point: Point): number => room[grid.cellAt(...point)];
  const take = ({ at, radius }: Disc): void =>
    grid.disc(at, radius + SIZES.monster * unit, (cell) => {
      room[cell] = Math.min(room[cell], distance(at, grid.centre(cell)) - radius);
    });
  const spots = lattice(grid, 2 * unit);

  const sightings: Sighting[] = [];
  const sight = (
    type: Sighting['type'],
    wanted: number,
    least: number,
    liking: (spot: Point) => number,
  ): void => {
    const at = best(spots, (spot) =>
      roomAt(spot) < least * wanted * unit || grid.inset(...spot) < 1.15 * wanted * unit
        ? -Infinity
        : 3 * Math.min(wanted, roomAt(spot) / unit) + liking(spot),
    );
    if (!at) return;
    const size = Math.min(wanted * unit, Math.max(0.6 * wanted * unit, roomAt(at) * 1.15));
    const sails = type === 'ship' || type === 'boat';
    const east =
      sails && Math.abs(chart.wind[0]) > 0.1 ? chart.wind[0] > 0 : at[0] < grid.width / 2;
    sightings.push({ type, at, size, facing: east ? 1 : -1 });
    take({ at, radius: size + unit });
  };
  const alone = (spot: Point): number =>
    sightings.reduce((least, { at }) => Math.min(least, distance(at, spot) / unit), 40) / 8 +
    random.next();
  const near = (point: Point) => (spot: Point) => -distance(point, spot) / unit / 8;

  if (theme.monster !== 'none')
    sight(theme.monster, SIZES.monster, 0, (spot) => 4 * ocean[grid.cellAt(...spot)]);
  sight('ship', SIZES.ship, 0, near(anchorageOf(chart.places[0])));
  const regions = (['sea', 'lake'] as const).flatMap((type) => {
    const lines = spots
      .filter(
        (spot) =>
          ocean[grid.cellAt(...spot)] === Number(type === 'sea') && roomAt(spot) > NAME.room * unit,
      )
      .flatMap((spot) =>
        [0, 2, 22, 4, 20].map((mark) =>
          [-3, -2, -1, 0, 1, 2, 3].map((step) =>
            moved(spot, DIAL[mark], (step * NAME.length * unit) / 6),
          ),
        ),
      );
    const clearance = (line: Point[]): number =>
      line.reduce((least, point) => Math.min(least, roomAt(point) / unit), 5);
    const spine = best(
      lines,
      (line) => clearance(line) - Math.abs(line[0][1] - line[6][1]) / unit / 9,
    );
    if (!spine || clearance(spine) < NAME.room) return [];
    for (const at of resampled(spine, 3 * unit)) take({ at, radius: 2 * unit });
    return [{ type, spine }];
  });
  sight('hulk', SIZES.hulk, 0.8, (spot) => alone(spot) - roomAt(spot) / unit);
  if (theme.monster === 'none') sight('ship', SIZES.ship * 0.85, 1, alone);
  for (const creature of random.shuffled(CREATURES[theme.waters]))
    sight(creature, SIZES.creature, 1, alone);
  for (let count = 0; count < 2 && theme.weather !== 'gale'; count++)
    sight('boat', SIZES.boat, 1, (spot) => alone(spot) - 3 * ocean[grid.cellAt(...spot)]);

  return {
    sightings,
    regions,
    soundings: soundingsOf(draft, chart, room, random.fork('soundings')),
  };
}

/** Each cell's distance from the edge and from all that is on the chart so far. */
function roomLeft(
  { grid, unit }: Draft,
  { walkable, places, gates, course, rose }: Charted,
): Float32Array {
  const taken = grid.mask((cell) => !walkable[cell] || grid.inset(...grid.centre(cell)) < 1);
  const discs = [
    rose,
    ...places.flatMap((place) => [
      pictureOf(place),
      { at: anchorageOf(place), radius: 1.5 * unit },
    ]),
    ...gates.map((gate) => surroundsOf(gate, unit)),
  ];
  for (const { at, radius } of discs) grid.disc(at, radius, (cell) => (taken[cell] = 1));
  for (const { curve } of course)
    for (const point of alongCurve(curve, 0.7)) taken[grid.cellAt(...point)] = 1;
  return distanceTo(grid, taken);
}

/** Casts of the lead, closer together where the water is shoal. */
function soundingsOf(
  { grid, unit }: Draft,
  { depths }: Charted,
  room: Float32Array,
  random: Random,
): Sounding[] {
  const sounded = new Uint8Array(grid.size);
  const soundings: Sounding[] = [];
  for (const at of random.shuffled(lattice(grid, unit))) {
    const cell = grid.cellAt(...at);
    if (sounded[cell] || room[cell] < Math.max(1.3, SOUNDING.room * unit)) continue;
    soundings.push({ at, fathoms: Math.round(depths[cell] / FEET_IN_A_FATHOM) });
    const spacing = depths[cell] > SOUNDING.deepFeet ? SOUNDING.deepSpacing : SOUNDING.shoalSpacing;
    grid.disc(at, spacing * unit, (near) => (sounded[near] = 1));
  }
  return soundings;
}
