import type { MapJson } from '../../src/map/json.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import type { Spec, StyleName } from '../../src/spec/types.ts';
import { levelOf, type Level } from './rules/level.ts';

/** The picture comes first at the width that the page has probably fetched already, and then sharp. */
const SHARP_WIDTH = 3200;

export interface Address {
  spec: Spec;
  style?: StyleName;
}

export interface Ground {
  level: Level;
  address: Address;
  /** The whole sheet. It is replaced when the sharp one arrives. */
  picture: ImageBitmap;
}

export function addressOf(permalink: string): Address {
  return parsePermalink(permalink);
}

export function linkTo({ spec, style }: Address, ending?: string): URL {
  return new URL(permalinkOf(spec, style, ending), location.href);
}

export async function loadGround(
  address: Address,
  signal: AbortSignal,
  onSharpened: () => void,
): Promise<Ground> {
  const fetched = async (url: URL): Promise<Response> => {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`The gallery answered ${response.status}.`);
    return response;
  };
  const pictureAt = async (url: URL): Promise<ImageBitmap> =>
    createImageBitmap(await (await fetched(url)).blob());

  const [map, picture] = await Promise.all([
    fetched(linkTo({ spec: address.spec }, 'json')).then(
      (answer) => answer.json() as Promise<MapJson>,
    ),
    pictureAt(linkTo(address, 'webp')),
  ]);
  const ground = { level: levelOf(map), address, picture };

  const sharp = linkTo(address, 'webp');
  sharp.searchParams.set('width', String(SHARP_WIDTH));
  pictureAt(sharp).then(
    (sharper) => {
      ground.picture.close();
      ground.picture = sharper;
      onSharpened();
    },
    // The first picture serves.
    () => undefined,
  );
  return ground;
}
