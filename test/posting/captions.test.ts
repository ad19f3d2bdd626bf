import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import tracery from 'tracery-grammar';
import { describe, expect, it } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { readCaptions } from '../../jobs/captions/read.ts';
import { InputError } from '../../src/errors.ts';
import { scaled } from '../support/effort.ts';

const DATE = '2026-12-21';
const MAP = {
  spec: { kind: 'wilds', version: 1, seed: 'misty-vale' },
  theme: { biome: 'taiga', season: 'autumn', topography: 'doubly-raised', trees: 'none' },
  title: 'The Road to Émber',
  caption: 'Bring rope.',
  places: [
    { name: 'Aln', role: 'start' },
    { name: 'The Mill', role: 'wayside' },
    { name: 'Crow Keep', role: 'reward' },
    { name: 'The Barrow', role: 'goal' },
  ],
};

const read = (content) => readCaptions(Buffer.from(content), 'captions.json');
const write = (rules, map = MAP) => read(JSON.stringify(rules)).write(map, DATE);
const overDays = (rules) => {
  const captions = read(JSON.stringify(rules));
  return new Set(datesUpTo(DATE, 40).map((date) => captions.write(MAP, date)));
};

describe('a caption', () => {
  it.each([
    ['#title#: #caption#', 'The Road to Émber: Bring rope.'],
    ['#kind#, #seed#, #date#', 'wilds, misty-vale, 21 December 2026'],
    ['#season.a.capitalize# #biome#, #topography#', 'An autumn taiga, doubly raised'],
    ['From #start# by #places# to #goal#', 'From Aln by the Mill and Crow Keep to the Barrow'],
    ['\\#maps \\##biome# \\[1\\] a\\\\b', '#maps #taiga [1] a\\b'],
    ['[tag:\\#a\\,b]#tag# #tag#', '#a,b #a,b'],
    ['#topography.replace( ,-)#', 'doubly-raised'],
  ])('%s', (origin, expected) => {
    expect(write({ origin })).toBe(expected);
  });

  it('is the same for one day, and varies between days', () => {
    const rules = { origin: '#place#' };
    expect(new Set(Array.from({ length: 20 }, () => write(rules))).size).toBe(1);
    expect(overDays(rules)).toEqual(new Set(['the Mill', 'Crow Keep']));
  });

  it('leaves out the rules that speak of what the map lacks', () => {
    const rules = { origin: ['#under#', 'In #biome#'], under: ['Under #trees#', 'On #ground#'] };
    expect(overDays(rules)).toEqual(new Set(['In taiga']));
    expect(write({ origin: '#trees#' })).toBeUndefined();
  });

  it("takes the operator's symbol before the map's", () => {
    expect(write({ origin: '#place# #trees#', place: 'mine', trees: 'too' })).toBe('mine too');
  });

  it("keeps a map's words as they are, even through a variable", () => {
    const title = '#origin# [a:b] \\ c, d {img e}';
    expect(write({ origin: '[t:#title#]#t#' }, { ...MAP, title })).toBe(title);
  });

  it('ends, though its rules might run on', () => {
    const texts = overDays({ origin: '#more#', more: ['#more##more##more#', 'x'] });
    for (const text of texts) expect(text).toMatch(/^x{1,500}$/);
  });
});

