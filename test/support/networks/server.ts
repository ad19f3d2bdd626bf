import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * Serves a network on loopback for one test. `routes` maps the name of each step to a pattern of
 * method and path, and a handler from Request to Response. `on` puts a fault in place of a step.
 */
export async function serveNetwork(routes) {
  const calls = [];
  const faults = [];

  const server = createServer(async (incoming, outgoing) => {
    const body = await incoming.toArray().then(Buffer.concat, () => undefined);
    if (!body) return;
    const request = new Request(url + incoming.url, {
      method: incoming.method,
      headers: incoming.headers,
      body: incoming.method === 'GET' ? undefined : body,
    });
    const line = `${request.method} ${new URL(request.url).pathname}`;
    const [step, [pattern, handler]] = Object.entries(routes).find(([, [test]]) =>
      test.test(line),
    ) ?? [line, [/()/, () => json(404, { error: 'Not found' })]];
    calls.push(step);

    const carryOut = async () => handler(request, ...pattern.exec(line).slice(1));
    const fault = faults.find((candidate) => candidate.step === step && candidate.times-- > 0);
    const response = await (fault?.act({ carryOut, socket: incoming.socket }) ?? carryOut());
    if (!response) return;
    const answer = Buffer.from(await response.arrayBuffer());
    // Node's own Date header would not follow a false clock.
    const headers = { date: new Date().toUTCString(), ...Object.fromEntries(response.headers) };
    outgoing.writeHead(response.status, headers).end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = () => void server.close().closeAllConnections();
  onTestFinished(close);

  return {
    url,
    calls,
    close,
    on: (step, act, times = 1) => void faults.push({ step, act, times }),
    mend: () => void faults.splice(0),
  };
}

export const json = (status, body, headers) => Response.json(body, { status, headers });

export const html = (status, headers) =>
  new Response('<html><h1>Bad Gateway</h1></html>', {
    status,
    headers: { 'Content-Type': 'text/html', ...headers },
  });

export const graphemeCount = (text) => [...new Intl.Segmenter().segment(text)].length;

export const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());

export const FAULTS = {
  badGateway: async () => html(502),
  hang: async () => undefined,
  cut: async ({ socket }) => void socket.destroy(),
};

/** Puts a fault in the next post, and a 502 in the look that follows it. */
export function failSendAndLook(network, fault) {
  network.on('send', (call) => {
    network.on('find', FAULTS.badGateway);
    return fault(call);
  });
}

/** The same fault, once the network has done what it was asked. */
export const afterAccepting = (fault) => async (call) => {
  await call.carryOut();
  return fault(call);
};
