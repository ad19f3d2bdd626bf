import type { Day } from '../../db/days.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { Gallery } from '../gallery.ts';
import { dayPicture, SHEET } from './pictures.ts';

export const DAYS_IN_FEED = 30;

/** What every feed says of a day. Each address is absolute. */
export interface Entry {
  id: string;
  url: string;
  title: string;
  caption: string;
  alt: string;
  html: string;
  published: Date;
  /** A JPEG, for showing. */
  preview: string;
  /** The PNG that was published. */
  full: { url: string; bytes: number };
}

export function entryOf(day: Day, gallery: Gallery): Entry {
  const { origin } = gallery;
  const picture = dayPicture(day);
  const [title, caption, alt] = [day.title, day.caption, day.alt].map(printable);
  const preview = origin + picture.preview;
  const permalink = origin + permalinkOf(day.spec, day.style);
  const size = `width="${SHEET.width}" height="${SHEET.height}"`;
  return {
    id: gallery.idFor(day.date),
    url: `${origin}/day/${day.date}`,
    title,
    caption,
    alt,
    html: [
      `<p><img src="${escapeHtml(preview)}" alt="${escapeHtml(alt)}" ${size}></p>`,
      `<p>${escapeHtml(caption)}</p>`,
      `<p><a href="${escapeHtml(permalink)}">Permalink</a></p>`,
    ].join(''),
    // A day that was filled in afterwards keeps its place among the others.
    published: new Date(Math.min(day.madeAt, gallery.dueAt(day.date))),
    preview,
    full: { url: origin + picture.full, bytes: gallery.imageBytes(day.date) },
  };
}

/** Leaves out the characters that XML has no way to write. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
