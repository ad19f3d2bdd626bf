import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { readEnvFile } from '../../cli/env-file.ts';
import { loadSettings, SETTING_NAMES } from '../../cli/settings.ts';
import { wallClock } from '../../jobs/calendar.ts';
import { InputError } from '../../src/errors.ts';
import { scaled } from '../support/effort.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/styles/facts.ts';
import { scratchFolder } from '../support/scratch.ts';

function envFile(content) {
  const file = join(scratchFolder(), '.env');
  if (content !== undefined) writeFileSync(file, content);
  return file;
}
const load = (environment, content) => loadSettings(environment, envFile(content));

describe('settings', () => {
  it('are not needed', () => {
    expect(load({})).toEqual({
      dataFolder: resolve('data'),
      schedule: { time: '09:00', timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone },
      title: 'Hinterland',
      kinds: KINDS,
      styles: STYLES,
      hemisphere: 'north',
      host: '127.0.0.1',
      port: 4321,
      postTimeoutMs: 30_000,
      networkValues: {},
      proxies: 0,
      workers: 2,
      cacheBytes: 64e6,
      log: 'text',
    });
  });

  it('are all in .env.example, which changes nothing when copied', () => {
    const example = readFileSync('.env.example', 'utf8');
    expect(example.match(/(?<=^# )[A-Z_]+(?==)/gm)).toEqual(SETTING_NAMES);
    expect(load({}, example)).toEqual(load({}));
  });

  it('may keep their quotes, as Docker leaves them', () => {
    const quoted = {
      PORT: '"80"',
      HINTERLAND_TIME: "'18:30' # late",
      HINTERLAND_DATA: '"/srv/my maps"',
    };
    expect(load({ ...quoted, HINTERLAND_TITLE: '"Here" be "dragons"', HOST: '""' })).toMatchObject({
      ...{ port: 80, schedule: { time: '18:30' }, dataFolder: '/srv/my maps' },
      ...{ title: '"Here" be "dragons"', host: '127.0.0.1' },
    });
  });

  it('fill variables into a path, unless something has that very name', () => {
    const dataOf = (path) => load({ ROOT: '/srv' }, `HINTERLAND_DATA=${path}`).dataFolder;
    expect(['$HOME/maps', '${ROOT}/maps', '%ROOT%/maps'].map(dataOf)).toEqual([
      join(homedir(), 'maps'),
      '/srv/maps',
      '/srv/maps',
    ]);
    expect(() => dataOf('$NOWHERE/maps')).toThrow(
      /HINTERLAND_DATA uses \$NOWHERE, which is not set/,
    );
    const literal = join(scratchFolder(), '$HOME');
    mkdirSync(literal);
    expect(dataOf(literal)).toBe(literal);
  });

  it('come from the environment before the file, unless empty', () => {
    const settings = load({ PORT: '1', HOST: ' ' }, 'PORT=2\nHOST=::1\nHINTERLAND_TITLE=');
    expect(settings).toMatchObject({ port: 1, host: '::1', title: 'Hinterland' });
  });

  it.each([
    ['HINTERLAND_TIME', '7:05', { schedule: { time: '07:05' } }],
    ['HINTERLAND_TIME', '12 am', { schedule: { time: '00:00' } }],
    ['HINTERLAND_TIME', '6.30PM', { schedule: { time: '18:30' } }],
    ['HINTERLAND_TIMEZONE', 'america/new york', { schedule: { timeZone: 'America/New_York' } }],
    ['HINTERLAND_URL', 'HTTPS://Maps.Example.org:8443/', { url: 'https://maps.example.org:8443' }],
    ['HINTERLAND_DATA', '~/maps', { dataFolder: join(homedir(), 'maps') }],
    ['HINTERLAND_POST_TIMEOUT', '90s', { postTimeoutMs: 90_000 }],
  ])('read %s=%s', (name, value, expected) => {
    expect(load({ [name]: value })).toMatchObject(expected);
  });

  it.each([
    ['HINTERLAND_TIME', '24:00'],
    ['HINTERLAND_TIME', '13pm'],
    ['HINTERLAND_TIMEZONE', 'Middle/Earth'],
    ['HINTERLAND_TIMEZONE', 'BST'],
    ['HINTERLAND_URL', 'atlas.example.org'],
    ['HINTERLAND_URL', 'https://example.org/maps'],
    ['HINTERLAND_URL', 'https://me:secret@example.org'],
    ['HOST', 'http://localhost'],
    ['PORT', '65536'],
    ['PORT', '80.5'],
    ['MASTODON_URL', '@maps@social.example.org'],
    ['MASTODON_TOKEN', 'two words'],
    ['BLUESKY_HANDLE', 'dailymaps'],
    ['DISCORD_WEBHOOK_URL', 'https://discord.com/channels/1/2'],
  ])('refuse %s=%s by name, without repeating the value', (name, value) => {
    expect(() => load({ [name]: value })).toThrow(`${name} must be `);
    expect(() => load({ [name]: value })).not.toThrow(value);
  });

  it.each([
    ['MASTODON_URL', 'social.example.org', 'https://social.example.org'],
    ['MASTODON_URL', 'https://social.example.org/@maps', 'https://social.example.org'],
    ['MASTODON_TOKEN', 'Bearer abc', 'abc'],
    ['BLUESKY_HANDLE', '\u202A@maps.bsky.social\u202C', 'maps.bsky.social'],
    ['BLUESKY_HANDLE', 'https://bsky.app/profile/maps.bsky.social', 'maps.bsky.social'],
  ])('read %s=%s as it was pasted', (name, value, expected) => {
    expect(load({ [name]: value }).networkValues).toEqual({ [name]: expected });
  });

  it('of a network get a warning if misspelt in the file, but not in the environment', () => {
    const warn = vi.spyOn(console, 'error').mockReturnValue();
    load({ DISCORD_TOKEN: 'a' }, 'DISCORD_WEBHOOK_URI=a');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('mean "DISCORD_WEBHOOK_URL"')]]);
    warn.mockRestore();
  });

  it('take lists in any order, case and spacing, and refuse a stranger', () => {
    const given = {
      HINTERLAND_KINDS: 'Towns, cave;cave',
      HINTERLAND_STYLES: 'night ink',
      HINTERLAND_HEMISPHERE: 'Southern',
    };
    expect(load(given)).toMatchObject({
      kinds: ['cave', 'town'],
      styles: ['ink', 'night'],
      hemisphere: 'south',
    });
    for (const list of ['cave,city', ',']) {
      expect(() => load({ HINTERLAND_KINDS: list })).toThrow(
        /^HINTERLAND_KINDS must be one or more of wilds, /,
      );
    }
  });

  it('that are misspelt get a warning', () => {
    const warn = vi.spyOn(console, 'error').mockReturnValue();
    load({}, 'HINTERLAND_TIMZONE=UTC');
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('did you mean "HINTERLAND_TIMEZONE"')],
    ]);
    warn.mockRestore();
  });
});

