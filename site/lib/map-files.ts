import type { DrawOptions } from '../../src/draw/options.ts';
import { InputError } from '../../src/errors.ts';
import { endingsOf, type FileEnding } from '../../src/export/endings.ts';
import { listOf, quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { DEFAULT_STYLE } from '../../src/spec/permalink.ts';
import type { Gallery } from '../gallery.ts';
import type { Address } from './addresses.ts';
import { readWidth, RENDER_WIDTHS, SHEET } from './pictures.ts';
import { fileResponse } from './responses.ts';

export const FILE_PARAMETERS = ['width', 'grid', 'players', 'download'];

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
  const title = isSaved ? (await gallery.describe(address.spec)).title : undefined;
  const bytes = await gallery.render(address.spec, format, options);
  const name = title && `${fileStem(title, format, options)}.${address.ending}`;
  return fileResponse(request, bytes, gallery.formats[format].mediaType, name);
}

function formatOf({ spec, ending = '' }: Address): FileEnding {
  const offered = endingsOf(spec.kind);
  const format = offered.find((each) => each === (OTHER_NAMES[ending] ?? ending));
  if (format) return format;
  throw new NoSuchMapError(`This map has no .${ending} file: choose ${listOf(offered)}.`);
}

/** Only those that the format heeds, so that equal files share one place in the studio's cache. */
function optionsFor(format: FileEnding, { style }: Address, url: URL): DrawOptions {
  const width = readWidth(url, RENDER_WIDTHS);
  const [grid, players] = [isOn(url, 'grid'), isOn(url, 'players')];
  if (format === 'json') return {};
  if (format === 'zip') return { style, players };
  return format === 'uvtt' ? { style, grid, players } : { style, width, grid, players };
}

function isOn(url: URL, name: string): boolean {
  const given = url.searchParams.get(name) ?? '0';
  if (/^(|1|true|on|yes)$/i.test(given)) return true;
  if (/^(0|false|off|no)$/i.test(given)) return false;
  throw new InputError(`The ${name} option is 1 or 0, not ${quote(given)}.`);
}

/** the-crown-of-tizcal-ink-players-3200 */
function fileStem(title: string, format: FileEnding, options: DrawOptions): string {
  const { style, players, grid, width } = options;
  const plain = title.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  return [
    ...(plain.toLowerCase().match(/[a-z0-9]+/g) ?? ['map']),
    style !== DEFAULT_STYLE && style,
    players && 'players',
    grid && 'grid',
    width !== SHEET.width && format !== 'svg' && width,
    format === 'zip' && 'tiled',
  ]
    .filter(Boolean)
    .join('-');
}
