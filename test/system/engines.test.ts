import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { KINDS } from '../../src/spec/kinds.ts';
import { parsePermalink } from '../../src/spec/permalink.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import fingerprints from '../frozen/fingerprints.json' with { type: 'json' };
import { launchChromium } from '../support/chromium.ts';
import { launchFirefox } from '../support/firefox.ts';
import { findNode20 } from '../support/old-node.ts';
import { launchInTest, ROOT } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const CASES = [
  ...Array.from({ length: 24 }, (_, index) => ({ seed: `engine ${index}` })),
  ...KINDS.flatMap((kind) => Array.from({ length: 8 }, (_, seed) => ({ kind, seed }))),
  ...TRAITS.biome.map((biome) => ({ seed: 'biomes', theme: { biome } })),
  ...['霧の谷', 'ΟΔΟΣ', 'İstanbul', 'Cafe\u0301 🧙‍♀️'].map((seed) => ({ seed })),
  { seed: 'tiny', size: '40x40', difficulty: 'easy' },
  { seed: 'wide', size: '240x100', difficulty: 'hard' },
];

async function inNode(node, env) {
  const script = `
    import { generateMap, mapToJson } from 'hinterland/generate';
    for (const options of ${JSON.stringify(CASES)}) {
      console.log(JSON.stringify(mapToJson(generateMap(options))));
    }`;
  const result = await launchInTest(node, ['--input-type=module', '-e', script], { env }).ended;
  expect([result.code, result.stderr]).toEqual([0, '']);
  return result.stdout.trimEnd().split('\n');
}

async function inBrowser(launchBrowser, cases, settings) {
  const entry = join(scratchFolder(), 'entry.js');
  writeFileSync(entry, `export * from ${JSON.stringify(join(ROOT, 'dist/src/generate.js'))};`);
  const [{ output }] = await build({
    configFile: false,
    build: { write: false, lib: { entry, name: 'hinterland', formats: ['iife'] } },
  });
  expect(output[0].moduleIds.filter((id) => id.includes('browser-external'))).toEqual([]);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage(settings);
  await page.setContent('<meta charset="utf-8">');
  await page.addScriptTag({ content: output[0].code });
  return page.evaluate((cases) => {
    const { generateMap, mapToJson } = globalThis.hinterland;
    return cases.map((options) => JSON.stringify(mapToJson(generateMap(options))));
  }, cases);
}

it('Node 20, Node 24, Chromium and Firefox give the same JSON, byte for byte', async () => {
  expect(process.version).toMatch(/^v24\./);
  const reference = await inNode(process.execPath);
  expect(new Set(reference).size).toBe(CASES.length);

  const differing = (maps) => CASES.filter((_, index) => maps[index] !== reference[index]);
  expect(differing(await inNode(findNode20().node, { LC_ALL: 'tr_TR.UTF-8' }))).toEqual([]);
  expect(differing(await inBrowser(launchChromium, CASES, { locale: 'tr-TR' }))).toEqual([]);
  expect(differing(await inBrowser(launchFirefox, CASES))).toEqual([]);
});

it.each([
  ['Chromium', launchChromium],
  ['Firefox', launchFirefox],
])('%s gives every released map its frozen fingerprint', async (_, launchBrowser) => {
  const links = Object.keys(fingerprints);
  const specs = links.map((link) => parsePermalink(link).spec);
  const found = (await inBrowser(launchBrowser, specs)).map((json, index) => [
    links[index],
    createHash('sha256').update(json).digest('hex').slice(0, 16),
  ]);
  expect(Object.fromEntries(found)).toEqual(fingerprints);
});
