import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { exportMap, FILE_FORMATS } from '../../src/export/files.ts';
import { generateMap } from '../../src/generate.ts';
import { parsePermalink } from '../../src/spec/permalink.ts';

const SITE = join(import.meta.dirname, '../../site');
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.woff2': 'font/woff2' };
const POLICY = "default-src 'self'; base-uri 'none'; object-src 'none'";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A map</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="/favicon.ico">
<link rel="stylesheet" href="/style.css"><script type="module" src="/page.js"></script>
<main><h1>A map</h1><button>Walk it</button><output></output></main></html>`;

const SCRIPT = `import ${JSON.stringify(join(SITE, 'styles/base.css'))};
document.querySelector('button').addEventListener('click', async () => {
  const { startWalk } = await import(${JSON.stringify(join(SITE, 'walk/index.ts'))});
  const onClose = () => document.querySelector('output').append('closed');
  startWalk(document.querySelector('main'), { permalink: location.href, onClose });
});`;

/** Serves a bare page with a button that starts the walk at every permalink, and the maps' files. */
export async function serveWalk() {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === 'page' ? '\0page' : undefined),
        load: (id) => (id === '\0page' ? SCRIPT : undefined),
      },
    ],
    build: {
      write: false,
      cssCodeSplit: false,
      assetsInlineLimit: 0,
      rollupOptions: {
        input: 'page',
        output: { entryFileNames: 'page.js', assetFileNames: '[name][extname]' },
      },
    },
  });
  const built = new Map(
    output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]),
  );
  const made = new Map();

  async function answer(path) {
    if (built.has(path)) return [TYPES[extname(path)], built.get(path)];
    if (path === '/favicon.ico') return ['image/x-icon', ''];
    const { spec, style, ending } = parsePermalink(path);
    if (!ending) return ['text/html', PAGE];
    const width = Number(/width=(\d+)/.exec(path)?.[1] ?? 1600);
    if (!made.has(path)) made.set(path, exportMap(generateMap(spec), ending, { style, width }));
    return [FILE_FORMATS[ending].mediaType, await made.get(path)];
  }

  const server = createServer(async (request, response) => {
    const [type, body] = await answer(request.url);
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    address: `http://127.0.0.1:${server.address().port}`,
    built,
    close: () => server.close().closeAllConnections(),
  };
}
