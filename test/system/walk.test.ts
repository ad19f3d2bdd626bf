import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { LIMITS } from '../../src/words/limits.ts';
import { launchChromium } from '../support/chromium.ts';
import { serveGallery } from '../support/walk-gallery.ts';
import { cellOn, walkAlong, walkToGoal, wayBetween } from '../support/walk.ts';
import { placesReached } from '../support/walker.ts';

let site, browser;
beforeAll(async () => {
  [site, browser] = await Promise.all([serveGallery(), launchChromium()]);
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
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
  await button(page, 'Walk it').click();
  return { page, faults };
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const heading = (page, name, level) =>
  page.locator('.walk').getByRole('heading', { name, level, exact: true }).first().waitFor();
const closed = (page) => page.locator('.walk').waitFor({ state: 'detached' });
const tallyOn = (page) => page.locator('.walk-tally').textContent();

function startOf(json) {
  const { x, y } = levelOf(json).start;
  return y * json.width + x;
}

/** Where the traveller is on this map, once it is the one shown, with their keys and steps. */
async function stateOn(page, json) {
  await heading(page, json.title, 2);
  return [await cellOn(page, json), await tallyOn(page)];
}

/** A realm with a place that leads to another map and lies before any gate. */
const realm = (() => {
  for (let seed = 0; ; seed++) {
    const json = jsonOf('realm', seed);
    const place = json.places.find(
      ({ id, role, leadsTo }) =>
        leadsTo && role !== 'start' && placesReached(json, json.gates).includes(id),
    );
    if (!place) continue;
    const inner = mapToJson(generateMap(place.leadsTo));
    return { json, inner, door: place.y * json.width + place.x };
  }
})();

async function openAtDoor(settings, prepare) {
  const { json, door } = realm;
  const opened = await open(json, { width: 375, reducedMotion: 'reduce', ...settings }, prepare);
  await walkAlong(opened.page, json, wayBetween(json, await cellOn(opened.page, json), door));
  return opened;
}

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
  await closed(page);
  expect(await page.locator(':focus').textContent()).toContain('Walk it');
  expect(faults).toEqual([]);
});

