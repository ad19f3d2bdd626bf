import { isDeepStrictEqual } from 'node:util';
import type { DrawOptions } from '../../src/draw/options.ts';
import { pixelsPerSquare } from '../../src/draw/squares.ts';
import { InputError } from '../../src/errors.ts';
import { endingsOf, type FileEnding } from '../../src/export/endings.ts';
import type { MapJson } from '../../src/generate.ts';
import { listOf, quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { DEFAULT_STYLE } from '../../src/styles/facts.ts';
import type { Gallery } from '../gallery.ts';
import type { Address } from './addresses.ts';
import { CARD, readWidth, RENDER_WIDTHS, SHEET } from './pictures.ts';
import { fileResponse } from './responses.ts';

export const FILE_PARAMETERS = ['width', 'grid', 'players', 'bare', 'download'];

const OTHER_NAMES: Partial<Record<string, FileEnding>> = { jpeg: 'jpg', dd2vtt: 'uvtt' };

export async function answerFile(
  address: Address,
  request: Request,
  gallery: Gallery,
): Promise<Response> {
  const url = new URL(request.url);
  const format = formatOf(address);
  const options = optionsFor(format, address, url);
  const isSaved = isOn(url, 'download') || format === 'uvtt' || format === 'zip';
  const { spec, style } = address;
  const map = isSaved ? await gallery.describe(spec) : undefined;
  const card = { style, width: CARD.width, grid: false, players: false };
  const isCard = format === 'jpg' && !isSaved && isDeepStrictEqual(options, card);
  const file = await (isCard
    ? gallery.renderCard(spec, style)
    : gallery.render(spec, format, options));
  const name = map && `${fileStem(map, format, options)}.${address.ending}`;
  return fileResponse(request, file, gallery.formats[format].mediaType, name);
}

function formatOf({ spec, ending = '' }: Address): FileEnding {
  const offered = endingsOf(spec.kind);
  const format = offered.find((each) => each === (OTHER_NAMES[ending] ?? ending));
  if (format) return format;
  throw new NoSuchMapError(`This map has no .${ending} file: choose ${listOf(offered)}.`);
}

/** Only those that the format heeds, so that equal files share one place in the request cache. */
function optionsFor(format: FileEnding, { style }: Address, url: URL): DrawOptions {
  const width = readWidth(url, RENDER_WIDTHS);
  const [grid, players] = [isOn(url, 'grid'), isOn(url, 'players')];
  if (format === 'json') return { players };
  if (format === 'zip') return { style, players };
  if (format === 'uvtt') return { style, grid, players };
  if (!isOn(url, 'bare')) return { style, width, grid, players };
  // Unless a width is named, the squares are of a size that virtual tables take.
  return { style, grid, players, bare: true, ...(url.searchParams.get('width') && { width }) };
}

function isOn(url: URL, name: string): boolean {
  const given = url.searchParams.get(name) ?? '0';
  if (/^(|1|true|on|yes)$/i.test(given)) return true;
  if (/^(0|false|off|no)$/i.test(given)) return false;
  throw new InputError(`The ${name} option is 1 or 0, not ${quote(given)}.`);
}

/** the-crown-of-tizcal-ink-players-3200, or for a virtual table the-crown-of-tizcal-56x42-70px */
function fileStem(map: MapJson, format: FileEnding, options: DrawOptions): string {
  const { style, players, grid, width, bare } = options;
  const isOnGrid = bare || format === 'uvtt';
  const plain = map.title.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  return [
    ...(plain.toLowerCase().match(/[a-z0-9]+/g) ?? ['map']),
    style !== DEFAULT_STYLE && style,
    players && 'players',
    grid && 'grid',
    isOnGrid
      ? `${map.width}x${map.height}-${pixelsPerSquare(map, options)}px`
      : width !== SHEET.width && format !== 'svg' && width,
    format === 'zip' && 'tiled',
  ]
    .filter(Boolean)
    .join('-');
}
