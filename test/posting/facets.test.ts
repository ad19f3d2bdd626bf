import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bluesky } from '../../jobs/networks/bluesky.ts';
import { facetsOf, spansOf } from '../../jobs/networks/bluesky-facets.ts';
import { fitText } from '../../jobs/posting/compose.ts';
import { scaled } from '../support/effort.ts';
import { itKnowsBluesky, marksOf } from '../support/networks/bluesky-rules.ts';
import { startBluesky } from '../support/networks/index.ts';

const LINK = 'https://maps.example.org/map/wilds/v1/misty-vale';
const DIDS = { 'ann.bsky.social': 'did:plc:ann' };
const marks = (text, link = LINK) => marksOf({ text, facets: facetsOf(spansOf(text, link), DIDS) });

const MARKED = [
  ['#hex-crawl', 'hex-crawl'],
  ['#D&D', 'D&D'],
  ['#5e', '5e'],
  ['#été', 'été'],
  ['＃地図', '地図'],
  ['#🗺️', '🗺️'],
  ['#example.org', 'example.org'],
  ['@ann.bsky.social', 'did:plc:ann'],
  ['@Ann.Bsky.Social', 'did:plc:ann'],
  ['example.org', 'https://example.org'],
  ['Example.co.uk', 'https://Example.co.uk'],
  ['my-maps.itch.io/a?b=c#d', 'https://my-maps.itch.io/a?b=c#d'],
  ['www.example.museum', 'https://www.example.museum'],
  ['https://example.org/a_(b)', 'https://example.org/a_(b)'],
  ['https://example.org/@ann.bsky.social/', 'https://example.org/@ann.bsky.social/'],
];
const PLAIN = `a Café e\u0301 城の門 👩‍👩‍👧 # #1 #️⃣ C# #${'a'.repeat(65)} @ann @nobody.example.org
  @ann@social.example.org @ann.bsky.social@example.org ann@example.org ann.me@example.org St.Ives
  map.png 3.14 e.g. home.It https://`.split(/\s+/);

describe('facets', () => {
  it('mark exactly the links, tags and mentions, whatever is around them', async () => {
    const word = fc.constantFrom(...MARKED, ...PLAIN.map((plain) => [plain]));
    const gap = fc.constantFrom(' ', '\n', ', ', '. ', '! ', '… ', '?” ', ': ');
    await fc.assert(
      fc.property(fc.array(fc.tuple(word, gap), { maxLength: 20 }), (parts) => {
        const text = parts.map(([[shown], after]) => shown + after).join('') + LINK;
        const expected = parts.map(([pair]) => pair).filter((pair) => pair.length > 1);
        expect(marks(text)).toEqual([...expected, [LINK, LINK]]);
      }),
      { seed: 1, numRuns: scaled(300) },
    );
  });

  it.each(MARKED.filter(([shown]) => !/^[#＃]/.test(shown)))(
    'leave out the brackets round %s',
    (...pair) => expect(marks(`(${pair[0]}).`)).toEqual([pair]),
  );

  it.each([`?${'biome=taiga&'.repeat(30)}style=ink`, '%E5%9F%8E'.repeat(60)])(
    'hold the whole of a permalink that is too long for the text (%#)',
    (more) => {
      const words = 'word '.repeat(46).trim();
      const text = fitText(words, LINK + more, bluesky, bluesky.limits);
      const [[label, address], ...others] = marks(text, LINK + more);
      expect([text, address, others]).toEqual([`${words}\n\n${label}`, LINK + more, []]);
      expect(label).toMatch(/^maps\.example\.org\/map\/.*…$/);
    },
  );
});

describe('Bluesky', () => itKnowsBluesky(startBluesky));
