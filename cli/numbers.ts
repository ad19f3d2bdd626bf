import { InvalidArgumentError } from 'commander';
import { readWholeNumber } from '../src/text/numbers.ts';

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = readWholeNumber(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
