/** How many seeds each kind is tried on. CI raises it to 1,000. */
export const SEEDS = Number(process.env.SEEDS ?? 24);

/** How many cases a property is tried on: all of these from 150 seeds up, and fewer in step with the seeds. */
export const scaled = (inFull) => Math.ceil(inFull * Math.min(1, SEEDS / 150));
