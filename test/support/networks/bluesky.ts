import { bytesOf, graphemeCount, json, serveNetwork } from './server.ts';

const [HANDLE, PASSWORD, DID] = ['maps.test', 'abcd-efgh-ijkl-mnop', 'did:plc:maps'];
const TID = /^[2-7a-j][2-7a-z]{12}$/;
const HOUR = 3_600_000;

const METHODS = {
  login: 'POST server.createSession',
  refresh: 'POST server.refreshSession',
  me: 'GET server.getSession',
  upload: 'POST repo.uploadBlob',
  send: 'POST repo.putRecord',
  resolve: 'GET identity.resolveHandle',
  find: 'GET repo.listRecords',
};

/** Serves Bluesky's steps, each with the handler that `handlerOf` gives for it. */
export async function serveBluesky(handlerOf, handle, password) {
  const routes = Object.entries(METHODS).map(([step, method]) => [
    step,
    [new RegExp(`^${method.replace(' ', ' /xrpc/com.atproto.')}$`), handlerOf(step)],
  ]);
  const server = await serveNetwork(Object.fromEntries(routes));
  return {
    ...server,
    id: 'bluesky',
    env: { BLUESKY_SERVICE: server.url, BLUESKY_HANDLE: handle, BLUESKY_APP_PASSWORD: password },
    secret: 'BLUESKY_APP_PASSWORD',
    limited: (until) =>
      json(429, { error: 'RateLimitExceeded' }, { 'ratelimit-reset': Math.ceil(until / 1000) }),
  };
}

/** Bluesky's documented rules. The system tests put a real server in its place. */
export async function startBluesky() {
  const tokens = new Map();
  const blobs = [];
  const records = new Map();
  let standing = { active: true };
  const refuse = (status, error, message = error) => json(status, { error, message });

  function session() {
    const [accessJwt, refreshJwt] = [`access-${tokens.size}`, `refresh-${tokens.size}`];
    tokens.set(accessJwt, Date.now() + 2 * HOUR).set(refreshJwt, Date.now() + 90 * 24 * HOUR);
    return json(200, { did: DID, handle: HANDLE, accessJwt, refreshJwt, ...standing });
  }
  const needs = (kind, handler) => (request) => {
    const token = request.headers.get('Authorization')?.replace('Bearer ', '');
    if (!tokens.has(token) || !token.startsWith(kind)) return refuse(400, 'InvalidToken');
    if (tokens.get(token) < Date.now()) return refuse(400, 'ExpiredToken');
    if (kind === 'refresh') tokens.set(token, 0);
    return handler(request);
  };
  const uriOf = (rkey) => `at://${DID}/app.bsky.feed.post/${rkey}`;

  function addOther(text, { hasImage, isReply } = {}) {
    const features = (text.match(/https?:\S+/g) ?? []).map((uri) => ({ uri }));
    const record = {
      text,
      createdAt: new Date().toISOString(),
      facets: [{ features }],
      embed: hasImage ? { images: [{}] } : undefined,
      reply: isReply ? {} : undefined,
    };
    records.set(`j${String(records.size).padStart(12, '2')}`, { record });
  }

  const handlers = {
    async login(request) {
      const { identifier, password } = await request.json();
      if (identifier === HANDLE && password === PASSWORD) return session();
      return refuse(401, 'AuthenticationRequired', 'Invalid identifier or password');
    },
    refresh: needs('refresh', session),
    me: needs('access', () => json(200, { did: DID, handle: HANDLE, ...standing })),
    resolve: (request) =>
      new URL(request.url).searchParams.get('handle') === HANDLE
        ? json(200, { did: DID })
        : refuse(400, 'HandleNotFound'),
    upload: needs('access', async (request) => {
      const ref = { $link: String(blobs.push(await bytesOf(request)) - 1) };
      return json(200, {
        blob: { $type: 'blob', ref, mimeType: request.headers.get('Content-Type') },
      });
    }),
    send: needs('access', async (request) => {
      if (!standing.active) return refuse(401, 'AccountDeactivated', 'Account is deactivated');
      const { rkey, swapRecord, record } = await request.json();
      const [{ image, alt }] = record.embed.images;
      const { text } = record;
      const bytes = blobs[image.ref.$link];
      const fits = graphemeCount(text) <= 300 && Buffer.byteLength(text) <= 3000;
      if (!TID.test(rkey) || !fits || bytes.length > 1e6) return refuse(400, 'InvalidRequest');
      if (swapRecord === null && records.has(rkey)) return refuse(400, 'InvalidSwap');
      records.set(rkey, { text, alt, image: bytes, record });
      return json(200, { uri: uriOf(rkey) });
    }),
    find(request) {
      if (!standing.active) return refuse(400, 'InvalidRequest', 'Could not find repo');
      const query = new URL(request.url).searchParams;
      const keys = [...records.keys()]
        .filter((rkey) => rkey < (query.get('cursor') ?? '~'))
        .sort()
        .reverse()
        .slice(0, Math.min(100, query.get('limit') ?? 50));
      const listed = keys.map((rkey) => ({ uri: uriOf(rkey), value: records.get(rkey).record }));
      return json(200, { records: listed, cursor: keys.at(-1) });
    },
  };
  const server = await serveBluesky((step) => handlers[step], HANDLE, PASSWORD);
  const posts = async () => [...records.values()].filter(({ image }) => image);
  const setActive = (active) => (standing = { active, status: active ? undefined : 'deactivated' });
  return { ...server, did: DID, posts, addOther, setActive };
}
