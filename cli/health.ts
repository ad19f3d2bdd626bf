import type { Archive } from '../db/archive.ts';
import type { Post } from '../db/outbox.ts';
import { lastDueDate, type Schedule } from '../jobs/calendar.ts';
import { clockJump } from '../jobs/due.ts';

/** How long after its hour a map may be in the making. */
const GRACE_MS = 10 * 60_000;

export interface Health {
  ok: boolean;
  problem?: string;
  latest?: string;
  /** They fail no check, since a network that is down is no reason to restart the gallery. */
  stuckPosts: Pick<Post, 'date' | 'network' | 'state' | 'failures'>[];
}

/** It is public, so it says what is wrong and leaves the details to `doctor`. */
export function healthOf(archive: Archive, schedule: Schedule, now: Date): Health {
  const { days, outbox } = archive;
  try {
    const due = lastDueDate(new Date(now.getTime() - GRACE_MS), schedule);
    const latest = days.latest(1)[0]?.date;
    const stuckPosts = outbox
      .stuck(lastDueDate(now, schedule))
      .map(({ date, network, state, failures }) => ({ date, network, state, failures }));
    // A first map is made before its hour, and the days before it are then not owed.
    const ok = days.get(due) !== undefined || (days.firstDate() ?? '') > due;
    return ok
      ? { ok, latest, stuckPosts }
      : {
          ok,
          problem: clockJump(archive, schedule, now) ?? `The map for ${due} is overdue.`,
          latest,
          stuckPosts,
        };
  } catch {
    return { ok: false, problem: 'The archive cannot be read.', stuckPosts: [] };
  }
}
