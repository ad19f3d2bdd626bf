import { createHmac } from 'node:crypto';
import twitterText from 'twitter-text';
import { bytesOf, json, serveNetwork } from './server.ts';

const KEYS = {
  X_API_KEY: 'x-api-key-0123',
  X_API_SECRET: 'x-api+secret/4567',
  X_ACCESS_TOKEN: '42-x-access-token',
  X_ACCESS_SECRET: 'x-access-secret-89',
};

const encode = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** RFC 5849, section 3.4, written apart from the library that signs. */
function isSigned(request, nonces) {
  const pairs = [...(request.headers.get('Authorization') ?? '').matchAll(/(\w+)="(.*?)"/g)];
  const { oauth_signature: signature, ...oauth } = Object.fromEntries(
    pairs.map(([, name, value]) => [name, decodeURIComponent(value)]),
  );
  const url = new URL(request.url);
  const parameters = [...Object.entries(oauth), ...url.searchParams]
    .map((pair) => pair.map(encode).join('='))
    .sort();
  const base = [request.method, url.origin + url.pathname, parameters.join('&')].map(encode);
  const key = [KEYS.X_API_SECRET, KEYS.X_ACCESS_SECRET].map(encode).join('&');
  return (
    oauth.oauth_consumer_key === KEYS.X_API_KEY &&
    oauth.oauth_token === KEYS.X_ACCESS_TOKEN &&
    !nonces.has(oauth.oauth_nonce) &&
    nonces.add(oauth.oauth_nonce) &&
    signature === createHmac('sha1', key).update(base.join('&')).digest('base64')
  );
}

/** X's documented rules. Lengths are judged by X's own library. */
export async function startX() {
  const nonces = new Set();
  const media = new Map();
  const tweets = [];
  const refuse = (status, detail) => json(status, { status, detail });
  const signed = (handler) => (request) =>
    isSigned(request, nonces) ? handler(request) : refuse(401, 'Unauthorized');
  const add = (text, attached) => {
    tweets.push({ id: String(9000 + tweets.length), at: Date.now(), text, ...attached });
    return tweets.at(-1).id;
  };

  async function upload(request) {
    const form = await request.formData();
    const image = await bytesOf(form.get('media'));
    if (form.get('media_category') !== 'tweet_image' || image.length > 5e6) {
      return refuse(400, 'Invalid media');
    }
    const id = String(500 + media.size);
    media.set(id, { image, key: `3_${id}` });
    return json(200, { data: { id } });
  }

  async function describe(request) {
    const { id, metadata } = await request.json();
    if (metadata.alt_text.text.length > 1000) return refuse(400, 'The alt text is too long');
    media.get(id).alt = metadata.alt_text.text;
    return json(200, { data: { id } });
  }

  async function send(request) {
    const { text, media: given } = await request.json();
    const attached = media.get(given.media_ids[0]);
    if (!attached || !twitterText.parseTweet(text).valid) return refuse(400, 'Invalid Request');
    if (tweets.some((tweet) => tweet.text === text)) {
      return refuse(403, 'You are not allowed to create a Tweet with duplicate content.');
    }
    return json(201, { data: { id: add(text, attached) } });
  }

  function list(request) {
    const query = new URL(request.url).searchParams;
    const from = Number(query.get('pagination_token'));
    const to = from + Number(query.get('max_results') ?? 10);
    const all = tweets.filter(({ at }) => at >= Date.parse(query.get('start_time'))).reverse();
    const asked = query.get('tweet.fields')?.split(',') ?? [];
    const data = all.slice(from, to).map(({ id, text, at, key, isReply }) => {
      const fields = {
        entities: { urls: twitterText.extractUrls(text).map((url) => ({ expanded_url: url })) },
        created_at: new Date(at).toISOString(),
        attachments: key ? { media_keys: [key] } : undefined,
        in_reply_to_user_id: isReply ? '1' : undefined,
      };
      const given = Object.fromEntries(asked.map((name) => [name, fields[name]]));
      return { id, text: text.replace(/https?:\S+/g, 'https://t.co/short'), ...given };
    });
    const meta = { result_count: data.length, next_token: to < all.length ? `${to}` : undefined };
    return json(200, { data: data.length > 0 ? data : undefined, meta });
  }

  const me = () => json(200, { data: { id: '42', username: 'maps' } });
  const server = await serveNetwork({
    upload: [/^POST \/2\/media\/upload$/, signed(upload)],
    describe: [/^POST \/2\/media\/metadata$/, signed(describe)],
    send: [/^POST \/2\/tweets$/, signed(send)],
    me: [/^GET \/2\/users\/me$/, signed(me)],
    find: [/^GET \/2\/users\/42\/tweets$/, signed(list)],
  });
  return {
    ...server,
    id: 'x',
    env: { ...KEYS, X_API_URL: server.url },
    secret: 'X_ACCESS_SECRET',
    posts: async () => tweets.filter(({ image }) => image),
    addOther: (text, { hasImage, isReply } = {}) => add(text, { key: hasImage && '3_1', isReply }),
    limited: (until) =>
      json(429, { detail: 'Too Many Requests' }, { 'x-rate-limit-reset': Math.ceil(until / 1000) }),
  };
}
