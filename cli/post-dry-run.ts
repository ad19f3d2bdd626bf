import type { Edition } from '../db/archive.ts';
import { wallClock } from '../jobs/calendar.ts';
import { prepareEdition } from '../jobs/edition.ts';
import { publishedEdition } from '../jobs/images.ts';
import { NETWORKS } from '../jobs/networks/index.ts';
import { Account } from '../jobs/posting/account.ts';
import { compose } from '../jobs/posting/compose.ts';
import type { Limits, Message, Network } from '../jobs/posting/network.ts';
import { InputError } from '../src/errors.ts';
import type { TerminalJob } from './job.ts';
import { readPolicy } from './policy.ts';
import type { PostingSetup } from './posting.ts';
import type { Settings } from './settings.ts';
import { complain, describeError } from './terminal.ts';

const EXAMPLE_ORIGIN = 'https://maps.example.org';

/** Prints each network's post. With no account it shows them all, so that captions can be tried. */
export async function dryRun(
  job: TerminalJob,
  settings: Settings,
  { accounts, captions }: PostingSetup,
  askedDate?: string,
): Promise<void> {
  const today = wallClock(new Date(), settings.schedule.timeZone).date;
  const date = askedDate ?? today;
  const edition = await editionOf(job, settings, date, today);
  const voice = { origin: settings.url ?? EXAMPLE_ORIGIN, captions };
  if (accounts.length === 0) console.log('No account is set up, so this shows every network.\n');
  if (captions && !captions.write(edition.map, date)) {
    console.log('No rule in HINTERLAND_CAPTIONS suits this map, so it has its own caption.\n');
  }

  const ready = accounts.map((given) => new Account(given, job, settings.postTimeoutMs));
  for (const network of ready.length > 0 ? ready.map((account) => account.network) : NETWORKS) {
    const account = ready.find((candidate) => candidate.network === network);
    const limits = (account && (await ownLimits(account))) ?? network.limits;
    const message = await compose(date, edition, voice, network, limits);
    const { state, sent } = job.archive.outbox.get(date, network.id) ?? {};
    const note = state === 'posted' ? ' (already posted)' : '';
    console.log(`== ${network.name}, ${date}${note} ==`);
    console.log(
      describe({ ...message, ...(sent && { text: sent.text, link: sent.link }) }, network, limits),
    );
  }
  console.log('Nothing was sent.');
}

/** A day that is still to come gets the map that it would have, which is not stored. */
async function editionOf(
  job: TerminalJob,
  settings: Settings,
  date: string,
  today: string,
): Promise<Edition> {
  if (job.archive.days.get(date)) return publishedEdition(job, date);
  if (date >= today) return prepareEdition(job, await readPolicy(settings), date);
  throw new InputError(`The archive has no map for ${date}.`);
}

async function ownLimits(account: Account): Promise<Limits | undefined> {
  if (account.hold()?.cause === 'limited') return undefined;
  try {
    return await account.connect().limits?.();
  } catch (error) {
    const { name } = account.network;
    complain(
      `${name} did not give its limits (${describeError(error)}), so these are the usual ones.`,
    );
    return undefined;
  }
}

function describe(message: Message, network: Network, limits: Limits): string {
  const { text, alt, image, fileName } = message;
  const of = (used: number, most: number): string =>
    `${used.toLocaleString('en')} of ${most.toLocaleString('en')}`;
  return [
    text,
    '',
    `Length: ${of(network.count(text, limits), limits.text)}`,
    ...(network.annotate?.(message) ?? []),
    `Image: ${fileName}, ${image.width}×${image.height}, ${of(image.bytes.length, limits.imageBytes)} bytes`,
    `Alt text (${of(alt.length, limits.alt)}): ${alt}`,
    '',
  ].join('\n');
}
