import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { download, DownloadError } from '../../site/walk/download.ts';

beforeEach(
  () => void vi.useFakeTimers({ now: Date.UTC(2026, 0, 1), toFake: ['setTimeout', 'Date'] }),
);
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const busy = (status, after) => () =>
  new Response('', { status, headers: after ? { 'Retry-After': after } : {} });
const file = () => new Response('a map');

/** Downloads from a gallery that gives these answers in turn, and the last for good. */
function from(...answers) {
  const fetch = vi.fn(async () => (answers.length > 1 ? answers.shift() : answers[0])());
  vi.stubGlobal('fetch', fetch);
  const [stop, waits] = [new AbortController(), []];
  const outcome = download(new URL('http://127.0.0.1/map'), {
    signal: stop.signal,
    onBusy: (seconds) => waits.push(seconds),
  }).then(
    (blob) => blob.text(),
    (error) => (error instanceof DownloadError ? error.message : error.name),
  );
  return { fetch, stop, waits, outcome };
}

it.each([
  [429, '10', 10],
  [503, '0', 1],
  [503, 'Thu, 01 Jan 2026 00:00:30 GMT', 30],
  [503, 'soon', 5],
  [503, undefined, 5],
])('after %i with Retry-After %s, waits %i seconds', async (status, after, seconds) => {
  const { fetch, waits, outcome } = from(busy(status, after), file);
  await vi.advanceTimersByTimeAsync(seconds * 1000 - 1);
  expect([waits, fetch.mock.calls.length]).toEqual([[seconds], 1]);
  await vi.advanceTimersByTimeAsync(1);
  expect(await outcome).toBe('a map');
});

const cutShort = () =>
  new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError('terminated')) }));

it.each([
  [/too busy. Try again in a minute/, 4, busy(503, '10')],
  [/too busy. Try again in 60 minutes/, 1, busy(429, '3600')],
  [/went wrong at the gallery/, 1, busy(502)],
  [/cannot give this map/, 1, busy(404)],
  [/cannot be reached/, 1, () => Promise.reject(new TypeError('Failed to fetch'))],
  [/cannot be reached/, 1, cutShort],
])('says %s after %i tries', async (words, tries, answer) => {
  const { fetch, outcome } = from(answer);
  await vi.runAllTimersAsync();
  expect(await outcome).toMatch(words);
  expect(fetch).toHaveBeenCalledTimes(tries);
});

it('asks no more once it is cancelled', async () => {
  const { fetch, stop, outcome } = from(busy(503, '10'), file);
  await vi.advanceTimersByTimeAsync(1000);
  stop.abort();
  await vi.runAllTimersAsync();
  expect([await outcome, fetch.mock.calls.length]).toEqual(['AbortError', 1]);
});
