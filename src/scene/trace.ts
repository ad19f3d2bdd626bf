import type { Point } from '../geometry/point.ts';
import { POINTS_PER_STEP, pointsOf, type Path } from './path.ts';

/** A letter, a number, or the place of a value. */
type Token = string | number | undefined;

type Numbers = number | readonly Numbers[];

function isNumbers(value: Numbers | Path): value is Numbers {
  return typeof value === 'number' || (Array.isArray(value) && value.every(isNumbers));
}

const compiled = new WeakMap<TemplateStringsArray, Token[]>();

function compile(parts: TemplateStringsArray): Token[] {
  const tokens = parts.flatMap((part, index): Token[] => {
    if (/[^MLQCZlq\d\s,.-]|-$/.test(part)) throw new Error(`Not a path: ${parts.join('…')}`);
    const own = (part.match(/[a-z]|-?\d*\.?\d+/gi) ?? []).map((word) =>
      /\d/.test(word) ? Number(word) : word,
    );
    return index === 0 ? own : [undefined, ...own];
  });
  compiled.set(parts, tokens);
  return tokens;
}

/**
 * A path written out step by step, as in trace`M0 0L${tip} 4 0Z`. A value is another path, or
 * numbers nested in any way. A letter holds until the next, and `l` and `q` count from where the pen is.
 * The letters are read once for each place in the source, and values never become text.
 */
export function trace(parts: TemplateStringsArray, ...values: (Numbers | Path)[]): Path {
  const paths: Path[] = [];
  let steps = { letters: '', numbers: [] as number[] };
  let [letter, wanted, next] = ['M', 0, 0];
  let origin = [0, 0];
  const take = (value: Numbers): void => {
    if (typeof value !== 'number') return value.forEach(take);
    if (wanted === 0) {
      const step = letter.toUpperCase();
      origin = step === letter ? [0, 0] : steps.numbers.slice(-2);
      wanted = 2 * POINTS_PER_STEP[step];
      steps.letters += step;
      if (step === 'M') letter = 'L';
    }
    const placed = value + origin[wanted-- % 2];
    // A lost number would otherwise draw nonsense in silence.
    if (!Number.isFinite(placed)) throw new Error(`Not a path: ${parts.join('…')} with ${value}`);
    steps.numbers.push(placed);
  };
  for (const token of compiled.get(parts) ?? compile(parts)) {
    const value = token ?? values[next++];
    if (value === 'Z') steps.letters += value;
    else if (typeof value === 'string') letter = value;
    else if (isNumbers(value)) take(value);
    else {
      paths.push(steps, value);
      steps = { letters: '', numbers: [] };
    }
  }
  if (wanted > 0) throw new Error(`The path ${parts.join('…')} ends in the middle of a step.`);
  return paths.length === 0 ? steps : [paths, steps];
}

/** Points written as in a trace, with no letters: pointList`0 0, 4 ${y}`. */
export function pointList(parts: TemplateStringsArray, ...values: Numbers[]): Point[] {
  return pointsOf(trace(parts, ...values));
}
