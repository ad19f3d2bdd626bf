import { nearestIndex, tangentAt } from '../../../geometry/line.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import type { Gatehouse } from '../map.ts';
import type { Mission } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import { endOf, WAY_STEP, type Way } from './ways.ts';

// In spacings.
const SPAN = 0.44;
const ROOM = { fork: 0.36, place: 0.62, gate: 1.1 };
/** The length of road beside which one more place can usually be found room. */
const ROAD_PER_PLACE = 1.3;
/** A gatehouse faces the viewer, so it suits a road that runs at least this much north or south. */
const STEEP = 0.6;
const DRAWS = 60;

/** How many places each zone of a mission needs, besides the start and the goal. */
export function placesWanted(mission: Mission): number[] {
  const wanted = Array.from({ length: mission[mission.length - 1].zone + 1 }, () => 0);
  for (const { zone } of mission.slice(1, -1)) wanted[zone]++;
  return wanted;
}

/** Stands the mission's gates on the main way, so that each chapter has the road and the branches that it needs. */
export function siteGatehouses(
  mission: Mission,
  ways: readonly Way[],
  spacing: number,
  random: Random,
): Gatehouse[] | undefined {
  const [{ points }, ...branches] = ways;
  const wanted = placesWanted(mission);
  const forks = branches.map((branch) => nearestIndex(points, branch.points[0]));
  const ends = [points[0], ...ways.map(endOf)];
  // A place's picture stands up from its spot, and would hide a gate behind it.
  const isClear = (at: Point): boolean =>
    ends.every(([x, y]) => distance(at, [x, y - 0.2 * spacing]) > ROOM.place * spacing) &&
    forks.every((fork) => distance(at, points[fork]) > ROOM.fork * spacing);
  const sites = [...points.keys()].filter((index) => index % 2 === 0 && isClear(points[index]));
  if (sites.length === 0) return undefined;

  const costOf = (gates: number[]): number => {
    const bounds = [0, ...gates, points.length];
    const crowded = gates.some(
      (gate, index) =>
        index > 0 && distance(points[gate], points[gates[index - 1]]) < ROOM.gate * spacing,
    );
    const misfits = wanted.map((count, zone) => {
      const [first, last] = bounds.slice(zone);
      const branching = forks.filter((fork) => fork > first && fork < last).length;
      const room = branching + ((last - first) * WAY_STEP) / (ROAD_PER_PLACE * spacing);
      return Math.max(0, count + 0.7 - room) + (count > 0 && branching === 0 ? 0.5 : 0);
    });
    const slants = gates.map(
      (gate) => 9 * Math.max(0, STEEP + 0.2 - Math.abs(tangentAt(points, gate, 4)[1])),
    );
    return crowded ? Infinity : [...misfits, ...slants].reduce((sum, cost) => sum + cost);
  };
  const [best] = Array.from({ length: DRAWS * (wanted.length - 1) }, () => {
    const gates = wanted
      .slice(1)
      .map(() => random.pick(sites))
      .sort((a, b) => a - b);
    return { gates, cost: costOf(gates) };
  })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
  return best?.gates.map((gate) => ({
    at: points[gate],
    heading: tangentAt(points, gate, 4),
    span: SPAN * spacing,
    along: gate / points.length,
  }));
}

export function facesTheViewer({ heading }: Gatehouse): boolean {
  return Math.abs(heading[1]) >= STEEP;
}
