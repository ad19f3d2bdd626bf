import { runBin } from './run-bin.ts';

// The first sees the package as Node will. The second also reads the gallery's .astro files.
runBin('typescript', 'tsc', ['--project', 'tsconfig.build.json', '--noEmit']);
runBin('astro', 'astro', ['check']);
