import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { IN_FULL, SEEDS } from './test/support/effort.ts';

const NEED_THE_GALLERY = ['test/site/**/*.test.ts', 'test/cli/start.test.ts'];

/** These add a kind to the registries, which other tests must not meet. */
const ADD_A_KIND = ['test/versions/**/*.test.ts'];

// Spares each process from stripping the types of the whole source again.
process.env.NODE_COMPILE_CACHE ??= resolve('node_modules/.cache/hinterland-tests');

export default defineConfig({
  test: {
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000 + 500 * SEEDS,
    hookTimeout: 120_000,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Node runs the source itself, which is several times quicker for the generators.
    experimental: { viteModuleRunner: false },
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    globalSetup: 'scripts/generate-modules.ts',
    // Files share a process, in which the source is loaded and optimised once.
    isolate: false,
    tags: [{ name: 'slow', description: 'Left to a full run, such as CI’s', skip: !IN_FULL }],
    restoreMocks: true,
    unstubGlobals: true,
    projects: [
      { extends: true, test: { name: 'versions', include: ADD_A_KIND, isolate: true } },
      {
        extends: true,
        test: {
          name: 'core',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', 'test/pds/**', ...ADD_A_KIND, ...NEED_THE_GALLERY],
        },
      },
      {
        extends: true,
        test: {
          name: 'gallery',
          include: NEED_THE_GALLERY,
          globalSetup: 'test/support/build-gallery.ts',
        },
      },
    ],
  },
});
