import { between, distance, moved, type Point } from '../../geometry/point.ts';
import { flood } from '../../grid/search.ts';
import type { ReefPlace, Sight } from '../../map/reef.ts';
import type { Unnamed } from '../../map/types.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { bestOf, lattice, seaRoom, type Disc, type Draft } from './draft.ts';
import type { Pass } from './passes.ts';
import type { Call } from './quest.ts';
import { DIAL } from '../../geometry/dial.ts';

// Lengths are in units.
const SPAN = { usual: 10, harbour: 13, goal: 12, centrepiece: 15 };
const SWINGING_ROOM = 2.2;
/** Places this far apart gain nothing by being further. */
const WELL_APART = 36;
const LONG_PASSAGE = 110;
const FAIR_DETOUR = 30;
const GATE_RADIUS = 7;
const CANDIDATES = 240;
/** A sight lies north of its anchorage, or to one side, so that it does not hide it. */
const BEARINGS = [12, 15, 18, 21, 0].map((mark) => DIAL[mark]);
/** These stand on the reef, in the water. */
const AWASH: readonly Sight[] = [
  'giant-clam',
  'drowned-temple',
  'siren-rock',
  'sea-arch',
  'beset-ship',
];

/** The part of the sheet that a place's picture covers. */
export function pictureOf({ stand: [x, y], span }: Pick<ReefPlace, 'stand' | 'span'>): Disc {
  return { at: [x, y - 0.25 * span], radius: 0.55 * span };
}

export function surroundsOf({ jambs }: Pass, unit: number): Disc {
  return { at: between(...jambs, 0.5), radius: GATE_RADIUS * unit };
}

/**
 * Finds each place an anchorage in its zone, far from the others, with a shore or a reef beside it
 * for its sight. `crowding`, from 0 to 1, is how far pictures may be shrunk and pressed together.
 */
export function settlePlaces(
  draft: Draft,
  calls: readonly Call[],
  passes: readonly Pass[],
  zones: Int8Array,
  crowding: number,
  random: Random,
): Unnamed<ReefPlace>[] | undefined {
  const { grid, unit, land, reef, berths } = draft;
  const room = seaRoom(draft);
  const taken: Disc[] = [...passes.map((pass) => surroundsOf(pass, unit)), berths[0]];
  const spots = random.shuffled(lattice(grid, 1.5 * unit)).filter(([x, y]) => {
    const clear = room[grid.cellAt(x, y)];
    return (
      clear >= Math.max(1.9, SWINGING_ROOM * unit) &&
      clear < 12 * unit &&
      grid.inset(x, y) > 4 * unit
    );
  });

  const settled = new Map<string, Unnamed<ReefPlace>>();

  const stepsFrom = (point: Point): Int32Array =>
    flood(grid, [grid.cellAt(...point)], (cell) => room[cell] > 0).steps;
  const fromGates = passes.map(({ cells }) => stepsFrom(cells[cells.length >> 1]));
  let last: { zone: number; anchorage: Point } | undefined;

  // The goal has the least choice, so it goes first. Rewards go last, into the gaps.
  const queue = ['goal', 'start', 'call', 'reward'].flatMap((role) =>
    calls.filter((call) => call.role === role),
  );
  for (const { zone, ...call } of queue) {
    const behind =
      call.role !== 'call'
        ? undefined
        : last?.zone === zone
          ? stepsFrom(last.anchorage)
          : fromGates[zone - 1];
    /** In units: how much a call here would add to the way from the last one to the next gate. */
    const detourTo = (cell: number): number =>
      behind
        ? (behind[cell] + fromGates[zone][cell] - behind[grid.cellAt(...passes[zone].cells[0])]) /
          unit
        : 0;
    const span = spanOf(call) * unit * (1 - 0.4 * crowding);
    const awash = AWASH.includes(call.sight);
    const sites = spots
      .filter((spot) => zones[grid.cellAt(...spot)] === zone)
      .slice(0, CANDIDATES)
      .flatMap((anchorage) =>
        BEARINGS.map(([east, south]) => ({
          anchorage,
          stand: moved(
            anchorage,
            [east * (0.6 * span + 2.6 * unit + 1), south * (0.4 * span + 2.6 * unit + 1)],
            1,
          ),
        })),
      );
    const site = bestOf(sites, ({ anchorage, stand }) => {
      const { at, radius } = pictureOf({ stand, span });
      if (grid.inset(...at) < radius + 2.5 * unit || room[grid.cellAt(...anchorage)] === 0)
        return -Infinity;
      let gap = Infinity;
      for (const other of taken)
        gap = Math.min(
          gap,
          distance(at, other.at) - radius - other.radius,
          distance(anchorage, other.at) - other.radius - unit,
        );
      if (gap < (call.role === 'goal' ? -2 : 1.5) * unit) return -Infinity;
      let apart = WELL_APART * unit;
      for (const other of settled.values()) apart = Math.min(apart, distance(stand, other.stand));
      const under = [-0.35, 0, 0.35].map((share) => grid.cellAt(stand[0] + share * span, stand[1]));
      const footing = under.reduce(
        (sum, cell) => sum + (land[cell] ? (awash ? -6 : 3.5) : reef[cell] ? 2 : 0),
        0,
      );
      const inBerth = distance(at, berths[1].at) < radius + berths[1].radius;
      const cell = grid.cellAt(...anchorage);
      const voyage =
        call.role === 'start'
          ? 0.12 * Math.min(LONG_PASSAGE, fromGates[0][cell] / unit)
          : -0.22 * Math.max(0, detourTo(cell) - FAIR_DETOUR);
      return (apart + Math.min(gap, 6 * unit)) / unit + footing + voyage - (inBerth ? 16 : 0);
    });
    if (!site) return undefined;

    const { anchorage, stand } = site;
    raiseFooting(draft, { stand, span, anchorage, awash }, passes, room, random.fork(call.id));
    last = { zone, anchorage };
    taken.push(pictureOf({ stand, span }), { at: anchorage, radius: 2.5 * unit });
    settled.set(call.id, {
      ...call,
      x: Math.floor(anchorage[0]),
      y: Math.floor(anchorage[1]),
      stand,
      span,
    });
  }
  return calls.flatMap(({ id }) => settled.get(id) ?? []);
}

