import type { Day } from '../../db/days.ts';
import { findChoice, quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { dateIn } from '../../src/text/dates.ts';
import type { Gallery } from '../gallery.ts';
import { longDate } from './dates.ts';
import { monthPath } from './month-page.ts';
import { whenDue } from './next-map.ts';
import { COPY_WIDTHS, readWidth, SHEET } from './pictures.ts';
import { fileResponse, redirect } from './responses.ts';

/** Today's map, or the latest until that is due. A wrong clock may have left others in the future. */
export function currentDay({ days, today }: Gallery): Day | undefined {
  return days.get(today()) ?? days.before(today(), 1).at(0) ?? days.latest(1).at(0);
}

/** Answers /day/NAME: with the published image or a copy of it, or the day that its page should show. */
export async function answerDay(
  name: string,
  request: Request,
  gallery: Gallery,
): Promise<Response | Day> {
  const url = new URL(request.url);
  const [, written, ending] = /^(.*?)(?:\.(png|webp|jpe?g))?$/is.exec(name) ?? [];
  const rest = (ending ? `.${ending.toLowerCase().replace('jpeg', 'jpg')}` : '') + url.search;
  const date = dateIn(written);
  if (!date) return elsewhere(written, rest, gallery);
  if (name + url.search !== date + rest) return redirect(`/day/${date}${rest}`, 301);

  const day = gallery.days.get(date);
  if (!day) {
    throw new NoSuchMapError(
      date >= gallery.today()
        ? `That map has not been drawn yet. It comes on ${whenDue(date, gallery)}.`
        : `The map for ${longDate(date)} is not in the archive.`,
    );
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

/** What is not a date may still be a day in words, a month or a year. */
function elsewhere(written: string, rest: string, gallery: Gallery): Response {
  const word = findChoice(written || 'today', ['today', 'latest', 'yesterday']);
  if (word) {
    const day =
      word === 'yesterday' ? gallery.days.before(gallery.today(), 1)[0] : currentDay(gallery);
    return redirect(day ? `/day/${day.date}${rest}` : '/', 302);
  }
  const month = dateIn(`${written}-1`);
  if (month) return redirect(monthPath(month), 301);
  if (/^\d{4}$/.test(written)) return redirect(`/archive/${written}`, 301);
  throw new NoSuchMapError(
    `${quote(written)} is not a date, which is written year first. The latest map is at /day/today.`,
  );
}
