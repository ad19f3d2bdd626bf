/** No name worth suggesting is longer, and comparing long ones is slow. */
const LONGEST_WORD = 100;
const LETTERS_PER_SLIP = 3;
const MOST_SLIPS = 3;

/** `; did you mean "…"?` with the known word that is nearest, or nothing if none is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  if (word.length > LONGEST_WORD) return '';
  let nearest: string | undefined;
  let fewest = Math.min(MOST_SLIPS, Math.max(1, Math.floor(word.length / LETTERS_PER_SLIP))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const slips = slipsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (slips < fewest) [nearest, fewest] = [candidate, slips];
  }
  return nearest === undefined ? '' : `; did you mean "${nearest}"?`;
}

/** Edit distance, in which two swapped neighbours count as one slip. */
function slipsBetween(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const changed = from[row - 1] === to[column - 1] ? 0 : 1;
      const swapped =
        row > 1 &&
        column > 1 &&
        from[row - 1] === to[column - 2] &&
        from[row - 2] === to[column - 1];
      current[column] = Math.min(
        above[column] + 1,
        current[column - 1] + 1,
        above[column - 1] + changed,
        swapped ? older[column - 2] + 1 : Infinity,
      );
    }
    [older, above] = [above, current];
  }
  return above[to.length];
}