/** Raises a cay under a sight, with a lobe or two so that it is no mere plinth; or a reef, if it stands awash. */
function raiseFooting(
  { grid, unit, land, reef }: Draft,
  {
    stand,
    span,
    anchorage,
    awash,
  }: { stand: Point; span: number; anchorage: Point; awash: boolean },
  passes: readonly Pass[],
  room: Float32Array,
  random: Random,
): void {
  const fret = gradientNoise(random, 4.5 * unit, 2);
  const lobes = [0.36, 0.26].map((size) => ({
    at: moved(stand, random.pick(DIAL), span * random.between(0.45, 0.6)),
    radius: size * span,
  }));
  const gates = passes.map((pass) => surroundsOf(pass, unit).at);
  grid.disc(stand, 1.2 * span, (cell) => {
    const [x, y] = grid.centre(cell);
    const offAnchorage = distance([x, y], anchorage) - Math.max(1.5, SWINGING_ROOM * unit);
    if (offAnchorage < 0 || gates.some((gate) => distance([x, y], gate) < 5.5 * unit)) return;
    const plot = 0.57 * span - distance([x, stand[1] + (y - stand[1] + 0.03 * span) * 1.45], stand);
    const lobe = Math.min(
      offAnchorage - 2 * unit,
      Math.max(...lobes.map(({ at, radius }) => radius - distance([x, y], at))),
    );
    const inside = (awash ? plot : Math.max(plot, lobe)) / unit;
    if (!awash && inside + 0.9 * fret(x, y) > 0) land[cell] = 1;
    if (land[cell] || inside + 1.8 * fret(y, x) > (awash ? 0 : -1))
      [reef[cell], room[cell]] = [Math.max(reef[cell], 0.35), 0];
  });
}

export function anchorageOf({ x, y }: Pick<ReefPlace, 'x' | 'y'>): Point {
  return [x + 0.5, y + 0.5];
}

function spanOf({ centrepiece, role }: Omit<Call, 'zone'>): number {
  if (centrepiece) return SPAN.centrepiece;
  return role === 'start' ? SPAN.harbour : role === 'goal' ? SPAN.goal : SPAN.usual;
}
