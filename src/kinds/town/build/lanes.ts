import { areaOf, chordOf, encloses, longestSide, meanOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { offset, resampled, smoothed } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import type { Random } from '../../../random/random.ts';
import { addStreet, isVillage, STREET_WIDTHS, type Draft } from './draft.ts';
import type { Edge } from './mesh.ts';
import { mayBeStreet } from './route.ts';
import { shoreAt } from './terrain.ts';
import { distanceToLine, runsOf } from './tools.ts';

/** Square cells over which a block is cut by an alley. */
const LARGEST_BLOCK = 165;
/** How far a village lane may bow, as a share of its length. */
const VILLAGE_SAG = 0.17;

/** Makes lanes of the town's other edges, and quays of its banks. */
export function layLanes(draft: Draft, random: Random): void {
  const { mesh, terrain, theme } = draft;
  const village = isVillage(theme);
  const wanted = ({ cells }: Edge): boolean => {
    const urban = cells.filter((cell) => cell.urban).length;
    if (cells.some(({ anchor }) => anchor && (!village || anchor.use !== 'castle'))) return true;
    return random.chance([0, 0.55, village ? 0.9 : 1][urban]);
  };
  const lanes = mesh.edges.filter((edge) => !edge.carries && mayBeStreet(edge) && wanted(edge));
  for (const lane of lanes) lane.carries = 'lane';
  const leadsNowhere = (vertex: number): boolean =>
    mesh.spokes[vertex].filter(({ carries }) => carries && (!village || carries !== 'water'))
      .length < 2;
  for (let stub; (stub = lanes.find(({ carries, ends }) => carries && ends.some(leadsNowhere)));)
    stub.carries = undefined;

  const isClear = (point: Point): boolean =>
    shoreAt(terrain, point) > 1 && isClearOfWalls(draft, point);
  for (const { ends } of lanes.filter(({ carries }) => carries)) {
    const runs = runsOf(resampled(mesh.pointsOf(ends), 0.5), isClear);
    const run = cheapest(runs, ({ length }) => -length) ?? [];
    if (run.length < 3) continue;
    const [from, to] = [run[0], run[run.length - 1]];
    const sag = village ? random.spread(VILLAGE_SAG) * distance(from, to) : 0;
    const bend = moved(between(from, to, 0.5), rightOf(heading(from, to)), sag);
    const bowed = smoothed([from, bend, to], 2);
    addStreet(draft, 'lane', village && bowed.every(isClear) ? bowed : [from, to]);
  }

  const town = mesh.cells.filter(({ urban }) => urban).map(({ ring }) => mesh.pointsOf(ring));
  const isQuay = (point: Point): boolean =>
    town.some((ring) => encloses(ring, point)) && isClearOfWalls(draft, point);
  for (const bank of village && terrain.river ? [] : terrain.banks) {
    const line = offset(bank, () => STREET_WIDTHS.quay / 2);
    for (const run of runsOf(line, isQuay)) if (run.length > 3) addStreet(draft, 'quay', run);
  }
}

function isClearOfWalls({ walls, towers }: Draft, point: Point): boolean {
  return (
    towers.every(({ at, radius }) => distance(at, point) > radius + 1) &&
    walls.every(({ points }) => distanceToLine(point, points) > 2)
  );
}

/** Cuts each large block across its longest side, so that its middle has a frontage too. */
export function cutAlleys(draft: Draft): void {
  if (isVillage(draft.theme)) return;
  for (const { use, block, outline } of draft.wards) {
    if (!['homes', 'crafts', 'merchants', 'docks'].includes(use)) continue;
    if (block.length === 0 || areaOf(block) < LARGEST_BLOCK) continue;
    if (draft.places.some(({ at }) => encloses(outline, at))) continue;
    const chord = chordOf(outline, meanOf(block), rightOf(heading(...longestSide(block))));
    const runs = runsOf(
      chord ? resampled(chord, 0.5) : [],
      (point) => shoreAt(draft.terrain, point) > 1 && isClearOfWalls(draft, point),
    );
    if (runs.length !== 1 || runs[0].length <= 8) continue;
    const line = [runs[0][0], runs[0][runs[0].length - 1]];
    // A landmark in the next ward may reach over the edge.
    if (draft.occupied.allows(line, STREET_WIDTHS.alley / 2)) addStreet(draft, 'alley', line);
  }
}
