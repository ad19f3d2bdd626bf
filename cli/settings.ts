import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import type { Schedule } from '../jobs/calendar.ts';
import { NETWORKS } from '../jobs/networks/index.ts';
import { readLanguage } from '../jobs/posting/fields.ts';
import { HEMISPHERES, type Hemisphere } from '../src/editor/rota.ts';
import { InputError } from '../src/errors.ts';
import { findChoice, findTyped } from '../src/spec/choice.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { STYLES, type Kind, type StyleName } from '../src/spec/types.ts';
import { readWholeNumber } from '../src/text/numbers.ts';
import { didYouMean } from '../src/text/suggest.ts';
import { readEnvFile, unquoted } from './env-file.ts';
import { readPath } from './paths.ts';
import { complain, LOG_FORMATS, type LogFormat } from './terminal.ts';

export interface Settings {
  dataFolder: string;
  /** The public address, with no slash at its end. */
  url?: string;
  schedule: Schedule;
  title: string;
  kinds: Kind[];
  styles: StyleName[];
  hemisphere: Hemisphere;
  themesFile?: string;
  host: string;
  port: number;
  /** How many proxies stand in front, whose forwarded addresses are believed. */
  proxies: number;
  workers: number;
  cacheBytes: number;
  log: LogFormat;
  captionsFile?: string;
  /** The language of posts, as a BCP 47 tag, if it is not English. */
  language?: string;
  postTimeoutMs: number;
  /** The networks' settings that were given, by name. Some are secrets. */
  networkValues: Record<string, string | undefined>;
}

const LONGEST_TIMEOUT_SECONDS = 600;
/** With two, slow work never holds up the rest, and a busy server stays under 1 GB. */
const USUAL_WORKERS = 2;
const NETWORK_FIELDS = NETWORKS.flatMap(({ settings }) => Object.entries(settings));
const NETWORK_PREFIX = new RegExp(
  `^(${NETWORKS.map(({ id }) => id).join('|')}|twitter|bsky)_`,
  'i',
);

/** A setting that `read` turns into its value, or refuses by giving undefined. */
function setting<T>(expected: string, read: (text: string) => T | undefined): z.ZodType<T, string> {
  return z.string().transform((text, context) => {
    const value = read(text);
    if (value !== undefined) return value;
    context.addIssue({ code: 'custom', message: expected });
    return z.NEVER;
  });
}

/** A list with commas or spaces, in any order and case. Unless it is given, it is all of them. */
function someOf<Name extends string>(
  names: readonly Name[],
): z.ZodType<Name[], string | undefined> {
  return setting(`one or more of ${names.join(', ')}, separated by commas`, (text) => {
    const words = text.toLowerCase().match(/[^\s,;]+/g) ?? [];
    const chosen = words.map((word) => findTyped(word, names));
    if (chosen.length === 0 || chosen.includes(undefined)) return undefined;
    return names.filter((name) => chosen.includes(name));
  }).default([...names]);
}

const schema = z.object({
  HINTERLAND_DATA: z.string().default('data'),
  HINTERLAND_URL: setting(
    'an address such as https://maps.example.org, with no path, query or password',
    readOrigin,
  ).optional(),
  HINTERLAND_TIME: setting('a time such as 09:00 or 18:30', readTime).default('09:00'),
  HINTERLAND_TIMEZONE: setting(
    'the name of a time zone, such as Europe/Lisbon or UTC',
    readTimeZone,
  ).default(systemTimeZone),
  HINTERLAND_TITLE: z.string().default('Hinterland'),
  HINTERLAND_KINDS: someOf(KINDS),
  HINTERLAND_STYLES: someOf(STYLES),
  HINTERLAND_HEMISPHERE: setting('north or south', (text) =>
    findChoice(text.replace(/ern$/i, ''), HEMISPHERES),
  ).default('north'),
  HINTERLAND_THEMES: z.string().optional(),
  HOST: setting('a host name or an IP address, such as 127.0.0.1', readHost).default('127.0.0.1'),
  PORT: setting('a number from 0 to 65535', wholeNumberIn(0, 65_535)).default(4321),
  HINTERLAND_TRUST_PROXY: setting(
    'the number of proxies in front of the gallery, such as 1',
    readProxies,
  ).default(0),
  HINTERLAND_WORKERS: setting('a number from 1 to 64', wholeNumberIn(1, 64)).default(USUAL_WORKERS),
  HINTERLAND_CACHE_MB: setting(
    'a number of megabytes, from 0 to 100000',
    wholeNumberIn(0, 100_000),
  ).default(64),
  HINTERLAND_LOG: setting('text or json', (text) => findChoice(text, LOG_FORMATS)).optional(),
  HINTERLAND_CAPTIONS: z.string().optional(),
  HINTERLAND_LANGUAGE: setting('a language tag such as en or pt-BR', readLanguage).optional(),
  HINTERLAND_POST_TIMEOUT: setting(
    `a number of seconds, up to ${LONGEST_TIMEOUT_SECONDS}`,
    readSeconds,
  ).default(30),
  ...Object.fromEntries(
    NETWORK_FIELDS.map(([name, { expected, read }]) => [name, setting(expected, read).optional()]),
  ),
});

