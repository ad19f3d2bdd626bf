import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { LIMITS } from '../../src/planner/limits.ts';
import { scaled } from '../support/effort.ts';
import { action, fixture, load, names, runs } from './support.ts';

const isles = fixture('isles');

describe('a mistake gets its place and cause', () => {
  // `§` marks where the message must point.
  test.each([
    ['_Climate(ClimateRaw)\n', '§_Climat(ClimateRaw)\n', 'did you mean "_Climate"?'],
    ['_Climate(ClimateRaw)\n', '§Climate(ClimateRaw)\n', 'did you mean "_Climate"?'],
    ['{UNK}_Port(Port)', '{UNK}§Port(Port)', 'did you mean "_Port"?'],
    ['_Tree(TreePine)', '_Tree(§TreePien)', 'did you mean "TreePine"?'],
    ['_Tree(TreePine)', '_Tree(§Jetty)', 'is not of the type Layer/Trees'],
    ['_Tree(TreePine)', '_Tree(§Layer/Trees)', 'one value goes here, such as TreePine'],
    ['_Tree(TreePine)', '§_Tree()', 'needs a value'],
    ['_Tree(TreePine)', '§_Tree(TreePine, Jetty)', 'is declared as _Tree(Layer/Trees)'],
    ['_Tree(TreePine)', '§_Tree(TreePine', 'is never closed'],
    ['_Tree(TreePine)', '§_Charted() {OR} _Tree(TreePine)', 'only a fact can be set'],
    ['_Climate(Climate)\t', '_Climate(§Clymate)\t', 'did you mean "Climate"?'],
    ['\t_Charted()', '\t§_Chart ed()', 'did you mean "_Charted"?'],
    ['\t_Charted()', '\t_Charted() §_Charted()', 'declared already, at lib.txt:27'],
    ['[{UNK}_Port(Port)]', '§[[{UNK}_Port(Port)]', 'this "[" is never closed'],
    ['[{UNK}_Port(Port)]', '[{UNK}_Port(Port)]§]', 'this "]" closes nothing'],
    ['[{UNK}_Port(Port)]', '§({UNK}_Port(Port))', 'grouped with [ ]'],
    ['{UNK}_Port', '§{{UNK}}_Port', 'did you mean "{UNK}"?'],
    ['{AND}', '§{ADN}', 'did you mean "{AND}"?'],
    ['{AND}', '§AND', 'did you mean "{AND}"?'],
    ['{AND}', '§&&', 'write {AND}'],
    ['{AND} ', '§', 'expected {AND}, {OR} or "]"'],
    ['<<state>>', '§<<states>>', 'did you mean "<<state>>"?'],
    ['<<state>>\n', '§', 'states belong under <<state>>'],
    ['<<action>>\n', '§', 'actions belong under <<action>>'],
    ['>Climate', '§Climate', 'expected a type such as >Ground'],
    ['Harbour', '§Climate', 'both a type and a value'],
    ['Harbour', 'Har§\u200bbour', 'U+200B'],
    ['Precondition', '§Precondtion', 'did you mean "Precondition"?'],
    ['Effect =', '§Effect:', 'did you mean "Effect ="?'],
    ['Constraints =', 'Weight = §0,2', 'a weight is a number such as 0.2'],
    ['Constraints =', 'Weight = §-1', 'above 0'],
    ['Set_Atoll()', '§Set_Atoll() Effect = _Charted() Action = Next()', 'add <ACT_END>'],
    ['Set_Atoll()', '§Set_Atoll() <ACT_END>', 'sets nothing'],
    ['Set_Atoll()', '§Set_Skerry/Fjord()', 'declared already'],
    ['Set_Atoll()', 'Set_Atoll(§?x)', '?x has no type'],
    [
      '<<action>>',
      '<<type>> >Void <<action>> Action = Go(§?x) Precondition = {NOT}Void(?x) Effect = _Charted() <ACT_END>',
      'no value fits',
    ],
    ['Set_Port(?p)', 'Set_Port(§p)', 'did you mean "?p"?'],
    ['Set_Port(?p)', 'Set_Port(?p, §?p)', 'listed twice'],
    ['Effect = _Port(?p)', 'Effect = _Port(§?q)', 'did you mean "?p"?'],
    ['(?p)\n  Constraints = Port', '(§?p)\n  Constraints = Climate', 'no value fits'],
    ['<<type>>', '§<<goal>> _Charted() <<type>>', 'there is a <<goal>> already'],
  ])('%j written as %j', (right, wrong, cause) => {
    const marked = isles.replace(right, wrong);
    const lines = marked.slice(0, marked.indexOf('§')).split('\n');
    const attempt = () => load(marked.replace('§', ''));
    expect(attempt).toThrow(`lib.txt:${lines.length}:${lines.at(-1).length + 1}: `);
    expect(attempt).toThrow(cause);
  });

  test('an empty file', () => {
    expect(() => load('')).toThrow('lib.txt: the library has no <<goal>>');
  });

  test('any damage gives a library that runs, or one line of InputError', async () => {
    const pieces = fc.constantFrom(
      ...'[]()=,>?#{}<\n ',
      '',
      '{NOT}',
      '{UNK}',
      '?to',
      'None',
      'Bank',
    );
    const edit = fc.tuple(fc.nat(), fc.nat(12), pieces);
    await fc.assert(
      fc.property(fc.constantFrom(isles, fixture('ferry')), edit, (text, [at, cut, piece]) => {
        const start = at % text.length;
        try {
          runs(text.slice(0, start) + piece + text.slice(start + cut), 1);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^lib\.txt:(\d+:\d+:)? .+$/);
        }
      }),
      { seed: 1, numRuns: scaled(2000) },
    );
  });
});

describe('limits', () => {
  const goal = (condition) => `<<state>> _A() <<goal>> ${condition}`;
  const typed = (count, rest) => `<<type>> >T ${names('v', count)} ${goal('_A()')} ${rest}`;
  const pairs = `<<action>> ${action('Go(?a, ?b)', 'T(?a) {AND} T(?b)', '_A()')}`;

  test.each([
    ['characters', (size) => goal('_A()').padEnd(size), LIMITS.characters],
    ['name', (size) => `<<type>> >${'n'.repeat(size)} ${goal('_A()')}`, LIMITS.name],
    ['nesting', (size) => goal(`${'['.repeat(size)}_A()${']'.repeat(size)}`), LIMITS.nesting],
    ['nesting', (size) => goal(`${'{NOT}'.repeat(size)}_A()`), LIMITS.nesting],
    ['parameters', (size) => typed(1, `<<state>> _B(${'T '.repeat(size)})`), LIMITS.parameters],
    ['facts', (size) => typed(size, '<<state>> _B(T, T)'), 141],
    ['groundActions', (size) => typed(size, pairs), 141],
  ])('%s', (limit, library, largest) => {
    expect(load(library(largest)).subgoals).toHaveLength(1);
    expect(() => load(library(largest + 1))).toThrow(`limit of ${LIMITS[limit]}`);
  });

  test.each([
    ['wildcards', typed(2000, `<<state>> _B(T) <<action>> ${action('Go(?a)', '_B(T)', '_B(?a)')}`)],
    ['nested {UNK}', goal(`${'{UNK}'.repeat(60)}_A()`)],
  ])('groundTerms, through %s', (_, library) => {
    expect(() => load(library)).toThrow(`limit of ${LIMITS.groundTerms} terms`);
  });
});
