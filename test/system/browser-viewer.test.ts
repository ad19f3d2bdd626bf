import { describe, expect, it } from 'vitest';
import { marksOf } from '../../site/lib/marks.ts';
import { browsedGallery } from '../support/browsing.ts';

const { dates, dayOf, mapOf, urlOf, visit } = browsedGallery();
const DAY = dayOf('realm');
const MARKS = marksOf(mapOf('realm'));
const LAST_GATE = MARKS.findLast(({ id }) => id[0] === 'g').id;
const LAST_PLACE = MARKS.at(-1).id;
const TOUCH = { hasTouch: true, isMobile: true };
const SCREENS = [
  ...[320, 360, 412, 540, 600, 768, 960, 1200, 1920].flatMap((width) =>
    [400, 568, 720, 954, 1300].map((height) => [width, height]),
  ),
  [960, 1000],
  [568, 320],
  [667, 375],
  [844, 390],
  [1280, 320],
  [2560, 1080],
];

/** The page's clock stands still, so that the time between two taps is the test's to say. */
async function open(width, height, options = {}, path = DAY) {
  const viewport = { width, height };
  const visitor = await visit(path, [width, 'light'], {
    viewport,
    reducedMotion: 'reduce',
    ...options,
  });
  const { page } = visitor;
  if (options.javaScriptEnabled !== false) {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
  }
  const boxOf = (selector) =>
    page.evaluate((it) => document.querySelector(it).getBoundingClientRect().toJSON(), selector);
  return {
    ...visitor,
    boxOf,
    wait: (ms) => page.clock.runFor(ms),
    tap: (at) => (options.hasTouch ? page.touchscreen.tap(...at) : page.mouse.click(...at)),
    zoom: async () => (await boxOf('.sheet')).width / (await boxOf('.frame')).width,
    chosen: () => page.locator('.key .chosen').evaluateAll((all) => all.map(({ id }) => id)),
    async spotOf(id) {
      const { x, y, width, height } = await boxOf(`[data-mark=${id}] .spot`);
      return [x + width / 2, y + height / 2];
    },
  };
}

/** What keeps a visitor from seeing the whole map, the mark and the head of its entry together. */
const hiddenOf = (page, id) =>
  page.evaluate((id) => {
    const boxOf = (selector) => document.querySelector(selector).getBoundingClientRect();
    const shows = (selector, within) => {
      const { x, y, width, height } = boxOf(selector);
      return document.elementFromPoint(x + width / 2, y + height / 2)?.closest(within);
    };
    const frame = boxOf('.frame');
    return [
      (frame.top < -1 || frame.bottom > innerHeight + 1) && 'the map',
      !shows(`[data-mark=${id}] .spot`, `[data-mark=${id}]`) && 'the mark',
      !shows(`#${id} .number`, `#${id}`) && 'the entry',
      document.documentElement.scrollWidth > innerWidth && 'the side of the page',
    ].filter(Boolean);
  }, id);

const pinsShown = (page) =>
  page
    .locator('[data-mark]')
    .evaluateAll((all) =>
      all.flatMap((mark) =>
        getComputedStyle(mark).opacity === '0' ? [] : mark.querySelector('text').textContent.trim(),
      ),
    );

