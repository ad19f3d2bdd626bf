/** Loads what the remix form's colours need, once there is a colour to show or a picture to read. */
export function offerColours(): void {
  const field = document.querySelector<HTMLInputElement>('#colours');
  const chooser = document.querySelector<HTMLInputElement>('[data-colours-from]');
  const status = document.querySelector('[data-colours-status]');
  if (!field || !chooser || !status) return;

  const use = (job: 'showSwatches' | 'readPicture'): void =>
    void import('./colours-field.ts').then(
      (jobs) => jobs[job](field, chooser, status),
      () => status.replaceChildren('A script did not load. Reload the page.'),
    );
  field.addEventListener('input', () => use('showSwatches'));
  chooser.addEventListener('change', () => use('readPicture'));
  addEventListener('pageshow', () => field.value && use('showSwatches'));
}
