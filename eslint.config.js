const js = require('@eslint/js');
const globals = require('globals');
const ts = require('typescript-eslint');

/** The layers that stand side by side on the others. */
const TOP = ['dom', 'transformers', 'morph', 'boolean'];

/** Each layer of `src/`, with the layers above it, which it may not import. */
const ABOVE = {
  text: [],
  image: [],
  curve: ['path', 'pipeline', 'toolkit', ...TOP],
  path: ['pipeline', 'toolkit', ...TOP],
  pipeline: ['toolkit', ...TOP],
  toolkit: ['pipeline', ...TOP],
  ...Object.fromEntries(TOP.map((layer) => [layer, TOP.filter((other) => other !== layer)])),
};

/** A document is reached through an element, so that importing on a server needs nothing. */
const PAGE_GLOBALS = [
  'window',
  'document',
  'self',
  'navigator',
  'getComputedStyle',
  'requestAnimationFrame',
  'matchMedia',
  'Element',
  'SVGElement',
  'DOMMatrix',
  'XMLSerializer',
];

module.exports = ts.config(
  { ignores: ['build', 'dist', 'coverage', 'fidelity-report', 'examples/playground/bundle.js'] },
  // The declarations of past releases are kept as they were built.
  { ignores: ['test/compat/*/types'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, Warp: 'readonly' } },
  },
  { files: ['examples/*.js'], languageOptions: { sourceType: 'script' } },
  { files: ['**/*.ts'], extends: [ts.configs.strict] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-globals': ['error', ...PAGE_GLOBALS],
      'no-sequences': 'error',
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
    },
  },
  {
    files: ['examples/playground/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // It is written against the public API alone.
      'no-restricted-imports': ['error', { patterns: ['**/src/**', '**/dist/**'] }],
    },
  },
  Object.entries(ABOVE).map(([layer, above]) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            '../text',
            '../image',
            '../warp',
            '../warp-path',
            '../index',
            ...above.map((name) => `../${name}`),
          ],
        },
      ],
    },
  })),
  // Chai's assertions, such as `to.be.true`, are expressions.
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
