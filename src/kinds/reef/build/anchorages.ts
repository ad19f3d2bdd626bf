import { DIAL } from '../../../geometry/dial.ts';
import { between, distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import type { Unnamed } from '../../../map/types.ts';
import type { Random } from '../../../random/random.ts';
import type { ReefPlace, Sight } from '../map.ts';
import { coneOf } from './ashore.ts';
import { lattice, seaRoom, type Disc, type Draft } from './draft.ts';
import {
  fairwayFrom,
  pictureOf,
  surroundsOf,
  SWINGING_ROOM,
  withCay,
  type SightSite,
} from './sites.ts';
import type { Pass } from './passes.ts';
import type { Call } from './quest.ts';

// Lengths are in units.
const SPANS = { start: 13, goal: 12, call: 10, reward: 10, centrepiece: 15 };
/** Places this far apart gain nothing by being further, except on a long sheet. */
const WELL_APART = 36;
const FURTHEST_OFFSHORE = 12;
const LONG_PASSAGE = 110;
const FAIR_DETOUR = 30;
/** What a site is worth, against a unit of distance from the nearest place. */
const WORTH = {
  land: 3.5,
  reef: 2,
  aground: -6,
  inland: -7,
  inBerth: -16,
  passage: 0.12,
  detour: -0.22,
};
const CANDIDATES = 160;
const TRIES = 6;
/** A sight lies north of its anchorage, or to one side, so that it does not hide it. */
const BEARINGS = [12, 15, 18, 21, 0].map((mark) => DIAL[mark]);
const AWASH: readonly Sight[] = [
  'giant-clam',
  'drowned-temple',
  'siren-rock',
  'sea-arch',
  'beset-ship',
];
/** The goal has the least choice, so it goes first. Rewards go last, into the gaps. */
const TURNS = ['goal', 'start', 'call', 'reward'];

/**
 * Finds each place an anchorage in its zone, far from the others, and gives its sight ground that
 * shuts no channel. `crowding`, from 0 to 1, is how far pictures may be shrunk to fit.
 */
export function settlePlaces(
  draft: Draft,
  calls: readonly Call[],
  passes: readonly Pass[],
  zones: Int8Array,
  crowding: number,
  random: Random,
): Unnamed<ReefPlace>[] | undefined {
  const { grid, unit, theme, berths } = draft;
  const room = seaRoom(draft);
  const spots = random.shuffled(
    lattice(grid, 2 * unit).filter(([x, y]) => {
      const clear = room[grid.cellAt(x, y)];
      return (
        clear >= Math.max(1.9, SWINGING_ROOM * unit) &&
        clear < FURTHEST_OFFSHORE * unit &&
        grid.inset(x, y) > 4 * unit
      );
    }),
  );
  const gates = passes.map((pass) => surroundsOf(pass, unit));
  const fromGates = gates.map(({ at }) => fairwayFrom(draft, at));
  const taken = [...gates, berths[0], ...(theme.waters === 'volcanic' ? coneOf(draft) : [])];
  const settled = new Map<string, SightSite>();
  // Steps from wherever the course last put in.
  let [fairway] = fromGates;
  let lastZone = -1;

  for (const call of TURNS.flatMap((turn) => calls.filter(({ role }) => role === turn))) {
    const { id, role, zone } = call;
    const behind = (zone === lastZone || zone === 0 ? fairway : fromGates[zone - 1]).steps;
    const voyageWorth = (cell: number): number => {
      if (role === 'start')
        return WORTH.passage * Math.min(LONG_PASSAGE, fromGates[0].steps[cell] / unit);
      if (role !== 'call') return 0;
      const detour =
        behind[cell] + fromGates[zone].steps[cell] - behind[grid.cellAt(...gates[zone].at)];
      return WORTH.detour * Math.max(0, detour / unit - FAIR_DETOUR);
    };
    const span = SPANS[call.centrepiece ? 'centrepiece' : role] * unit * (1 - 0.4 * crowding);
    const others = [...settled.values()];
    let options = spots
      .filter(
        ([x, y]) => zones[grid.cellAt(x, y)] === zone && fairway.steps[grid.cellAt(x, y)] >= 0,
      )
      .slice(0, CANDIDATES)
      .flatMap((anchorage) => sitesAbout(anchorage, span, unit, AWASH.includes(call.sight)))
      .map((site) => ({
        site,
        worth:
          worthOf(draft, site, taken, others, role === 'goal' ? -2 : 1.5) +
          voyageWorth(grid.cellAt(...site.anchorage)),
      }));

    for (let tries = 0; !settled.has(id); tries++) {
      const site = best(options, ({ worth }) => worth)?.site;
      if (!site || tries === TRIES) return undefined;
      const raised = withCay(draft, site, passes, random.fork(id));
      const left = fairwayFrom(raised, site.anchorage);
      const calling = [...gates.map(({ at }) => at), ...others.map(({ anchorage }) => anchorage)];
      if (
        left.cells.length > fairway.cells.length - 3 * span * span &&
        calling.every((point) => left.steps[grid.cellAt(...point)] >= 0)
      ) {
        Object.assign(draft, raised);
        [fairway, lastZone] = [left, zone];
        taken.push(pictureOf(site), { at: site.anchorage, radius: 2.5 * unit });
        settled.set(id, site);
      } else
        options = options.filter((option) => distance(option.site.stand, site.stand) > span / 2);
    }
  }
  return calls.flatMap(({ id, role, objective, content, centrepiece, sight }) => {
    const site = settled.get(id);
    if (!site) return [];
    const [x, y] = site.anchorage.map(Math.floor);
    return {
      id,
      role,
      x,
      y,
      objective,
      content,
      centrepiece,
      sight,
      stand: site.stand,
      span: site.span,
    };
  });
}

function sitesAbout(anchorage: Point, span: number, unit: number, awash: boolean): SightSite[] {
  const offing = 2.6 * unit + 1;
  return BEARINGS.map(([east, south]) => ({
    anchorage,
    span,
    awash,
    stand: [
      anchorage[0] + east * (0.6 * span + offing),
      anchorage[1] + south * (0.4 * span + offing),
    ],
  }));
}

/** `-Infinity` if it is off the sheet, or less than `leastGap` units from something `taken`. */
function worthOf(
  { grid, unit, land, reef, berths }: Draft,
  site: SightSite,
  taken: readonly Disc[],
  others: readonly SightSite[],
  leastGap: number,
): number {
  const { anchorage, stand, span, awash } = site;
  const { at, radius } = pictureOf(site);
  if (grid.inset(at[0], at[1]) < radius + 2.5 * unit) return -Infinity;
  let gap = 6 * unit;
  for (const other of taken)
    gap = Math.min(
      gap,
      distance(at, other.at) - radius - other.radius,
      distance(anchorage, other.at) - other.radius - unit,
    );
  if (gap < leastGap * unit) return -Infinity;

  let apart = Math.max(WELL_APART * unit, grid.width / 5, grid.height / 5);
  for (const other of others) apart = Math.min(apart, distance(stand, other.stand));
  let worth = (apart + gap) / unit;
  if (land[grid.cellAt(...between(stand, anchorage, 0.7))]) worth += WORTH.inland;
  for (const share of [-0.35, 0, 0.35]) {
    const cell = grid.cellAt(stand[0] + share * span, stand[1]);
    if (land[cell]) worth += awash ? WORTH.aground : WORTH.land;
    else if (reef[cell]) worth += WORTH.reef;
  }
  return worth + (distance(at, berths[1].at) < radius + berths[1].radius ? WORTH.inBerth : 0);
}
