import { DOUBLE_TAP_MS, isNear, swallow, type Spot, type Tappable } from './gestures.ts';
import type { Viewer } from './viewer.ts';

/** However small the sheet, a finger this near a mark means it. */
const FINGER_PX = 22;
const ENTRY_MARGIN_PX = 8;

/** The place or gate that is chosen: its pin on the sheet, its entry in the key, and the address. */
export class Selection implements Tappable {
  readonly #viewer: Viewer;
  readonly #marks = new Map<string, SVGElement>();
  readonly #card = document.querySelector('.viewer .card') as HTMLElement;
  #id: string | undefined;
  #beforeTap: string | undefined;
  #pointer: Spot = { x: 0, y: 0 };

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    for (const mark of viewer.frame.querySelectorAll<SVGElement>('[data-mark]')) {
      const id = mark.dataset.mark ?? '';
      this.#marks.set(id, mark);
      const entry = document.getElementById(id);
      entry?.addEventListener('pointerenter', ({ pointerType }) =>
        mark.classList.toggle('pointed', pointerType === 'mouse'),
      );
      entry?.addEventListener('pointerleave', () => mark.classList.remove('pointed'));
    }
    document.querySelector<HTMLElement>('.key')?.addEventListener('click', (event) => {
      this.#followLink(event);
    });
    addEventListener('hashchange', () => this.#show(location.hash.slice(1)));
    this.#show(location.hash.slice(1));
  }

  /** False if nothing was chosen. */
  clear(): boolean {
    if (!this.#id) return false;
    this.#choose(undefined);
    return true;
  }

  centre(): void {
    const position = this.#position();
    if (!position) return;
    this.#viewer.centreOn(...position);
    this.#card.classList.toggle('high', position[1] > 0.5);
  }

  tap(x: number, y: number): void {
    this.#beforeTap = this.#id;
    this.#pointer = { x, y };
    const id = this.#markAt(x, y);
    this.#choose(id === this.#id ? undefined : id);
    this.#card.classList.toggle('high', y > innerHeight / 2);
  }

  confirmTap(): void {
    this.#reveal();
  }

  undoTap(): void {
    this.#choose(this.#beforeTap);
  }

  #followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (event.detail > 1) return;
    this.#pointer = event;
    const id = link.hash.slice(1);
    const own = link.closest('li')?.id;
    this.#choose(id === own && id === this.#id ? undefined : id);
    // The link that was followed may be hidden, or far from the entry that is to be read.
    document.querySelector<HTMLElement>(`#${this.#id ?? own} h3 a`)?.focus({ preventScroll: true });

    const position = this.#position();
    if (!position) return;
    this.#viewer.visit(...position);
    this.#reveal();
  }

  /** Of the chosen mark, as shares of the sheet's width and height. */
  #position(): [number, number] | undefined {
    const spot = this.#marks.get(this.#id ?? '')?.querySelector<SVGCircleElement>('.spot');
    const sheet = spot?.ownerSVGElement?.viewBox.baseVal;
    if (!spot || !sheet) return undefined;
    return [spot.cx.baseVal.value / sheet.width, spot.cy.baseVal.value / sheet.height];
  }

  #markAt(x: number, y: number): string | undefined {
    const near = [...this.#marks].flatMap(([id, mark]) => {
      const spot = (mark.querySelector('.spot') as Element).getBoundingClientRect();
      const distance = Math.hypot(spot.x + spot.width / 2 - x, spot.y + spot.height / 2 - y);
      return distance <= Math.max(spot.width / 2, FINGER_PX) ? { id, distance } : [];
    });
    return near.sort((a, b) => a.distance - b.distance)[0]?.id;
  }

  /** The address follows, so that it can be shared, but Back still leaves the page. */
  #choose(id: string | undefined): void {
    const before = this.#id;
    this.#show(id);
    if (this.#id === before) return;
    const address = Object.assign(new URL(location.href), { hash: this.#id ?? '' });
    history.replaceState(history.state, '', address);
  }

  #show(id = ''): void {
    this.#id = this.#marks.has(id) ? id : undefined;
    for (const [each, mark] of this.#marks) {
      const entry = document.getElementById(each);
      for (const element of [mark, entry]) element?.classList.toggle('chosen', each === id);
      entry?.querySelector('a')?.setAttribute('aria-current', String(each === id));
    }
    const lines = this.#id ? document.querySelectorAll(`#${id} :is(h3 a, p)`) : [];
    this.#card.replaceChildren(
      ...[...lines].map(({ textContent }) =>
        Object.assign(document.createElement('p'), { textContent }),
      ),
    );
  }

  /** Scrolls no further than it takes to show both the entry and the whole map. */
  #reveal(): void {
    const entry = document.getElementById(this.#id ?? '');
    const picture = this.#viewer.frame.closest('.picture');
    if (!entry || !picture || this.#viewer.isFullScreen) return;
    const before = scrollY;
    const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

    scrollBy(0, Math.max(0, boxOf(entry).bottom + ENTRY_MARGIN_PX - innerHeight));
    // The picture leaves with the end of the key.
    const isSticky = getComputedStyle(picture).position === 'sticky';
    if (isSticky) scrollBy(0, Math.min(0, boxOf(picture).top));
    const isBeside = boxOf(entry).left >= boxOf(picture).right;
    const covered = isBeside ? 0 : Math.max(0, boxOf(picture).bottom);
    scrollBy(0, Math.min(0, boxOf(entry).top - ENTRY_MARGIN_PX - covered));
    if (scrollY !== before) ignoreClicksNear(this.#pointer);
  }
}

/** The page has moved under the pointer, so the end of a slow double tap would hit something else. */
function ignoreClicksNear(pointer: Spot): void {
  const ignore = (event: MouseEvent): void => {
    const isKey = event.type === 'click' && event.detail === 0;
    if (!isKey && isNear(event, pointer)) swallow(event);
  };
  const options = { capture: true };
  for (const type of ['pointerdown', 'click'] as const) {
    addEventListener(type, ignore, options);
    setTimeout(() => removeEventListener(type, ignore, options), DOUBLE_TAP_MS);
  }
}
