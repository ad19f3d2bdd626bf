import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');

// Spares each run of the command line from stripping the types of the whole source again.
const NODE_COMPILE_CACHE = join(ROOT, 'node_modules/.cache/hinterland-tests');

// The developer's own settings must not reach a test.
const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(HINTERLAND_|MASTODON_|BLUESKY_|X_|DISCORD_|VITEST|(HOST|PORT|DEBUG|NODE_ENV|NODE_PATH)$)/.test(
        name,
      ),
  ),
);

/** Starts a program. `output` grows as it prints, and `ended` gives all of it. */
export function launch(command, args, { cwd = ROOT, env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { ...INHERITED, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code, signal]) => ({ ...output, code, signal }));
  return { child, output, ended };
}

/** As `launch`, and kills what is still running when the test ends. */
export function launchInTest(command, args, options) {
  const running = launch(command, args, options);
  onTestFinished(async () => {
    // npm passes on only the gentler signal, and what it started would hold the output open.
    running.child.kill('SIGTERM');
    const insisting = setTimeout(() => running.child.kill('SIGKILL'), 5000);
    await running.ended;
    clearTimeout(insisting);
  });
  return running;
}

/** The command line, run from its source in a folder of its own. */
export function hinterland(cwd, args, env = {}) {
  return launchInTest(process.execPath, [join(ROOT, 'cli/main.ts'), ...args], {
    cwd,
    env: { NODE_COMPILE_CACHE, PORT: '0', HINTERLAND_TIMEZONE: noonZone(), ...env },
  });
}

/** What a command prints, having checked that it succeeded. */
export async function succeed(folder, args, env) {
  const result = await hinterland(folder, args, env).ended;
  expect(result).toMatchObject({ code: 0, stderr: '' });
  return result.stdout;
}

/** Waits for the address that `start` and `serve` print. */
export async function addressOf({ child, output }) {
  const printed = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)?.[0];
  await vi.waitUntil(() => printed() || child.exitCode !== null, { timeout: 120_000 });
  if (!printed()) throw new Error(`It ended without serving:\n${output.stderr}`);
  return printed();
}

/** A time zone in which it is now about noon, so that no test runs across midnight. */
export function noonZone() {
  const hoursWest = new Date().getUTCHours() - 12;
  return `Etc/GMT${hoursWest < 0 ? '' : '+'}${hoursWest}`;
}

/** The quickest maps to make and draw. */
export const QUICK = {
  HINTERLAND_KINDS: 'dungeon',
  HINTERLAND_STYLES: 'ink',
  HINTERLAND_WORKERS: '1',
};
