#!/usr/bin/env node
// Runs on any Node, so it imports nothing of ours until it knows that this one will do.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { setInterval } from 'node:timers';
import { fileURLToPath } from 'node:url';

const NODE_NEEDED = 24;
const SHELL_CHECK_MS = 100;
/** Without these, glibc keeps for each thread all the memory that its largest picture took. */
const THRIFTY_MALLOC = { MALLOC_ARENA_MAX: '2', MALLOC_MMAP_THRESHOLD_: '1048576' };
/** Under many requests, V8 would let its nursery pass 100 MB. */
const SMALL_NURSERY = '--max-semi-space-size=12';
const MAIN = join(dirname(fileURLToPath(import.meta.url)), '../dist/cli/main.js');

function fail(message) {
  process.stderr.write(`hinterland: ${message}\n`);
  process.exit(1);
}

/** The Node that npm installed as our optional dependency. */
function ownNode() {
  try {
    const require = createRequire(import.meta.url);
    const folder = dirname(require.resolve('node/package.json'));
    return ['bin/node', 'bin/node.exe'].map((file) => join(folder, file)).find(existsSync);
  } catch {
    return undefined;
  }
}

/** This command again, with less appetite for memory. What the user set comes later, and wins. */
function thrifty() {
  return {
    args: [SMALL_NURSERY, ...process.execArgv, ...process.argv.slice(1)],
    env: { ...THRIFTY_MALLOC, ...process.env },
  };
}

function startAgainOn(node) {
  const { args, env } = thrifty();
  // The channel closes if we are killed outright, which tells the child to stop as well.
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...env, HINTERLAND_RELAUNCHED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`Cannot run ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.exitCode = 1;
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** Memory is set up only as a process starts, so a server starts again, as the same process. */
function serveThriftily() {
  const serves = ['start', 'serve'].includes(process.argv[2]);
  const mayRestart = process.platform === 'linux' && !process.channel;
  if (!serves || !mayRestart || process.execArgv.includes(SMALL_NURSERY)) return;
  const { args, env } = thrifty();
  process.execve(process.execPath, [process.execPath, ...args], env);
}

/** npm passes a signal only to the shell that it runs us in, which dies of it and tells us nothing. */
function stopWithTheShell() {
  const shell = process.ppid;
  setInterval(() => {
    if (process.ppid !== shell) process.kill(process.pid, 'SIGTERM');
  }, SHELL_CHECK_MS).unref();
}

if (['start', 'npx'].includes(process.env.npm_lifecycle_event)) stopWithTheShell();

const relaunched = process.env.HINTERLAND_RELAUNCHED && process.channel;
if (!existsSync(MAIN)) {
  fail('It has not been built. Run "npm ci" or "npm run build" in its folder.');
} else if (parseInt(process.versions.node, 10) >= NODE_NEEDED) {
  serveThriftily();
  delete process.env.HINTERLAND_RELAUNCHED;
  if (relaunched) {
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  await import('../dist/cli/main.js');
} else {
  const node = !relaunched && ownNode();
  if (!node) {
    fail(
      `This is Node ${process.versions.node}, and ${NODE_NEEDED} is needed. Upgrade it, or install Hinterland again with optional dependencies and the "node" package's install script allowed.`,
    );
  }
  startAgainOn(node);
}
