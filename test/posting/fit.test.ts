import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import sharp from 'sharp';
import twitterText from 'twitter-text';
import { describe, expect, it } from 'vitest';
import { bluesky } from '../../jobs/networks/bluesky.ts';
import { discord } from '../../jobs/networks/discord.ts';
import { NETWORKS } from '../../jobs/networks/index.ts';
import { mastodon } from '../../jobs/networks/mastodon.ts';
import { x } from '../../jobs/networks/x.ts';
import { fitText } from '../../jobs/posting/compose.ts';
import { fitImage } from '../../jobs/posting/image.ts';
import { shorten, shortenBeforeTags } from '../../jobs/posting/text.ts';
import { graphemeCount } from '../support/networks/server.ts';

const LINK = 'https://maps.example.org/map/wilds/v1/misty-vale?size=large&style=ink';
const FAMILY = '👩‍👩‍👧';
const WORDS = [
  'a',
  'road',
  'Café',
  'Islawen’s',
  '城の門',
  FAMILY,
  '🇵🇹',
  '🏔️',
  '#maps',
  'Ελλάδα',
  'https://example.org/a_b',
];
const wordsOf = (choices) =>
  fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 500, size: 'max' });
const RUNS = { seed: 4, numRuns: 40 };

describe('counting', () => {
  it.each([
    [mastodon, `${FAMILY} 城 ${LINK}.`, 28],
    [mastodon, 'Hi @maps@social.example.org', 8],
    [mastodon, 'http://localhost:4321/map/wilds/v1/a', 36],
    [bluesky, `${FAMILY} e\u0301 ${LINK}`, 4 + LINK.length],
    [x, `${FAMILY} 城… ${LINK}`, 31],
    [x, 'See example.org', 27],
    [discord, `城 ${LINK}`, 2 + LINK.length],
  ])('$name counts %# rightly', (network, text, length) => {
    expect(network.count(text, network.limits)).toBe(length);
  });

  it("agrees with X's own library, and never counts less", async () => {
    const theirs = (text) => twitterText.parseTweet(text).weightedLength;
    const doubtful = [
      ...WORDS,
      'St.Ives',
      'example.com',
      'a.io/x',
      'https://example.org/(a)',
      '©',
      '1️⃣',
    ];
    await fc.assert(
      fc.property(wordsOf(WORDS), wordsOf(doubtful), (plain, odd) => {
        expect(x.count(plain.join(' '))).toBe(theirs(plain.join(' ')));
        expect(x.count(odd.join(' '))).toBeGreaterThanOrEqual(theirs(odd.join(' ')));
      }),
      { ...RUNS, numRuns: 15 },
    );
  });
});

describe('shortening', () => {
  it.each(NETWORKS)('for $name keeps every whole word that fits, and the link', async (network) => {
    const { limits } = network;
    const fits = (text) =>
      network.count(text, limits) <= limits.text &&
      Buffer.byteLength(text) <= (limits.textBytes ?? Infinity);
    await fc.assert(
      fc.property(wordsOf(WORDS), (opening) => {
        const words = [...opening, 'end'];
        const upTo = (count) =>
          `${words.slice(0, count).join(' ')}${count < words.length ? '…' : ''}\n\n${LINK}`.replace(
            'a_b…',
            'a_b …',
          );
        const text = fitText(words.join(' '), LINK, network, limits);
        const kept = text.replace(' …', '…').split(' ').length;
        expect([text, fits(text)]).toEqual([upTo(kept), true]);
        expect(kept === words.length || !fits(upTo(kept + 1))).toBe(true);
      }),
      RUNS,
    );
  });

  it("heeds Bluesky's limit in bytes", () => {
    const text = fitText(
      `${FAMILY}${FAMILY}${FAMILY} `.repeat(56).trim(),
      LINK,
      bluesky,
      bluesky.limits,
    );
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(3000);
    expect(text).toContain('…');
  });

  it.each([
    ['One, two, three', 10, 'One, two…'],
    ['今日は晴れです', 4, '今日は…'],
    [FAMILY.repeat(5), 3, `${FAMILY.repeat(2)}…`],
    ['Abcdefgh', 4, 'Abc…'],
    [`${LINK} and more`, 30, ''],
  ])('cuts %s to %i', (text, most, expected) => {
    expect(shorten(text, (part) => graphemeCount(part) <= most)).toBe(expected);
  });

  it.each([
    ['One two three four five #a #b', 22, 'One two three… #a #b'],
    ['One two three four five.\n\n#hex-crawl', 24, 'One two…\n\n#hex-crawl'],
    ['One #two three four five six #a 🏔️ @me.', 26, 'One #two three… #a 🏔️ @me.'],
    ['One two three four #aa #bb #cc #dd', 16, 'One two… #aa #bb'],
    ['One #aa #bb #cc #dd #ee', 16, 'One #aa #bb #cc'],
    ['#aa #bb #cc #dd', 10, '#aa #bb…'],
    ['今日は晴れです。今日は晴れです。 ＃地図', 8, '今日は… ＃地図'],
  ])('cuts %j to %i before its closing hashtags', (text, most, expected) => {
    expect(shortenBeforeTags(text, (part) => graphemeCount(part) <= most)).toBe(expected);
  });

  it.each(NETWORKS)('for $name keeps the closing hashtags', async (network) => {
    const { limits } = network;
    await fc.assert(
      fc.property(wordsOf(WORDS), (words) => {
        const text = fitText(`${words.join(' ')} end\n#dnd #hex-crawl`, LINK, network, limits);
        expect(text.endsWith(`\n#dnd #hex-crawl\n\n${LINK}`)).toBe(true);
        expect(network.count(text, limits)).toBeLessThanOrEqual(limits.text);
      }),
      { ...RUNS, numRuns: 15 },
    );
  });

  it('refuses to cut a link', () => {
    expect(() => fitText('A map', LINK, discord, { text: 50 })).toThrow('permalink alone');
  });
});

it('Discord reads no markup in our words, and gets links whole', () => {
  expect(discord.escape('# A *b* ||c|| <@1>\n> https://example.org/a_b #maps')).toBe(
    '\\# A \\*b\\* \\|\\|c\\|\\| \\<@1>\n\\> https://example.org/a_b #maps',
  );
});

it('the image is the PNG, else the finest JPEG, else a smaller one', async () => {
  const raw = { width: 400, height: 300, channels: 3 };
  const noise = createHash('shake256', { outputLength: 400 * 300 * 3 }).digest();
  const png = await sharp(noise, { raw }).png().toBuffer();
  expect((await fitImage(png, png.length)).bytes).toBe(png);

  const fine = await fitImage(png, 200_000);
  expect(fine).toMatchObject({ format: 'jpeg', width: 400, height: 300 });
  expect(fine.bytes.length / 200_000).toSatisfy((share) => share > 0.8 && share <= 1);
  const small = await fitImage(png, 50_000);
  expect(small.bytes.length).toBeLessThanOrEqual(50_000);
  expect(small.width).toBeLessThan(400);
  expect(await sharp(small.bytes).metadata()).toMatchObject({
    width: small.width,
    height: small.height,
  });
  await expect(fitImage(png, 100)).rejects.toThrow('fits in 100 bytes');
});
