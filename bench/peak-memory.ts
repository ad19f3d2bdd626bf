// Prints the megabytes by which three maps of a kind and size raise a fresh process's peak memory.
import { generateMap, type MapOptions } from '../src/generate.ts';

const [kind, size] = process.argv.slice(2);
const before = process.memoryUsage.rss();
for (const seed of ['one', 'two', 'three'])
  generateMap({ version: 'latest', kind, size, seed } as MapOptions);
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);
