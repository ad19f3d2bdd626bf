import { execFileSync } from 'node:child_process';

/** So that the tests never pass on a stale build. */
export default function buildGallery() {
  execFileSync(process.execPath, ['scripts/build.ts', '--gallery-only'], {
    env: { ...process.env, NODE_ENV: 'production', VITEST: undefined },
    stdio: 'pipe',
  });
}
