import type { Sent } from '../../db/outbox.ts';

const HOUR_MS = 3_600_000;
/** Networks delete an unattached image after a day. */
const MEDIA_LASTS_MS = 20 * HOUR_MS;
/** Our clock may be ahead of the network's, by as much as a mistaken time zone. */
const CLOCK_DOUBT_MS = 15 * HOUR_MS;

/** The image that an earlier try uploaded, if the network will still have it. */
export function mayStillUse(earlier?: Sent): string | undefined {
  return earlier && Date.now() - earlier.at < MEDIA_LASTS_MS ? earlier.keys.media : undefined;
}

/** How far back a search for a post must go. */
export function searchFrom(sent: Sent): number {
  return sent.at - CLOCK_DOUBT_MS;
}
