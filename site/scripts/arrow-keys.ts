const RELATIONS: Partial<Record<string, string>> = { ArrowLeft: 'prev', ArrowRight: 'next' };

/** Left and right follow the page's previous and next links, unless something else wants the keys. */
export function followArrowKeys(): void {
  addEventListener('keydown', (event) => {
    const relation = RELATIONS[event.key];
    const isChord = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!relation || isChord || event.defaultPrevented) return;
    if (document.querySelector('dialog[open], :is(input, select):focus')) return;
    document.querySelector<HTMLElement>(`a[rel~=${relation}]`)?.click();
  });
}
