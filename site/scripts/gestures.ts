/** Positions and distances are in the window's pixels. */
export interface Movable {
  readonly isZoomed: boolean;
  panBy(across: number, down: number): void;
  zoomBy(factor: number, x?: number, y?: number): void;
}

/** A press that moves less is a tap. */
const DRAG_PX = 6;
const KEY_PAN_PX = 80;
const WHEEL_PX_TO_DOUBLE = 160;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

export function followPointers(frame: HTMLElement, view: Movable): void {
  const pressed = new Map<number, PointerEvent>();
  let travelled = 0;

  frame.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    pressed.set(event.pointerId, event);
    travelled = 0;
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
    addEventListener(type, ({ pointerId }) => pressed.delete(pointerId));
  }
  frame.addEventListener('click', (event) => travelled > DRAG_PX && event.preventDefault());
  frame.addEventListener('dragstart', (event) => event.preventDefault());
  frame.addEventListener('dblclick', ({ x, y, shiftKey }) => view.zoomBy(shiftKey ? 0.5 : 2, x, y));

  // The wheel scrolls the page as ever. A pinch on a trackpad comes as the wheel with Ctrl.
  frame.addEventListener(
    'wheel',
    (event) => {
      if (!event.ctrlKey && !event.metaKey && !document.fullscreenElement) return;
      event.preventDefault();
      view.zoomBy(2 ** (-event.deltaY / WHEEL_PX_TO_DOUBLE), event.x, event.y);
    },
    { passive: false },
  );
}

export function followKeys(element: HTMLElement, view: Movable): void {
  element.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (factor !== undefined) view.zoomBy(factor);
    else if (arrow && view.isZoomed) view.panBy(arrow[0] * KEY_PAN_PX, arrow[1] * KEY_PAN_PX);
    else return;
    event.preventDefault();
  });
}
