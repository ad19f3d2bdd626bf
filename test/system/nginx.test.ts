import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { addressOf, launch, launchInTest, ROOT } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs the shipped file as it is, but for its addresses and its cache folder. */
async function startNginx(upstreams) {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const address = `127.0.0.1:${await freePort()}`;
  const site = readFileSync(join(ROOT, 'deploy/nginx.conf'), 'utf8')
    .replace('/var/cache/nginx-hinterland', join(folder, 'cache'))
    .replace('listen 80', `listen ${address}`)
    .replace(/127\.0\.0\.1:432([12]);/g, (_, which) => `${new URL(upstreams[which - 1]).host};`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${join(folder, use)};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid ${folder}/pid; events {} http { access_log off; ${temporary.join('')}\n${site} }`,
  );
  const nginx = launch('nginx', ['-e', 'stderr', '-c', join(folder, 'nginx.conf')], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  onTestFinished(async () => {
    nginx.child.kill('SIGTERM');
    await nginx.ended;
  });
  await expect
    .poll(() =>
      fetch(`http://${address}/robots.txt`).then(
        ({ status }) => status,
        () => nginx.output.stderr,
      ),
    )
    .toBe(200);
  return `http://${address}`;
}

it('nginx caches for two galleries that share nothing, and hides the loss of one', async () => {
  const env = {
    PORT: '0',
    HINTERLAND_TRUST_PROXY: '1',
    HINTERLAND_WORKERS: '1',
    HINTERLAND_URL: 'https://maps.example.org',
  };
  const galleries = [0, 1].map(() =>
    launchInTest(process.execPath, [join(ROOT, 'bin/hinterland.js'), 'serve'], {
      cwd: scratchFolder(),
      env,
    }),
  );
  const upstreams = await Promise.all(galleries.map(addressOf));
  const front = await startNginx(upstreams);
  const get = async (origin, seed) => {
    const response = await fetch(`${origin}/map/dungeon/v1/${seed}.webp?size=small&width=400`);
    const body = Buffer.from(await response.arrayBuffer()).toString('base64');
    return { status: response.status, cache: response.headers.get('X-Cache'), body };
  };
  const seeds = Array.from({ length: 32 }, (_, index) => `crowd-${index}`);

  const early = [];
  for (const seed of seeds.slice(0, 16)) early.push(await get(front, seed));
  expect(early).toMatchObject(Array(16).fill({ status: 200, cache: 'MISS' }));
  for (const upstream of upstreams) {
    expect((await (await fetch(`${upstream}/healthz`)).json()).cachedBytes).toBeGreaterThan(0);
  }
  for (const upstream of upstreams)
    expect((await get(upstream, seeds[0])).body).toBe(early[0].body);

  const midway = Promise.all(seeds.slice(16, 24).map((seed) => get(front, seed)));
  galleries[0].child.kill('SIGKILL');
  expect(await midway).toMatchObject(Array(8).fill({ status: 200 }));
  for (const seed of seeds.slice(24))
    expect(await get(front, seed)).toMatchObject({ status: 200, cache: 'MISS' });
  for (const [index, { body }] of early.entries())
    expect(await get(front, seeds[index])).toEqual({ status: 200, cache: 'HIT', body });
});
