import type { MapJson } from '../../src/map/json.ts';
import type { Look } from '../../src/spec/look.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { Spec } from '../../src/spec/types.ts';
import { download, type Watcher } from './download.ts';
import { levelOf, type Level } from './rules/level.ts';

/** The picture comes first at the width that the page has probably fetched already, and then sharp. */
const SHARP_WIDTH = 3200;

export interface Address extends Pick<Look, 'style' | 'colours'> {
  spec: Spec;
}

export interface LoadedMap {
  level: Level;
  address: Address;
  /** The whole sheet. It is replaced when the sharp one arrives. */
  picture: ImageBitmap;
}

export function linkTo({ spec, style, colours }: Address, ending?: string): URL {
  return new URL(permalinkOf(spec, { style, colours }, ending), location.href);
}

export async function loadMap(address: Address, watcher: Watcher): Promise<LoadedMap> {
  const [json, picture] = await Promise.all([
    download(linkTo({ spec: address.spec }, 'json'), watcher).then((file) => file.text()),
    download(linkTo(address, 'webp'), watcher).then((file) => createImageBitmap(file)),
  ]);
  return { level: levelOf(JSON.parse(json) as MapJson), address, picture };
}

export async function sharpen(loadedMap: LoadedMap, signal: AbortSignal): Promise<void> {
  const url = linkTo(loadedMap.address, 'webp');
  url.searchParams.set('width', String(SHARP_WIDTH));
  try {
    const sharper = await createImageBitmap(await download(url, { signal }));
    loadedMap.picture.close();
    loadedMap.picture = sharper;
  } catch {
    // The first picture serves.
  }
}