describe('a .env file', () => {
  const text = 'HINTERLAND_TITLE=Café maps\n# A comment\n\nPORT=80\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16', utf16(`\uFEFF${text}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
    ['unmarked UTF-16', utf16(text)],
    ['quotes and comments', `export HINTERLAND_TITLE="Café maps" # ours\n\tport = 80 # http`],
    ['curly quotes', `HINTERLAND_TITLE=“Café maps”\nPORT='80'`],
  ])('reads the same with %s', (_, content) => {
    expect(readEnvFile(envFile(content))).toEqual({ HINTERLAND_TITLE: 'Café maps', PORT: '80' });
  });

  it('keeps backslashes, and a # that begins no comment', () => {
    const file = envFile('A="C:\\new\\maps"\nB=pass#word\nC="Map #1"');
    expect(readEnvFile(file)).toEqual({ A: 'C:\\new\\maps', B: 'pass#word', C: 'Map #1' });
  });

  it.each([
    ['A=1\nPORT: 80', /\.env:2: expected NAME=value/],
    ['A="open\nB=2', /\.env:1: the value of A opens with a quotation mark/],
    [Buffer.from('A=1\nB=Café', 'latin1'), /\.env:2:6: .*save it as UTF-8/],
  ])('names the line of the mistake in %j', (content, message) => {
    expect(() => readEnvFile(envFile(content))).toThrow(message);
  });

  it('may be a folder, which holds no settings', () => {
    const folder = envFile();
    mkdirSync(folder);
    expect(readEnvFile(folder)).toEqual({});
  });
});

describe('whatever is written', () => {
  const pieces = fc.constantFrom(
    ...['0', '9', '23', ':', '59', 'pm', '-', '.', ',', ' ', '#', '"', "'", '=', '\\', '\0', '\n'],
    ...['https://', 'maps.example', '/', '@', '[::1]', 'Europe/', 'UTC', 'cave', 'ink', '1e9'],
  );
  const values = fc.oneof(
    fc.array(pieces, { maxLength: 4 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
  );
  const assignments = fc.tuple(fc.constantFrom(...SETTING_NAMES), values);

  it.each([
    ['in the environment', (file, [name, value]) => loadSettings({ [name]: value }, file)],
    [
      'in .env',
      (file, [name, value]) => {
        writeFileSync(file, `${name}=${value}`);
        return loadSettings({}, file);
      },
    ],
  ])('%s gives usable settings, or a refusal that says where', async (_, loadWith) => {
    const file = envFile();
    const outcomes = new Set();
    await fc.assert(
      fc.property(assignments, (assignment) => {
        let settings;
        try {
          settings = loadWith(file, assignment);
        } catch (error) {
          outcomes.add('refused');
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(new RegExp(`^(${assignment[0]} must be |${file})`));
          return;
        }
        outcomes.add('read');
        const { schedule, port, workers, kinds, postTimeoutMs, url } = settings;
        expect(schedule.time).toMatch(/^([01]\d|2[0-3]):[0-5]\d$/);
        expect(wallClock(new Date(0), schedule.timeZone).date).toMatch(/^19(69|70)-/);
        expect(Number.isInteger(port) && port >= 0 && port < 65_536).toBe(true);
        expect(Math.min(workers, kinds.length, postTimeoutMs)).toBeGreaterThan(0);
        expect(url && new URL(url).origin).toBe(url);
      }),
      { seed: 1, numRuns: scaled(1500) },
    );
    expect(outcomes.size).toBe(2);
  });
});
