import generateModules from './generate-modules.ts';
import { runBin } from './run-bin.ts';

await generateModules();
// The library with no more than Node 20 has, the package as Node 24 will see it, and the .astro files.
runBin('typescript', 'tsc', ['--project', 'tsconfig.library.json']);
runBin('typescript', 'tsc', ['--project', 'tsconfig.build.json', '--noEmit']);
runBin('astro', 'astro', ['check']);
