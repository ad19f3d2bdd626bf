import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { lookOf } from '../../cli/look-options.ts';
import { hinterland } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

it('prints a permalink that has the picture’s colours', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  const create = { width: 8, height: 8, channels: 3, background: '#336699' };
  await sharp({ create }).toFile(join(folder, 'sky.png'));
  const run = (args) => hinterland(folder, ['generate', '--width', '200', ...args]).ended;
  const first = await run(
    '--seed a --size 40x40 --colours-from sky.png --hexes --bare --out one.png'.split(' '),
  );
  const link = first.stdout.split('\n')[1];
  expect(link).toBe('/map/wilds/v1/a?size=40x40&colours=336699');
  expect(first.stdout).toContain('are 10 pixels between their flat sides');
  await run([`${link}&grid=hex&bare=1`, '--out', 'other.png']);
  const [one, other] = ['one.png', 'other.png'].map((file) => readFileSync(join(folder, file)));
  expect(one.equals(other)).toBe(true);
});

it('writes the players’ file, at its width, from a link to that file', async () => {
  const folder = scratchFolder();
  const link = '/map/cave/v1/tell-tale.svg?size=small&amp;style=ink&amp;width=400&amp;players=1).';
  await hinterland(folder, ['generate', link]).ended;
  const svg = readFileSync(join(folder, 'tell-tale.svg'), 'utf8');
  expect(/<svg[^>]* width="(\d+)"/.exec(svg)[1]).toBe('400');
  expect(svg.includes('tell-tale')).toBe(false);
});

it.each([
  [['--grid', 'hex'], 'type --hexes'],
  [['/map/cave/v1/a.png?width=wide'], 'not "wide"'],
])('says what is wrong with generate %j', { tags: 'slow' }, async (args, message) => {
  const { code, stderr } = await hinterland(scratchFolder(), ['generate', ...args]).ended;
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
});

it('refuses a missing picture in one line, and writes nothing', async () => {
  const folder = scratchFolder();
  const { code, stderr } = await hinterland(folder, ['sheet', '--colours-from', 'lost.jpg']).ended;
  expect([code, stderr.trim().split('\n').length, readdirSync(folder)]).toEqual([1, 1, []]);
  expect(stderr).toContain('lost.jpg: there is no such file');
});

it('lets flags override a link’s look, and keeps the rest', async () => {
  const linked = { style: 'oil', colours: ['#000000'], grid: 'hex', bare: true };
  expect(await lookOf({}, 'reef', linked)).toEqual(linked);
  expect(await lookOf({ colors: 'fff,123', grid: true }, 'cave', linked)).toEqual({
    ...linked,
    colours: ['#112233', '#ffffff'],
    grid: true,
  });
});

it.each([
  [{ hexes: true }, /hexes are for a wilds, realm or reef map/],
  [{ colours: '123', coloursFrom: 'a.png' }, /not both/],
  [{ colours: '' }, /1 to 16, not 0/],
])('refuses %j for a cave', async (flags, message) => {
  await expect(lookOf(flags, 'cave')).rejects.toThrow(message);
});
