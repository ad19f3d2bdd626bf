import type { IncomingMessage } from 'node:http';
import { isIP, isIPv6 } from 'node:net';

/** One household's addresses share this many groups of an IPv6 address. */
const PREFIX_GROUPS = 4;

/**
 * Who is asking, for taking turns. Each trusted proxy adds the address that it saw to the end of
 * X-Forwarded-For. What comes before those, the client wrote.
 */
export function clientOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  const claimed = proxies > 0 ? forwarded.slice(-proxies)[0].trim() : '';
  const address = (isIP(claimed) ? claimed : (socket.remoteAddress ?? '')).replace(
    /^::ffff:(?=\d+\.)/i,
    '',
  );
  if (!isIPv6(address)) return address;
  const [head, tail] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = tail
    ? [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
    : head;
  return groups
    .slice(0, PREFIX_GROUPS)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}
