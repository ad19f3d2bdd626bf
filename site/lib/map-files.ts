import { isDeepStrictEqual } from 'node:util';
import type { DrawOptions } from '../../src/draw/options.ts';
import { pixelsPerSquare } from '../../src/draw/squares.ts';
import { endingsOf, type FileEnding } from '../../src/export/endings.ts';
import type { MapJson } from '../../src/generate.ts';
import { listOf } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { readSwitch, styleAndColours, valuesNamed } from '../../src/spec/look.ts';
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
  const isSaved = readSwitch(url.searchParams, 'download') || format === 'uvtt' || format === 'zip';
  const [{ spec }, look] = [address, styleAndColours(address)];
  const map = isSaved ? await gallery.describe(spec) : undefined;
  const card = { ...look, width: CARD.width, grid: false, players: false };
  const isCard = format === 'jpg' && !isSaved && isDeepStrictEqual(options, card);
  const file = await (isCard
    ? gallery.renderCard(spec, look)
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
function optionsFor(format: FileEnding, address: Address, url: URL): DrawOptions {
  const width = readWidth(url, RENDER_WIDTHS);
  const [look, { grid = false, bare }] = [styleAndColours(address), address];
  const players = readSwitch(url.searchParams, 'players');
  if (format === 'json') return { players };
  if (format === 'zip') return { ...look, players };
  if (format === 'uvtt') return { ...look, grid, players };
  if (!bare) return { ...look, width, grid, players };
  // Unless a width is named, the squares are of a size that virtual tables take.
  const [named] = valuesNamed(url.searchParams, 'width');
  return { ...look, grid, players, bare, ...(named && { width }) };
}

/** the-crown-of-tizcal-ink-players-3200, or for a virtual table the-crown-of-tizcal-56x42-70px */
function fileStem(map: MapJson, format: FileEnding, options: DrawOptions): string {
  const { style, colours, players, grid, width, bare } = options;
  const isOnGrid = bare || format === 'uvtt';
  const plain = map.title.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  return [
    ...(plain.toLowerCase().match(/[a-z0-9]+/g) ?? ['map']),
    style !== DEFAULT_STYLE && style,
    colours && 'recoloured',
    players && 'players',
    grid && (grid === 'hex' ? 'hexes' : 'grid'),
    isOnGrid
      ? `${map.width}x${map.height}-${pixelsPerSquare(map, options)}px`
      : width !== SHEET.width && format !== 'svg' && width,
    format === 'zip' && 'tiled',
  ]
    .filter(Boolean)
    .join('-');
}
