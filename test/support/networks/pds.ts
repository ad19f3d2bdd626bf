import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { launch, ROOT } from '../processes.ts';
import { makeFolder, removeFolder } from '../scratch.ts';
import { serveBluesky } from './bluesky.ts';
import { bytesOf } from './server.ts';

const HOME = join(ROOT, 'test/pds');
const PASSED_ON = ['authorization', 'content-type'];

/** Installs the server, unless this very lock file has been installed. */
async function install() {
  const stamp = join(HOME, 'node_modules/.installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(HOME, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  const { code, stderr } = await launch('npm', ['ci', '--ignore-scripts'], { cwd: HOME }).ended;
  expect(code, stderr).toBe(0);
  writeFileSync(stamp, lock);
}

/** A real Bluesky server on loopback. */
export async function startPds() {
  await install();
  const folder = makeFolder();
  const running = launch(process.execPath, ['serve.js', folder], { cwd: HOME });
  await Promise.race([once(running.child.stdout, 'data'), running.ended]);
  const url = running.output.stdout.trim();
  expect(url, running.output.stderr).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  let accounts = 0;

  async function call(method, body, token) {
    const response = await fetch(`${url}/xrpc/com.atproto.${method}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: body ? JSON.stringify(body) : undefined,
    });
    if (!response.ok) throw new Error(`${method}: ${await response.text()}`);
    return response;
  }

  async function forward(request) {
    const { pathname, search } = new URL(request.url);
    const body = await bytesOf(request);
    const response = await fetch(url + pathname + search, {
      method: request.method,
      headers: [...request.headers].filter(([name]) => PASSED_ON.includes(name)),
      body: body.length > 0 ? body : undefined,
    });
    const headers = [...response.headers].filter(([name]) => PASSED_ON.includes(name));
    return new Response(await bytesOf(response), { status: response.status, headers });
  }

  /** A new account with an app password, behind a proxy in which faults can be put. */
  async function newAccount() {
    const handle = `maps${accounts++}.test`;
    const details = { handle, email: `${handle}@hinterland.test`, password: 'the main password' };
    const { did, accessJwt } = await (await call('server.createAccount', details)).json();
    const made = await call('server.createAppPassword', { name: 'hinterland' }, accessJwt);
    const proxy = await serveBluesky(() => forward, handle, (await made.json()).password);

    async function postOf({ uri, value: record }) {
      const [{ image, alt }] = record.embed.images;
      const blob = await call(`sync.getBlob?did=${did}&cid=${image.ref.$link}`);
      return { uri, record, text: record.text, alt, image: await bytesOf(blob) };
    }
    async function posts() {
      const listed = await call(`repo.listRecords?repo=${did}&collection=app.bsky.feed.post`);
      return Promise.all((await listed.json()).records.map(postOf));
    }
    const revoke = () => call('server.revokeAppPassword', { name: 'hinterland' }, accessJwt);
    const setActive = (active) =>
      call(`server.${active ? '' : 'de'}activateAccount`, active ? null : {}, accessJwt);
    return { ...proxy, did, posts, revoke, setActive };
  }

  async function stop() {
    running.child.kill('SIGKILL');
    await running.ended;
    removeFolder(folder);
  }
  return { newAccount, stop };
}
