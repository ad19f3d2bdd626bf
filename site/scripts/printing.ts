/** The fields of the form that change the printed picture. */
const OPTIONS = ['grid', 'players', 'bare'];

/**
 * Loads the picture that the "take away" form asks for, and only then prints. What a players'
 * printout leaves out is up to print.css, and so holds however printing is started.
 */
export function offerPrinting(): void {
  const button = document.querySelector<HTMLButtonElement>('[data-print]');
  const printout = document.querySelector('.printout');
  const status = document.querySelector('[data-print-status]');
  const form = button?.form;
  if (!button || !form || !printout || !status) return;

  const wanted = (): string => {
    const url = new URL(button.dataset.print ?? '', location.href);
    const fields = new FormData(form);
    for (const [name, value] of fields)
      if (OPTIONS.includes(name)) url.searchParams.set(name, String(value));
    return url.href;
  };
  const hasOptions = (): boolean => OPTIONS.some((name) => new FormData(form).has(name));

  /** False if the picture cannot be had. It follows the form, should that change meanwhile. */
  const load = async (): Promise<boolean> => {
    const src = wanted();
    let image = printout.querySelector('img');
    if (image?.src !== src) {
      image = Object.assign(new Image(), { src, alt: 'The map' });
      printout.replaceChildren(image);
    }
    // Not decode(), which a phone may refuse for want of memory.
    const isLoaded = await loaded(image);
    if (src !== wanted()) return load();
    if (isLoaded) image.className = 'ready';
    else image.remove();
    return isLoaded;
  };

  const loadAndPrint = async (): Promise<void> => {
    if (button.ariaBusy) return;
    button.ariaBusy = 'true';
    status.textContent = 'Drawing the map to print…';
    // With no options, the picture on the screen will do.
    const isReady = (await load()) || !hasOptions();
    button.ariaBusy = null;
    status.textContent = isReady ? '' : 'The map to print did not load. Try again in a moment.';
    if (isReady) print();
  };

  // The browser's own menu cannot be made to wait, so the picture is fetched as soon as it is chosen.
  const prepare = (): void => {
    if (hasOptions()) void load();
    else printout.replaceChildren();
  };
  form.addEventListener('change', prepare);
  addEventListener('pageshow', prepare);

  button.addEventListener('click', loadAndPrint);
  addEventListener('pointerdown', () => button.ariaBusy || status.replaceChildren());
  addEventListener('keydown', (event) => {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
    // On a keyboard with no Latin letters, browsers go by the key's position.
    const isP = /^[ -~]$/.test(key) ? key.toLowerCase() === 'p' : code === 'KeyP';
    // On a Mac, Ctrl+P moves the caret.
    const isChord = /^(Mac|iP)/.test(navigator.platform) ? metaKey : ctrlKey;
    if (!isP || !isChord || altKey || shiftKey || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    void loadAndPrint();
  });
}

function loaded(image: HTMLImageElement): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (): void => resolve(image.naturalWidth > 0);
    if (image.complete) settle();
    for (const type of ['load', 'error']) image.addEventListener(type, settle, { once: true });
  });
}
