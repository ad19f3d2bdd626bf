import { bytesOf, graphemeCount, json, serveNetwork } from './server.ts';

const TOKEN = 'mastodon-token-0123456789';
const HOUR = 3_600_000;
const URLS = /https?:\/\/\S+/g;
const anchor = (url) => `<a href="${url}" rel="nofollow">${url.slice(0, 45)}…</a>`;

/** Mastodon's documented rules, with an upload that takes one poll to be ready. */
export async function startMastodon({ characters = 500, scopes = ['read', 'write'] } = {}) {
  const media = new Map();
  const keys = new Map();
  const statuses = [];
  const refuse = (status, error) => json(status, { error });
  const needs = (scope, handler) => (request, id) => {
    if (request.headers.get('Authorization') !== `Bearer ${TOKEN}`) {
      return refuse(401, 'The access token is invalid');
    }
    if (scopes.includes(scope) || scopes.includes(scope.split(':')[0])) return handler(request, id);
    return refuse(403, 'This action is outside the authorized scopes');
  };

  function add(text, attached, isReply) {
    const id = String(1000 + statuses.length);
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const status = {
      id,
      url: `https://social.example.org/@maps/${id}`,
      created_at: new Date().toISOString(),
      in_reply_to_id: isReply ? '1' : null,
      content: `<p>${escaped.replace(URLS, anchor)}</p>`,
      media_attachments: attached.map((image) => ({ id: image.id })),
    };
    statuses.push({ status, text, ...attached[0] });
    return status;
  }

  async function upload(request) {
    const form = await request.formData();
    const [image, alt] = [await bytesOf(form.get('file')), form.get('description')];
    if (image.length > 16 * 1024 * 1024 || alt.length > 1500) return refuse(422, 'Too large');
    const id = `m${media.size}`;
    media.set(id, { id, image, alt, at: Date.now() });
    return json(202, { id, url: null });
  }

  async function send(request) {
    const key = request.headers.get('Idempotency-Key');
    // As some versions do.
    if (Date.now() - keys.get(key) < HOUR) return refuse(500, 'Internal Server Error');
    const { status: text, media_ids: ids, language } = await request.json();
    const attached = ids.map((id) => media.get(id));
    if (
      attached.some((image) => !image?.ready || image.used || Date.now() - image.at > 24 * HOUR)
    ) {
      return refuse(422, 'Media not found, not processed or already attached');
    }
    if (graphemeCount(text.replace(URLS, 'x'.repeat(23))) > characters) {
      return refuse(422, `Validation failed: Text character limit of ${characters} exceeded`);
    }
    for (const image of attached) image.used = true;
    attached[0].language = language;
    if (key) keys.set(key, Date.now());
    return json(200, add(text, attached));
  }

  function list(request) {
    const query = new URL(request.url).searchParams;
    const all = statuses.map(({ status }) => status).reverse();
    const older = all.filter(({ id }) => Number(id) < Number(query.get('max_id') ?? Infinity));
    return json(200, older.slice(0, Math.min(40, query.get('limit') ?? 20)));
  }

  const configuration = { statuses: { max_characters: characters } };
  const poll = (_, id) => {
    media.get(id).ready = true;
    return json(200, { id, url: `https://files.example.org/${id}` });
  };
  const server = await serveNetwork({
    instance: [/^GET \/api\/v2\/instance$/, () => json(200, { configuration })],
    oldInstance: [/^GET \/api\/v1\/instance$/, () => json(200, {})],
    upload: [/^POST \/api\/v2\/media$/, needs('write:media', upload)],
    poll: [/^GET \/api\/v1\/media\/(\w+)$/, needs('write:media', poll)],
    send: [/^POST \/api\/v1\/statuses$/, needs('write:statuses', send)],
    me: [
      /^GET \/api\/v1\/accounts\/verify_credentials$/,
      needs('read:accounts', () => json(200, { id: '7', acct: 'maps' })),
    ],
    app: [/^GET \/api\/v1\/apps\/verify_credentials$/, () => json(200, { scopes })],
    find: [/^GET \/api\/v1\/accounts\/7\/statuses$/, needs('read:statuses', list)],
  });
  return {
    ...server,
    id: 'mastodon',
    env: { MASTODON_URL: server.url, MASTODON_TOKEN: TOKEN },
    secret: 'MASTODON_TOKEN',
    posts: async () => statuses.filter(({ image }) => image),
    addOther: (text, { hasImage, isReply } = {}) =>
      add(text, hasImage ? [{ id: 'other' }] : [], isReply),
    limited: (until) =>
      json(429, { error: 'Too many requests' }, { 'X-RateLimit-Reset': new Date(until).toJSON() }),
  };
}
