import { graphemes } from '../posting/text.ts';

const TYPE = 'app.bsky.richtext.facet';
const LONGEST_TAG = { graphemes: 64, bytes: 640 };
/** A permalink that pins a few traits is shorter than this, and one that pins them all is not. */
const LONGEST_WHOLE_LINK = 120;
const LONGEST_LABEL = 60;

const HOST = String.raw`(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]*[a-z\d]`;
const OPENING = String.raw`(?<=^|[\s(\[“‘"'«])`;
const MARKED = new RegExp(
  [
    String.raw`(?<![a-z\d])(?<link>https?://[^\s<>"]+)`,
    String.raw`(?<=^|\s)[#＃](?![\uFE0F\u20E3])(?<tag>[^\s\u00AD\u200B\u2060]+)`,
    // With a second @ it is an address on Mastodon.
    String.raw`${OPENING}@(?<handle>${HOST})(?![\w.-]*@|\w)`,
    String.raw`${OPENING}(?<bare>(?<host>${HOST})(?![\w.-]*@|[\p{L}\w])(?::\d+)?(?:[/?#][^\s<>"]*)?)`,
  ].join('|'),
  'giu',
);
/** With the countries' own, these tell "example.org" from "map.png". */
const COMMON_ENDINGS = `com org net edu gov info biz app art blog cafe club design dev fun gallery
  game games ink land link live online page quest shop site social space store studio tech town
  wiki world xyz zone`.split(/\s+/);
const countries = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** A stretch of text that is a link, a tag or a mention. It is placed in bytes of UTF-8. */
export interface Span {
  index: { byteStart: number; byteEnd: number };
  kind: 'link' | 'tag' | 'mention';
  /** The whole address, the tag without its #, or the handle without its @. */
  value: string;
}

interface Facet {
  index: Span['index'];
  features: Record<string, string>[];
}

/** A link counts in full, so a long one is shown in part. Its facet has all of it. */
export function labelOf(link: string): string {
  if (link.length <= LONGEST_WHOLE_LINK) return link;
  return `${link.replace(/^https?:\/\/|(?<=\?).*/g, '').slice(0, LONGEST_LABEL)}…`;
}

/** What Bluesky's app would mark in a post that ends with this link. */
export function spansOf(text: string, link: string): Span[] {
  const label = labelOf(link);
  const words = text.endsWith(label) ? text.slice(0, -label.length) : text;
  const span = (start: number, shown: string, kind: Span['kind'], value: string): Span => {
    const byteStart = Buffer.byteLength(text.slice(0, start));
    return { index: { byteStart, byteEnd: byteStart + Buffer.byteLength(shown) }, kind, value };
  };

  const spans = [...words.matchAll(MARKED)].flatMap(({ 0: found, index, groups = {} }) => {
    if (groups.handle) return span(index, found, 'mention', groups.handle.toLowerCase());
    if (groups.tag) {
      const tag = groups.tag.replace(/\p{P}+$/u, '');
      return isTag(tag) ? span(index, found[0] + tag, 'tag', tag) : [];
    }
    const shown = withoutClosingPunctuation(found);
    const address = groups.link ? shown : `https://${shown}`;
    const isLink = URL.canParse(address) && (groups.link || isBareLink(groups.host, shown));
    return isLink ? span(index, shown, 'link', address) : [];
  });
  return words === text ? spans : [...spans, span(words.length, label, 'link', link)];
}

/** A mention needs the account's DID, and without one stays plain text. */
export function facetsOf(spans: Span[], dids: Record<string, string>): Facet[] {
  return spans.flatMap(({ index, kind, value }) => {
    const given = kind === 'mention' ? dids[value] : value;
    const field = { link: 'uri', tag: 'tag', mention: 'did' }[kind];
    return given ? { index, features: [{ $type: `${TYPE}#${kind}`, [field]: given }] } : [];
  });
}

function isTag(tag: string): boolean {
  return (
    /[^\d\p{P}]/u.test(tag) &&
    graphemes(tag).length <= LONGEST_TAG.graphemes &&
    Buffer.byteLength(tag) <= LONGEST_TAG.bytes
  );
}

function isBareLink(host: string, whole: string): boolean {
  const ending = host.slice(host.lastIndexOf('.') + 1);
  // "home.It" is two sentences that lack a space.
  if (!/^[a-z]+$/.test(ending)) return false;
  if (/^www\./i.test(host) || whole.includes('/') || COMMON_ENDINGS.includes(ending)) return true;
  return ending.length === 2 && countries.of(ending.toUpperCase()) !== undefined;
}

/** A closing bracket belongs to the link only if the link opened it. */
function withoutClosingPunctuation(link: string): string {
  const isBalanced = link.split('(').length >= link.split(')').length;
  if (!/(?![/_#-])\p{P}$/u.test(link) || (link.endsWith(')') && isBalanced)) return link;
  return withoutClosingPunctuation(link.replace(/.$/u, ''));
}
