import { followKeys, followPointers, type Movable } from './gestures.ts';

/** Zooming stops where the sharpest picture would be stretched by more than this. */
const MOST_STRETCH = 1.25;
const MOST_ZOOM = { least: 3, most: 6 };
/** How wide the whole sheet is, in CSS pixels, when the key shows a place. Its names can then be read. */
const READING_WIDTH = 1100;
const SETTLE_MS = 200;
const RETRY_MS = 10_000;
const RETRIES = 3;

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** Pans and zooms a sheet, and lays a sharper picture over it once the zoom calls for one. */
export class Viewer implements Movable {
  readonly #root: HTMLElement;
  readonly #frame: HTMLElement;
  readonly #sheet: HTMLElement;
  readonly #picture: HTMLImageElement;
  /** Narrowest first. */
  readonly #sharper: { width: number; src: string }[];
  #fetchedWidth = 0;
  #shownWidth = 0;
  #settling = 0;
  #scale = 1;
  /** The sheet's top left corner, as a share of the frame. */
  #left = 0;
  #top = 0;

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#frame = root.querySelector('.frame') as HTMLElement;
    this.#sheet = root.querySelector('.sheet') as HTMLElement;
    this.#picture = root.querySelector('img') as HTMLImageElement;
    this.#sharper = JSON.parse(root.dataset.sharper ?? '[]');
    this.#frame.tabIndex = 0;
    followPointers(this.#frame, this);
    followKeys(root, this);
    this.#followButtons();
    this.#retryIfRefused();
  }

  get isZoomed(): boolean {
    return this.#scale > 1;
  }

  panBy(across: number, down: number): void {
    const { width, height } = this.#frame.getBoundingClientRect();
    this.#show(this.#scale, this.#left + across / width, this.#top + down / height);
  }

  zoomBy(factor: number, x?: number, y?: number): void {
    const { left, top, width, height } = this.#frame.getBoundingClientRect();
    const across = x === undefined ? 0.5 : (x - left) / width;
    const down = y === undefined ? 0.5 : (y - top) / height;
    const scale = clamp(this.#scale * factor, 1, this.#mostZoom());
    const grown = scale / this.#scale;
    this.#show(scale, across - (across - this.#left) * grown, down - (down - this.#top) * grown);
  }

  sharpenForPrint(): Promise<void> {
    return this.#sharpenTo(this.#sharper[0].width);
  }

  #followButtons(): void {
    for (const button of this.#root.querySelectorAll<HTMLElement>('[data-zoom]')) {
      button.addEventListener('click', () => this.zoomBy(Number(button.dataset.zoom)));
    }
    const whole = this.#root.querySelector('[data-full-screen]') as HTMLElement;
    whole.hidden = !document.fullscreenEnabled;
    whole.addEventListener('click', () =>
      document.fullscreenElement ? document.exitFullscreen() : this.#root.requestFullscreen(),
    );
    this.#root.addEventListener('fullscreenchange', () => this.zoomBy(1));

    for (const link of document.querySelectorAll<HTMLAnchorElement>('.key a[href^="#"]')) {
      link.addEventListener('click', () => this.#visit(link.hash.slice(1)));
    }
  }

  #visit(id: string): void {
    const ring = this.#sheet.querySelector<SVGCircleElement>(`[data-mark=${id}] circle`);
    const sheet = ring?.ownerSVGElement?.viewBox.baseVal;
    if (!ring || !sheet) return;
    const scale = Math.max(this.#scale, READING_WIDTH / this.#frame.clientWidth, 2);
    const [across, down] = [
      ring.cx.baseVal.value / sheet.width,
      ring.cy.baseVal.value / sheet.height,
    ];
    this.#show(scale, 0.5 - across * scale, 0.5 - down * scale);
  }

  #mostZoom(): number {
    const sharpest = Math.max(...this.#sharper.map(({ width }) => width));
    const zoom = (sharpest * MOST_STRETCH) / (this.#frame.clientWidth * devicePixelRatio);
    return clamp(zoom, MOST_ZOOM.least, MOST_ZOOM.most);
  }

  #show(scale: number, left: number, top: number): void {
    this.#scale = scale;
    this.#left = clamp(left, 1 - scale, 0);
    this.#top = clamp(top, 1 - scale, 0);
    this.#sheet.style.transform = `translate(${this.#left * 100}%, ${this.#top * 100}%) scale(${scale})`;
    this.#root.classList.toggle('zoomed', this.isZoomed);
    if (!this.isZoomed && !document.fullscreenElement) return;

    clearTimeout(this.#settling);
    this.#settling = window.setTimeout(
      () => this.#sharpenTo(this.#frame.clientWidth * this.#scale * devicePixelRatio),
      SETTLE_MS,
    );
  }

  async #sharpenTo(pixels: number): Promise<void> {
    const wanted = this.#sharper.find(({ width }) => width >= pixels) ?? this.#sharper.at(-1);
    if (!wanted || wanted.width <= this.#fetchedWidth) return;
    this.#fetchedWidth = wanted.width;
    this.#root.ariaBusy = 'true';
    const image = Object.assign(new Image(), { src: wanted.src, alt: '', className: 'sharp' });
    try {
      await image.decode();
      if (wanted.width < this.#shownWidth) return;
      this.#shownWidth = wanted.width;
      this.#sheet.querySelector('.sharp')?.remove();
      this.#picture.after(image);
    } catch {
      // The next move asks again.
      this.#fetchedWidth = this.#shownWidth;
    } finally {
      if (this.#fetchedWidth === this.#shownWidth) this.#root.ariaBusy = null;
    }
  }

  /** A busy server may have answered the page and put off its picture. */
  #retryIfRefused(): void {
    const picture = this.#picture;
    let retries = RETRIES;
    const retry = (): void => {
      if (retries-- > 0) setTimeout(() => picture.setAttribute('srcset', picture.srcset), RETRY_MS);
    };
    picture.addEventListener('error', retry);
    if (picture.complete && picture.naturalWidth === 0) retry();
  }
}
