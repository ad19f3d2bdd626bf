import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { generateMap } from '../../src/generate.ts';
import { makeMap } from '../../src/kinds/make.ts';
import { FACTS, KINDS } from '../../src/spec/kinds.ts';
import { ROOT } from '../support/processes.ts';
import * as GENERATORS from '../../src/kinds/generators.ts';

/** Every file that is loaded with this one, as a path under src/. */
function loadedWith(entry) {
  const files = new Set([join(ROOT, 'src', entry)]);
  for (const file of files) {
    const imports = /^(?:import|export) (?!type )[^;]*?from '(\..*)'/gm;
    for (const [, path] of readFileSync(file, 'utf8').matchAll(imports))
      files.add(join(dirname(file), path));
  }
  return [...files].map((file) => relative(join(ROOT, 'src'), file));
}

it('loads no builder, words or planning library with a permalink', () => {
  const files = loadedWith('spec/permalink.ts');
  expect(files).toContain('kinds/cave/players.ts');
  expect(files.filter((file) => /\b(build|words|scene|planner|library|plan)\b/.test(file))).toEqual(
    [],
  );
});

it('gives each kind a place of its own in lists', () => {
  expect(new Set(KINDS.map((kind) => FACTS[kind].order)).size).toBe(KINDS.length);
});

it.each(KINDS)(
  'has a generator for each version of %s, which takes all that the last took',
  (kind) => {
    const { versions, site, editor } = FACTS[kind];
    expect(GENERATORS[kind].map((own) => [own.kind, own.version])).toEqual(
      versions.map((_, index) => [kind, index + 1]),
    );
    const options = versions.map(({ traits, parameters = {} }) => [
      ...Object.entries(traits).flatMap(([trait, values]) => [
        trait,
        ...values.map((value) => `${trait}=${value}`),
      ]),
      ...Object.keys(parameters),
    ]);
    const named = [
      ...site.shaping,
      ...Object.keys(site.plainWords),
      editor.feature,
      ...editor.looks,
    ];
    for (const [index, taken] of options.entries())
      expect(taken).toEqual(expect.arrayContaining(options[index - 1] ?? []));
    expect(options.at(-1)).toEqual(expect.arrayContaining(named));
  },
);

it.each(KINDS)('makes a %s from its own folder, with no other builder', async (kind) => {
  const files = [...loadedWith(`kinds/${kind}/index.ts`), ...loadedWith('kinds/make.ts')];
  const builders = files.flatMap(
    (file) => /^kinds\/(\w+)\/(build\/|index|words\/describe)/.exec(file)?.[1] ?? [],
  );
  expect(new Set(builders)).toEqual(new Set([kind]));

  const { generator } = await import(`../../src/kinds/${kind}/index.ts`);
  const options = { kind, seed: 'alone', size: 'small' };
  expect(makeMap(generator, options).map).toEqual(generateMap(options));
});
