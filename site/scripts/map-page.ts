import { FullScreen } from './full-screen.ts';
import { followKeys, followPointers } from './gestures.ts';
import { isFreeKey } from './keyboard.ts';
import { offerPrinting } from './printing.ts';
import { Selection } from './selection.ts';
import { Viewer } from './viewer.ts';

export function startMapPage(): void {
  const root = document.querySelector<HTMLElement>('.viewer');
  if (!root) return;
  const viewer = new Viewer(root);
  const selection = new Selection(viewer);
  const fullScreen = new FullScreen(root, viewer, selection);
  followPointers(viewer.frame, viewer, selection);
  followKeys(viewer);
  offerPrinting();

  // Each Escape undoes one thing.
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !isFreeKey(event)) return;
    if (viewer.isFullScreen) fullScreen.leave();
    else if (!selection.clear()) viewer.zoomBy(0);
  });
}
