import type { MapJson } from '../../src/generate.ts';
import type { Edition } from '../../db/archive.ts';
import { InputError } from '../../src/errors.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { Captions } from '../captions/captions.ts';
import { fitImage } from './image.ts';
import type { Limits, Message, Network } from './network.ts';
import { shorten, shortenBeforeTags } from './text.ts';

/** What makes the words of a post this installation's own. */
export interface PostWording {
  /** The gallery's public address. */
  origin: string;
  captions?: Captions;
  /** The language of the words, as a BCP 47 tag. A map's own are English. */
  language?: string;
}

/** A day's post, cut to fit one network. The same day always gives the same post. */
export async function compose(
  date: string,
  { map, style, png }: Edition,
  { origin, captions, language = 'en' }: PostWording,
  network: Network,
  limits: Limits,
): Promise<Message> {
  const link = origin + permalinkOf(map.spec, style);
  const image = await fitImage(png, limits.imageBytes);
  return {
    text: fitText(captions?.write(map, date) ?? ownWords(map), link, network, limits),
    link,
    language,
    // UTF-16 units are the strictest of the ways in which alt text is counted.
    alt: shorten(map.alt, (alt) => alt.length <= limits.alt),
    image,
    fileName: `${date}.${image.format === 'png' ? 'png' : 'jpg'}`,
  };
}

/** The words, shortened if they must be, and then the link. */
export function fitText(words: string, link: string, network: Network, limits: Limits): string {
  const label = network.labelOf?.(link) ?? link;
  const withLink = (part: string): string =>
    `${network.escape?.(part) ?? part}\n\n${label}`.trimStart();
  const fits = (part: string): boolean =>
    network.count(withLink(part), limits) <= limits.text &&
    Buffer.byteLength(withLink(part)) <= (limits.textBytes ?? Infinity);
  if (!fits('')) {
    throw new InputError(
      `The permalink alone is longer than the ${limits.text} characters that ${network.name} takes.`,
    );
  }
  return withLink(shortenBeforeTags(words.normalize('NFC'), fits));
}

function ownWords({ title, caption }: MapJson): string {
  return `${title}\n\n${caption}`;
}
