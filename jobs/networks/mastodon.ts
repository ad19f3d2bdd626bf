import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { Sent } from '../../db/outbox.ts';
import { secretField, serverField } from '../posting/fields.ts';
import { allow, CallError, imageForm, onOurClock } from '../posting/http.ts';
import type {
  Call,
  Client,
  Limits,
  Message,
  Network,
  Published,
  Receipt,
} from '../posting/network.ts';
import { mayStillUse } from '../posting/read-back.ts';
import { graphemes, isPublicLink, LINK } from '../posting/text.ts';
import { readLimits, USUAL_LIMITS } from './mastodon-limits.ts';

const PROCESSING_WAITS_MS = [100, 400, 1000, 2000, 4000, 8000, 15_000];
const STATUSES_PER_PAGE = 40;
/** Only the name in a mention counts, and not its server. */
const MENTION = /(?<![\w/=])(@\w+)@[\w.-]*\w/g;

const Account = z.object({ id: z.string(), acct: z.string().optional() });
const Application = z.object({ scopes: z.array(z.string()).nullish() });
const Media = z.object({ id: z.string(), url: z.string().nullish() });
const Status = z.object({ id: z.string(), url: z.string().nullish() });
const Statuses = z.array(
  Status.extend({
    created_at: z.string().optional(),
    in_reply_to_id: z.string().nullish(),
    content: z.string().nullish(),
    media_attachments: z.array(z.object({ id: z.string() })).nullish(),
  }),
);
const SCOPES = ['write:media', 'write:statuses', 'read:statuses', 'read:accounts'];

export const mastodon: Network<'MASTODON_URL' | 'MASTODON_TOKEN'> = {
  id: 'mastodon',
  name: 'Mastodon',
  settings: {
    MASTODON_URL: serverField('https://mastodon.social'),
    MASTODON_TOKEN: secretField('an access token'),
  },
  limits: USUAL_LIMITS,
  advice: () =>
    `Check MASTODON_URL, and set MASTODON_TOKEN to a token with the scopes ${SCOPES.join(' ')}.`,

  count(text, { link }) {
    if (link === undefined) return graphemes(text).length;
    const counted = text
      .replace(LINK, (url) => 'x'.repeat(isPublicLink(url) ? link : Math.max(link, url.length)))
      .replace(MENTION, '$1');
    return graphemes(counted).length;
  },

  diagnose: ({ headers }) => ({
    retryAt: onOurClock(Date.parse(headers.get('X-RateLimit-Reset') ?? ''), headers),
  }),

  connect: (values, { call }) =>
    new MastodonClient((path, shape, options) =>
      call(`${values.MASTODON_URL}/api/${path}`, shape, {
        ...options,
        headers: { Authorization: `Bearer ${values.MASTODON_TOKEN}`, ...options?.headers },
      }),
    ),
};

class MastodonClient implements Client {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  limits(): Promise<Limits> {
    return readLimits(this.#call);
  }

  async check(): Promise<string> {
    // GoToSocial, and Mastodon before 4.3, forbid this to a good token or list no scopes.
    const app = await this.#call('v1/apps/verify_credentials', Application).catch(
      allow(({ status }) => status === 403 || status === 404),
    );
    const granted = app?.scopes ?? SCOPES;
    const lacking = SCOPES.filter(
      (scope) => !granted.includes(scope) && !granted.includes(scope.split(':')[0]),
    );
    if (lacking.length > 0) throw lackOf(lacking.join(' '));
    const { id, acct } = await this.#call('v1/accounts/verify_credentials', Account);
    if (app?.scopes) return `@${acct ?? id}`;

    const statuses = await this.#call(`v1/accounts/${id}/statuses?limit=1`, Statuses).catch(
      allow(({ status }) => status === 403),
    );
    if (!statuses) throw lackOf('read:statuses');
    return `@${acct ?? id}, if the token may write, which this server does not say`;
  }

  /** A repeat keeps its key and its media. Most servers then turn down a second post. */
  async prepare(message: Message, earlier?: Sent): Promise<Sent['keys']> {
    return {
      idempotency: earlier?.keys.idempotency ?? randomUUID(),
      media: mayStillUse(earlier) ?? (await this.#upload(message)),
    };
  }

  async send({ text, language }: Message, keys: Sent['keys']): Promise<Receipt> {
    const { url } = await this.#call('v1/statuses', Status, {
      headers: { 'Idempotency-Key': keys.idempotency },
      body: { status: text, media_ids: [keys.media], language: new Intl.Locale(language).language },
    });
    return { url: url ?? undefined };
  }

  async *readBack(since: number): AsyncGenerator<Published[]> {
    const { id } = await this.#call('v1/accounts/verify_credentials', Account);
    const query = new URLSearchParams({ limit: `${STATUSES_PER_PAGE}`, exclude_reblogs: 'true' });
    for (;;) {
      const statuses = await this.#call(`v1/accounts/${id}/statuses?${query}`, Statuses);
      const page = statuses.map(publishedOf);
      yield page;
      const oldest = statuses.at(-1);
      if (!oldest || oldest.id === query.get('max_id') || page[page.length - 1].at < since) return;
      query.set('max_id', oldest.id);
    }
  }

  async #upload(message: Message): Promise<string> {
    const body = imageForm('file', message, { description: message.alt });
    let media = await this.#call('v2/media', Media, { body });
    for (const wait of PROCESSING_WAITS_MS) {
      if (media.url !== null) break;
      await sleep(wait);
      media = await this.#call(`v1/media/${media.id}`, Media);
    }
    if (media.url !== null) return media.id;
    throw new CallError('the server is still processing the image', { kind: 'passing' });
  }
}

function lackOf(scopes: string): CallError {
  return new CallError(`the token lacks ${scopes}`, { kind: 'refused' });
}

function publishedOf(status: z.infer<typeof Statuses>[number]): Published {
  const ids = status.media_attachments?.map(({ id }) => id) ?? [];
  return {
    url: status.url ?? undefined,
    at: Date.parse(status.created_at ?? ''),
    // A link's own text may be cut short, so only its address is read.
    links:
      status.content
        ?.replace(/<a\s[^>]*?href="([^"]*)".*?<\/a>/gs, ' $1 ')
        .replaceAll('&amp;', '&')
        .match(LINK) ?? [],
    ids,
    hasImage: ids.length > 0,
    isReply: Boolean(status.in_reply_to_id),
  };
}
