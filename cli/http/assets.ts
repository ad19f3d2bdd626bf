import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/**
 * Gives a function that answers for the gallery's styles, scripts and fonts, and says whether it did.
 * They are small, so each is read once and always sent whole, whatever range is asked for.
 */
export function assetsIn(
  clientFolder: string,
): (path: string, response: ServerResponse) => boolean {
  const folder = join(clientFolder, '_astro');
  const files = new Map(
    readdirSync(folder).map((name) => [`/_astro/${name}`, readFileSync(join(folder, name))]),
  );
  return (path, response) => {
    const bytes = files.get(path);
    if (!bytes) return false;
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': bytes.length,
      // The build puts a hash in every name.
      'Cache-Control': 'public, max-age=31536000, immutable',
    });
    response.end(bytes);
    return true;
  };
}
