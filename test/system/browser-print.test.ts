import { describe, expect, it } from 'vitest';
import { KINDS } from '../../src/spec/kinds.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { browsedGallery } from '../support/browsing.ts';

const DESKTOP = [1440, 'light'];
const PICTURE = /width=3200/;

const { dayOf, mapOf, urlOf, visit } = browsedGallery();
const { spec } = mapOf('dungeon');
const pictureWith = (query, style) =>
  urlOf(`${permalinkOf(spec, style, 'webp')}&width=3200${query}`);

const pdfOf = async (page, format) =>
  (await page.pdf({ format, displayHeaderFooter: true })).toString('latin1');
const pagesIn = (pdf) => pdf.match(/\/Type \/Page\b/g).length;

async function onPaper(page) {
  await page.emulateMedia({ media: 'print' });
  const pictures = await page
    .locator('img:visible')
    .evaluateAll((all) => all.map(({ src }) => src));
  const text = await page.locator('body').innerText();
  const marks = await page.locator('[data-mark]:visible').count();
  await page.emulateMedia({ media: null });
  return { pictures, text: text.trim(), marks };
}

/** Holds back the pictures to print, and notes which are loaded each time that printing starts. */
async function open(path) {
  const visitor = await visit(path, DESKTOP);
  const { page } = visitor;
  const { promise, resolve } = Promise.withResolvers();
  await page.route(PICTURE, (route) => promise.then(() => route.continue()));
  await page.evaluate(() => {
    globalThis.prints = [];
    globalThis.print = () =>
      globalThis.prints.push(
        [...document.querySelectorAll('.printout img')].flatMap((image) =>
          image.complete && image.naturalWidth ? image.src : [],
        ),
      );
  });
  return { ...visitor, release: resolve, prints: () => page.evaluate(() => globalThis.prints) };
}

it.each(KINDS)('prints a %s and its key on one page', async (kind) => {
  const { page } = await visit(dayOf(kind), DESKTOP);
  for (const format of ['A4', 'Letter'])
    expect([format, pagesIn(await pdfOf(page, format))]).toEqual([format, 1]);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('img:visible').count()).toBe(1);
  expect(await page.locator('.key li:visible').count()).toBe(
    await page.locator('[data-mark]').count(),
  );
});

describe.each([
  ['the Print button', (page) => page.getByRole('button', { name: /^Print/ }).click()],
  ['Ctrl+P', (page) => page.keyboard.press('Control+p')],
])('%s', (_, print) => {
  it.each([
    ['a day', dayOf('dungeon'), undefined],
    ['a permalink', permalinkOf(spec, 'ink'), 'ink'],
  ])('waits for the players’ picture of %s, and prints nothing else', async (_, path, style) => {
    const { page, release, prints } = await open(path);
    await page.locator('#p3 h3 a').click();
    await page.getByLabel('For players').check();
    await print(page);
    await page.getByText('Drawing the map to print').waitFor();
    await page.getByLabel('With a grid').check();
    expect(await prints()).toEqual([]);
    release();

    const picture = pictureWith('&grid=1&players=1', style);
    await expect.poll(prints).toEqual([[picture]]);
    expect(await onPaper(page)).toEqual({ pictures: [picture], text: '', marks: 0 });
    for (const format of ['A4', 'Letter']) {
      const pdf = await pdfOf(page, format);
      expect([format, pagesIn(pdf)]).toEqual([format, 1]);
      // With no font there is no text, not even the address in the browser's own footer.
      expect(pdf.match(/\/BaseFont|\/URI|\/map\/|\/day\//)?.[0]).toBeUndefined();
    }
  });

  it('prints the key again, with or without a grid, once players are unticked', async () => {
    const { page, release, prints } = await open(dayOf('dungeon'));
    release();
    await page.getByLabel('For players').check();
    await page.getByLabel('For players').uncheck();
    for (const query of ['&grid=1', '']) {
      await page.getByLabel('With a grid').setChecked(query !== '');
      await print(page);
      await expect.poll(async () => (await prints()).at(-1)).toEqual([pictureWith(query)]);
      expect(await onPaper(page)).toMatchObject({
        pictures: [pictureWith(query)],
        text: expect.stringContaining('Gate A'),
      });
      const pdf = await pdfOf(page, 'Letter');
      expect([pagesIn(pdf), pdf.includes('/BaseFont')]).toEqual([1, true]);
    }
  });
});

it('says so if the players’ picture is refused, and prints at the next try', async () => {
  const { page, press, release, prints, faults } = await open(dayOf('dungeon'));
  const refuse = (route) => route.fulfill({ status: 503 });
  await page.route(PICTURE, refuse);
  await page.getByLabel('For players').check();
  await press('button', /^Print/);
  await page.getByText('did not load').waitFor();
  expect(await prints()).toEqual([]);
  expect(new Set(faults.splice(0))).toEqual(new Set([expect.stringContaining('503')]));

  await page.unroute(PICTURE, refuse);
  release();
  await press('button', /^Print/);
  await expect.poll(prints).toEqual([[pictureWith('&players=1')]]);
});

it('keeps to the players’ picture when Back has restored the form', async () => {
  const { page, follow } = await visit(dayOf('dungeon'), DESKTOP);
  await page.getByLabel('For players').check();
  await follow('link', /^About$/, /about/);
  await page.goBack();
  await page.locator('.printout .ready').waitFor({ state: 'attached' });
  expect((await onPaper(page)).pictures).toEqual([pictureWith('&players=1')]);
});

it.each([true, false])(
  'gives nothing away by the browser’s menu while there is no players’ picture, with scripts %s',
  async (javaScriptEnabled) => {
    const { page } = await visit(dayOf('dungeon'), DESKTOP, { javaScriptEnabled });
    await page.route(PICTURE, () => undefined);
    await page.getByLabel('For players').check();
    expect(await onPaper(page)).toEqual({
      pictures: [],
      marks: 0,
      text: expect.stringMatching(/^The players’ map has not loaded\. ?[^.]+\.$/),
    });
  },
);
