export function offerSharing(): void {
  const section = document.querySelector<HTMLElement>('#share');
  const field = section?.querySelector('input');
  const status = section?.querySelector('[role=status]');
  if (!section || !field || !status) return;

  field.addEventListener('focus', () => field.select());
  section.querySelector('[data-copy]')?.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(field.value);
      status.textContent = 'The link is copied.';
    } catch {
      // There is no clipboard over plain HTTP.
      field.focus();
      status.textContent = 'The link is selected, for you to copy.';
    }
  });

  const sheet = section.querySelector<HTMLElement>('[data-share]');
  if (!sheet || !navigator.share) return;
  sheet.hidden = false;
  sheet.addEventListener('click', () => {
    const { title, text } = sheet.dataset;
    // It also rejects when the visitor thinks better of it.
    navigator.share({ title, text, url: field.value }).catch(() => undefined);
  });
}
