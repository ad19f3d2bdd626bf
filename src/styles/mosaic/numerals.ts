import type { Drawing } from '../../output/drawing.ts';
import type { Sounding } from '../../scene/marks.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { STONES } from './colours.ts';
import { TYPEFACES } from './typefaces.ts';

const NUMERALS = Object.entries({ C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 });
/** A longer numeral would not fit where its figures did. */
const LONGEST = 3;
const MOST = 22;

export function inRomanNumerals(number: number): string {
  const [letters, value] = NUMERALS.find(([, each]) => each <= number) ?? [];
  return value ? letters + inRomanNumerals(number - value) : '';
}

/** Some of a chart's soundings, in Roman numerals. */
export function drawSoundings(soundings: readonly Sounding[]): Drawing {
  const short = soundings
    .map((sounding) => ({ ...sounding, text: inRomanNumerals(Number(sounding.text)) }))
    .filter(({ text }) => text.length <= LONGEST);
  return short
    .filter((_, index) => index % Math.ceil(short.length / MOST) === 0)
    .map(({ text, at, size }) =>
      printed(setCentred(text, { font: TYPEFACES.capitals, size: 0.8 * size }, at), STONES.marble),
    );
}
