const RETRY_MS = 10_000;
const RETRIES = 3;

/** The viewer's picture, over which a sharper one is laid when it is called for. */
export class SheetPicture {
  readonly #root: HTMLElement;
  readonly #picture: HTMLImageElement;
  /** Narrowest first. */
  readonly #sharper: { width: number; src: string }[];
  #fetchedWidth = 0;
  #shownWidth = 0;

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#picture = root.querySelector('.sheet img') as HTMLImageElement;
    this.#sharper = JSON.parse(root.dataset.sharper ?? '[]');
    this.#retryIfRefused();
  }

  get mostPixels(): number {
    return Math.max(...this.#sharper.map(({ width }) => width));
  }

  async sharpenTo(pixels: number): Promise<void> {
    const wanted = this.#sharper.find(({ width }) => width >= pixels) ?? this.#sharper.at(-1);
    if (!wanted || wanted.width <= this.#fetchedWidth) return;
    this.#fetchedWidth = wanted.width;
    this.#root.ariaBusy = 'true';
    const image = Object.assign(new Image(), { src: wanted.src, alt: '', className: 'sharp' });
    try {
      await image.decode();
      if (wanted.width < this.#shownWidth) return;
      this.#shownWidth = wanted.width;
      this.#root.querySelector('.sharp')?.remove();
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
