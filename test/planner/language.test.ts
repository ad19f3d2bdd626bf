import { describe, expect, test } from 'vitest';
import { loadLibrary } from '../../src/planner/library.ts';
import { action, fixture, load, runs } from './support.ts';

const WORLD = `
<<type>>
>Folk/Tall
Half-Elf Giant
>Folk:Small
Gnome
>Magic:Level
1st, 6th
<<state>>
_Met(Folk) _Knows(Folk, Magic/Level) _Yes() _No() _Open()
<<start>>
_Yes() {NOT}_No() _Met(Half-Elf) {NOT}_Met(Gnome) _Knows(Giant, 6th)
`;
const isMet = (goal) => runs(`${WORLD}<<goal>>\n${goal}`, 1)[0].solved;

describe('conditions', () => {
  test.each([
    ['_Yes()', 'true'],
    ['_No()', 'false'],
    ['_Open()', 'unknown'],
    ['_Met(Folk)', 'true'],
    ['_Met()', 'true'],
    ['_Met(Small)', 'false'],
    ['_Met(Giant)', 'unknown'],
    ['_Knows(Folk/Tall, Magic:Level)', 'true'],
    ['_Knows(Folk, 1st)', 'unknown'],
    ['_Yes() {AND} _Open()', 'unknown'],
    ['_No() {AND} _Open()', 'false'],
    ['_Yes() {OR} _Open()', 'true'],
    ['_No() {OR} _Open()', 'unknown'],
    ['{NOT}_Open()', 'unknown'],
    ['{NOT}{UNK}_No()', 'true'],
    ['{UNK}_Met(Folk)', 'false'],
    ['_Yes() {OR} _No() {AND} _No()', 'true'],
    ['[_Yes() {OR} _No()] {AND} _No()', 'false'],
  ])('%s is %s', (condition, value) => {
    expect({
      true: isMet(condition),
      false: isMet(`{NOT}[${condition}]`),
      unknown: isMet(`{UNK}[${condition}]`),
    }).toEqual({ true: false, false: false, unknown: false, [value]: true });
  });
});

describe('actions', () => {
  const library = (actions) => `${WORLD}<<goal>> _Open() <<action>>\n${actions}`;
  const groundings = (text) => load(library(text)).actions.map(({ args }) => args.join(' '));

  test('effects set, deny and forget facts, and setting wins', () => {
    const effect = '_Open() _Met(Giant) {UNK}_Met(Folk), {NOT}_Yes() {AND} {NOT}_Knows()';
    expect(runs(library(action('Go()', '', effect)), 1)[0].facts).toEqual([
      '_Met(Giant)',
      '_Open()',
    ]);
  });

  test.each([
    ['Constraints = Tall(?f)', ['Half-Elf', 'Giant']],
    ['Constraints = Folk(?f) {AND} {NOT}Tall(?f)', ['Gnome']],
    ['Constraints = Tall(?f), ?f != Giant', ['Half-Elf']],
    ['Constraints = Small(?f) {OR} ?f = Giant', ['Giant', 'Gnome']],
    ['Constraints = None', ['Half-Elf', 'Giant', 'Gnome']],
  ])('%s', (constraints, values) => {
    expect(groundings(action('Meet(?f)', 'None', '_Met(?f)', constraints))).toEqual(values);
  });
});

describe('layout', () => {
  const text = fixture('isles');

  test.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['tabs', text.replaceAll(' ', '\t')],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['blank lines', text.replaceAll('\n', '\n \n')],
    ['comments after code', text.replaceAll('\n', ' # [ {why}\n')],
    ['ruled lines', text.replaceAll('<ACT_END>', '<ACT_END>\n-----')],
    [
      'keywords in lower case',
      text.replace(/\{\w+\}|<ACT_END>|Effect/g, (word) => word.toLowerCase()),
    ],
    [
      'sections in reverse',
      text
        .split(/(?=<<)/)
        .reverse()
        .join('\n'),
    ],
  ])('%s: no change', (_, variant) => {
    expect(load(variant)).toEqual(load(text));
  });

  test('a library may be split over files', () => {
    const sources = text.split(/(?=<<)/).map((part, index) => ({ file: `${index}`, text: part }));
    expect(loadLibrary(sources)).toEqual(load(text));
  });

  test('accents match however they are composed', () => {
    expect(runs('<<state>> _Café() <<start>> _Cafe\u0301() <<goal>> _Café()', 1)[0].solved).toBe(
      true,
    );
  });
});
