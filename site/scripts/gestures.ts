import { isFreeKey } from './keyboard.ts';

/** Positions and distances are in the window's pixels. */
export interface Movable {
  readonly isZoomed: boolean;
  readonly isFullScreen: boolean;
  readonly isInView: boolean;
  /** False if the sheet is already at that edge. */
  panBy(across: number, down: number): boolean;
  /** False if the zoom is already at that limit. */
  zoomBy(factor: number, x?: number, y?: number): boolean;
}

export interface Spot {
  x: number;
  y: number;
}

export interface Tappable {
  /** Comes at once, and so must move nothing: a second tap may be on its way. */
  tap(x: number, y: number): void;
  /** No second tap came. */
  confirmTap(): void;
  /** The tap was the first of two. */
  undoTap(): void;
}

/** The longest that a double click takes, as systems are usually set. */
export const DOUBLE_TAP_MS = 500;
/** How far apart a finger may land the two. */
const DOUBLE_TAP_PX = 32;
/** A press that moves less is a tap. */
const DRAG_PX = 10;
const KEY_PAN_PX = 80;
const WHEEL_PX_TO_DOUBLE = 160;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

export function isNear(one: Spot, other: Spot | undefined): boolean {
  return other !== undefined && Math.hypot(one.x - other.x, one.y - other.y) <= DOUBLE_TAP_PX;
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export function followPointers(frame: HTMLElement, view: Movable, target: Tappable): void {
  const pressed = new Map<number, PointerEvent>();
  let travelled = 0;
  let firstTap: PointerEvent | undefined;
  let waiting = 0;
  let isOnMap = false;

  // Counted here, since not every browser sends dblclick for a finger.
  const onTap = (event: PointerEvent): void => {
    const { x, y, shiftKey } = event;
    if (isNear(event, firstTap)) {
      firstTap = undefined;
      target.undoTap();
      if (!view.zoomBy(shiftKey ? 0.5 : 2, x, y)) view.zoomBy(0);
      return;
    }
    firstTap = event;
    target.tap(x, y);
    waiting = window.setTimeout(() => {
      firstTap = undefined;
      target.confirmTap();
    }, DOUBLE_TAP_MS);
  };

  addEventListener('pointerdown', (event) => {
    clearTimeout(waiting);
    // The second tap of two may stray off the sheet, onto the links under it.
    isOnMap =
      event.button === 0 && (frame.contains(event.target as Node) || isNear(event, firstTap));
    if (!isOnMap) {
      firstTap = undefined;
      return;
    }
    pressed.set(event.pointerId, event);
    travelled = pressed.size > 1 ? Infinity : 0;
    frame.classList.add('held');
  });
  addEventListener('pointermove', (now) => {
    const was = pressed.get(now.pointerId);
    if (!was) return;
    pressed.set(now.pointerId, now);
    const [across, down] = [now.x - was.x, now.y - was.y];
    travelled += Math.hypot(across, down);
    view.panBy(across / pressed.size, down / pressed.size);

    const other = [...pressed.values()].find((pointer) => pointer !== now);
    if (!other) return;
    const span = ({ x, y }: PointerEvent): number => Math.hypot(x - other.x, y - other.y) || 1;
    view.zoomBy(span(now) / span(was), (now.x + other.x) / 2, (now.y + other.y) / 2);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    addEventListener(type, (event) => {
      if (!pressed.delete(event.pointerId)) return;
      frame.classList.toggle('held', pressed.size > 0);
      if (type === 'pointerup' && travelled <= DRAG_PX) onTap(event);
      else firstTap = undefined;
    });
  }
  // Such a press follows no link. The marks are links only for a page without scripts.
  addEventListener('click', (event) => isOnMap && event.detail > 0 && swallow(event), true);
  frame.addEventListener('dragstart', (event) => event.preventDefault());

  // The wheel scrolls the page as ever. A pinch on a trackpad comes as the wheel with Ctrl.
  frame.addEventListener(
    'wheel',
    (event) => {
      if (!event.ctrlKey && !event.metaKey && !view.isFullScreen) return;
      event.preventDefault();
      view.zoomBy(2 ** (-event.deltaY / WHEEL_PX_TO_DOUBLE), event.x, event.y);
    },
    { passive: false },
  );
}

/** Listens on the document, which hears a key before the window's links to other days do. */
export function followKeys(view: Movable): void {
  document.addEventListener('keydown', (event) => {
    if (!isFreeKey(event)) return;
    const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (factor !== undefined && view.isInView) {
      view.zoomBy(factor);
      event.preventDefault();
    } else if (arrow && (view.isZoomed || view.isFullScreen)) {
      const hasMoved = view.isInView && view.panBy(arrow[0] * KEY_PAN_PX, arrow[1] * KEY_PAN_PX);
      // At the sheet's edge, up and down go back to scrolling the page.
      if (hasMoved || arrow[0] !== 0) event.preventDefault();
    }
  });
}
