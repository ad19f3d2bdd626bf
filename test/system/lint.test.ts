import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../support/processes.ts';

const eslint = new ESLint({ cwd: ROOT });
const importing = (path) => `export * from '${path}';\n`;

it.each([
  [
    'src/kinds/cave/scene/index.ts',
    importing('../../../styles/shared/colour.ts'),
    'no-restricted-paths',
  ],
  ['src/kinds/cave/index.ts', importing('../../scene/path.ts'), 'no-restricted-paths'],
  ['src/kinds/cave/build/hollow.ts', importing('../scene/floor.ts'), 'no-restricted-paths'],
  ['src/kinds/cave/index.ts', importing('../town/map.ts'), 'no-restricted-paths'],
  ['src/kinds/cave/index.ts', importing('node:fs'), 'no-restricted-imports'],
  ['src/scene/marks.ts', importing('../kinds/facts.ts'), 'no-restricted-paths'],
  ['src/scene/marks.ts', importing('../styles/facts.ts'), 'no-restricted-paths'],
  ['src/symbols/kit/walls.ts', importing('../../styles/ink/paints.ts'), 'no-restricted-paths'],
  ['src/styles/ink/index.ts', importing('../../kinds/reef/map.ts'), 'no-restricted-paths'],
  ['src/styles/ink/index.ts', importing('../night/moonlight.ts'), 'no-restricted-paths'],
  ['src/output/svg.ts', importing('../styles/facts.ts'), 'no-restricted-paths'],
  ['src/output/svg.ts', importing('sharp'), 'no-restricted-imports'],
  ['src/words/english.ts', importing('../kinds/reef/map.ts'), 'no-restricted-paths'],
  ['db/archive.ts', importing('../jobs/edition.ts'), 'no-restricted-paths'],
  ['src/geometry/point.ts', importing('./line.ts'), 'no-cycle'],
  ['src/symbols/kit/walls.ts', `export const red = '#ff0000';`, 'no-restricted-syntax'],
  ['jobs/edition.ts', `export default (map) => map.spec.kind === 'cave';`, 'no-restricted-syntax'],
  ['src/editor/rota.ts', `export default (style) => style !== 'ink';`, 'no-restricted-syntax'],
])('%s may not hold %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId?.split('/').at(-1))).toContain(rule);
});
