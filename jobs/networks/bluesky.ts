import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { Sent } from '../../db/outbox.ts';
import { secretField, serverField, visible } from '../posting/fields.ts';
import { allow, CallError, imageBlob, onOurClock } from '../posting/http.ts';
import type {
  CallOptions,
  Client,
  Fault,
  ClientContext,
  Message,
  Network,
  Published,
  Receipt,
} from '../posting/network.ts';
import { graphemes } from '../posting/text.ts';
import { facetsOf, labelOf, spansOf } from './bluesky-facets.ts';

const COLLECTION = 'app.bsky.feed.post';
const TID_DIGITS = '234567abcdefghijklmnopqrstuvwxyz';
const TID_LENGTH = 13;
const CLOCK_IDS = 1024;
const RECORDS_PER_PAGE = 50;
const STALE_LOGIN = ['ExpiredToken', 'InvalidToken'];
const BARRED = ['AccountTakedown', 'AccountDeactivated'];

const Session = z.object({
  did: z.string(),
  handle: z.string(),
  accessJwt: z.string(),
  refreshJwt: z.string(),
});
type Session = z.infer<typeof Session>;
const Standing = z.object({
  handle: z.string(),
  active: z.boolean().optional(),
  status: z.string().nullish(),
});
const NewSession = Session.extend(Standing.shape);
const Identity = z.object({ did: z.string() });
const Uploaded = z.object({ blob: z.looseObject({}) });
const Stored = z.object({ uri: z.string() });
/** Any app may have written a record, so one of another shape is passed over. */
const PostRecord = z
  .object({
    createdAt: z.string(),
    facets: z.array(z.object({ features: z.array(z.object({ uri: z.string().optional() })) })),
    embed: z.object({ images: z.array(z.unknown()).optional() }),
    reply: z.unknown(),
  })
  .partial()
  .catch({});
const Records = z.object({
  records: z.array(Stored.extend({ value: PostRecord })),
  cursor: z.string().nullish(),
});

type Name = 'BLUESKY_SERVICE' | 'BLUESKY_HANDLE' | 'BLUESKY_APP_PASSWORD';

export const bluesky: Network<Name> = {
  id: 'bluesky',
  name: 'Bluesky',
  settings: {
    BLUESKY_SERVICE: { ...serverField('https://bsky.social'), default: 'https://bsky.social' },
    BLUESKY_HANDLE: {
      expected: 'a whole handle, such as maps.bsky.social',
      read: (text) =>
        /^(?:@|https:\/\/bsky\.app\/profile\/)?([\w.+@-]+\.[\w-]+|did:\S+)$/.exec(
          visible(text),
        )?.[1],
    },
    BLUESKY_APP_PASSWORD: secretField('an app password'),
  },
  limits: { text: 300, textBytes: 3000, alt: 2000, imageBytes: 999_999 },
  advice: (problem) =>
    /not active|deactivated|taken down/i.test(problem)
      ? "Sign in to Bluesky's app as the bot, to reactivate the account or see why it is closed."
      : 'Check BLUESKY_HANDLE, and set BLUESKY_APP_PASSWORD to a new app password.',

  count: (text) => graphemes(text).length,

  labelOf,

  annotate: ({ text, link }) =>
    spansOf(text, link).map(
      ({ index, kind, value }) =>
        `Facet: bytes ${index.byteStart} to ${index.byteEnd}, ${kind} ${value}`,
    ),

  diagnose({ headers, body }) {
    const code = String((Object(body) as { error?: unknown }).error);
    return {
      code,
      kind: [...STALE_LOGIN, ...BARRED].includes(code) ? 'refused' : undefined,
      retryAt: onOurClock(Number(headers.get('RateLimit-Reset')) * 1000, headers),
    };
  },

  connect: (values, line) => new BlueskyClient(values, line),
};

class BlueskyClient implements Client {
  readonly #values: Record<Name, string>;
  readonly #line: ClientContext;
  #session?: Session;

  constructor(values: Record<Name, string>, line: ClientContext) {
    this.#values = values;
    this.#line = line;
  }

  async check(): Promise<string> {
    const standing = await this.#signedIn('server.getSession', Standing);
    requireActive(standing);
    return `@${standing.handle}`;
  }

  /** A repeat keeps its record key, under which there can be only one post. */
  async prepare(message: Message, earlier?: Sent): Promise<Sent['keys']> {
    const { blob } = await this.#signedIn('repo.uploadBlob', Uploaded, imageBlob(message));
    return {
      rkey: earlier?.keys.rkey ?? newTid(),
      createdAt: earlier?.keys.createdAt ?? new Date().toISOString(),
      blob: JSON.stringify(blob),
      dids: JSON.stringify(await this.#resolveMentions(message)),
    };
  }

  async send({ text, link, language, alt, image }: Message, keys: Sent['keys']): Promise<Receipt> {
    const { did } = await this.#login();
    const aspectRatio = { width: image.width, height: image.height };
    const record = {
      $type: COLLECTION,
      text,
      facets: facetsOf(spansOf(text, link), JSON.parse(keys.dids) as Record<string, string>),
      langs: [language],
      createdAt: keys.createdAt,
      embed: {
        $type: 'app.bsky.embed.images',
        images: [{ image: JSON.parse(keys.blob) as unknown, alt, aspectRatio }],
      },
    };
    // A null swap means "only if there is none", so InvalidSwap means that it is already there.
    const body = { repo: did, collection: COLLECTION, rkey: keys.rkey, swapRecord: null, record };
    await this.#signedIn('repo.putRecord', Stored, body).catch(
      allow(({ code }) => code === 'InvalidSwap'),
    );
    return receipt(did, keys.rkey);
  }

