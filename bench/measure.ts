export interface Row {
  work: string;
  ours: number;
  peer: string;
  theirs: number;
  /** The most that ours may be, as a multiple of theirs. */
  target: number;
  unit?: string;
}

export type Trial = (run: number) => unknown;

export function quantileOf(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(values.length * share))
  ];
}

/**
 * The median milliseconds of each trial, after a third as many runs to warm up. The trials take turns,
 * so that a busy moment on the machine falls on all of them.
 */
export async function medians(runs: number, ...trials: Trial[]): Promise<number[]> {
  const times: number[][] = trials.map(() => []);
  for (let run = -Math.ceil(runs / 3); run < runs; run++) {
    for (const [index, trial] of trials.entries()) {
      const began = performance.now();
      await trial(run);
      if (run >= 0) times[index].push(performance.now() - began);
    }
  }
  return times.map((taken) => quantileOf(taken, 0.5));
}

export function printRow({ work, ours, peer, theirs, target, unit = 'ms' }: Row): void {
  const figure = (value: number): string => `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
  const ratio = ours / theirs;
  const cells = [
    work,
    figure(ours),
    peer,
    figure(theirs),
    `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`,
    `${target}×`,
    ratio <= target ? 'met' : '**missed**',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