describe.each([
  ['a phone', 375, 667, TOUCH],
  ['a desktop', 1440, 900, {}],
])('on %s', (_, ...screen) => {
  it('a double tap on any mark zooms there, and does nothing else', async () => {
    const { page, tap, wait, spotOf, zoom, chosen } = await open(...screen);
    for (const [index, { id }] of MARKS.entries()) {
      const at = await spotOf(id);
      await tap(at);
      await wait(index % 2 ? 100 : 450);
      await tap(at);
      await wait(100);
      expect([id, page.url(), await chosen()]).toEqual([id, urlOf(DAY), []]);
      expect(await zoom()).toBeCloseTo(2);
      expect(Math.hypot(...(await spotOf(id)).map((now, axis) => now - at[axis]))).toBeLessThan(2);
      await page.keyboard.press('0');
      await wait(1000);
      expect(await page.evaluate(() => scrollY)).toBe(0);
    }
  });

  it('a tap chooses the mark and shows its entry, and a late second tap is let go', async () => {
    const { page, tap, wait, spotOf, chosen } = await open(...screen);
    for (const { id } of MARKS) {
      const at = await spotOf(id);
      await tap(at);
      await wait(600);
      if (await page.evaluate(() => scrollY)) await tap(at);
      await wait(1000);
      expect([page.url(), await chosen()]).toEqual([urlOf(`${DAY}#${id}`), [id]]);
      expect([id, await hiddenOf(page, id)]).toEqual([id, []]);
      await page.evaluate(() => scrollTo(0, 0));
    }
  });

  it('a double tap that strays onto the link to the next day stays on this one', async () => {
    const { page, tap, wait, boxOf, zoom, arrive } = await open(...screen);
    const link = await boxOf('[rel=next]');
    const x = link.x + link.width / 2;
    await tap([x, (await boxOf('.frame')).bottom - 20]);
    await tap([x, link.y + 5]);
    expect([page.url(), await zoom()]).toEqual([urlOf(DAY), expect.closeTo(2)]);
    await wait(1000);
    await arrive(() => tap([x, link.y + 5]), dates[dates.indexOf(DAY.slice(5)) - 1]);
  });

  it('a choice is cleared in four ways, and leaves the history as it was', async () => {
    const { page, tap, wait, spotOf, boxOf, chosen } = await open(...screen);
    const length = await page.evaluate(() => {
      history.replaceState({ kept: true }, '');
      return history.length;
    });
    for (const clear of [
      () => page.keyboard.press('Escape'),
      () => page.locator('#p6 h3 a').click(),
      () => page.getByRole('link', { name: 'Clear the choice' }).click(),
      async () => tap(await spotOf('p6')),
    ]) {
      await page.locator('#p6 h3 a').click();
      await wait(1000);
      expect(await chosen()).toEqual(['p6']);
      await clear();
      await wait(1000);
      expect([page.url(), await chosen()]).toEqual([urlOf(DAY), []]);
      await page.mouse.move((await boxOf('.bar')).x + 1, (await boxOf('.bar')).y + 1);
      await expect.poll(() => pinsShown(page)).toEqual([]);
    }
    expect(await page.evaluate(() => [history.length, history.state])).toEqual([
      length,
      { kept: true },
    ]);
  });

  it('a pin is one size at every zoom, and a gate shows the letters of all', async () => {
    const { page, boxOf, zoom } = await open(...screen, `${DAY}#g2`);
    await expect.poll(() => pinsShown(page)).toEqual(['A', 'B', 'C']);
    const heights = [];
    for (let step = 0; step < 4; step++) {
      heights.push(Math.round((await boxOf('[data-mark=g2] .pin')).height));
      await page.keyboard.press('+');
    }
    expect(await zoom()).toBeGreaterThan(5);
    expect(heights).toEqual(Array(4).fill(heights[0]));
    expect(heights[0]).toBeGreaterThan(20);
  });
});

it('a double click in the key chooses once', async () => {
  const { page, chosen } = await open(1440, 900);
  await page.locator('#p3 h3 a').dblclick();
  expect(await chosen()).toEqual(['p3']);
});

describe.each([true, false])('with scripts %s', (javaScriptEnabled) => {
  it('the map, the chosen mark and its entry are in view together on any screen', async () => {
    const { page } = await open(1440, 900, { javaScriptEnabled });
    const faults = [];
    for (const [width, height] of SCREENS) {
      await page.setViewportSize({ width, height });
      for (const id of ['p1', LAST_PLACE, LAST_GATE]) {
        // As high as it can be clicked, where the end of the key has taken the map furthest away.
        await page.evaluate((id) => {
          const link = document.querySelector(`#${id} h3 a`);
          scrollBy(0, link.getBoundingClientRect().top);
          link.click();
        }, id);
        const hidden = await hiddenOf(page, id);
        faults.push(...hidden.map((what) => `${width}x${height}, ${id}: ${what}`));
      }
    }
    expect(faults).toEqual([]);
  });
});

it('without scripts, a mark leads to its entry, which can be cleared', async () => {
  const { page, tap, spotOf } = await open(375, 667, { ...TOUCH, javaScriptEnabled: false });
  await tap(await spotOf('p3'));
  await expect.poll(() => pinsShown(page)).toEqual(['3']);
  expect(await hiddenOf(page, 'p3')).toEqual([]);
  await page.getByRole('link', { name: 'Clear the choice' }).tap();
  await expect.poll(() => pinsShown(page)).toEqual([]);
});

it('the links to other days are whole, and clear of the buttons, on any screen', async () => {
  const { page } = await open(1440, 900);
  // The longest that there are.
  await page.evaluate(() => {
    for (const date of document.querySelectorAll('.bar .long')) date.textContent = '28 September';
    for (const date of document.querySelectorAll('.bar .short')) date.textContent = '28 May';
  });
  for (const [width, height] of SCREENS) {
    await page.setViewportSize({ width, height });
    const edges = await page
      .locator('.bar :is([rel=prev], .tools, [rel=next])')
      .evaluateAll((all) =>
        all.flatMap((part) => {
          const { left } = part.getBoundingClientRect();
          return [Math.round(left), Math.floor(left + part.scrollWidth - 0.5)];
        }),
      );
    const row = [0, ...edges, width];
    expect([width, height, row]).toEqual([width, height, row.toSorted((a, b) => a - b)]);
  }
});

