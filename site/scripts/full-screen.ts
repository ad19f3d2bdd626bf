import type { Selection } from './selection.ts';
import type { Viewer } from './viewer.ts';

/**
 * The viewer fills the window by its styles alone, since an iPhone has no full screen for pages.
 * Other browsers are also asked to hide their own bars.
 */
export class FullScreen {
  readonly #root: HTMLElement;
  readonly #button: HTMLElement;
  readonly #viewer: Viewer;
  readonly #selection: Selection;
  #before = { scrollY: 0, isZoomed: false };

  constructor(root: HTMLElement, viewer: Viewer, selection: Selection) {
    this.#root = root;
    this.#button = root.querySelector('[data-full-screen]') as HTMLElement;
    this.#viewer = viewer;
    this.#selection = selection;
    this.#button.addEventListener('click', () =>
      viewer.isFullScreen ? this.leave() : this.#enter(),
    );
    document.addEventListener('fullscreenchange', () => {
      if (!document.fullscreenElement) this.leave();
      else if (viewer.isFullScreen) viewer.fitToScreen();
    });
  }

  leave(): void {
    if (!this.#viewer.isFullScreen) return;
    this.#set(false);
    if (document.fullscreenElement) void document.exitFullscreen();
    this.#viewer.zoomBy(this.#before.isZoomed ? 1 : 0);
    scrollTo(0, this.#before.scrollY);
  }

  #enter(): void {
    this.#before = { scrollY, isZoomed: this.#viewer.isZoomed };
    this.#set(true);
    this.#viewer.fitToScreen();
    this.#selection.centre();
    if (document.fullscreenEnabled) {
      document.documentElement.requestFullscreen().catch(() => undefined);
    }
  }

  #set(isOn: boolean): void {
    this.#root.classList.toggle('full', isOn);
    this.#button.ariaPressed = String(isOn);
  }
}
