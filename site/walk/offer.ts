// Every map's page loads this file, so it imports the game only when that is wanted.

/** The permalink of the walk that is open at the current entry of the history. */
function walkInHistory(): string | undefined {
  const permalink: unknown = history.state?.walk;
  return typeof permalink === 'string' ? permalink : undefined;
}

/** An open walk has a history entry of its own, so Back closes it, and Forward or a reload opens it. */
export function offerWalk(): void {
  const button = document.querySelector<HTMLButtonElement>('[data-walk]');
  if (!button) return;
  let walk: { close(): void } | undefined;
  let isScriptMissing = false;

  const onClose = (): void => {
    walk = undefined;
    button.focus({ preventScroll: true });
    if (walkInHistory()) history.back();
  };

  const open = async (openedBy?: MouseEvent): Promise<void> => {
    if (walk || button.ariaBusy) return;
    button.ariaBusy = 'true';
    const game = await import('./index.ts').catch(() => undefined);
    button.ariaBusy = null;
    if (!game) {
      // A browser does not ask again for a module that has failed.
      isScriptMissing = true;
      button.textContent = 'Reload to walk it';
      return;
    }
    if (openedBy && !walkInHistory())
      history.pushState({ ...history.state, walk: button.dataset.walk }, '');
    const permalink = walkInHistory();
    if (permalink) walk = game.startWalk(document.body, { permalink, onClose, openedBy });
  };

  const followHistory = (): void => (walkInHistory() ? void open() : walk?.close());
  button.addEventListener('click', (click) => (isScriptMissing ? location.reload() : open(click)));
  addEventListener('popstate', followHistory);
  addEventListener('pageshow', followHistory);
  followHistory();
}
