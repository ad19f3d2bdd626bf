import type { Study } from './study.ts';

/** In samples: the breadths of a beach, of surf, and of the least water that has surf. */
const [BEACH, SURF, OFFING] = [4, 3, 16];

function isWet(study: Study, x: number, y: number): boolean {
  return study.isWet(study.grid.cellAt(x, y));
}

/** How many of the four points at a distance are on water. */
function wetAround(study: Study, x: number, y: number, away: number): number {
  return (
    Number(isWet(study, x - away, y)) +
    Number(isWet(study, x + away, y)) +
    Number(isWet(study, x, y - away)) +
    Number(isWet(study, x, y + away))
  );
}

/** Of a point on land. */
export function isBeach(study: Study, x: number, y: number): boolean {
  return wetAround(study, x, y, BEACH) > 0;
}

/** Of a point on water: true if it has land close on one side, and open water on the other. */
export function isSurf(study: Study, x: number, y: number): boolean {
  if (wetAround(study, x, y, SURF) === 4) return false;
  const breaks = (east: number, south: number): boolean =>
    !isWet(study, x + SURF * east, y + SURF * south) &&
    wetAround(study, x - OFFING * east, y - OFFING * south, OFFING / 2) === 4;
  return breaks(-1, 0) || breaks(1, 0) || breaks(0, -1) || breaks(0, 1);
}
