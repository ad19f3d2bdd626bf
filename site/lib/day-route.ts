import type { Day } from '../../db/days.ts';
import { quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import type { Gallery } from '../gallery.ts';
import { isDate, longDate } from './dates.ts';
import { COPY_WIDTHS, readWidth, SHEET } from './pictures.ts';
import { fileResponse } from './responses.ts';

/** Answers /day/NAME: with the published image or a copy of it, or the day that its page should show. */
export async function answerDay(
  name: string,
  request: Request,
  gallery: Gallery,
): Promise<Response | Day> {
  const url = new URL(request.url);
  const [, date, ending] = /^(.*?)(?:\.(png|webp|jpg))?$/s.exec(name) ?? [];
  if (!isDate(date)) {
    throw new NoSuchMapError(`${quote(date)} is not a date. Today is /day/${gallery.today()}.`);
  }
  const day = gallery.days.get(date);
  if (!day) {
    const reason = date >= gallery.today() ? 'has not been drawn yet' : 'is not in the archive';
    throw new NoSuchMapError(`The map for ${longDate(date)} ${reason}.`);
  }

  if (!ending) return day;
  if (ending === 'png') {
    readWidth(url, [SHEET.width]);
    return fileResponse(request, await gallery.publishedImage(day), 'image/png');
  }
  const format = ending === 'jpg' ? 'jpeg' : 'webp';
  const copy = await gallery.publishedCopy(day, format, readWidth(url, COPY_WIDTHS));
  return fileResponse(request, copy, `image/${format}`);
}
