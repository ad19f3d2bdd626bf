import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { elide } from '../../src/words/elision.ts';
import { counted, inProse, listed, plural, withArticle } from '../../src/words/english.ts';
import { Writer } from '../../src/words/grammar.ts';

describe('English', () => {
  it('chooses articles by sound', () => {
    for (const phrase of [
      'an ox',
      'an hour',
      'an heir',
      'an uncle',
      'an uninvited guest',
      'a ewe',
      'a unicorn',
      'a yak',
    ]) {
      expect(withArticle(phrase.replace(/^an? /, ''))).toBe(phrase);
    }
  });

  it('makes plurals', () => {
    const words = ['Ox', 'goose', 'birch', 'month', 'pony', 'donkey', 'Duchess', 'lava fall'];
    expect(words.map(plural).join()).toBe(
      'Oxen,geese,birches,months,ponies,donkeys,Duchesses,lava falls',
    );
  });

  it('counts, lists and lowers labels', () => {
    expect(listed([counted(1, 'inn'), counted(2, 'volcano'), counted(40, 'ford')])).toBe(
      'an inn, two volcanoes and many fords',
    );
    expect(['The Aln', 'River Aln', 'Thelby'].map(inProse)).toEqual([
      'the Aln',
      'the River Aln',
      'Thelby',
    ]);
  });
});

describe('a writer', () => {
  const outputs = (scope) => {
    const writer = new Writer(new Random('writer'), scope);
    return [...new Set(Array.from({ length: 60 }, () => writer.write('origin')))].sort();
  };

  it('obeys guards', () => {
    const rules = { origin: ['{wet} a', '{!wet} b', '{wet cold} c', '{cold|wet} d'] };
    expect(outputs({ rules, facts: ['wet'] })).toEqual(['a', 'd']);
  });

  it('drops rules that lead, however far down, to something missing or to themselves', () => {
    const rules = { origin: ['dry', '#bank#', '#origin#!', '#constructor#'], bank: ['by #river#'] };
    expect(outputs({ rules })).toEqual(['dry']);
    expect(outputs({ rules, texts: { river: 'the Aln' } })).toEqual(['by the Aln', 'dry']);
  });

  it('keeps texts as text', () => {
    const name = 'Nos. #1# [and:2]';
    expect(outputs({ rules: { origin: ['#name#'] }, texts: { name } })).toEqual([name]);
  });

  it('gives nothing when no draft is accepted', () => {
    expect(
      new Writer(new Random('x'), { rules: { origin: ['a'] } }).write('origin', () => false),
    ).toBeUndefined();
  });

  it('is not disturbed by another writer, or by what a rule pushed before', () => {
    const rules = {
      origin: ['#digit##digit##digit#'],
      digit: [...'0123456789'],
      push: ['[digit:x]'],
    };
    const run = (between) => {
      const writer = new Writer(new Random('same'), { rules });
      return [writer.write('origin'), between(), writer.write('origin')].filter(Boolean);
    };
    expect(run(() => new Writer(new Random('other'), { rules }).write('push'))).toEqual(
      run(() => ''),
    );
  });
});

describe('elision', () => {
  it('tells as many moments as asked, in order, and always those that must be told', async () => {
    const moment = fc.record({ along: fc.nat(99), weight: fc.constantFrom(0.5, 2) });
    await fc.assert(
      fc.property(fc.array(moment, { minLength: 5 }), fc.string(), (some, seed) => {
        const moments = [...some, { along: 50.5, weight: Infinity }].map((one) => ({
          ...one,
          tell: () => `${one.along}`,
        }));
        const told = elide(
          [...moments, { along: 0, weight: 9, tell: () => undefined }],
          4,
          new Random(seed),
        ).map(Number);
        expect(told).toHaveLength(4);
        expect(told).toContain(50.5);
        expect(told).toEqual(told.toSorted((first, second) => first - second));
      }),
      { seed: 1 },
    );
  });
});
