import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { resolveColours } from '../../src/spec/colours.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { STYLES } from '../../src/spec/types.ts';

const REALM = '/map/realm/v1/a';
const { spec } = parsePermalink(REALM);

it('reads back every look that it writes', async () => {
  const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const looks = fc.record(
    {
      style: fc.constantFrom(...STYLES.slice(1)),
      colours: fc.array(colour, { minLength: 1, maxLength: 16 }).map(resolveColours),
      grid: fc.constantFrom(true, 'hex'),
      bare: fc.constant(true),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.property(looks, (look) => {
      expect(parsePermalink(permalinkOf(spec, look))).toEqual({ spec, ...look });
    }),
    { seed: 1 },
  );
});

it.each([
  ['bare&grid=HEX&colours=fff,000&style=oil', '?style=oil&colours=000000-ffffff&grid=hex&bare=1'],
  ['colors=%23FFF%2C+%23000', '?colours=000000-ffffff'],
  ['colours=#fff,#000&grid=1#p4', '?colours=000000-ffffff&grid=1'],
  ['colours=fff&colours=000).', '?colours=000000-ffffff'],
  ['grid=1&grid=hex', '?grid=hex'],
  ['Grid=Hexagonal&BARE=1', '?grid=hex&bare=1'],
  ['color=1d3557', '?colours=1d3557'],
  ['Colour=#fff,#000', '?colours=000000-ffffff'],
  ['grid=none&bare=0&colours=+', ''],
])('spells ?%s in one way', (query, canonical) => {
  const link = parsePermalink(`${REALM}?${query}`);
  expect(permalinkOf(link.spec, link)).toBe(REALM + canonical);
});

it('tells the colours from the hue of a cave', () => {
  const link = parsePermalink('/map/cave/v1/a?colour=red&colours=123');
  expect([link.spec.theme, link.colours]).toEqual([{ hue: 'crimson' }, ['#112233']]);
  expect(parsePermalink('/map/cave/v1/a?colour=123').colours).toEqual(['#112233']);
});

it.each([
  ['/map/town/v1/a?grid=hex', /town map is of squares: hexes are for a wilds, realm or reef map/],
  [`${REALM}?grid=round`, /1 or 0, or hex, not "round"/],
  [`${REALM}?bare=0&bare=1`, /given twice/],
  [`${REALM}?bare=maybe`, /1 or 0/],
  [`${REALM}?colours=../picture.png`, /#rrggbb or #rgb/],
  [`${REALM}?colours=${'123,'.repeat(16)}456`, /1 to 16, not 17/],
])('refuses %s', (link, message) => {
  expect(() => parsePermalink(link)).toThrow(message);
});
