import axe from 'axe-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { launchChromium } from '../support/chromium.ts';
import { serveWalk } from '../support/walk-harness.ts';
import { cellOn, walkAlong, walkToGoal, wayBetween } from '../support/walk.ts';
import { placesReached } from '../support/walker.ts';

let site, browser;
beforeAll(async () => {
  [site, browser] = await Promise.all([serveWalk(), launchChromium()]);
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});

const jsonOf = (kind, seed = 'walk') => mapToJson(generateMap({ kind, seed, size: 'small' }));

async function open(json, { width = 1440, ...settings } = {}, prepare = async () => {}) {
  const page = await browser.newPage({
    viewport: { width, height: width > 375 ? 900 : 667 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...settings,
  });
  page.setDefaultTimeout(120_000);
  onTestFinished(() => page.close());
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await prepare(page);
  await page.goto(site.address + permalinkOf(json.spec));
  await page.getByRole('button', { name: 'Walk it' }).click();
  return { page, faults };
}

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).first().waitFor();

async function violations(page) {
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
  );
  const { violations } = await page.evaluate(`${axe.source}; axe.run()`);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

it.each([
  ['wilds', 1440, 'light'],
  ['realm', 375, 'light'],
  ['cave', 375, 'dark'],
  ['dungeon', 1440, 'dark'],
  ['reef', 375, 'dark'],
  ['town', 375, 'light'],
])('a %s is walked to its goal at %i px, in %s', async (kind, width, colorScheme) => {
  const json = jsonOf(kind);
  const { page, faults } = await open(json, { width, colorScheme });
  await heading(page, json.title);
  expect(await page.locator('.walk [role=status]').textContent()).toContain(
    levelOf(json).start.text,
  );
  expect(await violations(page)).toEqual([]);

  const { par, share } = await walkToGoal(page, json);
  expect(share).toContain(`“${json.title}” in ${par} steps (par ${par}) ★★★ ${page.url()}`);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(share);

  await page.keyboard.press('Escape');
  await page.locator('.walk').waitFor({ state: 'detached' });
  expect(await page.locator('output').textContent()).toBe('closed');
  expect(await page.locator(':focus').textContent()).toBe('Walk it');
  expect(faults).toEqual([]);
});

it('enters a realm’s place, walks its map, and comes back to the same spot', async () => {
  const entranceOf = (json) =>
    json.places.find(
      ({ id, role, leadsTo }) =>
        leadsTo && role !== 'start' && placesReached(json, json.gates).includes(id),
    );
  let [seed, json] = [0, jsonOf('realm', 0)];
  while (!entranceOf(json)) json = jsonOf('realm', ++seed);
  const { x, y, leadsTo } = entranceOf(json);
  const inner = mapToJson(generateMap(leadsTo));

  const { page, faults } = await open(json, { width: 375, reducedMotion: 'reduce' });
  await walkAlong(page, json, wayBetween(json, await cellOn(page, json), y * json.width + x));
  const tally = await page.locator('.walk-tally').textContent();
  await page.keyboard.press('Enter');
  expect((await walkToGoal(page, inner)).share).toContain(permalinkOf(leadsTo));
  await page.getByRole('button', { name: 'Leave' }).click();
  await heading(page, json.title);
  expect(await cellOn(page, json)).toBe(y * json.width + x);
  expect(await page.locator('.walk-tally').textContent()).toBe(tally);

  await page.getByRole('button', { name: /^Enter/ }).click();
  expect(await cellOn(page, inner)).toBe(shortestTour(levelOf(inner)).at(-1));
  await page.getByRole('button', { name: 'Go back' }).click();
  await heading(page, json.title);
  expect(faults).toEqual([]);
});

it.each([
  ['to a tapped spot', (page) => page.touchscreen.tap(57, 280)],
  ['on while a key is held', (page) => page.keyboard.down('a')],
])('walks %s', async (_, steerWest) => {
  // This chart has open water to the west of its start.
  const json = jsonOf('reef');
  const { page } = await open(json, { width: 375, hasTouch: true });
  await heading(page, json.title);
  // A tap means nothing until a frame has aimed the camera.
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  const column = async () => (await cellOn(page, json)) % json.width;
  const start = await column();
  await steerWest(page);
  await expect.poll(column).toBeLessThan(start - 3);
  const tally = await page.locator('.walk-tally').textContent();
  expect(Number(/Steps (\d+)/.exec(tally)[1])).toBeGreaterThan(3);
});

it('says when a map does not come, tries again, and shows markup as text', async () => {
  const json = { ...jsonOf('cave'), title: '<img src=x> & <b>' };
  let busy = true;
  const { page } = await open(json, {}, (blank) =>
    blank.route(/\.json/, (route) => route.fulfill(busy ? { status: 503 } : { json })),
  );
  await page.getByText('The gallery answered 503.').first().waitFor();
  busy = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  await heading(page, json.title);
  expect(await page.locator('.walk img').count()).toBe(0);
});
