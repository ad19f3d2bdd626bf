import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Day } from '../db/days.ts';
import { prepareEdition } from './edition.ts';
import { USUAL_POLICY, type Policy } from './editor/policy.ts';
import { publishedImage } from './images.ts';
import type { PostSender } from './posting/sender.ts';
import type { Services } from './map-maker.ts';

/** Hears what a job does. */
export interface Reporter {
  made(day: Day): void;
  redrew(day: Day): void;
  failed(task: string, error: unknown): void;
}

export interface Job extends Services {
  report: Reporter;
  /** Once aborted, the job finishes the map in hand and begins no other. */
  signal: AbortSignal;
  /** Without one, the editor has a free hand. */
  policy?: Policy;
  /** Without one, nothing is posted. */
  sender?: PostSender;
}

/**
 * Makes a map for each date that `wanted` gives, first to last. It asks again after every map,
 * since another process may be helping, or a new day may have come due. A day that fails is
 * reported, and holds up no other.
 */
export async function fillDays(job: Job, wanted: () => string[]): Promise<void> {
  const tried = new Set<string>();
  while (!job.signal.aborted) {
    const date = wanted().find((candidate) => !tried.has(candidate));
    if (date === undefined) return;
    tried.add(date);
    await attempt(job, `make the map for ${date}`, () => publishDay(job, date));
  }
}

/** Draws again each published image that has gone missing. */
export async function restoreImages(job: Job): Promise<void> {
  const { archive } = job;
  for (const date of archive.days.dates()) {
    if (job.signal.aborted) return;
    const day = !archive.hasImage(date) && archive.days.get(date);
    if (!day) continue;
    await attempt(job, `draw the lost image of ${date}`, async () => {
      await publishedImage(job, day);
      job.report.redrew(day);
    });
  }
}

/** The slow work holds no lock. If another process publishes first, this one's map is dropped. */
async function publishDay(job: Job, date: string): Promise<void> {
  const { archive, policy = USUAL_POLICY } = job;
  while (!archive.days.get(date)) {
    const draft = await prepareEdition(job, policy, date);
    const day = archive.transaction(() => {
      if (!draft.stillStands() || !archive.publish(date, draft)) return undefined;
      job.sender?.queue(date);
      return archive.days.get(date);
    });
    if (day) job.report.made(day);
  }
}

async function attempt(job: Job, task: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    job.report.failed(task, error);
  }
  await nextTurn(); // Lets signals and requests in between maps.
}
