import { startBluesky } from './bluesky.ts';
import { startDiscord } from './discord.ts';
import { startMastodon } from './mastodon.ts';
import { startX } from './x.ts';

export { startBluesky, startDiscord, startMastodon, startX };

export const startAll = () =>
  Promise.all([startMastodon, startBluesky, startX, startDiscord].map((start) => start()));

export const envOf = (networks) => Object.assign({}, ...networks.map(({ env }) => env));

export const countsOn = (networks) =>
  Promise.all(networks.map(async ({ posts }) => (await posts()).length));
