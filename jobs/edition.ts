import type { Archive, Edition } from '../db/archive.ts';
import type { Day } from '../db/days.ts';
import { DEFAULT_STYLE } from '../src/spec/permalink.ts';
import { resolveSpec } from '../src/spec/resolve.ts';
import { dailySeed } from './seeds.ts';
import type { Studio } from './studio.ts';

export const PUBLISHED_WIDTH_PX = 1600;

/** What making and keeping maps takes. */
export interface Press {
  archive: Archive;
  studio: Studio;
}

type Choice = Pick<Day, 'spec' | 'style'>;

/** Chooses and draws a date's map, and stores nothing. */
export async function prepareEdition({ archive, studio }: Press, date: string): Promise<Edition> {
  const choice = chooseMap(archive, date);
  const map = await studio.describe(choice.spec);
  return { map, style: choice.style, png: await drawPublished(studio, choice) };
}

export function drawPublished(studio: Studio, { spec, style }: Choice): Promise<Buffer> {
  return studio.render(spec, 'png', { style, width: PUBLISHED_WIDTH_PX });
}

/** The date's first seed that no other day has had. */
function chooseMap(archive: Archive, date: string): Choice {
  for (let candidate = 0; ; candidate++) {
    const seed = dailySeed(archive.installation.salt, date, candidate);
    if (archive.days.withSeed(seed).every((day) => day.date === date)) {
      return { spec: resolveSpec({ seed }), style: DEFAULT_STYLE };
    }
  }
}
