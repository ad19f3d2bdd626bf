import { element } from './element.ts';

/** A second press within this many milliseconds belongs to the first. */
export const DOUBLE_TAP = 500;

/** A click may put something else under the finger, so its spot is covered for a moment. */
export function absorbSecondTap({ clientX, clientY, detail }: MouseEvent): void {
  const isByKeyboard = detail === 0;
  if (isByKeyboard) return;
  const cover = element('div', { class: 'walk-cover' });
  Object.assign(cover.style, { left: `${clientX}px`, top: `${clientY}px` });
  // Or the map would lose the focus.
  cover.addEventListener('mousedown', (event) => event.preventDefault());
  (document.querySelector('.walk[open]') ?? document.body).append(cover);
  setTimeout(() => cover.remove(), DOUBLE_TAP);
}
