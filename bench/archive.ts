import { Archive } from '../db/archive.ts';
import { datesUpTo, wallClock } from '../jobs/calendar.ts';
import { generateMap, mapToJson, type MapJson } from '../src/generate.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { medians, type Row } from './measure.ts';
import { run } from './running.ts';

const PAGES = [
  '/',
  '/archive',
  '/archive?kind=reef&biome=taiga',
  '/archive?q=the',
  '/archive?q=nowhere',
];

/** A map's words and places. No archive page reads the rest. */
function slim(json: MapJson): MapJson {
  const kept = Object.entries(json).filter(
    ([field, value]) => !Array.isArray(value) || ['places', 'gates', 'regions'].includes(field),
  );
  return Object.fromEntries(kept) as MapJson;
}

export async function* archivePages(): AsyncGenerator<Row> {
  const maps = Array.from({ length: 144 }, (_, seed) =>
    slim(mapToJson(generateMap({ kind: KINDS[seed % KINDS.length], seed, size: 'small' }))),
  );
  const holding =
    (years: number) =>
    (folder: string): void => {
      const archive = new Archive(folder);
      archive.transaction(() =>
        datesUpTo(wallClock(new Date(), 'UTC').date, years * 365).forEach((date, index) => {
          const map = maps[index % maps.length];
          archive.days.insert(date, 'painted', { ...map, spec: { ...map.spec, seed: date } });
        }),
      );
      archive.close();
    };
  const galleries = [await run('serve', holding(100)), await run('serve', holding(10))];
  try {
    for (const page of PAGES) {
      const visits = galleries.map(({ address }) => async (): Promise<void> => {
        const response = await fetch(address + page);
        await response.text();
        if (!response.ok) throw new Error(`${page} gave ${response.status}.`);
      });
      const [ours, theirs] = await medians(99, ...visits);
      yield { work: `\`${page}\`, 100 years`, ours, peer: 'with 10 years', theirs, target: 1.5 };
    }
  } finally {
    for (const gallery of galleries) await gallery.stop();
  }
}
