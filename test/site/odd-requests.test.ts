import { once } from 'node:events';
import { connect } from 'node:net';
import * as fc from 'fast-check';
import { afterEach, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { SMALL_PNG } from '../support/bot.ts';
import { SEEDS } from '../support/effort.ts';
import { plainEdition, servedGallery, today } from './support.ts';

const STALL_MS = 400;
const { archive, maker, get, page, port } = servedGallery({}, STALL_MS);
let asset;

beforeAll(async () => {
  archive.publish(today, { ...plainEdition({ seed: 'one' }), png: SMALL_PNG });
  [asset] = /\/_astro\/[^"]*\.css/.exec(await page('/'));
});
afterEach(() => vi.restoreAllMocks());

function send(text) {
  const socket = connect(port(), '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  socket.write(text, 'latin1');
  return socket;
}

async function replyTo(text) {
  const socket = send(text);
  const chunks = [];
  await new Promise((done) => socket.on('data', (chunk) => chunks.push(chunk)).on('close', done));
  return Buffer.concat(chunks).toString('latin1');
}

const requestFor = (path, more = '') => `GET ${path} HTTP/1.1\r\nHost: a\r\n${more}\r\n`;
const statusesIn = (reply) => reply.match(/(?<=HTTP\/1\.1 )\d{3}/g)?.map(Number) ?? [];
const health = async () => (await get('/healthz')).json();

it.each(['bytes=100-50', 'bytes=-100', 'bytes=99999999-', 'bytes=0-1,5-9', 'lines=a'])(
  'sends a whole asset for Range: %s',
  async (Range) => {
    expect(await page(asset, { headers: { Range } })).toBe(await page(asset));
  },
);

it.each(['TRACE /', 'CONNECT a:1', 'OPTIONS *', 'POST /healthz', 'PURGE /_astro/a.css'])(
  'answers %s with 405',
  async (line) => {
    const reply = await replyTo(`${line} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`);
    expect([statusesIn(reply), /^Allow: GET, HEAD/m.test(reply)]).toEqual([[405], true]);
  },
);

it('answers any request without a 500, and goes on answering', async () => {
  const logged = vi.spyOn(console, 'error');
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  const latin1 = fc.string({
    unit: fc.integer({ min: 32, max: 255 }).map((code) => String.fromCharCode(code)),
  });
  const method = fc.oneof(
    { weight: 6, arbitrary: oneOf('GET GET HEAD') },
    oneOf('POST PUT DELETE TRACE TRACK CONNECT OPTIONS PROPFIND M-SEARCH QUERY PRI get'),
  );
  const piece = fc.oneof(
    {
      weight: 5,
      arbitrary: oneOf(
        `/ / / // \\ . .. % %00 %0d%0a %2e%2e %2f %5c %25 %c3 %e2%80%ae %ff %ed%a0%80 \xe9 ? # & = ; : @ * [ &amp; ) index.html .png .webp .xml _astro _image _actions _server-islands 404 500 day archive sitemap healthz remix feed about new- random today 2026 9999-12-31 0000-01-01 ?q= ?before= ?width= ?kind= __proto__ constructor ${today}`,
      ),
    },
    latin1.map((text) => text.replaceAll(' ', '+')),
  );
  const start = fc.constantFrom(
    '/',
    '/',
    '/',
    '',
    'http://b',
    'http://[',
    asset,
    '/day/',
    '/archive/',
    '/archive?',
    '/remix?',
    '/sitemap/',
    `/day/${today}`,
  );
  const header = fc.tuple(
    oneOf(
      'Range If-Range If-None-Match If-Modified-Since If-Match Host Accept Accept-Encoding Accept-Language Cookie Origin Referer Expect Upgrade Connection TE Content-Type Content-Length Transfer-Encoding X-Forwarded-For X-Forwarded-Host X-Forwarded-Proto X-Forwarded-Port Forwarded',
    ),
    fc.oneof(
      latin1,
      oneOf(
        'bytes=100-50 bytes=-0 bytes=- bytes=NaN-1 * W/" [ ::1 :: a:99999 a@b -1 0 chunked gzip;q=x 100-continue websocket upgrade keep-alive %',
      ),
    ),
  );

  const seen = new Set();
  const property = fc.asyncProperty(
    fc.record({ method, start, pieces: fc.array(piece, { maxLength: 4 }) }),
    fc.array(header, { maxLength: 3 }),
    oneOf('1.1 1.1 1.1 1.1 1.0 0.9 2.0'),
    async ({ method, start, pieces }, headers, version) => {
      const lines = [...headers, ['Host', 'a'], ['Connection', 'close']].map(
        (pair) => `${pair.join(': ')}\r\n`,
      );
      const reply = await replyTo(
        `${method} ${start}${pieces.join('')} HTTP/${version}\r\n${lines.join('')}\r\n`,
      );
      const status = statusesIn(reply).at(-1);
      seen.add(status);
      expect(status).toBeLessThan(500);
      expect(reply).not.toMatch(/^location: (?!\/(?![/\\]))/im);
    },
  );
  await fc.assert(property, { seed: 13, numRuns: SEEDS * 10 });
  expect([...seen]).toEqual(expect.arrayContaining([200, 400, 404, 405]));
  expect(logged).not.toHaveBeenCalled();
  await page('/');
});

it('answers pipelined requests in order, and hangs up on a flood of them', async () => {
  const last = requestFor('/about', 'Connection: close\r\n');
  expect(statusesIn(await replyTo(requestFor('/') + requestFor('/no') + last))).toEqual([
    200, 404, 200,
  ]);
  expect(statusesIn(await replyTo(requestFor('/').repeat(500) + last)).length).toBeLessThan(50);
  await page('/');
});

it(
  'streams a large file whole, and hangs up on a reader that stalls',
  { tags: 'slow' },
  async () => {
    const large = Buffer.alloc(40e6, 'map');
    vi.spyOn(maker, 'render').mockResolvedValue(large);
    const path = '/map/cave/v1/large.png?width=6000';
    expect(Buffer.from(await (await get(path)).arrayBuffer()).equals(large)).toBe(true);

    const socket = send(requestFor(path)).pause();
    // A paused socket learns that the other end has gone only by writing to it.
    const prodding = setInterval(() => socket.write('\r\n'), 8 * STALL_MS);
    await new Promise((done) => socket.on('close', done));
    clearInterval(prodding);
    expect(socket.bytesRead).toBeLessThan(large.length);
  },
);

it('drops the work of a visitor who leaves, and waits as long as it takes for one who stays', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const render = vi.spyOn(maker, 'render').mockReturnValue(promise);
  const staying = ['a', 'b'].map((seed) => get(`/map/cave/v1/${seed}.png`));
  await expect.poll(() => render.mock.calls.length).toBe(2);
  const leaving = send(requestFor('/map/cave/v1/c.png'));
  await expect.poll(async () => (await health()).waiting).toBe(1);
  leaving.destroy();
  await expect.poll(async () => (await health()).waiting).toBe(0);

  await once(send('GET / HTT').resume(), 'close');
  resolve(SMALL_PNG);
  expect((await Promise.all(staying)).map(({ status }) => status)).toEqual([200, 200]);
  expect(render).toHaveBeenCalledTimes(2);
});
