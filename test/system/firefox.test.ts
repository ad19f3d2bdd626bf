import { expect, it, onTestFinished } from 'vitest';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { launchFirefox } from '../support/firefox.ts';
import { serveGallery } from '../support/walk-gallery.ts';
import { cellOn, keyFor } from '../support/walk.ts';

it('walks a map to its goal in Firefox, through a reload, Back and Forward', async () => {
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const site = await serveGallery();
  onTestFinished(site.close);

  const json = mapToJson(generateMap({ kind: 'dungeon', seed: 'walk', size: 'small' }));
  const tour = shortestTour(levelOf(json));
  const [par, half] = [tour.length - 1, tour.length >> 1];
  const link = site.address + permalinkOf(json.spec);
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  const closed = () => page.waitForSelector('.walk', { hidden: true });
  const walk = async (from, to) => {
    for (let step = from; step < to; step++)
      await page.keyboard.press(keyFor(json.width, tour[step], tour[step + 1]));
  };
  const colours = () =>
    page.$eval('.walk canvas', (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });

  await page.goto(link);
  await page.click('[data-walk]');
  expect(await cellOn(page, json)).toBe(tour[0]);
  // Fog and pieces alone have far fewer than the map's picture.
  await expect.poll(colours).toBeGreaterThan(5000);
  await walk(0, half);

  await page.reload();
  expect(await cellOn(page, json)).toBe(tour[half]);
  await page.evaluate(() => history.back());
  await closed();
  await page.evaluate(() => history.forward());
  expect(await cellOn(page, json)).toBe(tour[half]);

  await walk(half, par);
  expect(await page.$eval('.walk-share', (line) => line.textContent)).toContain(
    `in ${par} steps (par ${par}) ★★★ ${link}`,
  );
  await page.keyboard.press('Escape');
  await closed();
  expect(faults).toEqual([]);
});
