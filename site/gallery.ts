import type { Day, Days } from '../db/days.ts';
import type { DrawOptions } from '../src/draw/options.ts';
import type { PageLegendEntry } from '../src/draw/stages/legend.ts';
import type { FileEnding } from '../src/export/files.ts';
import type { MapJson, Stage } from '../src/generate.ts';
import type { Look } from '../src/spec/look.ts';
import type { Spec } from '../src/spec/types.ts';
import type { Choice } from '../src/themes/choices.ts';

/** A file that is not held whole by the request that asks for it. */
export interface ServedFile {
  size: number;
  /** Differs when the bytes do. */
  tag: string;
  body(): BodyInit;
}

/**
 * All that a page knows of the world, given to it as `Astro.locals.gallery`. The site is bundled,
 * and this keeps SQLite, sharp, the fonts and the generators out of the bundle.
 */
export interface Gallery {
  title: string;
  /** What absolute links begin with. It never comes from a request. */
  origin: string;
  days: Omit<Days, 'insert'>;
  timeZone: string;
  today(): string;
  /** When a date's map is due. Like `startedAt`, it is in milliseconds since 1970. */
  dueAt(date: string): number;
  startedAt: number;
  /** An id that outlasts a change of address or title. */
  idFor(name: string): string;
  /** Where a day's map was posted. */
  postsOf(date: string): { name: string; url: string }[];
  /** A readable seed, and a different one each time. */
  freshSeed(): string;
  imageBytes(date: string): number;
  /** Why the editor chose a day's map, in a sentence. */
  whyChosen(date: string): string | undefined;
  /** Whatever gives a promise may reject with a `BusyError`. */
  describe(spec: Spec): Promise<MapJson>;
  render(spec: Spec, ending: FileEnding, options: DrawOptions): Promise<ServedFile>;
  renderCard(spec: Spec, look: Look): Promise<ServedFile>;
  /** Why the planner would not give a spec's pins together. It is empty if it would. */
  conflictIn(spec: Spec): Promise<string>;
  explain(spec: Spec): Promise<{
    choices: Choice[];
    stages: (Pick<Stage, 'title' | 'text' | 'method'> & { legend: PageLegendEntry[] })[];
  }>;
  /** A WebP of one stage, counted from 0. */
  renderStage(spec: Spec, index: number, width: number, legend: boolean): Promise<ServedFile>;
  publishedImage(day: Day): Promise<ServedFile>;
  publishedCopy(day: Day, format: 'webp' | 'jpeg', width: number): Promise<ServedFile>;
  formats: Record<FileEnding, { mediaType: string }>;
}
