import { afterAll, beforeAll, expect } from 'vitest';
import { startGallery } from '../../cli/server.ts';
import { loadSettings } from '../../cli/settings.ts';
import { Archive } from '../../db/archive.ts';
import { wallClock } from '../../jobs/calendar.ts';
import { localMapMaker } from '../../jobs/map-maker.ts';
import { noonZone } from '../support/processes.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';

export const ORIGIN = 'https://maps.example.org';
export const MARKUP = '"><script>alert(1)</script>';
export const today = wallClock(new Date(), noonZone()).date;

/** An edition that costs nothing, with these words in place of its own. */
export function plainEdition(options, words) {
  const edition = quickEdition(options);
  return { ...edition, map: { ...edition.map, ...words } };
}

/** A gallery on an empty archive, for all of a file's tests. Its map maker may be spied on. */
export function servedGallery(more, stallMs) {
  const folder = makeFolder();
  const archive = new Archive(folder);
  const maker = { ...localMapMaker };
  let running;
  beforeAll(async () => {
    const env = { PORT: '0', HINTERLAND_URL: ORIGIN, HINTERLAND_TIMEZONE: noonZone(), ...more };
    running = await startGallery(loadSettings(env, `${folder}/.env`), { archive, maker }, stallMs);
  });
  afterAll(async () => {
    await running.close();
    archive.close();
    removeFolder(folder);
  });

  const get = (path, options) => fetch(running.address + path, { redirect: 'manual', ...options });
  const served = async (path, options) => {
    const response = await get(path, options);
    expect([path, response.status]).toEqual([path, 200]);
    return response;
  };
  return {
    archive,
    maker,
    get,
    port: () => Number(new URL(running.address).port),
    page: async (path, options) => (await served(path, options)).text(),
    bytesOf: async (path) => Buffer.from(await (await served(path)).arrayBuffer()),
    leadsTo: async (path) => (await get(path)).headers.get('Location'),
  };
}

export const decoded = (html) =>
  html
    ?.replace(/&#39;/g, "'")
    .replace(/&quot;/g, '"')
    .replace(/&(amp|#38);/g, '&');
export const metaOf = (html, name) =>
  decoded(new RegExp(`property="${name}" content="(.*?)"`).exec(html)?.[1]);
export const linkOf = (html, rel) =>
  decoded(new RegExp(`href="([^"]*)" rel="${rel}"`).exec(html)?.[1]);
export const linksIn = (html) => html.match(/(?<=href=")[^"]*/g).map(decoded);
export const daysIn = (html) => html.match(/(?<=href="\/day\/)[\d-]+(?=")/g) ?? [];
