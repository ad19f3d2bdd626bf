import { expect, it } from 'vitest';
import sealed from './sealed/tables.json' with { type: 'json' };
import { copyCounter, loadValues } from './tables.ts';

it('still has every sealed table, wherever it is and whatever it is called', async () => {
  const copiesOf = copyCounter((await loadValues()).map(({ value }) => value));
  const lost = sealed.filter((table) => copiesOf(table) < table.copies);
  expect(lost.map(({ begins, from }) => `"${begins}…" (${from}) is edited or gone`)).toEqual([]);
});
