import { expect, test } from 'vitest';
import { didYouMean } from '../../src/text/suggest.ts';

const KNOWN = ['taiga', 'tundra', 'savannah'];

test.each([
  ['tiaga', 'taiga'],
  ['TUNDRA', 'tundra'],
  ['savana', 'savannah'],
])('%s suggests %s', (word, meant) => {
  expect(didYouMean(word, KNOWN)).toBe(`; did you mean "${meant}"?`);
});

test.each(['ocean', '', 'x'.repeat(1000)])('nothing is near (%#)', (word) => {
  expect(didYouMean(word, KNOWN)).toBe('');
});
