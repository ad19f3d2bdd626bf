import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { Sent } from '../../db/outbox.ts';
import { secretField, serverField, visible } from '../posting/fields.ts';
import { allow, imageBlob, onOurClock, type CallOptions, type Fault } from '../posting/http.ts';
import type { Client, Line, Message, Network, Published, Receipt } from '../posting/network.ts';
import { graphemes, LINK } from '../posting/text.ts';

const COLLECTION = 'app.bsky.feed.post';
const TID_DIGITS = '234567abcdefghijklmnopqrstuvwxyz';
const TID_LENGTH = 13;
const CLOCK_IDS = 1024;
const RECORDS_PER_PAGE = 50;
const TAG = /(?<=^|\s)#(?=[\p{N}_]*\p{L})[\p{L}\p{M}\p{N}_]+/gu;
const LONGEST_TAG = 64;
const STALE_LOGIN = ['ExpiredToken', 'InvalidToken'];
const BARRED = ['AccountTakedown', 'AccountDeactivated'];

const Session = z.object({
  did: z.string(),
  handle: z.string(),
  accessJwt: z.string(),
  refreshJwt: z.string(),
});
type Session = z.infer<typeof Session>;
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

interface Facet {
  index: { byteStart: number; byteEnd: number };
  features: ({ $type: string } & ({ uri: string } | { tag: string }))[];
}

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
  advice: 'Check BLUESKY_HANDLE, and set BLUESKY_APP_PASSWORD to a new app password.',

  count: (text) => graphemes(text).length,

  annotate: (text) =>
    facetsOf(text).map(({ index, features: [feature] }) => {
      const what = 'uri' in feature ? `link ${feature.uri}` : `tag ${feature.tag}`;
      return `Facet: bytes ${index.byteStart} to ${index.byteEnd}, ${what}`;
    }),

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
  readonly #line: Line;
  #session?: Session;

  constructor(values: Record<Name, string>, line: Line) {
    this.#values = values;
    this.#line = line;
  }

  async check(): Promise<string> {
    const shape = z.object({ handle: z.string() });
    return `@${(await this.#signedIn('server.getSession', shape)).handle}`;
  }

  /** A repeat keeps its record key, under which there can be only one post. */
  async prepare(message: Message, earlier?: Sent): Promise<Sent['keys']> {
    const { blob } = await this.#signedIn('repo.uploadBlob', Uploaded, imageBlob(message));
    return {
      rkey: earlier?.keys.rkey ?? newTid(),
      createdAt: earlier?.keys.createdAt ?? new Date().toISOString(),
      blob: JSON.stringify(blob),
    };
  }

  async send({ text, alt, image }: Message, keys: Sent['keys']): Promise<Receipt> {
    const { did } = await this.#login();
    const aspectRatio = { width: image.width, height: image.height };
    const record = {
      $type: COLLECTION,
      text,
      facets: facetsOf(text),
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
      const { records, cursor } = await this.#signedIn(`repo.listRecords?${query}`, Records);
      const page = records.map(({ uri, value }) => publishedOf(repo, uri, value));
      yield page;
      if (!cursor || page.length < RECORDS_PER_PAGE || page[page.length - 1].at < since) return;
      query.set('cursor', cursor);
    }
  }

  /** Logins are rationed, so a session is kept, then refreshed, and only then begun anew. */
  async #signedIn<T>(method: string, shape: z.ZodType<T>, body?: object): Promise<T> {
    const session = await this.#login();
    const answer = await this.#call(method, shape, session.accessJwt, body).catch(allow(isStale));
    if (answer !== undefined) return answer;
    const refreshed = await this.#call(
      'server.refreshSession',
      Session,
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

  #createSession(): Promise<Session> {
    const { BLUESKY_HANDLE: identifier, BLUESKY_APP_PASSWORD: password } = this.#values;
    return this.#call('server.createSession', Session, undefined, { identifier, password });
  }

  #keep(session: Session): Session {
    this.#line.writeLogin(session);
    return (this.#session = session);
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

/** Bluesky finds no links or tags for itself. It is told where they are, in bytes of UTF-8. */
export function facetsOf(text: string): Facet[] {
  const facet = (match: RegExpExecArray, feature: Facet['features'][0]): Facet => {
    const byteStart = Buffer.byteLength(text.slice(0, match.index));
    return {
      index: { byteStart, byteEnd: byteStart + Buffer.byteLength(match[0]) },
      features: [feature],
    };
  };
  const links = [...text.matchAll(LINK)].map((match) =>
    facet(match, { $type: 'app.bsky.richtext.facet#link', uri: match[0] }),
  );
  const tags = [...text.matchAll(TAG)]
    .filter(([tag]) => graphemes(tag.slice(1)).length <= LONGEST_TAG)
    .map((match) => facet(match, { $type: 'app.bsky.richtext.facet#tag', tag: match[0].slice(1) }));
  return [...links, ...tags].sort((a, b) => a.index.byteStart - b.index.byteStart);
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
  return status === 401 || STALE_LOGIN.includes(code);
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
