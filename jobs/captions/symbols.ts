import type { MapJson } from '../../src/generate.ts';
import { TRAIT_NAMES } from '../../src/spec/kinds.ts';
import { inProse, listed } from '../../src/words/english.ts';

const PLACES_LISTED = 3;
const dateFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

type Choices = (map: MapJson, date: string) => (string | undefined)[];

const named = (places: MapJson['places']): string[] => places.map(({ name }) => inProse(name));
const withRole = (map: MapJson, role: string): MapJson['places'] =>
  map.places.filter((place) => place.role === role);
const between = (map: MapJson): MapJson['places'] =>
  map.places.filter(({ role }) => role !== 'start' && role !== 'goal');

function trait(name: string): Choices {
  return ({ theme }) => {
    const value = (theme as Record<string, string | undefined>)[name];
    return [value === 'none' ? undefined : value?.replaceAll('-', ' ')];
  };
}

const SYMBOLS: Record<string, Choices> = {
  title: ({ title }) => [title],
  caption: ({ caption }) => [caption],
  kind: ({ spec }) => [spec.kind],
  seed: ({ spec }) => [spec.seed],
  date: (_, date) => [dateFormat.format(Date.parse(date))],
  start: (map) => named(withRole(map, 'start')),
  goal: (map) => named(withRole(map, 'goal')),
  place: (map) => named(between(map)),
  places: (map) => [listed(named(between(map).slice(0, PLACES_LISTED)))],
  ...Object.fromEntries(TRAIT_NAMES.map((name) => [name, trait(name)])),
};

export const MAP_SYMBOLS = Object.keys(SYMBOLS);

/** The texts that each symbol may stand for. A symbol has none if the map lacks such a thing. */
export function symbolsOf(map: MapJson, date: string): Map<string, string[]> {
  return new Map(
    Object.entries(SYMBOLS).map(([symbol, choices]) => [
      symbol,
      choices(map, date).filter((text): text is string => Boolean(text)),
    ]),
  );
}
