import { followArrowKeys } from './arrow-keys.ts';
import { offerRemix } from './remix.ts';
import { offerSharing } from './share.ts';
import { Viewer } from './viewer.ts';

const sheet = document.querySelector<HTMLElement>('.viewer');
const viewer = sheet ? new Viewer(sheet) : undefined;

followArrowKeys();
offerSharing();
offerRemix();

document.querySelector('[data-print]')?.addEventListener('click', async () => {
  await viewer?.sharpenForPrint();
  print();
});

const walk = document.querySelector<HTMLButtonElement>('[data-walk]');
walk?.addEventListener('click', async () => {
  if (walk.ariaBusy) return;
  walk.ariaBusy = 'true';
  try {
    const { startWalk } = await import('../walk/index.ts');
    startWalk(document.body, { permalink: walk.dataset.walk ?? '' });
  } catch {
    walk.textContent = 'Reload to walk it';
  } finally {
    walk.ariaBusy = null;
  }
});
