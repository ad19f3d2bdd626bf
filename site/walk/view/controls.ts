import type { Point } from '../../../src/geometry/point.ts';
import { DOUBLE_TAP } from './double-tap.ts';

const [NORTH, EAST, SOUTH, WEST]: Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];
/** By the key's position, so that WASD is the same four keys on any keyboard. */
const DIRECTIONS = new Map<string, Point>([
  ['ArrowUp', NORTH],
  ['ArrowRight', EAST],
  ['ArrowDown', SOUTH],
  ['ArrowLeft', WEST],
  ['KeyW', NORTH],
  ['KeyD', EAST],
  ['KeyS', SOUTH],
  ['KeyA', WEST],
]);
/** A pointer that is down for longer than this many milliseconds is leading, and no longer tapping. */
const TAP = 250;

export interface Commands {
  /** A direction key has gone down. */
  press(): void;
  /** A spot on the canvas, in CSS pixels, has been tapped. */
  tap(spot: Point): void;
  toggleMap(): void;
  /** Enter has been pressed, and not on a button. */
  act(): void;
}

/** Listens to keys and pointers, and keeps what is held down. */
export class Controls {
  /** The directions held, the latest first. */
  held: Point[] = [];
  #pointer: { spot: Point; since: number } | undefined;

  constructor(dialog: HTMLElement, canvas: HTMLElement, commands: Commands, signal: AbortSignal) {
    const release = (direction: Point | undefined): void => {
      this.held = this.held.filter((other) => other !== direction);
    };
    let enteredAt = -Infinity;
    const onEnter = (event: KeyboardEvent): void => {
      // A second press would undo the first, on whatever has taken its place.
      if (event.repeat || event.timeStamp - enteredAt < DOUBLE_TAP) return event.preventDefault();
      enteredAt = event.timeStamp;
      if (!(event.target instanceof HTMLButtonElement)) commands.act();
    };
    const onKey = (event: KeyboardEvent): void => {
      // The page under the walk has its own uses for the arrow keys.
      event.stopPropagation();
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === 'Enter') return onEnter(event);
      enteredAt = -Infinity;
      const direction = DIRECTIONS.get(event.code);
      if (direction && (event.target as Element).closest('[data-scrolls]')) return;
      if (direction) event.preventDefault();
      if (event.repeat) return;
      if (direction) {
        release(direction);
        this.held.unshift(direction);
        commands.press();
      } else if (event.key.toLowerCase() === 'm') commands.toggleMap();
    };
    const onPointer = (event: PointerEvent): void => {
      const spot: Point = [event.offsetX, event.offsetY];
      if (event.type === 'pointerdown' && event.button === 0) {
        canvas.setPointerCapture(event.pointerId);
        this.#pointer = { spot, since: performance.now() };
        commands.tap(spot);
      } else if (this.#pointer) this.#pointer.spot = spot;
    };
    const letGo = (): void => this.letGo();
    dialog.addEventListener('keydown', onKey, { signal });
    window.addEventListener('keyup', ({ code }) => release(DIRECTIONS.get(code)), { signal });
    window.addEventListener('blur', letGo, { signal });
    canvas.addEventListener('pointerdown', onPointer, { signal });
    canvas.addEventListener('pointermove', onPointer, { signal });
    canvas.addEventListener('lostpointercapture', letGo, { signal });
  }

  /** Forgets what is held, so that it must be pressed again. */
  letGo(): void {
    this.held = [];
    this.#pointer = undefined;
  }

  get busy(): boolean {
    return this.held.length > 0 || this.#pointer !== undefined;
  }

  /** Where a finger or the mouse is being held, for the traveller to follow. */
  get leading(): Point | undefined {
    return this.#pointer && performance.now() - this.#pointer.since > TAP
      ? this.#pointer.spot
      : undefined;
  }
}
