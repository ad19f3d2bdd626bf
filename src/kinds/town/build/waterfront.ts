import { piecesOf, reversed } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { hermite, resampled, tangentAt } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Deck, FixtureType } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { Claims } from './claims.ts';
import { addDeck, STREET_WIDTHS, type Draft } from './draft.ts';
import { BANK_STEP, shoreAt } from './terrain.ts';

const PIER_WIDTH = 1.5;
const MOLE_WIDTH = 2.2;
/** Half a hull's length, in cells. */
const HULL = 1.3;

/** Adds moles, piers and whatever floats. */
export function buildWaterfront(draft: Draft, random: Random): void {
  const { terrain, theme } = draft;
  const harbour = theme.form === 'harbour';
  const frozen = theme.temperature === 'freezing' && theme.water !== 'coast';
  const afloat = new Claims(terrain.grid);
  for (const { from, to, width } of draft.decks) afloat.add([from, to], width / 2 + 1.5);
  for (const { at, radius } of draft.towers) afloat.add([at], radius + 0.5);
  for (const { foot } of draft.crags) afloat.addLine(foot, 2);
  const isFree = (points: Point[], margin: number): boolean =>
    afloat.allows(points, margin) &&
    draft.occupied.allows(points, margin) &&
    points.every((at) => terrain.grid.inset(...at) > 2);
  const build = (deck: Deck): void => {
    addDeck(draft, deck);
    afloat.add([deck.from, deck.to], deck.width / 2);
  };
  const craft = (sailing: number): FixtureType =>
    !frozen && random.chance(sailing) ? 'sailboat' : 'boat';
  const moor = (type: FixtureType, at: Point, way: Point): void => {
    const hull = [moved(at, way, -HULL), moved(at, way, HULL)];
    if (hull.some((end) => shoreAt(terrain, end) > -0.6) || !isFree(hull, 0.5)) return;
    draft.fixtures.push({ type, at, heading: way });
    afloat.add(hull, type === 'boat' ? 0.5 : 1);
  };

  const quays = draft.streets.filter(({ rank }) => rank === 'quay').map(({ points }) => points);
  for (const line of harbour && !terrain.river ? molesOf(draft, quays.flat(), random) : []) {
    if (!isFree(line.slice(-1), 2) || line.slice(2).some((at) => shoreAt(terrain, at) > -1))
      continue;
    if (!piecesOf(line).every((piece) => isFree([...piece], 1.2))) continue;
    for (const [from, to] of piecesOf(line)) build({ type: 'mole', width: MOLE_WIDTH, from, to });
    draft.fixtures.push({ type: 'beacon', at: line[line.length - 1] });
  }
  const stride = Math.round((harbour ? 6 : 11) / BANK_STEP);
  for (const quay of quays) {
    for (let index = 2; index < quay.length - 1; index += stride + random.int(0, 2)) {
      const along = tangentAt(quay, index, 2);
      const out = reversed(rightOf(along));
      const from = moved(quay[index], out, STREET_WIDTHS.quay / 2 - 0.5);
      const length = terrain.river
        ? 0
        : terrain.spacing * random.between(0.3, harbour ? 0.62 : 0.4);
      const to = moved(from, out, length);
      if (length > 0 && shoreAt(terrain, to) < -2 && isFree([from, to], 1.6)) {
        build({ type: 'pier', width: PIER_WIDTH, from, to });
        for (const side of [-1.5, 1.5]) {
          const berth = moved(between(from, to, random.between(0.55, 0.9)), along, side);
          if (random.chance(0.75)) moor(craft(0.4), berth, out);
        }
      } else moor(craft(0.3), moved(from, out, 1.9), along);
    }
  }
  launchShips(draft, afloat, random);
  // Boats may be frozen in at their moorings, but none is out on the ice.
  const shallows = terrain.grid.cells((cell) => !frozen && terrain.shore[cell] < -1.8);
  for (let count = Math.min(7, Math.ceil(shallows.length / 220)); count > 0; count--) {
    const way = heading([0, 0], [random.pick([-1, 1]), random.spread(0.6)]);
    moor(
      theme.water === 'spring' ? 'boat' : 'sailboat',
      terrain.grid.centre(random.pick(shallows)),
      way,
    );
  }
}

/** Two arms that curve out from the quay toward each other. */
function molesOf({ terrain }: Draft, quay: readonly Point[], random: Random): Point[][] {
  if (quay.length < 20) return [];
  const roots = [random.between(0.06, 0.3), random.between(0.7, 0.94)].map((share) =>
    Math.floor(quay.length * share),
  );
  const span = distance(quay[roots[0]], quay[roots[1]]);
  const seaward = rightOf(heading(quay[roots[1]], quay[roots[0]]));
  return roots.map((root, side) => {
    const from = quay[root];
    const out = reversed(rightOf(tangentAt(quay, root, 2)));
    const toward = heading(from, quay[roots[1 - side]]);
    const length = Math.min(span * (side ? 0.24 : 0.38), terrain.spacing * 2.2);
    // On a headland the other root lies over land, so the arm runs out to sea and hooks.
    const overLand = shoreAt(terrain, moved(from, toward, span / 2)) > 0;
    const to = overLand
      ? moved(moved(from, out, length * 0.75), toward, length * 0.3)
      : moved(moved(from, toward, length), seaward, length * (side ? 0.3 : 0.42));
    const [leaving, arriving] = [out, toward].map((way) => moved([0, 0], way, length));
    const line = Array.from({ length: 13 }, (_, step) =>
      hermite(from, leaving, to, arriving, step / 12),
    );
    return resampled(line, 2);
  });
}

function launchShips({ terrain, theme, props }: Draft, afloat: Claims, random: Random): void {
  const { grid, shore, spacing } = terrain;
  if (theme.water !== 'coast' && theme.water !== 'lake') return;
  const size = spacing * 0.3;
  const deeps = grid.cells((cell) => shore[cell] < -size - 1);
  const freezing = theme.temperature === 'freezing';
  if (deeps.length === 0 || (freezing && theme.water === 'lake')) return;
  let ships =
    theme.form === 'harbour' ? (theme.water === 'coast' ? 4 : 2) : theme.water === 'coast' ? 1 : 0;
  for (let tries = 0; tries < 90; tries++) {
    const [x, y] = grid.centre(random.pick(deeps));
    const mast: Point[] = [
      [x, y - size * 1.4],
      [x, y],
    ];
    if (
      ships > 0 &&
      mast.every((end) => grid.inset(...end) > size + 1) &&
      afloat.allows(mast, size) &&
      shoreAt(terrain, mast[0]) < -1
    ) {
      props.push({ type: 'ship', x, y, size: size * random.between(0.8, 1.05) });
      afloat.add(mast, size * 1.2);
      ships--;
    } else if (freezing && tries > 55 && afloat.allows([[x, y]], 2)) {
      props.push({ type: 'floe', x, y, size: random.between(0.9, 2) });
      afloat.add([[x, y]], 2);
    }
  }
}
