import type { Viewport } from './camera.ts';

/** After a longer pause than this many seconds, the game carries on as if it had been this short. */
const LONGEST_FRAME = 0.05;
/** A denser screen gains nothing, as the map's picture has no more to show. */
const MOST_PIXEL_RATIO = 2;

/** Runs frames on a canvas while anything moves, and none while all is still. */
export class FrameLoop {
  readonly #canvas: HTMLCanvasElement;
  readonly #frame: (seconds: number) => boolean;
  readonly #signal: AbortSignal;
  readonly #reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  #running = false;

  /** `frame` returns true if it needs another. */
  constructor(canvas: HTMLCanvasElement, frame: (seconds: number) => boolean, signal: AbortSignal) {
    this.#canvas = canvas;
    this.#frame = frame;
    this.#signal = signal;
    const resizing = new ResizeObserver(() => this.wake());
    resizing.observe(canvas);
    signal.addEventListener('abort', () => resizing.disconnect());
  }

  /** True for a visitor who has asked that things should not glide. */
  get still(): boolean {
    return this.#reducedMotion.matches;
  }

  wake(): void {
    if (this.#running) return;
    this.#running = true;
    let last = performance.now();
    const run = (now: number): void => {
      const seconds = Math.min(LONGEST_FRAME, Math.max(0.001, (now - last) / 1000));
      last = now;
      this.#running = !this.#signal.aborted && this.#frame(seconds);
      if (this.#running) requestAnimationFrame(run);
    };
    requestAnimationFrame(run);
  }

  /** A context that measures in CSS pixels, on a canvas sized to the view. */
  contextFor(view: Viewport): CanvasRenderingContext2D {
    const canvas = this.#canvas;
    const ratio = Math.min(MOST_PIXEL_RATIO, devicePixelRatio);
    const [width, height] = [view.width, view.height].map((side) => Math.round(side * ratio));
    if (canvas.width !== width || canvas.height !== height)
      [canvas.width, canvas.height] = [width, height];
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    return context;
  }
}
