import { createHmac } from 'node:crypto';
import OAuth from 'oauth-1.0a';
import { z } from 'zod';
import type { Sent } from '../../db/outbox.ts';
import { secretField, serverField } from '../posting/fields.ts';
import { imageForm, onOurClock } from '../posting/http.ts';
import type { Call, Client, Message, Network, Published, Receipt } from '../posting/network.ts';
import { mayStillUse } from '../posting/read-back.ts';
import { graphemes, isPublicLink, LINK } from '../posting/text.ts';

const LINK_LENGTH = 23;
/** The code points that count as one: most alphabets, and common punctuation. The rest count two. */
const NARROW = /[\0-\u10FF\u2000-\u200D\u2010-\u201F\u2032-\u2037]/u;
const EMOJI = new RegExp('^\\p{RGI_Emoji}$', 'v');
/** X also makes a link of "example.org", where it knows the ending. */
const BARE_DOMAIN = /(?:[a-z\d-]+\.)+[a-z]{2,}/gi;
const RATE_LIMITS = ['x-rate-limit', 'x-user-limit-24hour', 'x-app-limit-24hour'];
const POSTS_PER_PAGE = 100;

const Created = z.object({ data: z.object({ id: z.string() }) });
const Me = z.object({ data: z.object({ id: z.string(), username: z.string() }) });
const Tweet = z.object({
  id: z.string(),
  text: z.string(),
  created_at: z.string().optional(),
  in_reply_to_user_id: z.string().optional(),
  attachments: z.object({ media_keys: z.array(z.string()).optional() }).optional(),
  entities: z
    .object({ urls: z.array(z.object({ expanded_url: z.string().optional() })).optional() })
    .optional(),
});
// X reports some failures with a 200 and no `meta`, which must not be read as an empty timeline.
const Timeline = z
  .object({
    data: z.array(Tweet).optional(),
    meta: z.object({ next_token: z.string().optional() }).optional(),
  })
  .refine(({ data, meta }) => data ?? meta);

type Name = 'X_API_KEY' | 'X_API_SECRET' | 'X_ACCESS_TOKEN' | 'X_ACCESS_SECRET' | 'X_API_URL';

export const x: Network<Name> = {
  id: 'x',
  name: 'X',
  settings: {
    X_API_KEY: secretField("the app's API key"),
    X_API_SECRET: secretField("the app's API key secret"),
    X_ACCESS_TOKEN: secretField('an access token'),
    X_ACCESS_SECRET: secretField('an access token secret'),
    X_API_URL: { ...serverField('https://api.x.com'), default: 'https://api.x.com' },
  },
  limits: { text: 280, link: LINK_LENGTH, alt: 1000, imageBytes: 5_000_000 },
  advice: () =>
    'Check X_API_KEY, X_API_SECRET, X_ACCESS_TOKEN and X_ACCESS_SECRET, that the token may read and write, and that the account has credit.',

  /** What may or may not be taken for a link is counted as whichever is longer. */
  count(text) {
    const asLink = (least: number): string => '_'.repeat(Math.max(LINK_LENGTH, least));
    const counted = text
      .normalize('NFC')
      .replace(LINK, (url) => asLink(isPublicLink(url) ? 0 : url.length))
      .replace(BARE_DOMAIN, (domain) => asLink(domain.length));
    return graphemes(counted)
      .flatMap((grapheme) => (EMOJI.test(grapheme) ? [2] : [...grapheme].map(weightOf)))
      .reduce((sum, weight) => sum + weight, 0);
  },

  diagnose({ status, headers, body }) {
    if (status === 403 && /duplicate/i.test(JSON.stringify(body) ?? '')) {
      return { kind: 'rejected', code: 'duplicate' };
    }
    const spent = RATE_LIMITS.filter((name) => headers.get(`${name}-remaining`) === '0');
    const resets = [RATE_LIMITS[0], ...spent].map((name) => Number(headers.get(`${name}-reset`)));
    return { retryAt: onOurClock(Math.max(...resets) * 1000, headers) };
  },

  connect(values, { call }) {
    const oauth = new OAuth({
      consumer: { key: values.X_API_KEY, secret: values.X_API_SECRET },
      signature_method: 'HMAC-SHA1',
      hash_function: (text, key) => createHmac('sha1', key).update(text).digest('base64'),
    });
    const token = { key: values.X_ACCESS_TOKEN, secret: values.X_ACCESS_SECRET };
    return new XClient((path, shape, options) => {
      // Neither a JSON body nor a multipart one is part of the signature.
      const request = { url: `${values.X_API_URL}/2/${path}`, method: options ? 'POST' : 'GET' };
      const { Authorization } = oauth.toHeader(oauth.authorize(request, token));
      return call(request.url, shape, { ...options, headers: { Authorization } });
    });
  },
};

class XClient implements Client {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  async check(): Promise<string> {
    return `@${(await this.#call('users/me', Me)).data.username}`;
  }

  async prepare(message: Message, earlier?: Sent): Promise<Sent['keys']> {
    return { media: mayStillUse(earlier) ?? (await this.#upload(message)) };
  }

  async send({ text }: Message, { media }: Sent['keys']): Promise<Receipt> {
    const body = { text, media: { media_ids: [media] } };
    return receipt((await this.#call('tweets', Created, { body })).data.id);
  }

  async *readBack(since: number): AsyncGenerator<Published[]> {
    const { data: me } = await this.#call('users/me', Me);
    const query = new URLSearchParams({
      max_results: `${POSTS_PER_PAGE}`,
      start_time: new Date(since).toISOString().replace(/\.\d+/, ''),
      'tweet.fields': 'attachments,created_at,entities,in_reply_to_user_id',
    });
    for (;;) {
      const { data = [], meta } = await this.#call(`users/${me.id}/tweets?${query}`, Timeline);
      yield data.map(publishedOf);
      if (!meta?.next_token) return;
      query.set('pagination_token', meta.next_token);
    }
  }

  async #upload(message: Message): Promise<string> {
    const body = imageForm('media', message, { media_category: 'tweet_image' });
    const { id } = (await this.#call('media/upload', Created, { body })).data;
    const metadata = { alt_text: { text: message.alt } };
    await this.#call('media/metadata', z.unknown(), { body: { id, metadata } });
    return id;
  }
}

function publishedOf(tweet: z.infer<typeof Tweet>): Published {
  // A media key is the media's id after a prefix.
  const ids = tweet.attachments?.media_keys?.map((key) => key.replace(/^\d+_/, '')) ?? [];
  // In the text, X puts an address of its own in place of each link.
  const expanded = tweet.entities?.urls?.flatMap((url) => url.expanded_url ?? []);
  return {
    ...receipt(tweet.id),
    at: Date.parse(tweet.created_at ?? ''),
    links: expanded ?? tweet.text.match(LINK) ?? [],
    ids,
    hasImage: ids.length > 0,
    isReply: Boolean(tweet.in_reply_to_user_id),
  };
}

function weightOf(character: string): number {
  return NARROW.test(character) ? 1 : 2;
}

function receipt(id: string): Receipt {
  return { url: `https://x.com/i/status/${id}` };
}
