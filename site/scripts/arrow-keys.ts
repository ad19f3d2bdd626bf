import { isFreeKey } from './keyboard.ts';

const RELATIONS: Partial<Record<string, string>> = { ArrowLeft: 'prev', ArrowRight: 'next' };

/** Left and right follow the page's previous and next links, unless something else wants the keys. */
export function followArrowKeys(): void {
  addEventListener('keydown', (event) => {
    const relation = RELATIONS[event.key];
    // The arrows scroll a page that the browser has magnified.
    const isMagnified = (visualViewport?.scale ?? 1) > 1.01;
    if (!relation || event.shiftKey || isMagnified || !isFreeKey(event)) return;
    document.querySelector<HTMLElement>(`a[rel~=${relation}]`)?.click();
  });
}
