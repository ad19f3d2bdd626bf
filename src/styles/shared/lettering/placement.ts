import { contains, grown, overlaps, union, type Box } from '../../../geometry/box.ts';
import type { Candidate } from './candidates.ts';

export interface LabelRequest {
  candidates: Candidate[];
  /** The cost of leaving the name off the map. */
  omission: number;
}

const ROUNDS = 3;
/** Sheet units between one label and the next. */
const BREATHING_ROOM = 4;

/**
 * Chooses a position for each request, or none. No choice overlaps another, an obstacle or the
 * edge of `within`. Each round lets every name move given the others, and push one aside if the
 * two are then better off together.
 */
export function chooseLabels(
  requests: readonly LabelRequest[],
  within: Box,
  obstacles: readonly Box[],
): (Candidate | undefined)[] {
  const extents = new Map<Candidate, Box>();
  const isFree = (box: Box): boolean =>
    contains(within, box) && !obstacles.some((other) => overlaps(box, other));
  const options = requests.map(({ candidates, omission }) =>
    candidates
      .filter(({ boxes, cost }) => cost < omission && boxes.every(isFree))
      .sort((a, b) => a.cost - b.cost),
  );
  for (const candidate of options.flat())
    extents.set(candidate, grown(union(candidate.boxes), BREATHING_ROOM));
  const clash = (a: Candidate, b: Candidate | undefined): boolean =>
    b !== undefined &&
    overlaps(extents.get(a) ?? within, extents.get(b) ?? within) &&
    a.boxes.some((box) => b.boxes.some((other) => overlaps(grown(box, BREATHING_ROOM), other)));

  let chosen: (Candidate | undefined)[] = requests.map(() => undefined);
  const total = (choice: typeof chosen): number =>
    requests.reduce((sum, { omission }, index) => sum + (choice[index]?.cost ?? omission), 0);
  for (let round = 0; round < ROUNDS; round++) {
    options.forEach((candidates, index) => {
      for (const candidate of candidates) {
        if (candidate.cost >= (chosen[index]?.cost ?? Infinity)) return;
        const rivals = chosen.flatMap((other, at) =>
          at !== index && clash(candidate, other) ? [at] : [],
        );
        if (rivals.length > 1) continue;
        const trial = chosen.with(index, candidate);
        for (const rival of rivals)
          trial[rival] = options[rival].find((option) =>
            trial.every((other, at) => at === rival || !clash(option, other)),
          );
        if (total(trial) < total(chosen)) chosen = trial;
      }
    });
  }
  return chosen;
}
