/** Whether a key is the page's to use: no field, dialog or shortcut of the browser wants it. */
export function isFreeKey({ altKey, ctrlKey, metaKey, defaultPrevented }: KeyboardEvent): boolean {
  if (altKey || ctrlKey || metaKey || defaultPrevented) return false;
  return !document.querySelector('dialog[open], :is(input, select, textarea):focus');
}
