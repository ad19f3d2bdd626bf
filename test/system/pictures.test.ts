import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { drawSvg, generateMap, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/spec/types.ts';
import { expectAlike } from '../support/alike.ts';
import { launchChromium } from '../support/chromium.ts';
import { hinterland, launch } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

it.each(KINDS.flatMap((kind) => STYLES.map((style) => [kind, style])))(
  'a %s in %s looks the same in Chromium as on the server',
  async (kind, style) => {
    const map = generateMap({ kind, seed: style, size: 'small' });
    const page = await browser.newPage({ viewport: { width: 1600, height: 1200 } });
    await page.setContent(`<body style="margin:0">${drawSvg(map, { style })}`);
    await expectAlike(await page.screenshot(), await renderImage(map, { style }));
    await page.close();
  },
);

it('Inkscape draws the same sheet', async () => {
  const folder = scratchFolder();
  const map = generateMap({ seed: 'inkscape', size: 'small' });
  writeFileSync(join(folder, 'map.svg'), drawSvg(map));
  const args = ['map.svg', '--export-filename=map.png'];
  const { code } = await launch('inkscape', args, { cwd: folder, env: { HOME: folder } }).ended;
  expect(code).toBe(0);
  await expectAlike(readFileSync(join(folder, 'map.png')), await renderImage(map));
});

it('a host with no fonts draws the same pixels', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'fonts.conf'), '<fontconfig></fontconfig>');
  const args = ['generate', '--seed', 'fonts', '--out', 'map.png'];
  const { code } = await hinterland(folder, args, { FONTCONFIG_FILE: join(folder, 'fonts.conf') })
    .ended;
  expect(code).toBe(0);
  expect(
    readFileSync(join(folder, 'map.png')).equals(await renderImage(generateMap({ seed: 'fonts' }))),
  ).toBe(true);
});

it('the largest map is drawn at the largest width', async () => {
  const image = await renderImage(generateMap({ seed: 'vast', size: '400x400' }), {
    width: 6000,
    format: 'jpeg',
  });
  expect(await sharp(image).metadata()).toMatchObject({ format: 'jpeg', width: 6000 });
});