describe('the file', () => {
  const text = '{\n  "origin": ["Café 🏔️ #biome#"]\n}\n';

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16 and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['comments and a last comma', `// Ours\n${text.replace(']', ',],')}`],
    ['no-break spaces', text.replace('  ', '\u00A0\u00A0')],
    ['decomposed accents', text.normalize('NFD')],
    ['a last semicolon', `${text};`],
    ['const', `// was: x = {}\nconst grammar = ${text};`],
    ['a call', `var tracery = require('tracery');\nvar g = tracery.createGrammar(${text});`],
    ['module.exports', `module.exports=${text}`],
    ['export default', `export default ${text}`],
    ['a program after it', `let rules = ${text}\nconsole.log(flatten('#origin#', { a: 1 }));`],
  ])('reads the same with %s', (_, content) => {
    expect(read(content).write(MAP, DATE)).toBe('Café 🏔️ taiga');
  });

  it.each([
    ['{\n"origin": "a"\n"b": "c"\n}', /:3:1: this is not valid JSON: a comma is missing/],
    ['{\n“origin”: "a"}', /:2:1: .*straight double quotes/],
    ['{"origin": "\\#maps"}', /:1:12: .*backslash must be doubled/],
    ['```json\n{"origin": "a"}\n```', /:1:1: .*remove the ``` lines/],
    ['{"origin": "a\\u0000"}', /:1:12: .*control character/],
    ['', /:1:1: expected an object/],
    ['["a"]', /:1:1: expected an object/],
    ['{"Origin": "a"}', /no "origin".*is "Origin" meant/],
    ['{"origin": []}', /"origin" gives no caption/],
    ['{"origin": "{svg <svg/>}"}', /it has no words/],
    ['const grammar = {\norigin: "a"};', /:2:1: .*straight double quotes/],
    ['const grammar = {"origin": "a"', /a } is missing/],
    ['{"origin": "a"} {"b": "c"}', /more after the closing/],
    ['{"origin": ["a",\n5]}', /:2:1: .*must be text/],
    ['{"origin": ["a",\n"#titel#"]}', /:2:1: unknown symbol "titel"; did you mean "title"\?$/],
    ['{"origin": "#constructor#"}', /unknown symbol "constructor"; define it/],
    ['{"origin": "[a:#nope#]b"}', /unknown symbol "nope"/],
    [
      '{"origin": "#title.capitalise#"}',
      /unknown modifier "capitalise"; did you mean "capitalize"/,
    ],
    ['{"origin": "#maps #art"}', /to write a hashtag/],
    [
      '{"origin": ["ok", "#a#"],\n"a": "#b#",\n"b": "x #a#"}',
      /:2:6: endless recursion \(a → b → a\)/,
    ],
    ['{"origin": "#a#[a:late]"}', /before setting it/],
    [`{"origin": "[a:xx]${'[a:#a##a#]'.repeat(40)}#a#"}`, /grows without end/],
    [Buffer.from('{\n"origin": "Café"}', 'latin1'), /:2:15: .*save it as UTF-8/],
  ])('%j is refused', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it('has every fault named, in order', () => {
    const rules = {
      origin: ['#titel# #nope#', '#title.shout#', '#a# #c#'],
      a: '#a#',
      b: 'unused #nope#',
      c: ['#c#', '#c##c#'],
    };
    expect(() => read(JSON.stringify(rules, null, 1))).toThrow(
      /^.*:3:3: .*"titel".*\n.*:3:3: .*"nope".*\n.*:4:3: .*"shout".*\n.*:7:7: .*a → a.*\n.*c → c.*$/,
    );
    expect(() => read('{"origin": ["a"\n"\\#b"]\n"c": "d"}')).toThrow(
      /:2:1: .*backslash.*\n.*:2:1: .*comma.*\n.*:3:1: .*comma/,
    );
    const many = Array.from({ length: 80 }, (_, index) => `#lost${index}#`);
    expect(() => read(JSON.stringify({ origin: many }))).toThrow(/and 30 more\.$/);
  });

  it.each([
    [{ origin: '#biome# #maps' }, 'taiga maps', /a # has no partner.*hashtag/],
    [{ origin: 'Map [daily]' }, 'Map', /\[daily\] prints nothing/],
    [{ origin: '#biome# :]' }, 'taiga :]', /a \] has no partner/],
    [{ origin: '#biome# :[ oh' }, 'taiga : oh', /a \[ has no partner/],
    [{ origin: 'a ## b' }, 'a  b', /## names no symbol/],
    [{ origin: '[at:9:30]#at#' }, '9', /second colon/],
    [{ origin: ['We are #1 in #biome#', 'ok'] }, 'ok', /"1 in " .*this rule is left out/],
    [{ origin: ['No #1. See #biome#', 'ok'] }, 'ok', /this rule is left out/],
    [{ origin: 'a#none#', none: [] }, 'a', /"none" has no rules/],
    [{ origin: 'a', NOTES: 'See #nope#' }, 'a', /unknown symbol "nope"/],
    [{ origin: 'a', version: 2 }, 'a', /must be text/],
    ['{"origin": "a", "origin": "b"}', 'b', /defined twice/],
    ['x = {"origin": "a"}; run(x)', 'a', /what follows the rules is ignored/],
    [{ origin: '#biome# {img https://example.org/#seed#.png} here' }, 'taiga here', /\{img\}/],
    [{ origin: 'a{svg <svg fill="#fff"><style>p{b:c} q\\{</style></svg>}' }, 'a', /\{svg\}/],
    [{ origin: 'a #open#<svg/>#close# b', open: '{svg ', close: '}' }, 'a b', /\{svg\}/],
    [{ origin: '{cut maps}{unlisted}a {alt A map}' }, 'a', /\{cut\}.*\{unlisted\}.*\{alt\}/s],
    [{ origin: 'a {img never closed' }, 'a', /\{img\}/],
  ])('%j is taken, with a warning', (rules, caption, warning) => {
    const captions = read(typeof rules === 'string' ? rules : JSON.stringify(rules));
    expect(new Set(datesUpTo(DATE, 10).map((date) => captions.write(MAP, date)))).toEqual(
      new Set([caption]),
    );
    expect(captions.warnings.join('\n')).toMatch(/^captions\.json:1:\d+: /);
    expect(captions.warnings.join('\n')).toMatch(warning);
  });

  it.each([
    ['{imagine} {a, b} \\{img x\\}', '{imagine} {a, b} {img x}'],
    ['((hugs))', '((hugs))'],
    ['#[hero:Ann]##biome.uppercase#', 'TAIGA'],
  ])('%s needs no warning', (origin, caption) => {
    const captions = read(JSON.stringify({ origin }));
    expect([captions.write(MAP, DATE), captions.warnings]).toEqual([caption, []]);
  });

  it('gives what Tracery gives, wherever that is whole', async () => {
    const piece = fc.constantFrom('#', '[', ']', ':', ' ', 'word', '#b#', '[b:new]');
    const rule = fc.array(piece, { maxLength: 7 }).map((parts) => `a${parts.join('')}`);
    await fc.assert(
      fc.property(rule, (origin) => {
        const rules = { origin, b: 'bee' };
        let theirs = '((';
        try {
          theirs = tracery.createGrammar(rules).flatten('#origin#').trim();
        } catch {
          // It throws on some tags.
        }
        fc.pre(!theirs.includes('((') && !/\[.*#.*#.*\]/.test(origin));
        expect(write(rules)).toBe(theirs);
      }),
      { seed: 1, numRuns: scaled(2000) },
    );
  });

  it('in the manual works', () => {
    const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/posting.md', 'utf8'));
    expect(read(example).write(MAP, DATE)).toMatch(/^The Road to Émber\n.*#FantasyMap$/s);
  });
});

describe('any file', () => {
  const pieces = fc.constantFrom(
    ...['#', '[', ']', ':', ',', '.', '(', ')', '\\', '"', '{', '}', ' ', '\n', '', 'POP', 'null'],
    ...['#title#', '#line#', '#origin#', '#hero#', '[hero:#place#]', '[hero:POP]', '[line:POP]'],
    ...['#biome.a', '.s', '.replace(a,', '.ed#', '#wind#', '#__proto__#', '#constructor#'],
  );
  const rule = fc.array(pieces, { maxLength: 5 }).map((parts) => parts.join(''));
  const valid = JSON.stringify({ origin: ['#title#. #line#'], line: ['[hero:#place#]#hero.s#'] });

  it.each([
    [
      'of any rules',
      fc.record({ origin: rule, line: fc.array(rule, { maxLength: 2 }) }).map(JSON.stringify),
    ],
    ['of any JSON', fc.json()],
    [
      'with a slip',
      fc
        .tuple(fc.nat(valid.length), fc.nat(6), pieces)
        .map(([at, cut, piece]) => valid.slice(0, at) + piece + valid.slice(at + cut)),
    ],
  ])('%s is refused by name, or writes a whole caption', async (_, files) => {
    await fc.assert(
      fc.property(files, (content) => {
        let captions;
        try {
          captions = read(content);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^captions\.json\b/);
          return;
        }
        expect(captions.write(MAP, DATE) ?? '').not.toMatch(/\(\(\.?\w+\)\)|undefined|\[object/);
      }),
      { seed: 1, numRuns: scaled(3000) },
    );
  });
});