it('enters a realm’s place, walks its map, and comes back to the same spot', async () => {
  const { json, inner, door } = realm;
  const { page, faults } = await openAtDoor();
  const tally = await page.locator('.walk-tally').textContent();
  await page.keyboard.press('Enter');
  expect((await walkToGoal(page, inner)).share).toContain(permalinkOf(inner.spec));
  await page.getByRole('button', { name: 'Leave' }).click();
  await heading(page, json.title);
  expect(await cellOn(page, json)).toBe(door);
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

describe('a walk that is left', () => {
  const json = jsonOf('dungeon');
  const tour = shortestTour(levelOf(json));
  const half = tour.length >> 1;

  async function openHalfway(prepare) {
    const opened = await open(json, { width: 375, reducedMotion: 'reduce' }, prepare);
    const start = await stateOn(opened.page, json);
    await walkAlong(opened.page, json, tour.slice(0, half + 1));
    return { ...opened, start, halfway: await stateOn(opened.page, json) };
  }

  it('is closed by Back, Escape or Close, and resumed by Forward, the button or a reload', async () => {
    const { page, faults, halfway } = await openHalfway();
    const [link, entries] = [page.url(), await page.evaluate(() => history.length)];
    const leavings = [
      () => page.goBack(),
      () => page.keyboard.press('Escape'),
      () => button(page, 'Close').click(),
    ];
    for (const leave of leavings) {
      for (const resume of [() => page.goForward(), () => button(page, 'Walk it').click()]) {
        await leave();
        await closed(page);
        await expect.poll(() => page.evaluate(() => history.state?.walk)).toBeUndefined();
        await resume();
        expect(await stateOn(page, json)).toEqual(halfway);
      }
    }
    await page.reload();
    expect(await stateOn(page, json)).toEqual(halfway);
    expect([page.url(), await page.evaluate(() => history.length)]).toEqual([link, entries]);

    await walkAlong(page, json, tour.slice(half));
    await page.reload();
    expect(await page.locator('.walk-share').textContent()).toContain(
      `in ${tour.length - 1} steps`,
    );
    await page.goBack();
    await closed(page);
    expect(faults).toEqual([]);
  });

  it('shows the same ground after a reload', async () => {
    const { page } = await openHalfway();
    const lit = async () => {
      await button(page, 'Put this card away').click();
      await button(page, 'Map').click();
      return page.locator('.walk canvas').evaluate(async (canvas) => {
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, index) => index % 4 === 0 && red > 60).length;
      });
    };
    const before = await lit();
    await page.reload();
    await stateOn(page, json);
    expect((await lit()) / before).toBeCloseTo(1, 1);
  });

  it('keeps the maps that were entered, until it is started over', async () => {
    const { json, inner } = realm;
    const { page, faults } = await openAtDoor();
    const enter = async () => {
      await button(page, /^Enter/).click();
      return stateOn(page, inner);
    };
    const wander = () => walkAlong(page, inner, shortestTour(levelOf(inner)).slice(0, 9));
    const startOver = async (answer) => {
      await button(page, 'Start over').click();
      await button(page, answer).click();
      await page.reload();
    };
    const outside = await stateOn(page, json);
    const fresh = await enter();
    await wander();
    const inside = await stateOn(page, inner);
    await startOver('No');
    expect(await stateOn(page, inner)).toEqual(inside);

    await button(page, 'Go back').click();
    await page.reload();
    expect(await stateOn(page, json)).toEqual(outside);
    expect(await enter()).toEqual(inside);
    await startOver('This map');
    expect(await stateOn(page, inner)).toEqual(fresh);

    await wander();
    await startOver('The whole walk');
    const [start, tally] = await stateOn(page, json);
    expect(tally).toMatch(/Steps 0$/);
    await walkAlong(page, json, wayBetween(json, start, realm.door));
    expect(await enter()).toEqual(fresh);
    expect(faults).toEqual([]);
  });

  it.each([
    [
      'blocked',
      () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        }),
    ],
    [
      'full',
      () => {
        for (let length = 1 << 23; length > 0; length >>= 1) {
          try {
            localStorage.setItem(`filler ${length}`, 'x'.repeat(length));
          } catch {
            // Half as much may fit.
          }
        }
      },
    ],
  ])('survives Back when storage is %s, and a reload begins afresh', async (_, spoil) => {
    const { page, faults, start, halfway } = await openHalfway((blank) =>
      blank.addInitScript(spoil),
    );
    await page.goBack();
    await closed(page);
    await page.goForward();
    expect(await stateOn(page, json)).toEqual(halfway);
    await page.reload();
    expect(await stateOn(page, json)).toEqual(start);
    expect(faults).toEqual([]);
  });

  it('begins afresh if what was saved is damaged', async () => {
    const { page, faults, start } = await openHalfway();
    await page.goBack();
    await closed(page);
    await page.evaluate(() => {
      for (const [key, text] of Object.entries(localStorage))
        localStorage.setItem(key, text.replace(/"from":\d+/, '"from":0'));
    });
    await page.goForward();
    expect(await stateOn(page, json)).toEqual(start);
    expect(faults).toEqual([]);
  });
});

it('keeps the offer to enter through a step away, and when its card is put away', async () => {
  const { json, inner, door } = realm;
  const { page } = await openAtDoor();
  const { x, y } = levelOf(json).start;
  await walkAlong(page, json, wayBetween(json, door, y * json.width + x).slice(0, 7));
  await button(page, 'Put this card away').click();
  await button(page, /^Enter/).click();
  const [cell] = await stateOn(page, inner);
  expect(cell).toBe(startOf(inner));
});

it('keeps the result while the traveller walks on, and brings it back when asked', async () => {
  const json = jsonOf('cave');
  const { page } = await open(json);
  const { share } = await walkToGoal(page, json);
  await walkAlong(page, json, shortestTour(levelOf(json)).toReversed());
  expect(await page.locator('.walk-share').allTextContents()).toEqual([share]);
  await button(page, 'Wander').click();
  expect(await page.locator('.walk-share').count()).toBe(0);
  await button(page, 'Result').click();
  expect(await page.locator('.walk-share').allTextContents()).toEqual([share]);
});

