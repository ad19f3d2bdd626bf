import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { scaled } from '../support/effort.ts';

const CANONICAL = '/map/wilds/v1/misty-vale?size=large&ground=snow&style=ink';

it('writes the canonical link, leaving out the default style', () => {
  const spec = resolveSpec({ seed: 'Misty Vale', theme: { ground: 'snow', size: 'large' } });
  expect(permalinkOf(spec, 'ink')).toBe(CANONICAL);
  expect(permalinkOf(spec, 'painted', 'png')).toBe(
    '/map/wilds/v1/misty-vale.png?size=large&ground=snow',
  );
});

it.each([
  `https://maps.example.org${CANONICAL}#places`,
  ` localhost:4321${CANONICAL}\n`,
  CANONICAL.slice(1),
  '/map/Wilds/1/Misty%20Vale/?style=INK&Ground=snow&size=large&biome=&utm_source=x&fbclid=y',
  '/map/wilds/misty.vale?size=large&size=large&ground=snow&style=ink',
])('reads %j', (link) => {
  const { spec, style, ending } = parsePermalink(link);
  expect(permalinkOf(spec, style, ending)).toBe(CANONICAL);
});

it('reads back every link it writes', async () => {
  const traits = Object.entries(TRAITS).map(([name, values]) => [name, fc.constantFrom(...values)]);
  const options = fc.record({
    seed: fc.string({ unit: 'binary', maxLength: 20 }).map((text) => `${text}x`),
    difficulty: fc.constantFrom(undefined, ...DIFFICULTIES),
    theme: fc.record(Object.fromEntries(traits), { requiredKeys: [] }),
  });
  const styles = fc.constantFrom(undefined, 'ink', 'night');
  const endings = fc.constantFrom(undefined, 'png', 'json');
  await fc.assert(
    fc.property(options, styles, endings, (given, style, ending) => {
      const spec = resolveSpec(given);
      expect(parsePermalink(permalinkOf(spec, style, ending))).toEqual({ spec, style, ending });
    }),
    { seed: 3, numRuns: scaled(500) },
  );
});

it.each(['png', 'v2', '7'])('does not mistake the seed %j for another part of a link', (seed) => {
  const spec = resolveSpec({ seed });
  expect(parsePermalink(permalinkOf(spec))).toEqual({ spec });
});

it.each([
  ['misty vale', /not a permalink/],
  ['http://', /not a permalink/],
  ['/map/wilds/v1/a/b', /not a permalink/],
  ['/map/wilds/v1/', /has no seed/],
  ['/map/wilds/v1/caf%C3', /cut short/],
  ['/map/wilds/v1/a?style=neon', /choose painted, ink/],
  ['/map/wilds/v1/a?ground=snow&ground=sand', /ground is given twice/],
])('refuses %j', (link, message) => {
  expect(() => parsePermalink(link)).toThrow(InputError);
  expect(() => parsePermalink(link)).toThrow(message);
});
