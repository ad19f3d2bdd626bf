import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import imports from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const DRAWING = [
  'src/{draw,export,scene,symbols,styles,output}/**',
  'src/**/scene/**',
  'src/index.ts',
];
const INEXACT_MATH =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh pow exp expm1 log log2 log10 log1p hypot cbrt';
const SAME_MAP = 'A map must come out the same on every engine, for good.';

const foldersIn = (parent) =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
const KINDS = foldersIn('src/kinds');
const STYLES = foldersIn('src/styles').filter((name) => name !== 'shared');
const inSrc = (...names) => names.map((name) => `src/${name}`);
const KIND_FOLDERS = KINDS.map((kind) => `src/kinds/${kind}`);
const SHARED = inSrc(
  'spec',
  'planner',
  'themes',
  'missions',
  'words',
  'grid',
  'geometry',
  'random',
  'map',
  'editor',
);
const RENDERING = inSrc('output', 'draw', 'export');

/** The table in docs/architecture.md: files in `target` import nothing in `from`. */
const zones = [
  { target: 'src', from: ['db', 'jobs', 'site', 'cli'] },
  { target: 'db', from: ['jobs', 'site', 'cli'] },
  { target: 'jobs', from: ['site', 'cli'] },
  { target: 'site', from: ['jobs', 'cli'] },
  {
    target: [...SHARED, ...inSrc('underground', 'symbols', 'scene', 'styles'), ...RENDERING],
    from: KIND_FOLDERS,
  },
  {
    target: [...SHARED, ...inSrc('kinds', 'underground', 'symbols', 'scene', 'styles')],
    from: inSrc('draw', 'export', 'output/node'),
  },
  { target: [...SHARED, ...inSrc('kinds', 'underground', 'symbols', 'scene')], from: 'src/output' },
  { target: inSrc('kinds', 'underground', 'symbols', 'scene', 'output'), from: 'src/styles' },
  { target: SHARED, from: 'src/styles', except: ['facts.ts'] },
  { target: inSrc('scene', 'styles', 'output'), from: inSrc('kinds', 'underground', 'symbols') },
  // What a map is made by never depends on how it is drawn.
  {
    target: ['src/{kinds/*,underground}/*.ts', 'src/{kinds/*,underground}/!(scene)/**'],
    from: ['src/{scene,symbols}/**', 'src/**/scene/**'],
  },
  { target: SHARED, from: inSrc('scene', 'symbols') },
  // A kind may lead into another, and so know its plan.
  ...KIND_FOLDERS.flatMap((from) => ({
    target: KIND_FOLDERS.filter((other) => other !== from),
    from,
    except: ['plan.ts', 'legacy/v1/plan.ts'],
  })),
  ...STYLES.map((style) => ({
    target: [...STYLES, 'shared']
      .filter((other) => other !== style)
      .map((other) => `src/styles/${other}`),
    from: `src/styles/${style}`,
  })),
].map((zone) => ({ ...zone, message: 'See the table of imports in docs/architecture.md.' }));

const ASKING_BY_NAME = Object.entries({ kind: KINDS, style: STYLES }).flatMap(([thing, names]) => {
  const name = `/^(${names.join('|')})$/`;
  const asked = (side) => `:matches([${side}.name="${thing}"], [${side}.property.name="${thing}"])`;
  return [
    `BinaryExpression${asked('left')}[right.value=${name}]`,
    `SwitchStatement${asked('discriminant')} > SwitchCase[test.value=${name}]`,
  ].map((selector) => ({ selector, message: `Ask the ${thing}'s facts, not its name.` }));
});
const COLOURS = {
  selector: 'Literal[value=/^#[0-9a-f]{3,8}$/i]',
  message: 'A scene names materials. Colours belong to styles.',
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'data', '.astro', 'test/pds', 'src/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  {
    files: ['{src,db,jobs,site,cli,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':not(AwaitExpression) > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await fc.assert, or the test passes before its property has run.',
        },
      ],
    },
  },
  {
    files: ['{src,db,jobs,site,cli}/**'],
    plugins: { imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'imports/no-restricted-paths': ['error', { zones }],
      'imports/no-cycle': ['error', { ignoreExternal: true }],
      'no-restricted-syntax': ['error', ...ASKING_BY_NAME],
    },
  },
  {
    files: ['src/{scene,symbols}/**', 'src/**/scene/**'],
    rules: { 'no-restricted-syntax': ['error', ...ASKING_BY_NAME, COLOURS] },
  },
  forbid(['site/**'], {
    regex:
      '^(\\.\\./)+(db/|src/(draw/(?!squares\\.ts|colours/(cluster|limits))|export/(?!endings\\.ts)|kinds/|generate|index))',
    allowTypeImports: true,
    message: 'The site is bundled: reach the archive and the generators through locals.gallery.',
  }),
  {
    ...forbid(['src/**'], {
      regex: '^(node:|sharp$|@napi-rs/)',
      message: 'This also runs in a browser.',
    }),
    ignores: [
      'src/output/node/**',
      'src/export/**',
      'src/draw/{contact-sheet,colours/from-picture}.ts',
    ],
  },
  {
    files: ['src/**'],
    ignores: DRAWING,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'Intl', 'crypto', 'process', 'setTimeout'].map((name) => ({
          name,
          message: SAME_MAP,
        })),
      ],
      'no-restricted-properties': [
        'error',
        ...INEXACT_MATH.split(' ').map((property) => ({
          object: 'Math',
          property,
          message: SAME_MAP,
        })),
        ...['localeCompare', 'toLocaleString', 'toLocaleLowerCase', 'toLocaleUpperCase'].map(
          (property) => ({ property, message: SAME_MAP }),
        ),
      ],
      'no-restricted-syntax': [
        'error',
        ...ASKING_BY_NAME,
        { selector: '[operator="**"], [operator="**="]', message: SAME_MAP },
      ],
    },
  },
);
