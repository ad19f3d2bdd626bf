/** Shows a kind's own traits as soon as it is chosen, which without scripts takes a button. */
export function offerRemix(): void {
  const form = document.querySelector<HTMLFormElement>('form.remix');
  const kind = form?.querySelector<HTMLSelectElement>('[name=kind]');
  const ownTraits = form?.querySelector('#traits');
  // Back brings a page as it was left, with choices that belong to the map that came after.
  addEventListener('pageshow', ({ persisted }) => {
    if (!persisted || !ownTraits) return;
    form?.querySelector('#traits')?.replaceWith(ownTraits);
    form?.reset();
  });
  kind?.addEventListener('change', async () => {
    const chosen = kind.value;
    const fields = [...new FormData(form ?? undefined)] as string[][];
    const page = await fetch(`/remix?${new URLSearchParams(fields)}`).then(
      (response) => response.text(),
      // The old traits stay, and the server drops those that the new kind lacks.
      () => '',
    );
    const traits = new DOMParser().parseFromString(page, 'text/html').querySelector('#traits');
    if (traits && kind.value === chosen) form?.querySelector('#traits')?.replaceWith(traits);
  });
}
