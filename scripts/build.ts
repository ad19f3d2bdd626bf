// Usage: npm run build [-- --force] [-- --gallery-only]
// npx runs this before every command, perhaps beside a running server, so a build that is up to date is left alone.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import generateModules from './generate-modules.ts';
import { runBin } from './run-bin.ts';

const SOURCES = [
  '{src,db,jobs,cli,site,scripts}/**/*.*',
  '{package,package-lock,tsconfig*}.json',
  'astro.config.*',
];

await generateModules();
const hash = createHash('sha256');
for (const file of globSync(SOURCES).sort()) hash.update(`${file}\0`).update(readFileSync(file));
const digest = hash.digest('hex');

/** The stamp is written last, so a build that was cut short is done again. */
function buildIfStale(folder: string, build: () => void): void {
  const stamp = `${folder}/.built-from`;
  const isCurrent = existsSync(stamp) && readFileSync(stamp, 'utf8') === digest;
  if (isCurrent && !process.argv.includes('--force')) return;
  rmSync(folder, { recursive: true, force: true });
  build();
  writeFileSync(stamp, digest);
}

if (!process.argv.includes('--gallery-only')) {
  buildIfStale('dist', () => {
    runBin('typescript', 'tsc', ['--project', 'tsconfig.build.json']);
    cpSync('db/migrations', 'dist/db/migrations', { recursive: true });
  });
}
buildIfStale('dist/gallery', () => runBin('astro', 'astro', ['build']));
