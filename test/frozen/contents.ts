import { createHash } from 'node:crypto';

export const HELD_ACCOUNT = ['x', 'a hash of its settings'];

/** All that an archive holds, as its readers give it. Maps are long, and so are hashed. */
export function contentsOf({ installation, days, verdicts, pins, outbox, holds }) {
  const hashOf = (map) => createHash('sha256').update(JSON.stringify(map)).digest('hex');
  return {
    salt: installation.salt,
    historyFrom: installation.historyFrom(),
    days: days.latest().map((day) => ({
      ...day,
      map: hashOf(days.mapOf(day.date)),
      verdict: verdicts.get(day.date) ?? null,
      pin: pins.get(day.date) ?? null,
    })),
    waitingPins: pins.waiting(),
    posts: outbox.since('2000-01-01'),
    hold: holds.get(...HELD_ACCOUNT),
  };
}
