import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Archive } from '../../db/archive.ts';
import { datesUpTo, wallClock } from '../../jobs/calendar.ts';
import { generateMap, mapToJson, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { launchChromium } from '../support/chromium.ts';
import { addressOf, launch, noonZone, ROOT } from '../support/processes.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';
import { walkToGoal } from '../support/walk.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PHONE = [375, 'dark'];
const DESKTOP = [1440, 'light'];

const folder = makeFolder();
const dates = datesUpTo(wallClock(new Date(), noonZone()).date, 7);
// Large maps are the busiest, and so the heaviest to send and the longest to print.
const maps = ['town', ...KINDS].map((kind, seed) =>
  generateMap({ kind, seed, size: 'large', difficulty: 'hard' }),
);
const dayOf = (kind) => `/day/${dates[maps.findLastIndex(({ spec }) => spec.kind === kind)]}`;
const realm = maps.find(({ spec }) => spec.kind === 'realm');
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
    async expectSound() {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await page.evaluate(AXE);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
    },
  };
}

describe.each([PHONE, DESKTOP])('at %i px, in %s, a visitor', (...screen) => {
  it('browses, filters and searches', async () => {
    const { page, follow, arrive, choose, expectSound } = await visit('/', screen);
    const box = await page.locator('.frame').boundingBox();
    expect(box.y + box.height).toBeLessThanOrEqual(900);
    await expectSound();
    await arrive(() => page.keyboard.press('ArrowLeft'), dates[1]);
    await arrive(() => page.keyboard.press('ArrowRight'), dates[0]);

    await follow('link', /^Archive$/, /archive$/);
    await expectSound();
    await choose('Kind', 'town');
    await follow('button', 'Find', /kind=town/);
    expect(await page.locator('h3').count()).toBe(2);
    await choose('Kind', '');
    await page.getByLabel('Name').fill(realm.places[2].name);
    await arrive(() => page.keyboard.press('Enter'), /q=\w/);
    await expectSound();
    await follow('link', realm.title, dayOf('realm'));
    await expectSound();

    await arrive(() => page.locator('.entrance').first().click(), /from=/);
    await expectSound();
    await follow('link', `Back to ${realm.title}`, /map\/realm.*#p\d/);
    await follow('link', 'How it was made', /making/);
    await expectSound();
    await arrive(() => page.keyboard.press('ArrowRight'), /step=2/);
    await expectSound();

    await follow('link', 'Random', /day/);
    await arrive(() => page.locator('.date').click(), /archive\/\d{4}-\d\d$/);
    await expectSound();
    await follow('link', /^About$/, /about/);
    await expectSound();
  });

  it('zooms, which alone fetches a sharper picture, and finds a place from the key', async () => {
    const { page, press, requests } = await visit(dayOf('dungeon'), screen, {
      reducedMotion: 'reduce',
    });
    expect(requests.filter((url) => url.includes('/map/'))).toEqual([]);
    await press('button', 'Zoom in');
    await page.locator('img.sharp').waitFor();
    const sheet = await page.locator('.sheet').boundingBox();
    expect(await page.locator('.sharp').evaluate((image) => image.naturalWidth)).toBeGreaterThan(
      sheet.width,
    );

    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(260, 200, { steps: 3 });
    await page.mouse.up();
    await page.keyboard.press('ArrowLeft');
    expect((await page.locator('.sheet').boundingBox()).x).toBeCloseTo(sheet.x + 60 + 80, 0);
    expect(page.url()).toBe(address + dayOf('dungeon'));

    await page.locator('#p6 h3 a').click();
    const ring = page.locator('[data-mark=p6]');
    await expect.poll(() => ring.evaluate((mark) => getComputedStyle(mark).opacity)).toBe('1');
    const { x, y, width, height } = await ring.locator('.ring').boundingBox();
    const markAt = (at) => document.elementFromPoint(...at).closest('[data-mark]') !== null;
    expect(await page.evaluate(markAt, [x + width / 2, y + height / 2])).toBe(true);
  });

  it('remixes, shares, and walks to the goal', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, follow, press, choose, faults, requests, expectSound } = await visit(
      '/remix',
      screen,
      { permissions },
    );
    await page.addInitScript(
      () => (navigator.share = async (data) => void (globalThis.shared = data)),
    );
    await page.getByLabel('Seed').fill('Misty Vale');
    await choose('Biome', 'polar');
    await choose('Kind', 'cave');
    await choose('Hue', 'amber');
    await choose('Size', 'small');
    await choose('Temperature', 'scalding');
    await expectSound();
    await follow('button', 'Draw it', /scalding/);
    expect(faults.splice(0)).toEqual([expect.stringContaining('status of 400')]);
    await expectSound();
    await choose('Temperature', '');
    await follow('button', 'Draw it', /cave\/v1\/misty-vale\?size=small&biome=polar&hue=amber$/);

    const json = mapToJson(generateMap(parsePermalink(page.url()).spec));
    await press('button', 'Copy link');
    await page.getByText('The link is copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
    await press('button', 'Share with');
    expect(await page.evaluate(() => globalThis.shared)).toEqual({
      title: json.title,
      text: json.caption,
      url: page.url(),
    });

    expect(requests.filter((url) => /walk.*\.js/.test(url))).toEqual([]);
    await press('button', 'Walk it');
    const { par, share } = await walkToGoal(page, json);
    expect(share).toContain(String(par));
    await expectSound();
    await press('button', /^Close$/);
    await follow('link', 'Same seed, other theme', /misty-vale\?.*biome=(?!polar)/);
  });

  it('is sent under 15 kB of script and under 600 kB in all by the home page', async () => {
    const { page } = await visit('/', screen, { deviceScaleFactor: 3 });
    const sent = await page.evaluate(async () => {
      for (const image of document.images)
        await Object.assign(image, { loading: 'eager' }).decode();
      await document.fonts.ready;
      return ['navigation', 'resource'].flatMap((type) =>
        performance
          .getEntriesByType(type)
          .map(({ name, decodedBodySize }) => [name, decodedBodySize]),
      );
    });
    const total = (pattern) =>
      sent.reduce((sum, [name, bytes]) => sum + (pattern.test(name) ? bytes : 0), 0);
    expect(sent.filter(([name]) => name.includes('.webp'))).toHaveLength(7);
    expect(total(/\.js$/)).toBeGreaterThan(0);
    expect(total(/\.js$/)).toBeLessThan(15_000);
    expect(total(/./)).toBeLessThan(600_000);
  });
});

