import type { Network } from '../posting/network.ts';
import { bluesky } from './bluesky.ts';
import { discord } from './discord.ts';
import { mastodon } from './mastodon.ts';
import { x } from './x.ts';

export const NETWORKS: readonly Network[] = [mastodon, bluesky, x, discord];

/** A network's name as people write it. */
export function nameOf(id: string): string {
  return NETWORKS.find((network) => network.id === id)?.name ?? id;
}
