import { expect, it } from 'vitest';
import { Narrator } from '../../site/walk/rules/narrator.ts';
import { EAST, go, journeyIn, WEST } from './support.ts';

/** `walk` takes a minute over each step, which is time to read anything. */
function narrated(...map) {
  const journey = journeyIn(...map);
  const narrator = new Narrator(journey);
  let now = 0;
  const walk = (direction, times) => {
    for (let step = 0; step < times; step++)
      narrator.follow(go(journey, direction, 1), (now += 60_000));
  };
  return { narrator, walk };
}

it('keeps the result, whatever is met and however far one goes, until it is put away', () => {
  const { narrator, walk } = narrated([`S.....G.....1${'.'.repeat(15)}a.2`], { a: '2' });
  walk(EAST, 40);
  expect(narrator.showsResult).toBe(true);
  narrator.putAway();
  expect([narrator.showsResult, narrator.narration.heading]).toEqual([false, 'The gate is shut']);
  walk(WEST, 21);
  expect([narrator.showsResult, narrator.narration.heading]).toEqual([false, 'The Room G']);
});

it('puts a narration away only once its spot is out of sight', () => {
  const { narrator, walk } = narrated([`S.....1${'.'.repeat(30)}G`]);
  walk(EAST, 15);
  expect(narrator.narration.heading).toBe('The Room 1');
  walk(EAST, 1);
  expect(narrator.narration).toBeUndefined();
});

it('lets a gate beside a place speak under that place’s words', () => {
  const { narrator, walk } = narrated(['1.....S.....2a..G'], { a: '1' });
  walk(EAST, 8);
  expect(narrator.narration).toEqual({
    heading: 'The Room 2',
    text: 'A text.',
    news: 'The gate is shut. It opens once you have been to the Room 1.',
  });
});