it('browses, remixes and downloads with JavaScript off', async () => {
  const { page, follow, press, choose } = await visit('/archive', DESKTOP, {
    javaScriptEnabled: false,
  });
  await choose('Kind', 'realm');
  await follow('button', 'Find', /kind=realm/);
  await follow('link', realm.title, dayOf('realm'));
  expect(await page.getByRole('button', { name: /Walk it|Zoom|Copy/ }).count()).toBe(0);

  await choose('Kind', 'dungeon');
  await choose('Size', 'small');
  await follow('button', 'Show this kind’s traits', /remix/);
  await choose('Purpose', 'mine');
  await follow('button', 'Draw it', /dungeon.*size=small.*purpose=mine/);
  await follow('link', 'Same theme, new land', /purpose=mine.*wonder=/);

  await choose('Width of a picture', '3200');
  await page.getByLabel('For players').check();
  const [download] = await Promise.all([page.waitForEvent('download'), press('button', /^JPEG/)]);
  expect(download.suggestedFilename()).toMatch(/^[a-z-]+-players-3200\.jpg$/);
  expect(await sharp(await download.path()).metadata()).toMatchObject({
    format: 'jpeg',
    width: 3200,
  });

  await follow('link', 'How it was made', /making/);
  await follow('link', 'Next step', /step=2/);
});

it.each(KINDS)('prints a %s and its key on one page', async (kind) => {
  const { page } = await visit(dayOf(kind), DESKTOP);
  for (const format of ['A4', 'Letter']) {
    const pdf = (await page.pdf({ format })).toString('latin1');
    expect([format, pdf.match(/\/Type \/Page\b/g).length]).toEqual([format, 1]);
  }
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('img:visible').count()).toBe(1);
  expect(await page.locator('.key li:visible').count()).toBe(
    await page.locator('[data-mark]').count(),
  );
});

it('shows an SVG whole under its content security policy', async () => {
  const { page } = await visit('/about', DESKTOP);
  await page.goto(address + permalinkOf(realm.spec, 'night', 'svg'));
  expect(await page.title()).toBe(realm.title);
});