  async *readBack(since: number): AsyncGenerator<Published[]> {
    const { did: repo } = await this.#login();
    const query = new URLSearchParams({
      repo,
      collection: COLLECTION,
      limit: `${RECORDS_PER_PAGE}`,
    });
    for (;;) {
      const { records, cursor } = await this.#signedIn(`repo.listRecords?${query}`, Records).catch(
        async (error: unknown) => {
          // Of an account that is not active, the server says only that it is not found.
          if (error instanceof CallError && error.fault.kind === 'rejected') await this.check();
          throw error;
        },
      );
      const page = records.map(({ uri, value }) => publishedOf(repo, uri, value));
      yield page;
      if (!cursor || page.length < RECORDS_PER_PAGE || page[page.length - 1].at < since) return;
      query.set('cursor', cursor);
    }
  }

  /** A handle that cannot be found is left out, as it is no reason to hold up the post. */
  async #resolveMentions({ text, link }: Message): Promise<Record<string, string>> {
    const dids: Record<string, string> = {};
    for (const { kind, value: handle } of spansOf(text, link)) {
      if (kind !== 'mention' || dids[handle]) continue;
      const found = await this.#call(`identity.resolveHandle?handle=${handle}`, Identity).catch(
        allow(() => true),
      );
      if (found) dids[handle] = found.did;
    }
    return dids;
  }

  /** Logins are rationed, so a session is kept, then refreshed, and only then begun anew. */
  async #signedIn<T>(method: string, shape: z.ZodType<T>, body?: object): Promise<T> {
    const session = await this.#login();
    const answer = await this.#call(method, shape, session.accessJwt, body).catch(allow(isStale));
    if (answer !== undefined) return answer;
    const refreshed = await this.#call(
      'server.refreshSession',
      NewSession,
      session.refreshJwt,
      null,
    ).catch(allow(isStale));
    const { accessJwt } = this.#keep(refreshed ?? (await this.#createSession()));
    return this.#call(method, shape, accessJwt, body);
  }

  async #login(): Promise<Session> {
    this.#session ??= Session.safeParse(await this.#line.readLogin()).data;
    return this.#session ?? this.#keep(await this.#createSession());
  }

  #createSession(): Promise<z.infer<typeof NewSession>> {
    const { BLUESKY_HANDLE: identifier, BLUESKY_APP_PASSWORD: password } = this.#values;
    return this.#call('server.createSession', NewSession, undefined, { identifier, password });
  }

  #keep(session: z.infer<typeof NewSession>): Session {
    this.#session = Session.parse(session);
    this.#line.writeLogin(this.#session);
    requireActive(session);
    return this.#session;
  }

  #call<T>(
    method: string,
    shape: z.ZodType<T>,
    token?: string,
    body?: CallOptions['body'],
  ): Promise<T> {
    const url = `${this.#values.BLUESKY_SERVICE}/xrpc/com.atproto.${method}`;
    const headers = token ? { Authorization: `Bearer ${token}` } : undefined;
    return this.#line.call(url, shape, { headers, body });
  }
}

/** A deactivated account can still log in. */
function requireActive({ active, status }: z.infer<typeof Standing>): void {
  if (active !== false) return;
  const why = /^[a-z]+$/.test(status ?? '') ? status : 'deactivated';
  throw new CallError(`the account is not active (${why})`, { kind: 'refused' });
}

function publishedOf(did: string, uri: string, post: z.infer<typeof PostRecord>): Published {
  const rkey = uri.slice(uri.lastIndexOf('/') + 1);
  const features = post.facets?.flatMap((facet) => facet.features) ?? [];
  return {
    ...receipt(did, rkey),
    at: Date.parse(post.createdAt ?? ''),
    links: features.flatMap((feature) => feature.uri ?? []),
    ids: [rkey],
    hasImage: Boolean(post.embed?.images),
    isReply: Boolean(post.reply),
  };
}

function isStale({ status, code = '' }: Fault): boolean {
  return (status === 401 && !BARRED.includes(code)) || STALE_LOGIN.includes(code);
}

/** A record key: microseconds, then ten random bits, in base 32 with digits that sort. */
function newTid(): string {
  const value = BigInt(Date.now()) * 1000n * BigInt(CLOCK_IDS) + BigInt(randomInt(CLOCK_IDS));
  const digits = value.toString(32).padStart(TID_LENGTH, '0');
  return digits.replace(/./g, (digit) => TID_DIGITS[parseInt(digit, 32)]);
}

function receipt(did: string, rkey: string): Receipt {
  return { url: `https://bsky.app/profile/${did}/post/${rkey}` };
}