it('takes a double tap, click or Enter for a single one', async () => {
  const { json, inner } = realm;
  const { page } = await openAtDoor({ hasTouch: true }, (blank) => blank.clock.install());
  const outside = await stateOn(page, json);
  // The clock stands still between the two, so they are a pair however busy the machine is.
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const twice = async (name, press) => {
    const { x, y, height } = await button(page, name).boundingBox();
    await press(x + 20, y + height / 2);
    await press(x + 20, y + height / 2);
    await page.clock.fastForward(1000);
  };
  const presses = [
    (x, y) => page.touchscreen.tap(x, y),
    (x, y) => page.mouse.click(x, y),
    () => page.keyboard.press('Enter'),
  ];
  for (const press of presses) {
    await twice(/^Enter/, press);
    expect((await stateOn(page, inner))[1]).toMatch(/Steps 0$/);
    await twice('Leave', press);
    expect(await stateOn(page, json)).toEqual(outside);
  }
});

it.each([320, 360, 375, 700, 1440])('clips none of the longest words at %i px', async (width) => {
  const json = jsonOf('cave');
  json.title = 'The Warm Wide Meadows of Owmwomm Hamme'.slice(0, LIMITS.title);
  for (const place of json.places) place.name = 'The Wamworm Hammermews'.slice(0, LIMITS.placeName);
  const { page } = await open(json, { width }, (blank) =>
    blank.route(/\.json/, (route) => route.fulfill({ json })),
  );
  await heading(page, json.title);
  const clipped = await page.locator('.walk-bar, .walk-bar > *').evaluateAll((parts) =>
    parts
      .filter((part) => {
        const words = document.createRange();
        words.selectNodeContents(part);
        const [inner, outer] = [words, part].map((box) => box.getBoundingClientRect());
        const overhang = Math.max(
          outer.left - inner.left,
          inner.right - Math.min(outer.right, innerWidth),
        );
        return overhang > 1 || inner.height > outer.height + 6;
      })
      .map(({ textContent }) => textContent),
  );
  expect(clipped).toEqual([]);
});

describe('loading', () => {
  const json = { ...jsonOf('cave'), title: '<img src=x> & <b>' };

  it.each([
    ['cannot be reached', (route) => route.abort()],
    ['arrived damaged', (route) => route.fulfill({ body: '<html>Sign in to the wifi' })],
    ['too busy', (route) => route.fulfill({ status: 429, headers: { 'Retry-After': '600' } })],
  ])('says “%s”, tries again, and shows markup as text', async (words, fail) => {
    const { page } = await open(json, {}, async (blank) => {
      await blank.route(/\.json/, (route) => route.fulfill({ json }));
      await blank.route(/\.json/, fail, { times: 1 });
    });
    await heading(page, 'The map did not come');
    expect(await page.locator('.walk-words').textContent()).toContain(words);
    expect(await violations(page)).toEqual([]);
    await button(page, 'Try again').click();
    await heading(page, json.title);
    expect(await page.locator('.walk img').count()).toBe(0);
  });

  it('waits for a busy gallery, and asks again unbidden', async () => {
    const { page } = await open(json, {}, async (blank) => {
      await blank.clock.install();
      await blank.route(/\.json/, (route) => route.fulfill({ json }));
      const busy = { status: 503, headers: { 'Retry-After': '60' } };
      await blank.route(/\.json/, (route) => route.fulfill(busy), { times: 1 });
    });
    await heading(page, 'The gallery is busy');
    await page.clock.fastForward(60_000);
    await heading(page, json.title);
    expect(await page.getByText('The gallery is busy').count()).toBe(0);
  });

  it('of the first map is cancelled back to the page', async () => {
    const { page } = await open(json, {}, (blank) => blank.route(/\.json/, () => {}));
    await button(page, 'Cancel').click();
    await closed(page);
    expect(await button(page, 'Walk it').isVisible()).toBe(true);
  });

  it('of an entered map is dropped when cancelled, and the walk goes on', async () => {
    const { json, door } = realm;
    const { page } = await openAtDoor();
    await page.route(/\.json/, () => {});
    await button(page, /^Enter/).click();
    const dropped = page.waitForEvent('requestfailed', (request) => /\.json/.test(request.url()));
    await button(page, 'Cancel').click();
    await dropped;
    await walkAlong(page, json, wayBetween(json, door, startOf(json)));
    expect(await cellOn(page, json)).toBe(startOf(json));
  });
});
