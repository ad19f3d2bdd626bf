import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { planCommand } from '../../cli/plan.ts';
import { action, fixture, fixturePath } from './support.ts';

const folder = mkdtempSync(join(tmpdir(), 'plan-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function plan(...args) {
  const write = vi.spyOn(process.stdout, 'write').mockImplementation(() => true);
  try {
    await planCommand()
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .parseAsync(args, { from: 'user' });
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

test('tallies the built-in library as JSON', async () => {
  const tally = JSON.parse(await plan('--count', '500', '--json'));
  expect(tally).toMatchObject({ runs: 500, solved: 500, unusedActions: [] });
  expect(tally.facts['_Ground(GroundSnow)']).toBeCloseTo(0.17, 1);
});

test('the printed library plans as the built-in one does, also in UTF-16', async () => {
  const copy = save('copy.txt', Buffer.from(await plan('--print-library'), 'utf16le'));
  expect(await plan(copy, '--count', '30')).toBe(await plan('--count', '30'));
  expect(await plan('--count', '30', '--seed', 'other')).not.toBe(await plan('--count', '30'));
});

test('prints a table for a library in several files, with its unused actions', async () => {
  const extra = save(
    'extra.txt',
    `<<action>>${action('Never()', '{NOT}_Charted()', '_Port(Jetty)')}`,
  );
  const table = await plan(fixturePath('isles'), extra, '--count', '40');
  expect(table).toMatch(/^_Charted\(\) +100\.0% {2}█+$/m);
  expect(table).toContain('Solved 40 of 40 runs.\n\nUnused actions: Never\n');
});

test('fails with the unmet goal when no run solves', async () => {
  const stuck = save(
    'stuck.txt',
    fixture('isles').replace('Effect = _Charted()', 'Effect = _Tree(TreePine)'),
  );
  await expect(plan(stuck)).rejects.toThrow(
    /^no plan exists; unmet goal: _Shore\(Layer\/Shores\)$/,
  );
});

test.each([
  [['--count', '0'], 'Give a whole number'],
  [['--count', '1.5'], 'Give a whole number'],
  [[join(folder, 'missing.txt')], 'missing.txt: there is no such file'],
  [[folder], 'this is a folder'],
  [[save('huge.txt', ' '.repeat(3_000_000))], 'over the limit of 500000 characters'],
  [[fixturePath('isles'), save('slip.txt', '\n <<stat>>')], 'slip.txt:2:2: '],
])('refuses bad input (%#)', async (args, message) => {
  await expect(plan(...args)).rejects.toThrow(message);
});
