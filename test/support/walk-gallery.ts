import { addressOf, launch, ROOT } from './processes.ts';
import { makeFolder, removeFolder } from './scratch.ts';

/** The built gallery, on loopback, with an empty archive: a permalink needs no day. */
export async function serveGallery() {
  const folder = makeFolder();
  const running = launch(process.execPath, [`${ROOT}/bin/hinterland.js`, 'serve'], {
    cwd: folder,
    env: { PORT: '0' },
  });
  const close = async () => {
    running.child.kill('SIGTERM');
    await running.ended;
    removeFolder(folder);
  };
  return { address: await addressOf(running), close };
}
