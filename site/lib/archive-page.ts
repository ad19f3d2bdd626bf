import type { Filter } from '../../db/day-index.ts';
import type { FoundDay } from '../../db/days.ts';
import { InputError } from '../../src/errors.ts';
import { choose, quote } from '../../src/spec/choice.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import type { Gallery } from '../gallery.ts';
import { withQuery } from './addresses.ts';
import { isDate } from './dates.ts';

export const DAYS_PER_PAGE = 24;

export interface ArchivePage {
  path: string;
  filter: Filter;
  isFiltered: boolean;
  days: FoundDay[];
  /** The remix form, filled in from the filter. */
  drawOne: string;
  newer?: string;
  older?: string;
}

/** Pages are found by date and not by number, so that a link keeps its maps and needs no counting. */
export function archivePage(query: URLSearchParams, { days }: Gallery): ArchivePage {
  const [before, kind, biome, words] = ['before', 'kind', 'biome', 'q'].map(
    (name) => query.get(name)?.trim() || undefined,
  );
  if (before && !isDate(before)) {
    throw new InputError(`${quote(before)} is not a date, which is written like 2026-12-21.`);
  }
  const filter = {
    words,
    kind: kind && choose('kind', kind, KINDS),
    biome: biome && choose('biome', biome, TRAITS.biome),
  };
  const pathOf = (date?: string): string =>
    withQuery('/archive', { q: words, kind: filter.kind, biome: filter.biome, before: date });

  const found = days.find(filter, { before }, DAYS_PER_PAGE + 1);
  const shown = found.slice(0, DAYS_PER_PAGE);
  const after = shown[0]?.date ?? '0000-00-00';
  const newer = before ? days.find(filter, { after }, DAYS_PER_PAGE + 1) : [];
  return {
    path: pathOf(before),
    filter,
    isFiltered: Object.values(filter).some(Boolean),
    days: shown,
    drawOne: withQuery('/remix', { seed: words, kind: filter.kind, biome: filter.biome }),
    newer: newer.length > 0 ? pathOf(newer[DAYS_PER_PAGE]?.date) : undefined,
    older: found.length > DAYS_PER_PAGE ? pathOf(shown[DAYS_PER_PAGE - 1].date) : undefined,
  };
}
