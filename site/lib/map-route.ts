import { InputError } from '../../src/errors.ts';
import type { FileEnding } from '../../src/export/files.ts';
import type { MapJson } from '../../src/generate.ts';
import { findChoice, listOf } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { DEFAULT_STYLE, parsePermalink, permalinkOf, readQuery } from '../../src/spec/permalink.ts';
import { isNamedSize } from '../../src/spec/resolve.ts';
import type { StyleName } from '../../src/spec/types.ts';
import { TRAIT_NAMES } from '../../src/themes/books.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import type { Gallery } from '../gallery.ts';
import { fileResponse, readWidth, RENDER_WIDTHS, SHEET, withWidth } from './pictures.ts';

const KNOWN_PARAMETERS = [...TRAIT_NAMES, 'difficulty', 'style'];

/** Answers anything under /map: with a redirect, a file, or the map that its page should show. */
export async function answerMap(
  url: URL,
  gallery: Gallery,
): Promise<Response | { map: MapJson; style: StyleName }> {
  if (/^\/map\/?$/.test(url.pathname)) return answerForm(url.searchParams);

  const { spec, style = DEFAULT_STYLE, ending: asked } = parsePermalink(url.pathname + url.search);
  if (spec.size && !isNamedSize(spec.size)) {
    throw new InputError(
      `The gallery draws ${listOf(TRAITS.size)} maps. For ${spec.size}, give this link to "hinterland generate".`,
    );
  }
  const ending = asked === undefined ? undefined : offered(asked, gallery);
  const width = ending ? readWidth(url, RENDER_WIDTHS) : SHEET.width;
  const canonical = permalinkOf(spec, style, ending);
  if (!isSpelledAs(url, new URL(canonical, url))) {
    // A link with no version means the latest, so where it leads may change.
    const hasVersion = url.pathname.split('/').filter(Boolean).length > 3;
    return redirect(withWidth(canonical, width), hasVersion ? 301 : 302);
  }

  if (!ending) return { map: await gallery.describe(spec), style };
  const file = await gallery.render(spec, ending, { style, width });
  return fileResponse(file, gallery.formats[ending].mediaType);
}

function offered(asked: string, gallery: Gallery): FileEnding {
  const endings = Object.keys(gallery.formats) as FileEnding[];
  const ending = findChoice(asked, endings);
  if (ending) return ending;
  throw new NoSuchMapError(`This map has no .${asked} file: choose ${listOf(endings)}.`);
}

function answerForm(query: URLSearchParams): Response {
  const { spec, style } = readQuery(query, {
    kind: query.get('kind') || undefined,
    seed: query.get('seed') ?? undefined,
  });
  return redirect(permalinkOf(spec, style), 302);
}

/** Leaves aside how characters are escaped, which clients differ on, and parameters not ours. */
function isSpelledAs(url: URL, canonical: URL): boolean {
  const ours = [...url.searchParams].filter(([name]) =>
    KNOWN_PARAMETERS.includes(name.toLowerCase()),
  );
  return (
    decodeURIComponent(url.pathname) === decodeURIComponent(canonical.pathname) &&
    String(new URLSearchParams(ours)) === String(canonical.searchParams)
  );
}

function redirect(path: string, status: 301 | 302): Response {
  return new Response(null, { status, headers: { Location: path } });
}
