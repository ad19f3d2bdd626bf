const ELLIPSIS = '…';
const graphemeSegmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const wordSegmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** A link in running text. Punctuation at its end belongs to the sentence. */
export const LINK = /\bhttps?:\/\/[!#-;=?-~]*[\w/=#+-]/gi;

/** What may stand among closing hashtags: a tag, a mention, a link, or a word with no letters. */
const CLOSING_WORD = /^(?:[#＃@]|https?:\/\/|[^\p{L}\p{N}]+$)/u;

export function graphemes(text: string): string[] {
  return Array.from(graphemeSegmenter.segment(text), ({ segment }) => segment);
}

/** Networks give a link a fixed length only if its host could be a public one. */
export function isPublicLink(link: string): boolean {
  return /\.[a-z][a-z\d-]+$/.test(URL.parse(link)?.hostname ?? '');
}

/** The text if it fits, and otherwise as many of its words as do, with an ellipsis. */
export function shorten(text: string, fits: (text: string) => boolean): string {
  if (fits(text)) return text;
  const links = Array.from(text.matchAll(LINK), ({ index, 0: link }) => [
    index,
    index + link.length,
  ]);
  const outsideLinks = (end: number): boolean =>
    links.every(([from, to]) => end <= from || end >= to);
  const cutAt = (end: number): string => {
    const kept = text.slice(0, end).replace(/[\s,;:.–—(“‘]+$/u, '');
    // Straight after a link, the ellipsis could be taken for part of it.
    return kept + (links.some(([, to]) => to === kept.length) ? ' ' : '') + ELLIPSIS;
  };

  // Spaces are best. Chinese and Thai have none, and one huge word can only be cut between letters.
  const breaks = [
    text.matchAll(/\s+/g),
    wordSegmenter.segment(text),
    graphemeSegmenter.segment(text),
  ];
  for (const found of breaks) {
    const ends = Array.from<{ index: number }>(found)
      .map(({ index }) => index)
      .filter((end) => end > 0 && outsideLinks(end));
    const end = lastThatFits(ends, (candidate) => fits(cutAt(candidate)));
    if (end !== undefined) return cutAt(end);
  }
  return '';
}

/**
 * As `shorten`, but the cut comes before the hashtags that close the text. They get up to half of
 * the room, and beyond that the last ones go.
 */
export function shortenBeforeTags(text: string, fits: (text: string) => boolean): string {
  if (fits(text)) return text;
  const words = text.match(/\s*\S+/g) ?? [];
  const lastProse = words.findLastIndex((word) => !CLOSING_WORD.test(word.trim()));
  const first = words.findIndex((word, index) => index > lastProse && /^\s*[#＃]/.test(word));
  if (first <= 0) return shorten(text, fits);

  const body = words.slice(0, first).join('');
  const closing = (count: number): string => words.slice(first, first + count).join('');
  const counts = Array.from(words.slice(first), (_, index) => index + 1);
  const mostWith = (test: (tags: string) => boolean): number =>
    lastThatFits(counts, (count) => test(closing(count))) ?? 0;
  const tags = closing(
    Math.max(
      mostWith((some) => fits(body + some)),
      mostWith((some) => fits(some + some)),
    ),
  );
  return (shorten(body, (part) => fits(part + tags)) + tags).trimStart();
}

function lastThatFits(ends: number[], fits: (end: number) => boolean): number | undefined {
  let [low, high] = [-1, ends.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(ends[middle])) low = middle;
    else high = middle;
  }
  return ends[low];
}
