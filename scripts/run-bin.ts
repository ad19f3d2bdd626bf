import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** Runs a package's command on this Node, and exits if it fails. */
export function runBin(packageName: string, command: string, args: string[]): void {
  const manifest = require.resolve(`${packageName}/package.json`);
  const { bin } = require(manifest) as { bin: Record<string, string> };
  const { status } = spawnSync(process.execPath, [join(dirname(manifest), bin[command]), ...args], {
    // `npm pack` prints its result on standard output, and runs the build first.
    stdio: ['inherit', process.stderr, 'inherit'],
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}
