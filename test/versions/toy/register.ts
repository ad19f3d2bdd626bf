// Adds the toy's line to each registry as it loads, which is all that a kind needs. Import this first.
import { registerHooks } from 'node:module';

const from = (file) => JSON.stringify(new URL(file, import.meta.url).href);
const LINES = {
  'facts.ts': `export { facts as toy } from ${from('facts.ts')};`,
  'generators.ts': `export { generator as toy } from ${from('index.ts')};`,
};

registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    const line = LINES[url.split('/src/kinds/')[1]];
    return line ? { ...loaded, source: `${loaded.source}\n${line}` } : loaded;
  },
});
