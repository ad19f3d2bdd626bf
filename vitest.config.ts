import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const NEED_THE_GALLERY = ['test/site/**/*.test.ts', 'test/cli/start.test.ts'];

export default defineConfig({
  test: {
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Node runs the source itself, which is several times quicker for the generators.
    experimental: { viteModuleRunner: false },
    expect: { poll: { timeout: 60_000 } },
    globalSetup: 'scripts/generate-modules.ts',
    projects: [
      {
        extends: true,
        test: {
          name: 'core',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', 'test/pds/**', ...NEED_THE_GALLERY],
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
