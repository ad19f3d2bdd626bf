import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { normaliseSeed } from '../../src/spec/seed.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { scaled } from '../support/effort.ts';

const fullTheme = Object.fromEntries(Object.entries(TRAITS).map(([name, [one]]) => [name, one]));

function orRefusal(work) {
  try {
    return work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).not.toContain('\n');
    return undefined;
  }
}

describe('a seed', () => {
  it.each([
    ['Misty Vale', 'misty-vale'],
    ['misty_vale', 'misty-vale'],
    [' MISTY  VALE. ', 'misty-vale'],
    ['\uFEFFmisty\u00A0\t\0vale\r\n', 'misty-vale'],
    ['Cafe\u0301', 'café'],
    ['ΟΔΟΣ.Α', 'οδος-α'],
    ['霧の谷', '霧の谷'],
    ['🧙‍♀️ tower', '🧙‍♀️-tower'],
    ['../<b>&"x"', 'b-x'],
    ['🗺'.repeat(64), '🗺'.repeat(64)],
    [0, '0'],
  ])('%j is spelled %j', (given, seed) => {
    expect(normaliseSeed(given)).toBe(seed);
  });

  it('is spelled the same a second time', async () => {
    const awkward = fc.constantFrom(...'ΣİJß. <\u0338\u030C\u0307\u037E\u1FEF\u212A');
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward }));
    await fc.assert(
      fc.property(text, (given) => {
        const seed = orRefusal(() => normaliseSeed(given));
        fc.pre(seed !== undefined);
        expect(normaliseSeed(seed)).toBe(seed);
      }),
      { seed: 1, numRuns: scaled(2000) },
    );
  });
});

describe('resolveSpec', () => {
  it('fills in kind and version, and leaves out what is absent', () => {
    const spec = resolveSpec({ seed: 'A', size: undefined, difficulty: null, theme: {} });
    expect(spec).toStrictEqual({ kind: 'wilds', version: 1, seed: 'a' });
  });

  it('gives one order and spelling, and folds the size out of the theme', () => {
    const theme = { size: 'Large', ground: 'SNOW', topography: 'doubly raised', biome: 'taiga' };
    expect(JSON.stringify(resolveSpec({ theme, difficulty: 'Hard', seed: 'a' }))).toBe(
      '{"kind":"wilds","version":1,"seed":"a","size":"large","difficulty":"hard","theme":{"biome":"taiga","topography":"doubly-raised","ground":"snow"}}',
    );
  });

  it('lets a size in cells stand beside a whole theme', () => {
    const spec = resolveSpec({ seed: 'a', size: '040 X 400', theme: fullTheme });
    expect(spec.size).toBe('40x400');
    expect(spec.theme).not.toHaveProperty('size');
  });

  it.each([
    [undefined, /Options are an object/],
    ['misty vale', /Options are an object/],
    [{}, /seed is needed/],
    [{ seed: ' ?! ' }, /seed is empty/],
    [{ seed: 'a'.repeat(65) }, /65 characters, and 64/],
    [{ seed: 'a\uD83D' }, /half a character/],
    [{ seed: NaN }, /text or a number/],
    [{ seed: 'a', kind: 'constructor' }, /Unknown kind "constructor": choose wilds/],
    [{ seed: 'a', version: 99 }, /no version 99 of wilds/],
    [{ seed: 'a', version: 0 }, /start at 1/],
    [{ seed: 'a', version: 1.5 }, /whole number/],
    [{ seed: 'a', size: 'huge' }, /small, medium, large or cells/],
    [{ seed: 'a', size: '39x100' }, /40 to 400/],
    [{ seed: 'a', size: '100x401' }, /40 to 400/],
    [{ seed: 'a', size: 'large', theme: fullTheme }, /size is given twice/],
    [{ seed: 'a', size: '300x300', theme: { size: 'small' } }, /size is given twice/],
    [{ seed: 'a', difficulty: 3 }, /easy, normal or hard/],
    [{ seed: 'a', theme: 'taiga' }, /theme is an object/],
    [{ seed: 'a', theme: { biom: 'taiga' } }, /Unknown wilds trait "biom"/],
    [{ seed: 'a', theme: { biome: 'moon' } }, /Unknown biome "moon": choose .*taiga/],
    [{ seed: 'a', biome: 'taiga' }, /pin it in the "theme"/],
    [{ seed: 'a', style: 'ink' }, /pass it to renderImage/],
    [{ sead: 'a' }, /Unknown option "sead"/],
  ])('refuses %j', (options, message) => {
    expect(() => resolveSpec(options)).toThrow(InputError);
    expect(() => resolveSpec(options)).toThrow(message);
  });

  it('gives, for any values, a spec that resolves to itself or a one-line refusal', async () => {
    const any = fc.anything({ withNullPrototype: true, withBigInt: true, withMap: true });
    const options = fc.record(
      { seed: fc.oneof(fc.string(), any), kind: any, version: any, size: any, theme: any },
      { requiredKeys: ['seed'] },
    );
    await fc.assert(
      fc.property(options, (given) => {
        const spec = orRefusal(() => resolveSpec(given));
        if (spec) expect(resolveSpec(spec)).toStrictEqual(spec);
      }),
      { seed: 2, numRuns: scaled(1000) },
    );
  });
});
