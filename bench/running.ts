import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Running {
  address: string;
  pid: number;
  stop(): Promise<void>;
}

/** Runs the built command on a new data folder that `prepare` fills, with no account and no other setting of this shell's. */
export async function run(
  command: 'start' | 'serve',
  prepare: (data: string) => unknown,
  settings: () => Record<string, string> = () => ({}),
): Promise<Running> {
  const folder = mkdtempSync(join(tmpdir(), 'hinterland-bench-'));
  await prepare(join(folder, 'data'));
  const child = spawn(
    process.execPath,
    [join(import.meta.dirname, '../bin/hinterland.js'), command],
    {
      cwd: folder,
      env: { PORT: '0', HINTERLAND_TIMEZONE: 'UTC', ...settings() },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const ended = once(child, 'exit');
  const stop = async (): Promise<void> => {
    child.kill('SIGTERM');
    await ended;
    rmSync(folder, { recursive: true });
  };
  for await (const line of createInterface(child.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address && child.pid) return { address, pid: child.pid, stop };
  }
  throw new Error(`hinterland ${command} ended without serving.`);
}
