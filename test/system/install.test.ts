import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findNode20 } from '../support/old-node.ts';
import { addressOf, launch, launchInTest, ROOT } from '../support/processes.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';

const { node, PATH } = findNode20();
const env = { PATH, PORT: '0' };
const scratch = makeFolder();
const checkout = join(scratch, 'checkout');

async function run(cwd, command, ...args) {
  const { code, stdout, stderr } = await launch(command, args, { cwd, env }).ended;
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

// A repository of the working tree as it stands, with nothing built and nothing installed.
beforeAll(async () => {
  const listed = await run(ROOT, 'git', 'ls-files', '-coz', '--exclude-standard');
  const files = listed.split('\0').filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(checkout, file));
  const git = (...args) => run(checkout, 'git', ...args);
  await git('init');
  await git('add', '.');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  await git(...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot');
});
afterAll(() => removeFolder(scratch));

async function expectGallery(running) {
  const address = await addressOf(running);
  const html = await (await fetch(address)).text();
  const [, image] = /<img src="(.*?)"/.exec(html);
  const [, styles] = /<link rel="stylesheet" href="(.*?)"/.exec(html);
  // On a feast day the link has a query, which holds the day's theme.
  const [, permalink, query] = /href="([^"?]*)\??([^"]*)" rel="bookmark"/.exec(
    html.replaceAll('&amp;', '&'),
  );
  for (const path of [
    image,
    styles,
    `${permalink}?${query}`,
    `${permalink}.png?width=400&${query}`,
  ]) {
    const response = await fetch(address + path);
    expect([path, response.status]).toEqual([path, 200]);
    await response.arrayBuffer();
  }
  return address;
}

it('a fresh clone serves its first map after npm ci and npm start, outlasts npx, and stops with npm', async () => {
  await run(checkout, 'npm', 'ci');
  const running = launchInTest('npm', ['start'], { cwd: checkout, env });
  const address = await expectGallery(running);

  // npx runs the package's `prepare` first.
  const entry = join(checkout, 'dist/gallery/server/entry.mjs');
  const builtAt = statSync(entry).mtimeMs;
  await run(checkout, 'npx', 'hinterland', 'generate', '--seed', 'a', '--out', 'a.json');
  expect(statSync(entry).mtimeMs).toBe(builtAt);
  expect((await fetch(`${address}/about`)).status).toBe(200);

  running.child.kill('SIGTERM');
  await running.ended;
  await expect(fetch(address)).rejects.toThrow('fetch failed');
});

async function packed() {
  const args = ['pack', '--json', '--ignore-scripts', '--pack-destination', scratch];
  const [{ filename }] = Object.values(JSON.parse(await run(ROOT, 'npm', ...args)));
  return join(scratch, filename);
}

describe.each([
  ['tarball', packed],
  ['git URL', () => `git+${pathToFileURL(checkout)}`],
])('installed on Node 20 from a %s', (name, source) => {
  const project = join(scratch, name);
  const bin = join(project, 'node_modules/.bin/hinterland');
  const start = (...args) => launchInTest(node, [bin, ...args], { cwd: project, env });

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    await run(project, 'npm', 'install', await source());
  });

  it('generates an image, and passes on the exit code of a mistake', async () => {
    await run(project, bin, 'generate', '--seed', 'misty vale', '--out', 'map.png');
    const image = await sharp(readFileSync(join(project, 'map.png'))).metadata();
    expect(image).toMatchObject({ format: 'png', width: 1600, height: 1200 });
    expect(await start('generate', '--kind', 'moon').ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^hinterland: Unknown kind.*\n$/),
    });
  });

  it('starts, and passes on SIGTERM', async () => {
    const running = start('start');
    await expectGallery(running);
    running.child.kill('SIGTERM');
    expect(await running.ended).toMatchObject({ code: 0, stderr: '' });
  });

  it('leaves no server behind after kill -9', async () => {
    const running = start('serve');
    const address = await addressOf(running);
    running.child.kill('SIGKILL');
    await running.ended;
    await expect(fetch(address)).rejects.toThrow('fetch failed');
  });

  it('is a library with types', async () => {
    writeFileSync(
      join(project, 'use.ts'),
      `import { renderImage, type GameMap } from 'hinterland';
       import { generateMap, mapToJson } from 'hinterland/generate';
       const map: GameMap = generateMap({ seed: 'misty vale', theme: { biome: 'taiga' } });
       // @ts-expect-error There is no such kind.
       () => generateMap({ seed: 'a', kind: 'moon' });
       const png = await renderImage(map, { width: 200 });
       console.log(mapToJson(map).theme.biome, png.readUInt32BE(16));`,
    );
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    await run(project, node, tsc, '--strict', '--module', 'nodenext', ...types, 'use.ts');
    expect(await run(project, node, 'use.js')).toBe('taiga 200\n');
  });
});
