import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { Writer } from '../../src/words/grammar.ts';
import { RepeatAvoider } from '../../src/words/repeats.ts';

const writerOf = (rules, texts = {}) => new Writer(new Random('recital'), { rules, texts });

describe('a repeat avoider', () => {
  it('takes a phrase for the same though the name in it differs', () => {
    const line = ['At #place# we took the key and left a note.', 'The key was at #place#.'];
    const avoider = new RepeatAvoider();
    const said = ['Repairs', 'Noon'].map((place) =>
      avoider.say(writerOf({ line }, { place }), 'line').replace(place, '#place#'),
    );
    expect(said.toSorted()).toEqual(line);
  });

  it('repeats itself sooner than say nothing', () => {
    const [avoider, writer] = [new RepeatAvoider(), writerOf({ line: ['Nothing stirs.'] })];
    expect([0, 1].map(() => avoider.say(writer, 'line'))).toEqual(Array(2).fill('Nothing stirs.'));
  });

  it('leaves out of a passage what is ruled out or does not fit', () => {
    const writer = writerOf({ a: ['One.'], b: ['{wet} Two.'], c: ['Seventeen.'], d: ['Four.'] });
    expect(new RepeatAvoider().passage(writer, ['a', 'b', 'c', 'd'], 10)).toBe('One. Four.');
  });
});
