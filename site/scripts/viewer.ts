import { clamp } from '../../src/geometry/point.ts';
import type { Movable } from './gestures.ts';
import { SheetPicture } from './sheet-picture.ts';

/** Zooming stops where the sharpest picture would be stretched by more than this. */
const MOST_STRETCH = 1.25;
const MOST_ZOOM = { least: 3, most: 6 };
/** How wide the whole sheet is, in CSS pixels, when the key shows a place. Its names can then be read. */
const READING_WIDTH = 1100;
const SETTLE_MS = 200;

/** Pans and zooms a sheet in its frame, which in full screen has another shape. */
export class Viewer implements Movable {
  readonly frame: HTMLElement;
  readonly #root: HTMLElement;
  readonly #sheet: HTMLElement;
  readonly #picture: SheetPicture;
  #settling = 0;
  /** At 1 the whole sheet just fits. */
  #scale = 1;
  /** What is in the middle of the frame, as shares of the sheet's width and height. */
  #across = 0.5;
  #down = 0.5;

  constructor(root: HTMLElement) {
    this.#root = root;
    this.frame = root.querySelector('.frame') as HTMLElement;
    this.#sheet = root.querySelector('.sheet') as HTMLElement;
    this.#picture = new SheetPicture(root);
    this.frame.tabIndex = 0;
    for (const button of root.querySelectorAll<HTMLElement>('[data-zoom]')) {
      button.addEventListener('click', () => this.zoomBy(Number(button.dataset.zoom)));
    }
    new ResizeObserver(() => this.panBy(0, 0)).observe(this.frame);
  }

  get isZoomed(): boolean {
    return this.#scale > 1;
  }

  get isFullScreen(): boolean {
    return this.#root.classList.contains('full');
  }

  get isInView(): boolean {
    const { top, bottom, height } = this.frame.getBoundingClientRect();
    return bottom > height / 4 && top < innerHeight - height / 4;
  }

  panBy(across: number, down: number): boolean {
    const [width, height] = this.#sizeAt(this.#scale);
    return this.#show(this.#scale, this.#across - across / width, this.#down - down / height);
  }

  zoomBy(factor: number, x?: number, y?: number): boolean {
    const scale = clamp(this.#scale * factor, 1, this.#mostZoom());
    const frame = this.frame.getBoundingClientRect();
    const right = x === undefined ? 0 : x - frame.x - frame.width / 2;
    const below = y === undefined ? 0 : y - frame.y - frame.height / 2;
    const [width, height] = this.#sizeAt(1);
    const shift = 1 / this.#scale - 1 / scale;
    return this.#show(
      scale,
      this.#across + (right / width) * shift,
      this.#down + (below / height) * shift,
    );
  }

  /** Zooms until names can be read, round a point given as shares of the sheet's width and height. */
  visit(across: number, down: number): void {
    const reading = Math.min(READING_WIDTH / this.#sheet.clientWidth, this.#mostZoom());
    this.#show(Math.max(this.#scale, reading, 2), across, down);
  }

  centreOn(across: number, down: number): void {
    this.#show(this.#scale, across, down);
  }

  /** On an upright screen the whole sheet would be no larger than on the page, so it fills the height. */
  fitToScreen(): void {
    const isUpright = this.frame.clientHeight > this.frame.clientWidth;
    this.zoomBy(isUpright ? Math.max(this.#fillingZoom() / this.#scale, 1) : 1);
  }

  #sizeAt(scale: number): [number, number] {
    const { width, height } = getComputedStyle(this.#sheet);
    return [parseFloat(width) * scale, parseFloat(height) * scale];
  }

  #fillingZoom(): number {
    return this.frame.clientHeight / this.#sizeAt(1)[1];
  }

  #mostZoom(): number {
    const { clientWidth } = this.#sheet;
    const zoom = (this.#picture.mostPixels * MOST_STRETCH) / (clientWidth * devicePixelRatio);
    return Math.max(clamp(zoom, MOST_ZOOM.least, MOST_ZOOM.most), 1.5 * this.#fillingZoom());
  }

  /** False if nothing has moved. */
  #show(scale: number, across: number, down: number): boolean {
    const frame = this.frame.getBoundingClientRect();
    // A printout may hide the frame.
    if (frame.width === 0) return false;
    const [width, height] = this.#sizeAt(scale);
    const within = (middle: number, shown: number): number =>
      shown < 1 ? clamp(middle, shown / 2, 1 - shown / 2) : 0.5;
    [across, down] = [within(across, frame.width / width), within(down, frame.height / height)];
    const hasMoved = scale !== this.#scale || across !== this.#across || down !== this.#down;
    [this.#scale, this.#across, this.#down] = [scale, across, down];

    const { style } = this.#sheet;
    style.transform = `scale(${scale}) translate(${50 - across * 100}%, ${50 - down * 100}%)`;
    style.setProperty('--pixel', String(Number(this.#root.dataset.sheetWidth) / width));
    this.#root.classList.toggle('zoomed', this.isZoomed);

    clearTimeout(this.#settling);
    if (this.isZoomed || this.isFullScreen) {
      const sharpen = (): unknown => this.#picture.sharpenTo(width * devicePixelRatio);
      this.#settling = window.setTimeout(sharpen, SETTLE_MS);
    }
    return hasMoved;
  }
}
