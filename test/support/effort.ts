/** How many seeds each kind is tried on. CI raises it to 1,000. */
export const SEEDS = Number(process.env.SEEDS ?? 12);

/** From this many seeds up, every test runs, those tagged `slow` too, and tries all its cases. */
const ENOUGH_SEEDS = 150;
export const IN_FULL = SEEDS >= ENOUGH_SEEDS;

/** How many cases a property is tried on: all of these in a full run, and else fewer, in step with the seeds. */
export const scaled = (inFull) => Math.ceil(inFull * Math.min(1, SEEDS / ENOUGH_SEEDS));
