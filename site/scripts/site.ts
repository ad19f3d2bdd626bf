import { offerWalk } from '../walk/offer.ts';
import { followArrowKeys } from './arrow-keys.ts';
import { offerRemix } from './remix.ts';
import { offerSharing } from './share.ts';
import { Viewer } from './viewer.ts';

const sheet = document.querySelector<HTMLElement>('.viewer');
const viewer = sheet ? new Viewer(sheet) : undefined;

followArrowKeys();
offerSharing();
offerRemix();
offerWalk();

document.querySelector('[data-print]')?.addEventListener('click', async () => {
  await viewer?.sharpenForPrint();
  print();
});
