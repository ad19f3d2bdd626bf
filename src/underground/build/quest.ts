import type { Mission, Objective } from '../../missions/grammar.ts';
import { layOut, spreadZones, vertexOf, type Graph } from '../../missions/layout.ts';
import type { Random } from '../../random/random.ts';

/** In the graphs of rooms and of chambers, these two come first. */
export const ENTRY = 0;
export const SANCTUM = 1;

export interface Passage {
  from: number;
  to: number;
  /** A `loop` could be left out, and nothing would be cut off. */
  type: 'open' | 'loop' | 'locked' | 'secret';
}

/** A mission laid on rooms. */
export interface Quest {
  mission: Mission;
  /** The room of each objective. */
  rooms: number[];
  /** Each room's zone; -1 if no passage reaches it. */
  zones: number[];
  passages: Passage[];
}

export interface QuestRules {
  /** The share of the loops that the locks allow which are dug. */
  loops: number;
  /** Whether a spare room may be hidden behind a secret door. */
  hides: (room: number) => boolean;
}

/**
 * Lays the mission from the entry, with its goal in the sanctum. The way that the layout finds for
 * the goal is left open, and the goal's gate goes between the sanctum and its furthest neighbour.
 */
export function questOn(
  mission: Mission,
  { points, links }: Graph,
  rules: QuestRules,
  random: Random,
): Quest | undefined {
  const outer = {
    points,
    links: links.map((others, room) =>
      room === SANCTUM ? [] : others.filter((other) => other !== SANCTUM),
    ),
  };
  const layout = layOut(mission, outer, random, [ENTRY]);
  if (!layout) return undefined;
  const goal = mission[mission.length - 1];
  const rooms = mission.map(({ id }) => vertexOf(layout, id));
  layout.zones[rooms[goal.id]] = mission[goal.from].zone;
  const { zones, hangsFrom } = spreadZones(layout, outer);

  const stages = mission.filter(({ main }) => main).map(({ zone }) => zone);
  const progress = (room: number): number => stages.indexOf(zones[room]);
  const [antechamber] = links[SANCTUM].filter((room) => room !== ENTRY && progress(room) >= 0).sort(
    (a, b) => progress(b) - progress(a),
  );
  if (antechamber === undefined) return undefined;
  [rooms[goal.id], zones[SANCTUM], hangsFrom[SANCTUM]] = [SANCTUM, goal.zone, antechamber];
  for (const way of layout.ways)
    way.slice(1).forEach((room, step) => (hangsFrom[room] = way[step]));

  const spare = random
    .shuffled(points.map((_, room) => room))
    .filter((room) => zones[room] >= 0 && !rooms.includes(room) && !hangsFrom.includes(room));
  const hidden = spare.find(rules.hides);
  const passages = hangsFrom.flatMap((from, to): Passage[] =>
    from < 0
      ? []
      : [
          {
            from,
            to,
            type: to === hidden ? 'secret' : zones[from] === zones[to] ? 'open' : 'locked',
          },
        ],
  );
  links.forEach((others, from) => {
    for (const to of others) {
      const taken =
        hangsFrom[from] === to || hangsFrom[to] === from || from === hidden || to === hidden;
      if (
        from < to &&
        !taken &&
        zones[from] >= 0 &&
        zones[from] === zones[to] &&
        random.chance(rules.loops)
      )
        passages.push({ from, to, type: 'loop' });
    }
  });
  return { mission, rooms, zones, passages };
}

export function objectiveIn({ mission, rooms }: Quest, room: number): Objective | undefined {
  return mission[rooms.indexOf(room)];
}

/** For each room, those that a passage joins it to. */
export function linksOf({ zones, passages }: Quest): number[][] {
  const links = zones.map((): number[] => []);
  for (const { from, to } of passages) {
    links[from].push(to);
    links[to].push(from);
  }
  return links;
}
