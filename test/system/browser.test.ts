import { afterAll, beforeAll, expect, it } from 'vitest';
import { generateMap } from '../../src/generate.ts';
import { launchChromium } from '../support/chromium.ts';
import { addressOf, launch, noonZone, ROOT } from '../support/processes.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';

const folder = makeFolder();
let running, address, browser;

beforeAll(async () => {
  running = launch(process.execPath, [`${ROOT}/bin/hinterland.js`, 'start'], {
    cwd: folder,
    env: { PORT: '0', HINTERLAND_TIMEZONE: noonZone() },
  });
  address = await addressOf(running);
  browser = await launchChromium();
  await expect.poll(() => running.output.stdout.match(/^\d{4}-/gm).length).toBe(14);
});

afterAll(async () => {
  await browser?.close();
  running.child.kill('SIGTERM');
  await running.ended;
  removeFolder(folder);
});

it.each([
  [375, 'dark'],
  [1440, 'light'],
])('a visitor at %i px, in %s, browses and types a seed', async (width, colorScheme) => {
  const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme });
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));

  async function expectSoundPage(url) {
    await page.waitForURL(url);
    const picture = page.locator('img').first();
    await picture.evaluate((image) => image.decode());
    const box = await picture.boundingBox();
    expect(box.width / box.height).toBeCloseTo(4 / 3, 1);
    expect(box.y + box.height).toBeLessThanOrEqual(900);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }

  await page.goto(address);
  await expectSoundPage(`${address}/`);
  await page.getByRole('link', { name: 'Archive', exact: true }).click();
  await expectSoundPage(/archive$/);
  expect(await page.locator('h3').count()).toBe(14);

  const title = await page.locator('h3').last().textContent();
  await page.locator('h3').last().click();
  await expectSoundPage(/day\//);
  await page.locator('a[rel=bookmark]').click();
  await expectSoundPage(/map\/wilds/);
  expect(await page.locator('h1').textContent()).toBe(title);

  await page.getByRole('textbox').fill('Misty Vale');
  await page.keyboard.press('Enter');
  await expectSoundPage(`${address}/map/wilds/v1/misty-vale`);
  expect(await page.locator('h1').textContent()).toBe(generateMap({ seed: 'misty vale' }).title);
  await page.getByRole('link', { name: 'night', exact: true }).click();
  await expectSoundPage(/style=night$/);
  expect(faults).toEqual([]);
});
