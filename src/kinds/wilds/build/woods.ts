import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import type { Draft } from './draft.ts';

/** The age at which a sapling is a tree and starts to seed. */
export const GROWN = 5;

interface Growth {
  generations: number;
  /** The barrier is woodland where slow noise is over this. */
  woodland: number;
  /** The chance of a first tree on a cell of woodland, and on any other. */
  inWood: number;
  elsewhere: number;
}

const GROWTH: Record<Exclude<Theme['vegetation'], 'none'>, Growth> = {
  dense: { generations: 17, woodland: -0.15, inWood: 0.07, elsewhere: 0.0022 },
  focused: { generations: 16, woodland: 0.15, inWood: 0.07, elsewhere: 0.0012 },
  sparse: { generations: 12, woodland: 0.35, inWood: 0.05, elsewhere: 0.006 },
  sporadic: { generations: 9, woodland: 0.5, inWood: 0.05, elsewhere: 0.009 },
};
/** Seedlings that survive grazing on open ground. */
const GRAZED = 0.3;
/** Takes in the square of two cells around. */
const SEEDING_REACH = 2.9;
/** Noise over which woodland holds the barrier against later layers. */
const HELD = 0.2;

/** 0.95 to each power: the chance that a cell escapes seeding by trees of that summed age. */
const ESCAPES = [1];
while (ESCAPES.length < 120) ESCAPES.push(ESCAPES[ESCAPES.length - 1] * 0.95);

/** Macedo's ageing automaton: every tree grows a year a generation, and the old ones seed two cells around. */
export function treeLayer(draft: Draft, random: Random): void {
  const { grid, spacing, theme, barrier, claimed, cleared, water, treeAge } = draft;
  if (theme.vegetation === 'none' || theme.trees === 'none') return;
  const { generations, woodland, inWood, elsewhere } = GROWTH[theme.vegetation];
  const lush = noiseField(grid, random, spacing * 1.8, 2);
  const soil = grid.mask((cell) => !cleared[cell] && !water[cell]);
  // Each tree is given at once the age that it will reach, and noted under the year that it starts to seed.
  const comeOfAge: number[][] = Array.from({ length: generations + GROWN }, () => []);
  const sprout = (cell: number, year: number, age: number): void => {
    treeAge[cell] = age + generations - year;
    comeOfAge[year + GROWN - age].push(cell);
  };
  for (let cell = 0; cell < grid.size; cell++) {
    const wooded = barrier[cell] === 1 && lush[cell] > woodland + (claimed[cell] ? 0.12 : 0);
    if (soil[cell] && random.chance(wooded ? inWood : elsewhere)) sprout(cell, 0, random.int(1, 3));
  }

  // A grown tree adds one to the pressure on its neighbours each year, so a count of them is enough.
  const [parents, pressure] = [new Uint8Array(grid.size), new Uint16Array(grid.size)];
  let sown: number[] = [];
  const sow = (cell: number): void => {
    if (parents[cell]++ === 0 && soil[cell] && treeAge[cell] === 0) sown.push(cell);
  };
  for (let year = 1; year <= generations; year++) {
    for (const cell of sown) {
      pressure[cell] += parents[cell];
      const seeded = 1 - ESCAPES[Math.min(pressure[cell], ESCAPES.length - 1)];
      if (random.chance(barrier[cell] ? seeded : seeded * GRAZED)) sprout(cell, year, 1);
    }
    sown = sown.filter((cell) => treeAge[cell] === 0);
    if (year < generations)
      for (const cell of comeOfAge[year]) grid.disc(grid.centre(cell), SEEDING_REACH, sow);
  }
  if (theme.vegetation !== 'dense' && theme.vegetation !== 'focused') return;
  for (let cell = 0; cell < grid.size; cell++)
    if (lush[cell] > woodland + HELD) claimed[cell] |= barrier[cell];
}
