import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { generateMap, mapToJson } from '../../src/index.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { browsedGallery } from '../support/browsing.ts';
import { walkToGoal } from '../support/walk.ts';

const PHONE = [375, 'dark'];
const DESKTOP = [1440, 'light'];

const { dates, dayOf, mapOf, urlOf, visit } = browsedGallery();
const realm = mapOf('realm');

it('takes colours from a picture without sending it', async () => {
  const { page, follow, choose, requests, expectValid } = await visit('/remix', DESKTOP);
  const chooser = page.getByLabel('From a picture');
  await chooser.setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
  await page.getByText('This browser cannot read a.png').waitFor();
  const create = { width: 8, height: 8, channels: 3, background: '#336699' };
  const buffer = await sharp({ create }).png().toBuffer();
  await chooser.setInputFiles({ name: 'sky.png', mimeType: 'image/png', buffer });
  await page.getByText('The colours are from sky.png').waitFor();
  await expectValid();
  await page.getByLabel('Seed').fill('a');
  await choose('Grid', 'hexes');
  await follow('button', 'Draw it', /wilds\/v1\/a\?colours=336699&grid=hex$/);
  expect(requests.join()).not.toContain('sky.png');
});

describe.each([PHONE, DESKTOP])('at %i px, in %s, a visitor', (...screen) => {
  it('browses, filters and searches', async () => {
    const { page, follow, arrive, choose, expectValid } = await visit('/', screen);
    const box = await page.locator('.frame').boundingBox();
    expect(box.y + box.height).toBeLessThanOrEqual(900);
    await expectValid();
    await arrive(() => page.keyboard.press('ArrowLeft'), dates[1]);
    await arrive(() => page.keyboard.press('ArrowRight'), dates[0]);

    await follow('link', /^Archive$/, /archive$/);
    await expectValid();
    await choose('Kind', 'town');
    await follow('button', 'Find', /kind=town/);
    expect(await page.locator('h3').count()).toBe(2);
    await choose('Kind', '');
    await page.getByLabel('Name').fill(realm.places[2].name);
    await arrive(() => page.keyboard.press('Enter'), /q=\w/);
    await expectValid();
    await follow('link', realm.title, dayOf('realm'));
    await expectValid();

    await arrive(() => page.locator('.entrance').first().click(), /from=/);
    await expectValid();
    await follow('link', `Back to ${realm.title}`, /map\/realm.*#p\d/);
    await follow('link', 'How it was made', /making/);
    await expectValid();
    await arrive(() => page.keyboard.press('ArrowRight'), /step=2/);
    await expectValid();

    await follow('link', 'Random', /day/);
    await arrive(() => page.locator('.date').click(), /archive\/\d{4}-\d\d$/);
    await expectValid();
    await follow('link', /^About$/, /about/);
    await expectValid();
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
    expect(page.url()).toBe(urlOf(dayOf('dungeon')));

    await page.locator('#p6 h3 a').click();
    const pin = page.locator('[data-mark=p6]');
    await expect.poll(() => pin.evaluate((mark) => getComputedStyle(mark).opacity)).toBe('1');
    const { x, y, width, height } = await pin.locator('.spot').boundingBox();
    const markAt = (at) => document.elementFromPoint(...at).closest('[data-mark]') !== null;
    expect(await page.evaluate(markAt, [x + width / 2, y + height / 2])).toBe(true);
  });

  it('remixes, shares, and walks to the goal', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, follow, press, choose, faults, requests, expectValid } = await visit(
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
    await expectValid();
    await follow('button', 'Draw it', /scalding/);
    expect(faults.splice(0)).toEqual([expect.stringContaining('status of 400')]);
    await expectValid();
    await choose('Temperature', '');
    await follow('button', 'Draw it', /cave\/v2\/misty-vale\?size=small&biome=polar&hue=amber$/);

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
    await expectValid();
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

it('shows an SVG whole under its content security policy', async () => {
  const { page } = await visit('/about', DESKTOP);
  await page.goto(urlOf(permalinkOf(realm.spec, 'night', 'svg')));
  expect(await page.title()).toBe(realm.title);
});
