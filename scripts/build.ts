import { cpSync, rmSync } from 'node:fs';
import { runBin } from './run-bin.ts';

if (!process.argv.includes('--gallery-only')) {
  rmSync('dist', { recursive: true, force: true });
  runBin('typescript', 'tsc', ['--project', 'tsconfig.build.json']);
  cpSync('db/migrations', 'dist/db/migrations', { recursive: true });
}
runBin('astro', 'astro', ['build']);
