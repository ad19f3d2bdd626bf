import { Game } from './game.ts';
import { absorbSecondTap } from './view/double-tap.ts';
import './walk.css';

export interface WalkOptions {
  /** The map's page, as a path or a whole address. Its style and colours are kept. */
  permalink: string;
  /** Called once, however the walk is closed. */
  onClose?: () => void;
  /** The click that asked for the walk, so that a double tap does not go on into it. */
  openedBy?: MouseEvent;
}

/** Opens the walk, where it was left, as a modal dialog that fills the window. `host` holds it, and must not be hidden. */
export function startWalk(host: HTMLElement, options: WalkOptions): { close(): void } {
  const life = new AbortController();
  const close = (): void => {
    if (life.signal.aborted) return;
    life.abort();
    // Closing, unlike removing, gives the focus back to what had it.
    dialog.close();
    dialog.remove();
    options.onClose?.();
  };
  const game = new Game(close, life.signal);
  const { dialog, canvas } = game.panel;
  dialog.addEventListener('close', close);
  host.append(dialog);
  dialog.showModal();
  canvas.focus();
  game.begin(options.permalink);
  if (options.openedBy) absorbSecondTap(options.openedBy);
  return { close };
}
