// Writes src/generated/, which git ignores: the fonts that styles import, as outlines; and the lists
// of kinds and styles, which Node loads all at once and a page loads one by one.
import {
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';

const LISTS = [
  { name: 'GENERATORS', files: 'kinds/*/index.ts', exported: 'generator', isLazyOnly: true },
  { name: 'COMPOSERS', files: 'kinds/*/scene/index.ts', exported: 'composer' },
  { name: 'TECHNIQUES', files: 'styles/*/index.ts', exported: 'style' },
];

function write(file: string, text: string): void {
  const path = `src/generated/${file}`;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export default async function generateModules(): Promise<void> {
  const [eager, lazy]: string[][] = [[], []];
  for (const { name, files, exported, isLazyOnly } of LISTS) {
    const modules = globSync(files, { cwd: 'src' })
      .sort()
      .map((file) => file.split(/[\\/]/))
      .map((parts, index) => ({
        key: parts[1],
        path: `../${parts.join('/')}`,
        local: exported + index,
      }));
    const listed = (valueOf: (module: (typeof modules)[number]) => string): string =>
      `export const ${name} = {\n${modules.map((module) => `  '${module.key}': ${valueOf(module)},\n`).join('')}};`;
    lazy.push(listed(({ path }) => `async () => (await import('${path}')).${exported}`));
    if (isLazyOnly) continue;
    eager.push(
      ...modules.map(({ local, path }) => `import { ${exported} as ${local} } from '${path}';`),
      listed(({ local }) => local),
    );
  }
  write('eager.ts', `${eager.join('\n')}\n`);
  write('lazy.ts', `${lazy.join('\n')}\n`);

  const sources = globSync('src/styles/**/*.ts').map((file) => readFileSync(file, 'utf8'));
  const fonts = new Set(
    sources
      .join()
      .match(/generated\/fonts\/[\w-]+/g)
      ?.map((path) => basename(path)),
  );
  for (const font of fonts) {
    const file = `src/generated/fonts/${font}.ts`;
    if (changedAt(file) > Math.max(changedAt('scripts/fonts.ts'), changedAt('package.json')))
      continue;
    rmSync(file, { force: true });
    write(`fonts/${font}.ts`, (await import('./fonts.ts')).fontModule(font));
  }
}
