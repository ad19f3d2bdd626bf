import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { FILE_SECURITY } from '../../site/lib/security.ts';
import { complain, describeError } from '../terminal.ts';

/** A connection that takes or sends nothing for this long is closed. */
export const STALL_MS = 30_000;
/** With more open, the daily job might find no file descriptor for itself. */
const MOST_CONNECTIONS = 4000;
const MOST_PIPELINED = 32;
const ALLOWED = 'GET, HEAD';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** The path and query, with one slash between the parts. */
  url: URL;
  /** Aborts when the response is closed, whether or not it was finished. */
  signal: AbortSignal;
}

/** A server that passes on only well-formed reads, one at a time on each connection, and outlasts any fault in answering. */
export function guardedServer(
  answer: (exchange: Exchange) => Promise<void>,
  stallMs = STALL_MS,
): Server {
  const pipelined = new WeakMap<Duplex, number>();
  const begin = (request: IncomingMessage, response: ServerResponse): void => {
    // Waiting for a map is no stall: the clock runs again from the first byte of the answer.
    response.setTimeout(stallMs, () => response.headersSent && response.destroy());
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Only GET and HEAD are answered here.');
    const url = urlOf(request.url ?? '');
    if (!url) return refuse(response, 400, 'That is not an address.');

    const closed = new AbortController();
    response.once('close', () => closed.abort());
    answer({ request, response, url, signal: closed.signal }).catch((error: unknown) => {
      complain(`Could not answer a request: ${describeError(error)}`, { event: 'failed' });
      if (response.headersSent) response.destroy();
      else refuse(response, 500, 'Something went wrong on our side.');
    });
  };

  const server = createServer({ headersTimeout: stallMs }, (request, response) => {
    if (response.socket) return begin(request, response);
    const { socket } = request;
    const count = (change: number): number =>
      pipelined.set(socket, (pipelined.get(socket) ?? 0) + change).get(socket) ?? 0;
    if (count(1) > MOST_PIPELINED) return void socket.destroy();
    response.once('socket', () => {
      count(-1);
      // Node is still in the middle of passing the connection on.
      queueMicrotask(() => begin(request, response));
    });
  });
  server.on('connect', (_request, socket: Duplex) => {
    socket.on('error', () => undefined);
    const head = `HTTP/1.1 405 Method Not Allowed\r\nAllow: ${ALLOWED}\r\nContent-Length: 0\r\n\r\n`;
    socket.end(head, () => socket.destroy());
  });
  server.timeout = stallMs;
  server.maxConnections = MOST_CONNECTIONS;
  return server;
}

/** A proxy may send a whole address. Its host is never believed. */
function urlOf(target: string): URL | undefined {
  const local = target.replace(/^https?:\/\/[^/?#]*\/?/i, '/');
  const url = local.startsWith('/') ? URL.parse(`http://localhost${local}`) : null;
  if (url) url.pathname = url.pathname.replace(/\/{2,}/g, '/');
  return url ?? undefined;
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, {
    ...FILE_SECURITY,
    'Content-Type': 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
    Allow: ALLOWED,
  });
  response.end(`${message}\n`);
}
