import type { Filter } from '../../db/day-index.ts';
import type { FoundDay } from '../../db/days.ts';
import { InputError } from '../../src/errors.ts';
import { choose, quote } from '../../src/spec/choice.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { dateIn } from '../../src/text/dates.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import type { Gallery } from '../gallery.ts';
import { withQuery } from './addresses.ts';
import { longDate } from './dates.ts';

export const DAYS_PER_PAGE = 24;

export interface ArchivePage {
  path: string;
  filter: Filter;
  isFiltered: boolean;
  days: FoundDay[];
  /** Why the page is empty, if the maps that were asked for are all newer. */
  noneSoOld?: string;
  /** The remix form, filled in from the filter. */
  drawOne: string;
  newer?: string;
  older?: string;
}

/** Pages are found by date and not by number, so that a link keeps its maps and needs no counting. */
export function archivePage(query: URLSearchParams, { days }: Gallery): ArchivePage {
  const [written, kind, biome, words] = ['before', 'kind', 'biome', 'q'].map(
    (name) => query.get(name)?.trim() || undefined,
  );
  const before = written && dateIn(written);
  if (written && !before) {
    throw new InputError(`${quote(written)} is not a date, which is written like 2026-12-21.`);
  }
  const filter = {
    words,
    kind: kind && choose('kind', kind, KINDS),
    biome: biome && choose('biome', biome, TRAITS.biome),
  };
  const isFiltered = Object.values(filter).some(Boolean);
  const pathOf = (date?: string): string =>
    withQuery('/archive', { q: words, kind: filter.kind, biome: filter.biome, before: date });

  const found = days.find(filter, { before }, DAYS_PER_PAGE + 1);
  const shown = found.slice(0, DAYS_PER_PAGE);
  const after = shown[0]?.date ?? '0000-00-00';
  const newer = before ? days.find(filter, { after }, DAYS_PER_PAGE + 1) : [];
  return {
    path: pathOf(before),
    filter,
    isFiltered,
    days: shown,
    noneSoOld:
      before && shown.length === 0 && newer.length > 0
        ? `There are no maps${isFiltered ? ' like that' : ''} from before ${longDate(before)}. The oldest is from ${longDate(newer[0].date)}.`
        : undefined,
    drawOne: withQuery('/remix', { seed: words, kind: filter.kind, biome: filter.biome }),
    newer: newer.length > 0 ? pathOf(newer[DAYS_PER_PAGE]?.date) : undefined,
    older: found.length > DAYS_PER_PAGE ? pathOf(shown[DAYS_PER_PAGE - 1].date) : undefined,
  };
}
