import type { Random } from '../random/random.ts';
import type { Difficulty } from '../spec/types.ts';

export type ObjectiveType = 'start' | 'key' | 'chest' | 'find' | 'enemy' | 'enter' | 'goal';

/**
 * A node of a mission. `from` makes the mission a tree of ways; with `needs` it is an acyclic graph,
 * as both only ever point to earlier objectives.
 */
export interface Objective {
  /** Its index in the mission. The start is first and the goal last. */
  id: number;
  type: ObjectiveType;
  /** The objective whose way leads here; -1 for the start. */
  from: number;
  /** If not empty, a gate on the way in stays shut until these are done. */
  needs: number[];
  /** True on the way from start to goal. */
  main: boolean;
  /** Objectives of one zone have no gate between them. */
  zone: number;
}

export type Mission = readonly Objective[];

/** What a kind of level can hold. */
export interface MissionShape {
  /** Side branches may be two objectives deep, and chests may have locks of their own. */
  vaults?: boolean;
  /** Objectives may be ways into a cave or a dungeon. */
  entrances?: boolean;
  /** Fewer gates than the difficulty would have. */
  mostGates?: number;
}

/**
 * Legner's grammar, with locks added as Dormans has them. Capitalised symbols are rewritten. `[` and
 * `]` hold a side branch, `!` makes the last objective a need of the next `lock`, and `lock` gates
 * the objective after it.
 */
const RULES: Record<
  string,
  readonly (readonly [production: string, weight: number, needs?: keyof MissionShape])[]
> = {
  Chapter: [['Errand lock Threshold', 1]],
  Errand: [
    ['[ Prize ! ]', 5],
    ['[ Prize ! ] [ key ! ]', 2],
    ['[ enemy key ! ]', 3, 'vaults'],
  ],
  Prize: [
    ['key', 6],
    ['find', 2],
    ['enemy', 1],
    ['enter', 9, 'entrances'],
  ],
  Threshold: [
    ['enemy', 2],
    ['find', 1],
  ],
  Aside: [
    ['[ chest ]', 3],
    ['[ find ]', 2],
    ['[ enter ]', 9, 'entrances'],
    ['[ enemy chest ]', 2, 'vaults'],
    ['[ key ! ] [ lock chest ]', 2, 'vaults'],
  ],
};

const PLANS: Record<Difficulty, { gates: number; objectives: readonly [number, number] }> = {
  easy: { gates: 1, objectives: [5, 6] },
  normal: { gates: 2, objectives: [7, 8] },
  hard: { gates: 3, objectives: [9, 11] },
};

/** A mission that is longer and more branched the harder it is. */
export function missionOf(difficulty: Difficulty, shape: MissionShape, random: Random): Mission {
  const {
    gates,
    objectives: [fewest, most],
  } = PLANS[difficulty];
  const chapters = Math.min(gates, shape.mostGates ?? gates);
  const expand = (symbol: string): string[] => {
    if (!(symbol in RULES)) return [symbol];
    const allowed = RULES[symbol].filter(([, , needs]) => needs === undefined || shape[needs]);
    return random
      .weighted(allowed, ([, weight]) => weight)[0]
      .split(' ')
      .flatMap(expand);
  };
  // Most sentences are of a right length, so this ends within a few draws.
  for (;;) {
    const parts = Array.from({ length: chapters }, () => expand('Chapter'));
    const wanted = random.int(fewest, most);
    let mission = read(parts);
    while (mission.length < wanted) {
      random.pick(parts).unshift(...expand('Aside'));
      mission = read(parts);
    }
    if (mission.length <= most) return mission;
  }
}

/** Turns the chapters' words into objectives. The last threshold is the goal. */
function read(chapters: readonly string[][]): Objective[] {
  const mission: Objective[] = [{ id: 0, type: 'start', from: -1, needs: [], main: true, zone: 0 }];
  const junctions: number[] = [];
  let [here, zones, locked] = [0, 1, false];
  let needs: number[] = [];
  for (const word of chapters.flat().with(-1, 'goal')) {
    if (word === '[') junctions.push(here);
    else if (word === ']') here = junctions.pop() ?? 0;
    else if (word === '!') needs.push(here);
    else if (word === 'lock') locked = true;
    else {
      const zone = locked ? zones++ : mission[here].zone;
      mission.push({
        id: mission.length,
        type: word as ObjectiveType,
        from: here,
        needs: locked ? needs : [],
        main: junctions.length === 0,
        zone,
      });
      if (locked) [needs, locked] = [[], false];
      here = mission.length - 1;
    }
  }
  return mission;
}
