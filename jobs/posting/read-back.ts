import type { Days } from '../../db/days.ts';
import type { Post, Sent } from '../../db/outbox.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { addDays, dueAt, type Schedule } from '../calendar.ts';
import type { Published } from './network.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
/** Networks delete an unattached image after a day. */
const MEDIA_LASTS_MS = 20 * HOUR_MS;
/** Our clock may be ahead of the network's, by as much as a mistaken time zone. */
const CLOCK_DOUBT_MS = 15 * HOUR_MS;
/** Where only its time says which day a post is for, the clocks must agree this well. */
const CLOCK_DRIFT_MS = 10 * MINUTE_MS;
const MAP_PATH = /\/map\/[^/]+\/v\d+\/([^/?#]+)(?:\?.*)?$/;

/**
 * - `sent`: it is the try that the outbox recorded.
 * - `same map`: the outbox has no record of it, as after a backup is restored.
 * - `other map`: the same, and the archive has since chosen another map for the date.
 */
export type Match = 'sent' | 'same map' | 'other map';

export interface Search {
  /** How far back to read the account's posts. */
  since: number;
  match(published: Published): Match | undefined;
}

/** The image that an earlier try uploaded, if the network will still have it. */
export function mayStillUse(earlier?: Sent): string | undefined {
  return earlier && Date.now() - earlier.at < MEDIA_LASTS_MS ? earlier.keys.media : undefined;
}

/** How to tell a day's post among an account's. Posts hold no date, so it goes by link and time. */
export function searchFor(
  { date, sent, again }: Post,
  days: Days,
  { origin, schedule }: { origin: string; schedule: Schedule },
): Search {
  const [from, until] = [date, addDays(date, 1)].map(
    (day) => dueAt(day, schedule) - CLOCK_DRIFT_MS,
  );

  function match({ at, links, ids, hasImage, isReply }: Published): Match | undefined {
    if (sent && ids.includes(sent.keys.rkey ?? sent.keys.media)) return 'sent';
    // A caption may link to other maps, but the permalink comes last.
    const link = links.findLast((candidate) => MAP_PATH.test(candidate));
    if (again || isReply || !link) return undefined;

    const dates = datesWith(link, days);
    const isOtherDays = dates.some((other) => other !== date);
    const isOnTime = at >= from && at < until;
    if (!dates.includes(date)) {
      const isOurs = hasImage && link.startsWith(`${origin}/map/`);
      return isOurs && isOnTime && !isOtherDays ? 'other map' : undefined;
    }
    // Outside the day, the link may be a word of what is coming, or a map that two days share.
    const isOffTime = at < from || at >= until;
    if (isOffTime && (isOtherDays || !(hasImage || sent))) return undefined;
    return sent ? 'sent' : 'same map';
  }
  return { since: Math.min(from, sent?.at ?? from) - CLOCK_DOUBT_MS, match };
}

/** The days whose permalink this is, on any host, since the gallery may have moved. */
function datesWith(link: string, days: Days): string[] {
  const [path, seed] = MAP_PATH.exec(link) ?? ['', ''];
  try {
    const sharing = days.withSeed(decodeURIComponent(seed));
    return sharing
      .filter((day) => permalinkOf(day.spec, day.style) === path)
      .map(({ date }) => date);
  } catch (error) {
    if (error instanceof URIError) return [];
    throw error;
  }
}
