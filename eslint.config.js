import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const pure = [
  'src/{text,names,call-number,shelf,notation,house,records,decimal,descriptors,collection,fill,locales,api}/**',
  'src/*.ts',
];

export default ts.config(
  { ignores: ['.output', '.wxt', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['tests/systems/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**', 'entrypoints/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(Identifier, JSXIdentifier)[name=/^(innerHTML|dangerouslySetInnerHTML)$/]',
          message: 'Catalogue text stays text.',
        },
      ],
    },
  },
  {
    files: pure,
    rules: {
      'no-restricted-globals': [
        'error',
        ...'window document navigator fetch localStorage indexedDB DOMParser chrome browser process Date performance setTimeout'.split(
          ' ',
        ),
      ],
      'no-restricted-imports': [
        'error',
        {
          patterns: ['webextension-polyfill', 'wxt/*', 'preact*', 'node:*', '**/{ui,extension,systems}/**'],
        },
      ],
    },
  },
);
