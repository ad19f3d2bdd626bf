import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { Archive } from '../../db/archive.ts';
import { datesUpTo, wallClock } from '../../jobs/calendar.ts';
import { generateMap, mapToJson, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { launchChromium } from './chromium.ts';
import { addressOf, launch, noonZone, ROOT } from './processes.ts';
import { makeFolder, removeFolder } from './scratch.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A running gallery with a week of maps, and Chromium to visit it, for the tests of one file. */
export function browsedGallery() {
  const folder = makeFolder();
  const dates = datesUpTo(wallClock(new Date(), noonZone()).date, 7);
  // Large maps are the busiest, and so the heaviest to send and the longest to print.
  const maps = ['town', ...KINDS].map((kind, seed) =>
    generateMap({ kind, seed, size: 'large', difficulty: 'hard' }),
  );
  const dayOf = (kind) => `/day/${dates[maps.findLastIndex(({ spec }) => spec.kind === kind)]}`;
  const mapOf = (kind) => maps.findLast(({ spec }) => spec.kind === kind);
  let running, address, browser;

  beforeAll(async () => {
    const archive = new Archive(`${folder}/data`);
    for (const [index, map] of maps.entries()) {
      archive.publish(dates[index], {
        map: mapToJson(map),
        style: 'painted',
        png: await renderImage(map),
      });
    }
    archive.close();
    running = launch(process.execPath, [`${ROOT}/bin/hinterland.js`, 'serve'], {
      cwd: folder,
      env: { PORT: '0', HINTERLAND_TIMEZONE: noonZone() },
    });
    address = await addressOf(running);
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    running.child.kill('SIGTERM');
    await running.ended;
    removeFolder(folder);
  });

  /** A page that fails its test on any console error, or any request to another host. */
  async function visit(path, [width, colorScheme], options) {
    const context = await browser.newContext({
      viewport: { width, height: 900 },
      colorScheme,
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    const faults = [];
    const requests = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect([...faults, ...requests.filter((url) => !url.startsWith(address))]).toEqual([]);
    });
    await page.goto(address + path);

    const arrive = async (action, url) => {
      await Promise.all([page.waitForEvent('load'), action()]);
      expect(page.url()).toMatch(url);
    };
    const press = (role, name) => page.getByRole(role, { name }).first().click();
    return {
      page,
      faults,
      requests,
      arrive,
      press,
      follow: (role, name, url) => arrive(() => press(role, name), url),
      choose: (label, value) => page.getByLabel(label, { exact: true }).selectOption(value),
      async expectValid() {
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
        await page.evaluate(AXE);
        const { violations } = await page.evaluate(() => globalThis.axe.run());
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ).toEqual([]);
      },
    };
  }

  return { dates, dayOf, mapOf, visit, urlOf: (path) => address + path };
}