export const SETTING_NAMES = Object.keys(schema.shape);

/** Reads and checks the settings. The environment comes before the file; an empty value is unset. */
export function loadSettings(environment = process.env, envFile = '.env'): Settings {
  const written = withValues(readEnvFile(envFile));
  const inherited = withValues(environment);
  const plain = Object.entries(inherited).map(([name, value]) => [name, unquoted(value)]);
  const given = { ...written, ...withValues(Object.fromEntries(plain)) };
  const pathOf = (name: string): string | undefined =>
    given[name] &&
    readPath(name, given[name] === written[name] ? given[name] : inherited[name], given);
  // The environment may hold other programs' settings for the same networks.
  const isOurs = (name: string): boolean =>
    name.startsWith('HINTERLAND_') || (name in written && NETWORK_PREFIX.test(name));
  warnOfMisspellings(Object.keys(given).filter(isOurs));

  const result = schema.safeParse(given);
  if (!result.success) {
    // No value is repeated back, since a secret may have been pasted in the wrong place.
    const mistakes = result.error.issues.map(
      ({ path, message }) => `${String(path[0])} must be ${message}.`,
    );
    throw new InputError(mistakes.join(' '));
  }
  const { data } = result;
  return {
    dataFolder: pathOf('HINTERLAND_DATA') ?? resolve(data.HINTERLAND_DATA),
    url: data.HINTERLAND_URL,
    schedule: { time: data.HINTERLAND_TIME, timeZone: data.HINTERLAND_TIMEZONE },
    title: data.HINTERLAND_TITLE,
    kinds: data.HINTERLAND_KINDS,
    styles: data.HINTERLAND_STYLES,
    hemisphere: data.HINTERLAND_HEMISPHERE,
    themesFile: pathOf('HINTERLAND_THEMES'),
    host: data.HOST,
    port: data.PORT,
    proxies: data.HINTERLAND_TRUST_PROXY,
    workers: data.HINTERLAND_WORKERS,
    cacheBytes: data.HINTERLAND_CACHE_MB * 1e6,
    log:
      data.HINTERLAND_LOG ??
      (given.NODE_ENV === 'production' && !process.stdout.isTTY ? 'json' : 'text'),
    captionsFile: pathOf('HINTERLAND_CAPTIONS'),
    language: data.HINTERLAND_LANGUAGE,
    postTimeoutMs: data.HINTERLAND_POST_TIMEOUT * 1000,
    networkValues: Object.fromEntries(
      NETWORK_FIELDS.map(([name]) => [name, Reflect.get(data, name) as string | undefined]),
    ),
  };
}

function readSeconds(text: string): number | undefined {
  const seconds = Number(/^(\d+(?:\.\d+)?)\s*s?$/i.exec(text)?.[1]);
  return seconds > 0 && seconds <= LONGEST_TIMEOUT_SECONDS ? seconds : undefined;
}

function withValues(variables: Record<string, string | undefined>): Record<string, string> {
  const entries = Object.entries(variables).map(([name, value]) => [name, value?.trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

function warnOfMisspellings(names: string[]): void {
  for (const name of names) {
    if (!SETTING_NAMES.includes(name)) {
      complain(
        `${name} is ignored, as it is not a setting${didYouMean(name, SETTING_NAMES) || '.'}`,
      );
    }
  }
}

function readOrigin(text: string): string | undefined {
  const url = URL.parse(text);
  const isBare = url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
  return isBare ? url.origin : undefined;
}

/** Also takes 9:00, 9.00, 09:00:00 and 9 pm. */
function readTime(text: string): string | undefined {
  const match = /^(\d\d?)(?:[:.]([0-5]\d)(?::00)?)?\s*(?:([ap])\.?m\.?)?$/i.exec(text);
  if (!match) return undefined;
  const [, hours, minutes = '00', half] = match;
  let hour = Number(hours);
  if (half ? hour < 1 || hour > 12 : hour > 23) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

function readTimeZone(text: string): string | undefined {
  // Intl takes abbreviations, and reads BST as Bangladesh's time.
  if (!text.includes('/') && !/^(UTC|GMT)$/i.test(text)) return undefined;
  try {
    const timeZone = text.replaceAll(' ', '_');
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function systemTimeZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}

function readHost(text: string): string | undefined {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  return isIP(host) || /^[\w.-]+$/.test(host) ? host : undefined;
}

function wholeNumberIn(least: number, most: number): (text: string) => number | undefined {
  return (text) => {
    const value = readWholeNumber(text);
    return value >= least && value <= most ? value : undefined;
  };
}

function readProxies(text: string): number | undefined {
  if (/^(true|yes|on)$/i.test(text)) return 1;
  return /^(false|no|off)$/i.test(text) ? 0 : wholeNumberIn(0, 9)(text);
}
