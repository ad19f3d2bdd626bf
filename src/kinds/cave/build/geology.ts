import { distance, heading, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { SANCTUM } from '../../../underground/build/quest.ts';
import type { CaveTheme } from '../themes.ts';
import type { Shaping } from './hollow.ts';

/** How one sort of rock gives way. */
interface Geology {
  /** How many times longer than wide its chambers are, and their least and greatest radius against their spacing. */
  stretch: number;
  chambers: readonly [number, number];
  /** Chambers with flat sides. */
  faceted?: boolean;
  /** Half a tunnel's width in cells, and how far it swings aside against its length. */
  tunnels: number;
  meander: number;
  /** Tunnels follow two sets of joints, at right angles. */
  jointed?: boolean;
  roughness: number;
  /** The shares of possible loops that are open, of tunnels that are squeezes, and of chambers whose floor has fallen away. */
  loops: number;
  squeezes: number;
  drops: number;
}

const GEOLOGIES: Record<CaveTheme['cavern'], Geology> = {
  limestone: {
    stretch: 1.3,
    chambers: [0.2, 0.42],
    tunnels: 1.25,
    meander: 0,
    jointed: true,
    roughness: 0.3,
    loops: 0.55,
    squeezes: 0.16,
    drops: 0.2,
  },
  lava: {
    stretch: 1.7,
    chambers: [0.15, 0.24],
    tunnels: 1.85,
    meander: 0.1,
    roughness: 0.1,
    loops: 0.6,
    squeezes: 0.04,
    drops: 0.08,
  },
  sea: {
    stretch: 1.6,
    chambers: [0.3, 0.46],
    tunnels: 2.3,
    meander: 0.08,
    roughness: 0.6,
    loops: 0.9,
    squeezes: 0.08,
    drops: 0,
  },
  crystal: {
    stretch: 1.2,
    chambers: [0.26, 0.42],
    faceted: true,
    tunnels: 1,
    meander: 0,
    roughness: 0.08,
    loops: 0.6,
    squeezes: 0.2,
    drops: 0.1,
  },
  roots: {
    stretch: 1,
    chambers: [0.2, 0.34],
    tunnels: 1,
    meander: 0.34,
    roughness: 0.45,
    loops: 0.45,
    squeezes: 0.22,
    drops: 0.06,
  },
  ice: {
    stretch: 1.5,
    chambers: [0.24, 0.4],
    tunnels: 1.5,
    meander: 0.3,
    roughness: 0.15,
    loops: 0.6,
    squeezes: 0.1,
    drops: 0.22,
  },
  fungal: {
    stretch: 1,
    chambers: [0.3, 0.48],
    tunnels: 1.05,
    meander: 0.18,
    roughness: 0.9,
    loops: 0.6,
    squeezes: 0.1,
    drops: 0.06,
  },
};

/** A geology, and the direction in which it is weakest on one map. */
export type Rock = Geology & { grain: Point };

/** Lava ran out by the mouth and the sea came in by it, so their grain points that way. Any other rock's is chance. */
export function rockOf({ cavern }: CaveTheme, inward: Point, random: Random): Rock {
  const pull = cavern === 'lava' || cavern === 'sea' ? 2.4 : 0;
  return {
    ...GEOLOGIES[cavern],
    grain: heading(
      [0, 0],
      [pull * inward[0] + random.spread(1), pull * inward[1] + random.spread(1)],
    ),
  };
}

/** A point along and across the grain, in a space where the rock's long chambers are round. */
export function stretched({ grain, stretch }: Rock, [x, y]: Point): Point {
  const factor = Math.sqrt(stretch);
  return [(x * grain[0] + y * grain[1]) / factor, (y * grain[0] - x * grain[1]) * factor];
}

export function shapingOf(rock: Rock, points: readonly Point[]): Shaping {
  return {
    roughness: rock.roughness,
    softness: rock.roughness / 3,
    halfWidthOf: ({ squeeze, neck }) => (squeeze ? 0.72 : neck ? 1.05 : rock.tunnels),
    reachTo(chamber, at) {
      const middle = points[chamber];
      if (!middle) return Infinity;
      if (chamber === SANCTUM && !rock.faceted) return distance(at, middle);
      const [along, across] = stretched(rock, [at[0] - middle[0], at[1] - middle[1]]).map(Math.abs);
      // A hexagon, as a crystal is.
      return rock.faceted
        ? 1.08 * Math.max(across, 0.87 * along + 0.5 * across)
        : Math.sqrt(along * along + across * across);
    },
  };
}
