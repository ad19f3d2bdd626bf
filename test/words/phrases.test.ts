import { describe, expect, it } from 'vitest';
import { TRAITS } from '../../src/themes/traits.ts';
import { parseRule } from '../../src/words/grammar.ts';
import { CAST, VOCABULARY } from '../../src/words/vocabulary.ts';
import { COMMON_ERRANDS } from '../../src/kinds/wilds/words/errands.ts';
import { HEADING_PHRASES } from '../../src/kinds/wilds/words/heading-phrases.ts';
import { LORE } from '../../src/kinds/wilds/words/lore/index.ts';
import { REGION_PHRASES } from '../../src/kinds/wilds/words/region-phrases.ts';
import { ROAD_PHRASES } from '../../src/kinds/wilds/words/road-phrases.ts';

// A rule with a slip in it is never an error at run time, only never chosen. These find such rules.
const lore = Object.values(LORE);
const errands = [...COMMON_ERRANDS, ...lore.flatMap((one) => one.errands)];
const books = [
  ...[CAST, VOCABULARY, HEADING_PHRASES, ROAD_PHRASES],
  ...Object.values(REGION_PHRASES),
  ...lore.map(({ rules }) => rules),
  ...errands,
];
const rulesFor = (...symbols) =>
  books.flatMap((book) => symbols.flatMap((one) => book[one] ?? [])).map(parseRule);
const everyRule = books.flatMap((book) => Object.values(book).flat()).map(parseRule);
const tooLong = (rules, limit) =>
  rules.map(({ body }) => body).filter((body) => body.replace(/#[^#]+#/g, '12345').length > limit);

describe('the phrases', () => {
  it('use only symbols that exist', () => {
    const known = new Set([
      ...books.flatMap(Object.keys),
      ...Object.keys(REGION_PHRASES),
      ...'word place region land season start goal sideSight roadSight'.split(' '),
    ]);
    expect(everyRule.flatMap(({ symbols }) => symbols).filter((one) => !known.has(one))).toEqual(
      [],
    );
  });

  it('are guarded only by facts that exist', () => {
    const known = new Set([
      ...Object.values(TRAITS).flat(),
      ...TRAITS.cliffs.map((rock) => `${rock}-cliffs`),
      ...`sea lake river water lava waterfall gorge trees chilly sultry mild destination bridged forded
        chasmBridged peak volcano spire reeds floe field ship serpent herd`.split(/\s+/),
    ]);
    const facts = everyRule
      .flatMap(({ guard }) => guard.flat())
      .map((fact) => fact.replace('!', ''));
    expect(facts.filter((fact) => !known.has(fact))).toEqual([]);
  });

  it('can all fit where they are meant to go', () => {
    expect(tooLong(rulesFor('sent', 'done', 'reward', 'hook'), 34)).toEqual([]);
    expect(tooLong(rulesFor('title'), 38)).toEqual([]);
    expect(
      tooLong(
        lore.flatMap(({ rules }) => rules.name.map(parseRule)),
        22,
      ),
    ).toEqual([]);
    expect(
      tooLong(
        Object.values(REGION_PHRASES).flatMap(({ name }) => name.map(parseRule)),
        20,
      ),
    ).toEqual([]);
  });

  it('give every errand its four parts', () => {
    for (const { sent, done, purpose, ending } of errands) {
      expect(`${sent}|${done}|${purpose}|${ending}`).toMatch(
        /^[A-Z][^|]+\|[A-Z][^|]+\|[a-z][^|]+\|[A-Z][^|]+\.$/,
      );
    }
  });

  it('keep mottoes to 30 to 50 lower-case letters and spaces', () => {
    const mottoes = rulesFor('motto', 'proverb').map(({ body }) => body);
    expect(mottoes.length).toBeGreaterThan(100);
    expect(mottoes.filter((motto) => !/^[a-z ]{30,50}$/.test(motto))).toEqual([]);
  });
});