describe('the keys', () => {
  it('zoom with nothing in focus, and keep to the day until the map is whole again', async () => {
    const { page, zoom, boxOf, arrive } = await open(1440, 900);
    await page.keyboard.press('+');
    expect(await zoom()).toBeCloseTo(2);
    const { x } = await boxOf('.sheet');
    await page.keyboard.press('ArrowRight');
    expect((await boxOf('.sheet')).x).toBeCloseTo(x - 80, 0);
    for (let press = 0; press < 12; press++) await page.keyboard.press('ArrowRight');
    await page.locator('footer').scrollIntoViewIfNeeded();
    await page.keyboard.press('ArrowLeft');
    expect([page.url(), await zoom()]).toEqual([urlOf(DAY), expect.closeTo(2)]);
    await page.keyboard.press('Escape');
    await arrive(() => page.keyboard.press('ArrowLeft'), dates[dates.indexOf(DAY.slice(5)) + 1]);
  });

  it('are left to a field, and to a dialog', async () => {
    const { page, zoom, chosen } = await open(1440, 900, {}, `${DAY}#p2`);
    await page.getByLabel('Seed').evaluate((field) => {
      field.value = '';
      field.focus({ preventScroll: true });
    });
    await page.keyboard.type('+-0');
    expect(await page.getByLabel('Seed').inputValue()).toBe('+-0');
    await page.evaluate(() => {
      scrollTo(0, 0);
      document.body.appendChild(document.createElement('dialog')).showModal();
    });
    for (const key of ['+', 'ArrowLeft', 'Control+p', 'Escape']) await page.keyboard.press(key);
    expect(await page.locator('.printout img').count()).toBe(0);
    expect([page.url(), await zoom(), await chosen()]).toEqual([urlOf(`${DAY}#p2`), 1, ['p2']]);
  });
});

it.each([true, false])(
  'full screen fills an upright phone, where the browser offers its own: %s',
  async (isOffered) => {
    const { page, tap, wait, boxOf, spotOf, zoom } = await open(375, 667, TOUCH);
    await page.evaluate((value) => {
      Object.defineProperty(document, 'fullscreenEnabled', { value });
      scrollTo(0, 300);
    }, isOffered);
    const button = page.getByRole('button', { name: 'Full screen' });
    await button.tap();
    await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(isOffered);
    const frame = await boxOf('.frame');
    expect(frame.height).toBeGreaterThan(600);
    expect((await boxOf('.sheet')).height).toBeCloseTo(frame.height, 0);
    expect(await page.getByRole('link', { name: 'Archive' }).count()).toBe(0);

    const [middle] = MARKS.filter(({ id }) => id[0] === 'p').toSorted(
      (a, b) => Math.abs(a.x - 800) - Math.abs(b.x - 800),
    );
    await tap(await spotOf(middle.id));
    await wait(1000);
    expect(await page.locator('.card:visible').innerText()).toContain(middle.name);
    await page.keyboard.press('0');
    expect(await boxOf('.sheet')).toMatchObject({ x: 0, width: 375 });
    await page.keyboard.press('+');

    await button.tap();
    await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(false);
    expect([await zoom(), await page.evaluate(() => scrollY)]).toEqual([1, 300]);
  },
);

it.each([
  [375, 667],
  [667, 375],
])(
  'full screen at %ix%i opens on the chosen mark, and its card does not cover it',
  async (...size) => {
    const { page, boxOf } = await open(...size, TOUCH);
    await page.evaluate(() =>
      Object.defineProperty(document, 'fullscreenEnabled', { value: false }),
    );
    const button = page.getByRole('button', { name: 'Full screen' });
    for (const { id } of MARKS) {
      await page.evaluate((hash) => (location.hash = hash), id);
      await page.locator(`#${id}.chosen`).waitFor();
      await button.tap();
      const [pin, card] = [await boxOf(`[data-mark=${id}] .pin`), await boxOf('.card')];
      const isInView = pin.left > 0 && pin.right < size[0];
      const isClear = card.height > 0 && (pin.bottom < card.top || pin.top > card.bottom);
      expect({ id, isInView, isClear }).toEqual({ id, isInView: true, isClear: true });
      await button.tap();
    }
  },
);
