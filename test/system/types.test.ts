import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launchInTest, ROOT } from '../support/processes.ts';

// Each imports the package by its name, and so is checked against the built declarations.
it.each([
  ['release.ts', 'nodenext'],
  ['by-kind.ts', 'nodenext'],
  ['by-kind.ts', 'preserve'],
])('%s compiles as %s', async (file, module) => {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = `--ignoreConfig --noEmit --strict --types node --module ${module}`.split(' ');
  const program = join(import.meta.dirname, 'consumers', file);
  const result = await launchInTest(process.execPath, [tsc, ...flags, program]).ended;
  expect(result).toMatchObject({ stdout: '', code: 0 });
});
