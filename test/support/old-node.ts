import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

// npm puts our own Node 24 first on the path of every script.
const hostFolders = process.env.PATH.split(delimiter).filter(
  (folder) => !folder.endsWith(join('node_modules', '.bin')),
);

/** Node 20, the oldest that the package supports, and a PATH on which it is the `node`. */
export function findNode20() {
  const candidates = [process.env.NODE_20, ...hostFolders.map((folder) => join(folder, 'node'))];
  const node = candidates
    .filter((file) => file && existsSync(file))
    .find((file) => execFileSync(file, ['--version']).toString().startsWith('v20.'));
  if (!node) throw new Error('Put Node 20 on the PATH, or set NODE_20 to it, as .ci/run does.');
  return { node, PATH: [dirname(node), ...hostFolders].join(delimiter) };
}
