import type { Archive } from '../../db/archive.ts';
import type { Pin } from '../../db/pins.ts';
import { MEMORY_DAYS, type Remembered } from '../../src/editor/novelty.ts';
import type { DayRequest } from '../../src/editor/own-themes.ts';
import { Rota, seasonIn } from '../../src/editor/rota.ts';
import { Random } from '../../src/random/random.ts';
import type { Kind, StyleName } from '../../src/spec/types.ts';
import { DEFAULT_STYLE } from '../../src/styles/facts.ts';
import { addDays, dayNumber } from '../calendar.ts';
import type { Policy } from './policy.ts';

const rotas = new Map<string, Rota>();

/** The kind, climate, season and style that a date should have. */
export function requestFor(
  archive: Archive,
  policy: Policy,
  date: string,
): DayRequest & { style: StyleName } {
  const rota = rotaOf(archive.installation.salt, policy);
  const day = dayNumber(date);
  const [before, after] = kindsBeside(archive, date);
  // An installation's first sight of itself should be the usual style.
  const opensPainted = !archive.days.firstDate() && policy.styles.includes(DEFAULT_STYLE);
  return {
    ...rota.slotBetween(day, before, after),
    season: seasonIn(Number(date.slice(5, 7)), policy.hemisphere),
    style: opensPainted ? DEFAULT_STYLE : rota.styleOn(day),
  };
}

/** The kinds of the days before and after, where those are published or pinned. */
export function kindsBeside({ days, pins }: Archive, date: string): (Kind | undefined)[] {
  return [-1, 1]
    .map((step) => addDays(date, step))
    .map((other) => (days.get(other) ?? pins.get(other))?.spec.kind);
}

/** The maps nearest a date. Later ones count too, as missed days are filled newest first. */
export function memoryOf({ days, pins }: Archive, date: string): (Pin & Remembered)[] {
  return [...days.before(date, MEMORY_DAYS), ...days.after(date, MEMORY_DAYS), ...pins.waiting()]
    .map((map) => ({ ...map, daysAway: Math.abs(dayNumber(map.date) - dayNumber(date)) }))
    .filter(({ daysAway }) => daysAway <= MEMORY_DAYS)
    .sort((a, b) => a.daysAway - b.daysAway)
    .slice(0, MEMORY_DAYS);
}

function rotaOf(salt: string, { kinds, styles }: Policy): Rota {
  const key = [salt, kinds, styles].join();
  const rota = rotas.get(key) ?? new Rota(kinds, styles, new Random(salt).fork('rota'));
  rotas.set(key, rota);
  return rota;
}
