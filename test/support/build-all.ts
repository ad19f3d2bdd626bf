import { execFileSync } from 'node:child_process';

/** So that the tests never pass on a stale build. */
export default function buildAll() {
  execFileSync(process.execPath, ['scripts/build.ts'], {
    env: { ...process.env, NODE_ENV: 'production', VITEST: undefined },
    stdio: 'pipe',
  });
}
