import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { drawSvg, generateMap, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/styles/facts.ts';
import { expectAlike } from '../support/alike.ts';
import { launchChromium } from '../support/chromium.ts';
import { launchFirefox } from '../support/firefox.ts';
import { ROOT } from '../support/processes.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';

// A stranger's project, which has the package and a page, and no settings for its bundler.
const project = makeFolder();
const entry = join(project, 'page.js');
const PAGE = `
  import { loadMap, paint, toSvg } from 'hinterland/draw';
  globalThis.draw = async (options, drawing) => {
    const map = await loadMap(options);
    const canvas = Object.assign(document.createElement('canvas'), { width: 1600, height: 1200 });
    await paint(canvas.getContext('2d'), map, drawing);
    const offscreen = new OffscreenCanvas(1600, 1200);
    await paint(offscreen.getContext('2d'), map, drawing);
    const png = canvas.toDataURL();
    canvas.getContext('2d').drawImage(offscreen, 0, 0);
    return { pngs: [png, canvas.toDataURL()], svg: await toSvg(map, drawing) };
  };`;

/** Each gives the files that it made, with the modules in each. */
const BUNDLERS = {
  async esbuild() {
    const options = { bundle: true, splitting: true, format: 'esm', write: false, metafile: true };
    const { outputFiles, metafile, warnings } = await esbuild.build({
      ...options,
      entryPoints: [entry],
      outdir: project,
    });
    expect(warnings).toEqual([]);
    return Object.entries(metafile.outputs).map(([path, { inputs }]) => ({
      name: basename(path),
      code: outputFiles.find((file) => basename(file.path) === basename(path)).text,
      modules: Object.keys(inputs),
    }));
  },
  async vite() {
    const rollupOptions = {
      input: entry,
      output: { entryFileNames: 'page.js', chunkFileNames: '[hash].js' },
    };
    const { output } = await vite.build({
      configFile: false,
      root: project,
      logLevel: 'warn',
      build: { write: false, rollupOptions },
    });
    return output.map(({ fileName, code, moduleIds }) => ({
      name: fileName,
      code,
      modules: moduleIds,
    }));
  },
};

beforeAll(() => {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/hinterland'));
  writeFileSync(entry, PAGE);
});
afterAll(() => removeFolder(project));

describe.each([
  ['esbuild', 'Chromium', launchChromium],
  ['vite', 'Firefox', launchFirefox],
])('hinterland/draw, bundled by %s, in %s', (bundler, _, launchBrowser) => {
  let [browser, files] = [];
  beforeAll(async () => {
    files = await BUNDLERS[bundler]();
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function drawInPage(options, drawing) {
    const loaded = [];
    const server = createServer(({ url }, response) => {
      const file = files.find(({ name }) => url === `/${name}`);
      loaded.push(...(file?.modules ?? []));
      response.setHeader('content-type', file ? 'text/javascript' : 'text/html');
      response.end(
        file?.code ?? '<meta charset="utf-8"><script type="module" src="/page.js"></script>',
      );
    }).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const drawn = await page.evaluate((given) => globalThis.draw(...given), [options, drawing]);
    await page.close();
    return { ...drawn, loaded };
  }

  it('is scripts alone, with nothing of Node', () => {
    expect(files.filter(({ name }) => !name.endsWith('.js'))).toEqual([]);
    expect(
      files
        .flatMap(({ modules }) => modules)
        .filter((id) => /browser-external|node:|sharp|napi/.test(id)),
    ).toEqual([]);
  });

  // Each browser takes every other pairing, which gives it every kind and every style.
  const pairings = KINDS.flatMap((kind) => STYLES.map((style) => [kind, style]));
  it.each(pairings.filter((_, index) => index % 2 === Object.keys(BUNDLERS).indexOf(bundler)))(
    'gives the server’s %s in %s, and loads no other kind or style',
    async (kind, style) => {
      const options = { kind, seed: style, size: 'small', version: 'latest' };
      const { pngs, svg, loaded } = await drawInPage(options, { style });
      const map = generateMap(options);
      const image = await renderImage(map, { style });
      for (const png of pngs) await expectAlike(Buffer.from(png.split(',')[1], 'base64'), image);
      await expectAlike(Buffer.from(svg), Buffer.from(drawSvg(map, { style })));

      const namesIn = (pattern) => [
        ...new Set(loaded.flatMap((id) => pattern.exec(id)?.[1] ?? [])),
      ];
      expect(namesIn(/src\/kinds\/(\w+)\/(?:build|scene)\//)).toEqual([kind]);
      expect(namesIn(/src\/styles\/(?!shared)(\w+)\//)).toEqual([style]);
    },
  );
});
