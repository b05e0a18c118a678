const js = require('@eslint/js');
const { createNodeResolver, importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const ts = require('typescript-eslint');

/** The layers of `src/`, lowest first. Those in one row may not import each other. */
const LAYERS = [
  ['collections'],
  ['curve'],
  ['checks'],
  ['path-data'],
  ['contours'],
  ['pipeline', 'boolean'],
  ['transformers'],
  ['dom'],
  ['warp.ts', 'warp-path.ts', 'path', 'morph', 'text', 'image', 'appearance', 'handles'],
  ['index.ts'],
  ['script.ts'],
];
// `prepare.ts`, `element/` and `all.ts` are above them all: they join the entries, and may import any.

/** The layers of `src/dom/`, lowest first. The files directly in `dom/` are above them all. */
const DOM_LAYERS = [['read'], ['write'], ['style'], ['features'], ['live']];

/** Each of these folders is an entry of the package, so nothing outside it may import from it. */
const ENTRIES = ['path', 'boolean', 'morph', 'text', 'image', 'appearance', 'handles'];

/** Lets each layer of a folder import, from that folder, only itself and the layers below it. */
function layerZones(folder, layers) {
  return layers.flatMap((row, level) =>
    row.map((layer) => {
      const below = layers
        .slice(0, level)
        .flat()
        .filter((other) => !ENTRIES.includes(other));
      const allowed = [layer, ...below];
      return {
        target: `${folder}/${layer}`,
        from: folder,
        except: allowed,
        message: `Within ${folder}/, ${layer} may import only: ${allowed.join(', ')}.`,
      };
    }),
  );
}

/** A selector's pattern for any of the names. A `*` stands for any ending. */
const anyOf = (...names) => `/^(${names.join('|').replaceAll('*', '.*')})$/`;

const DOM_WRITE_METHODS = anyOf(
  'setAttribute*',
  'removeAttribute*',
  'toggleAttribute',
  'append',
  'appendChild',
  'prepend',
  'before',
  'after',
  'insertBefore',
  'insertAdjacent*',
  'replaceWith',
  'replaceChild*',
  'remove',
  'removeChild',
  'setProperty',
  'removeProperty',
  'insertRule',
  'deleteRule',
);

const DOM_WRITE_PROPERTIES = anyOf(
  'id',
  'textContent',
  'nodeValue',
  'innerHTML',
  'outerHTML',
  'cssText',
  'selectorText',
);

/** The code that changes a document. It is known by its names, since ESLint is given no types. */
const DOM_WRITES = [
  `CallExpression[callee.property.name=${DOM_WRITE_METHODS}]`,
  `CallExpression[callee.object.property.name='classList'][callee.property.name=${anyOf('add', 'toggle', 'replace')}]`,
  `AssignmentExpression[left.property.name=${DOM_WRITE_PROPERTIES}]`,
  `AssignmentExpression[left.object.property.name=${anyOf('style', 'dataset')}]`,
];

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
  { ignores: ['generated/*.js', 'reference'] },
  // The declarations of past releases are kept as they were built.
  { ignores: ['test/compat/*/types'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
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
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: __dirname,
          zones: [...layerZones('src', LAYERS), ...layerZones('src/dom', DOM_LAYERS)],
        },
      ],
      // The rules above pass over an import that they cannot resolve.
      'import-x/no-unresolved': ['error', { ignore: ['^[^.]'] }],
    },
  },
  {
    files: ['src/dom/**/*.ts', 'src/warp.ts'],
    // The files of `read/` that are named here build copies, which are in no page.
    ignores: ['src/dom/write/**', 'src/dom/read/{authored-clone,authored-view,parse-sheet}.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: DOM_WRITES.join(', '),
          message: 'Only src/dom/write/ may change the document.',
        },
      ],
    },
  },
  // Chai's assertions, such as `to.be.true`, are expressions.
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
