import type { Hold } from '../db/holds.ts';
import type { Post } from '../db/outbox.ts';
import { wallClock } from '../jobs/calendar.ts';
import { nameOf, NETWORKS } from '../jobs/networks/index.ts';
import type { Notices } from '../jobs/posting/sender.ts';
import { CANNOT_READ } from '../jobs/posting/delivery.ts';
import { complain, tell } from './terminal.ts';

const MINUTE_MS = 60_000;

export const NOTICES: Notices = {
  alreadyOut({ date, network, url, problem }) {
    const found = `${nameOf(network)} already has this day's post${url ? ` (${url})` : ''}, so none was added.`;
    tell(`${date}  ${found}${problem ? ` ${problem}.` : ''}`, {
      event: 'already-posted',
      date,
      network,
      url,
    });
  },
  sentUnchecked: ({ date, network, problem }) =>
    complain(`${date} on ${nameOf(network)}: ${problem}.`, { event: 'unchecked', date, network }),
};

/** What happens next to a post that is not out, and what the operator can do about it. */
export function outlook(post: Post, hold: Hold | undefined, timeZone: string): string {
  const name = nameOf(post.network);
  const command = (option: string): string =>
    `"hinterland post --${option} ${post.network} --date ${post.date}"`;
  if (post.state === 'unknown') {
    return `It may have gone out, so look on ${name}. If it is there, run ${command('mark-posted')}; if not, ${command('retry')}.`;
  }
  if (post.state === 'rejected')
    return `It will not be sent again until you run ${command('retry')}.`;
  if (post.state === 'missed') return `Its day has passed; ${command('retry')} posts it even so.`;
  if (hold?.cause === 'refused') {
    const advice = NETWORKS.find(({ id }) => id === post.network)?.advice(hold.problem) ?? '';
    return `${name} refused the account. ${advice} New settings take effect on a restart; "hinterland post --retry" tries the same ones again.`;
  }

  const retryAt = Math.max(post.retryAt, hold?.until ?? 0);
  const when = retryAt > Date.now() ? `after ${clockTime(retryAt, timeZone)}` : 'on the next run';
  if (hold) return `${name} asked us to wait, so the next try is ${when}.`;
  const look =
    post.state === 'unclear' ? `${name} will be asked whether it has the post` : 'It will be tried';
  const force = post.problem?.startsWith(CANNOT_READ)
    ? ` If you see that it is not there, ${command('again')} sends it without a look.`
    : '';
  return `${look} ${when}${retryAt > Date.now() ? ', or on the next run' : ''}.${force}`;
}

function clockTime(moment: number, timeZone: string): string {
  const { date, time } = wallClock(new Date(Math.ceil(moment / MINUTE_MS) * MINUTE_MS), timeZone);
  return date === wallClock(new Date(), timeZone).date ? time : `${time} on ${date}`;
}
