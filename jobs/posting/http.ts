import type { Call, CallOptions, Fault, Message, Network } from './network.ts';

const USER_AGENT = 'Hinterland/1 (a daily map bot)';
const STOP_GRACE_MS = 5000;
const LONGEST_DETAIL = 200;
/** An upload gets the whole timeout again for each of these. */
const BYTES_PER_TIMEOUT = 1_000_000;
/** A Date header is exact only to the second, so a smaller difference says nothing of our clock. */
const SKEW_WORTH_MENDING_MS = 5000;
/** Failures that come before the first byte of a request is sent. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ERR_SSL_WRONG_VERSION_NUMBER)$|CERT|^UNABLE_TO_/;

/** A call that failed. Its message is one line, and holds no secret. */
export class CallError extends Error {
  readonly fault: Fault;

  constructor(message: string, fault: Fault) {
    super(message);
    this.fault = fault;
  }
}

export interface CallRules {
  network: Network;
  secrets: string[];
  timeoutMs: number;
  /** Once aborted, a call in hand has a few seconds to finish. */
  signal: AbortSignal;
}

/** Makes calls that always end: with an answer of the given shape, or with a `CallError`. */
export function caller(rules: CallRules): Call {
  return async (url, shape, options = {}) => {
    const { response, text } = await exchange(url, options, rules);
    const body = parseJson(text);
    if (!response.ok) {
      const bearer = options.headers?.Authorization?.replace(/^Bearer /, '') ?? [];
      const detail = detailOf(body, rules.secrets.concat(bearer));
      throw failure(response, body, detail, rules.network);
    }
    const answer = shape.safeParse(body);
    if (answer.success) return answer.data;
    throw new CallError(`HTTP ${response.status}, but not the answer expected`, {
      kind: 'unclear',
      status: response.status,
    });
  };
}

/** For `.catch`: lets a failed call that passes the test give undefined. */
export function allow(test: (fault: Fault) => boolean): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof CallError && test(error.fault)) return undefined;
    throw error;
  };
}

export function imageBlob({ image }: Message): Blob {
  return new Blob([new Uint8Array(image.bytes)], { type: `image/${image.format}` });
}

/** A multipart body: the fields, then the message's image under `name`. */
export function imageForm(
  name: string,
  message: Message,
  fields: Record<string, string>,
): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) form.set(field, value);
  form.set(name, imageBlob(message), message.fileName);
  return form;
}

/** A moment that the server gave, as our clock will show it. */
export function onOurClock(moment: number, headers: Headers): number | undefined {
  const skew = Date.now() - Date.parse(headers.get('Date') ?? '');
  if (!(moment > 0)) return undefined;
  return Math.abs(skew) > SKEW_WORTH_MENDING_MS ? moment + skew : moment;
}

async function exchange(
  url: string,
  { headers, body }: CallOptions,
  { timeoutMs, signal }: CallRules,
): Promise<{ response: Response; text: string }> {
  const isJson = Boolean(body) && !(body instanceof FormData || body instanceof Blob);
  const allowedMs = timeoutMs * (1 + uploadBytes(body) / BYTES_PER_TIMEOUT);
  const controller = new AbortController();
  const giveUp = (after: number, reason: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort(reason), after);
  const timers = [giveUp(allowedMs, `no answer in ${Number((allowedMs / 1000).toFixed(1))} s`)];
  const stop = (): void => void timers.push(giveUp(STOP_GRACE_MS, 'stopped before the answer'));
  if (signal.aborted) stop();
  signal.addEventListener('abort', stop);
  try {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        'User-Agent': USER_AGENT,
        ...(isJson && { 'Content-Type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : (body as FormData | Blob | undefined),
      // Following one would turn a POST into a GET, or take the credentials elsewhere.
      redirect: 'manual',
      signal: controller.signal,
    });
    return { response, text: await response.text() };
  } catch (error) {
    if (!controller.signal.aborted) throw lostCall(error, new URL(url).host);
    throw new CallError(String(controller.signal.reason), { kind: 'unclear' });
  } finally {
    signal.removeEventListener('abort', stop);
    timers.forEach(clearTimeout);
  }
}

function uploadBytes(body: CallOptions['body']): number {
  const parts: unknown[] = [body];
  if (body instanceof FormData) body.forEach((part) => parts.push(part));
  return parts.reduce<number>((sum, part) => sum + (part instanceof Blob ? part.size : 0), 0);
}

/** Only the code is kept, as the error's own message may quote the address or a header. */
function lostCall(error: unknown, host: string): CallError {
  const cause = (error as { cause?: NodeJS.ErrnoException }).cause;
  const code = cause?.code ?? 'no reason given';
  const neverSent =
    NEVER_CONNECTED.test(code) ||
    cause instanceof AggregateError ||
    /^(connect|getaddrinfo)$/.test(cause?.syscall ?? '');
  return neverSent
    ? new CallError(`cannot reach ${host} (${code})`, { kind: 'passing' })
    : new CallError(`the connection to ${host} was lost (${code})`, { kind: 'unclear' });
}

function failure(response: Response, body: unknown, detail: string, network: Network): CallError {
  const { status, statusText, headers } = response;
  const own = network.diagnose?.({ status, headers, body });
  const kind = own?.kind ?? kindOf(status, body !== undefined);
  // A rate limit's reset comes with every answer, but binds only once the limit is reached.
  const retryAt = Math.max(retryAfter(headers) ?? 0, (kind === 'limited' && own?.retryAt) || 0);
  const movedTo = status < 400 && URL.parse(headers.get('Location') ?? '', response.url)?.origin;
  const said = movedTo ? `it redirects to ${movedTo}` : detail || statusText;
  const fault = { kind, status, code: own?.code, retryAt: retryAt || undefined };
  return new CallError(`HTTP ${status}${said && `: ${said}`}`, fault);
}

function kindOf(status: number, isJson: boolean): Fault['kind'] {
  if (status >= 500) return 'unclear';
  if (status === 429) return 'limited';
  if (status === 413) return 'rejected';
  if (status === 401) return 'refused';
  // Anything but JSON is from a proxy, which may say 403 or 404 while the server behind it restarts.
  if (!isJson || status < 400 || status === 408 || status === 409) return 'passing';
  return status === 402 || status === 403 ? 'refused' : 'rejected';
}

function retryAfter(headers: Headers): number | undefined {
  const given = headers.get('Retry-After') ?? '';
  if (/^\d+(\.\d+)?$/.test(given)) return Date.now() + Number(given) * 1000;
  return onOurClock(Date.parse(given), headers);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A server's own words, made safe for a log. */
function detailOf(body: unknown, secrets: string[]): string {
  const { message, detail, error, errors } = Object(body) as Record<string, unknown>;
  const first = Object(Array.isArray(errors) && errors[0]) as Record<string, unknown>;
  const said = [first.message, message, detail, error, first.detail].find(
    (text) => typeof text === 'string',
  );
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, '[secret]'), said ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, LONGEST_DETAIL)
    .replace(/[. ]+$/, '');
}
