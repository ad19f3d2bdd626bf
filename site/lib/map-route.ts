import type { MapJson } from '../../src/generate.ts';
import { findTyped } from '../../src/spec/choice.ts';
import { PARAMETER_NAMES, TRAIT_NAMES } from '../../src/spec/kinds.ts';
import { readSwitch, styleAndColours, valuesNamed } from '../../src/spec/look.ts';
import { mendLink } from '../../src/spec/mend-link.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { Spec } from '../../src/spec/types.ts';
import type { Gallery } from '../gallery.ts';
import { isSameMap, readAddress, withQuery, type Address } from './addresses.ts';
import { answerFile, FILE_PARAMETERS } from './map-files.ts';
import { unlessMistaken } from './problem.ts';
import { pathFromForm } from './remix.ts';
import { redirect } from './responses.ts';

const KNOWN_PARAMETERS = [...TRAIT_NAMES, ...PARAMETER_NAMES, 'difficulty', 'style', 'colours'];

/** The map from which a visitor entered this one. */
export interface WayBack {
  spec: Spec;
  title: string;
  placeId: string;
}

export interface MapView {
  map: MapJson;
  address: Address;
  wayBack?: WayBack;
}

/** Answers anything under /map: with a redirect, a file, or the map that its page should show. */
export async function answerMap(request: Request, gallery: Gallery): Promise<Response | MapView> {
  const given = new URL(request.url);
  const url = new URL(mendLink(given.pathname + given.search), given);
  const query = url.searchParams;
  if (/^\/map\/?$/.test(url.pathname)) return redirect(await pathFromForm(query, gallery), 302);

  const address = readAddress(url.pathname + url.search);
  const { spec, ending } = address;
  // A file's grid and bare stand among its other switches, in any order and spelling.
  const canonical = permalinkOf(spec, ending ? styleAndColours(address) : address, ending);
  const known = ending ? KNOWN_PARAMETERS : [...KNOWN_PARAMETERS, 'grid', 'bare'];
  if (url.href !== given.href || !isSpelledAs(url, new URL(canonical, url), known)) {
    const kept = (ending ? FILE_PARAMETERS : ['from']).map((name) => [
      name,
      keptValue(query, name, address),
    ]);
    // A link with no version means the latest, so where it leads may change.
    const hasVersion = url.pathname.split('/').filter(Boolean).length > 3;
    return redirect(withQuery(canonical, Object.fromEntries(kept)), hasVersion ? 301 : 302);
  }

  if (ending) return answerFile(address, request, gallery);
  const map = await gallery.describe(spec);
  const from = query.get('from');
  const wayBack = from ? await unlessMistaken(() => wayBackTo(from, spec, gallery)) : undefined;
  return { map, address, wayBack };
}

/** What a redirect passes on for a parameter that is no part of the permalink. */
function keptValue(query: URLSearchParams, name: string, { grid }: Address): string | undefined {
  const given: string | undefined = valuesNamed(query, name)[0];
  if (given === undefined || name === 'width' || name === 'from') return given;
  if (name === 'grid') return grid === 'hex' ? grid : given || '1';
  return readSwitch(query, name) ? '1' : '0';
}

/** Only a map that really leads here counts, and the link to it is written anew from its spec. */
async function wayBackTo(from: string, here: Spec, gallery: Gallery): Promise<WayBack | undefined> {
  const { spec, title, places } = await gallery.describe(readAddress(from).spec);
  const entrance = places.find(({ leadsTo }) => leadsTo && isSameMap(leadsTo, here));
  return entrance && { spec, title, placeId: entrance.id };
}

/** Leaves aside how characters are escaped, which clients differ on, and parameters not ours. */
function isSpelledAs(url: URL, canonical: URL, known: string[]): boolean {
  const ours = [...url.searchParams].filter(([name]) => findTyped(name, known));
  return (
    decodeURIComponent(url.pathname) === decodeURIComponent(canonical.pathname) &&
    String(new URLSearchParams(ours)) === String(canonical.searchParams)
  );
}
