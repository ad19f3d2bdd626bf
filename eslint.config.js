import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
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

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports run one way: see docs/architecture.md.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const aboveSrc = folders('db', 'jobs', 'site', 'cli');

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
  forbid(['db/**'], folders('jobs', 'site', 'cli')),
  forbid(['jobs/**'], folders('site', 'cli')),
  forbid(['site/**'], folders('jobs', 'cli'), {
    regex:
      '^(\\.\\./)+(db/|src/(draw/(?!squares\\.ts)|export/(?!endings\\.ts)|kinds/|generate|index))',
    allowTypeImports: true,
    message: 'The site is bundled: reach the archive and the generators through locals.gallery.',
  }),
  forbid(DRAWING, aboveSrc, folders('planner')),
  {
    ...forbid(['src/**'], aboveSrc, folders('draw', 'export'), {
      regex: '^(node:|sharp$)',
      message: 'Generation also runs in a browser.',
    }),
    ignores: DRAWING,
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
        { selector: '[operator="**"], [operator="**="]', message: SAME_MAP },
      ],
    },
  },
);
