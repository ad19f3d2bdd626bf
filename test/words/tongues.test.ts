import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { isDecent } from '../../src/words/tongues/decency.ts';
import { TONGUES } from '../../src/words/tongues/lists.ts';
import { chooseTongue, Voice } from '../../src/words/tongues/voice.ts';

describe.each(Object.keys(TONGUES))('the tongue %s', (tongue) => {
  const coined = Array.from({ length: 100 }, (_, seed) => {
    const voice = new Voice(tongue, new Random(`${seed}`));
    return Array.from({ length: 16 }, () => voice.word());
  });

  it('learns from 80 words or more', () => {
    expect(new Set(TONGUES[tongue].words).size).toBeGreaterThanOrEqual(80);
  });

  it('coins many words that can be said, and said in company', () => {
    const words = coined.flat();
    expect(new Set(words).size).toBeGreaterThan(600);
    expect(words.filter((word) => !/^[A-Z][a-zè]{3,9}$/.test(word))).toEqual([]);
    expect(words.filter((word) => /[^aeiouyèw]{5}|[aeiou]{4}|(.)\1\1/i.test(word))).toEqual([]);
    expect(
      words.filter((word) => /anal|anus|cum|nig|rape|tit|turd|wank|semen/i.test(word)),
    ).toEqual([]);
  });

  it('never repeats itself on one map', () => {
    for (const words of coined) expect(new Set(words).size).toBe(words.length);
  });
});

it('has at least two tongues for every temperature', () => {
  for (const temperature of TRAITS.temperature) {
    const chosen = Array.from({ length: 40 }, (_, seed) =>
      chooseTongue(temperature, new Random(`${seed}`)),
    );
    expect(new Set(chosen).size).toBeGreaterThanOrEqual(2);
  }
});

it('sees through capitals and accents to an unfit word', () => {
  expect(['Manalo', 'Pènisse', 'Killing', 'Morveth'].map(isDecent)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});
