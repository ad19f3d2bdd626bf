import type { Day } from '../../db/days.ts';
import { InputError } from '../../src/errors.ts';
import { listOf, quote } from '../../src/spec/choice.ts';
import { styleAndColours, valuesNamed, type Look } from '../../src/spec/look.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { Spec } from '../../src/spec/types.ts';
import { readWholeNumber } from '../../src/text/numbers.ts';
import { withQuery } from './addresses.ts';

export const SHEET = { width: 1600, height: 1200 } as const;
/** A JPEG of this size is made light enough for any link preview. */
export const CARD = { width: 1200, height: 900 } as const;

// Short lists, so that caches hold few variants and no request is very costly.
export const COPY_WIDTHS = [400, 800, 1200, 1600];
export const RENDER_WIDTHS = [400, 800, 1200, 1600, 3200, 4800, 6000];
/** What the viewer asks for as it zooms in. */
export const ZOOM_WIDTHS = [3200, 6000];

/** The addresses of one map's image. */
export interface Picture {
  src: string;
  srcset: string;
  /** The whole sheet, as a PNG. */
  full: string;
  /** For link previews, some of which cannot read WebP. */
  preview: string;
}

/** The image as it was published. */
export function dayPicture({ date }: Day): Picture {
  return pictureAt((ending) => `/day/${date}.${ending}`, COPY_WIDTHS);
}

/** The image as it is drawn today. */
export function permalinkPicture(spec: Spec, look: Look): Picture {
  const picture = pictureAt((ending) => permalinkOf(spec, look, ending), [800, 1600], look.bare);
  const card = permalinkOf(spec, styleAndColours(look), 'jpg');
  return { ...picture, preview: withWidth(card, CARD.width) };
}

function pictureAt(pathOf: (ending: string) => string, widths: number[], bare = false): Picture {
  // With no width named, a bare picture is as large as a virtual table wants.
  const at = (width: number): string =>
    bare ? withQuery(pathOf('webp'), { width }) : withWidth(pathOf('webp'), width);
  return {
    src: at(SHEET.width),
    srcset: widths.map((width) => `${at(width)} ${width}w`).join(', '),
    full: pathOf('png'),
    preview: withWidth(pathOf('jpg'), CARD.width),
  };
}

export function withWidth(path: string, width: number): string {
  return width === SHEET.width ? path : withQuery(path, { width });
}

export function readWidth(url: URL, widths: number[]): number {
  const given = valuesNamed(url.searchParams, 'width')[0] || String(SHEET.width);
  const width = widths.find((choice) => choice === readWholeNumber(given));
  if (width) return width;
  throw new InputError(`The width ${quote(given)} is not on offer: choose ${listOf(widths)}.`);
}
