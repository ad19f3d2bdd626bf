/** Shows the remix form's colours, and fills them in from a picture, which never leaves the browser. */
export function offerColours(): void {
  const field = document.querySelector<HTMLInputElement>('#colours');
  const swatches = document.querySelector<HTMLElement>('.swatches');
  const chooser = document.querySelector<HTMLInputElement>('[data-colours-from]');
  const status = document.querySelector('[data-colours-status]');
  if (!field || !swatches || !chooser || !status) return;

  const show = (): void => {
    const colours = field.value.match(/\b([\da-f]{3}){1,2}\b/gi) ?? [];
    const stops = colours.map(
      (digits, index) => `#${digits} 0 ${((index + 1) * 100) / colours.length}%`,
    );
    swatches.style.background = stops.length > 0 ? `linear-gradient(90deg, ${stops})` : '';
  };
  field.addEventListener('input', show);
  addEventListener('pageshow', show);
  show();

  let latest: File | undefined;
  chooser.addEventListener('change', async () => {
    const file = (latest = chooser.files?.[0]);
    // So that the same file can be chosen again.
    chooser.value = '';
    if (!file) return;
    status.textContent = 'Reading the picture…';
    const found = await import('./picture-colours.ts').then(
      ({ coloursOrFaultIn }) => coloursOrFaultIn(file),
      () => 'The script that reads pictures did not load. Reload the page, and try again.',
    );
    if (file !== latest) return;
    if (typeof found === 'string') return status.replaceChildren(found);
    field.value = found.join(' ');
    status.textContent = `The colours are from ${file.name}, which stays on your device.`;
    show();
  });
}
