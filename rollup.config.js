const { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const terser = require('@rollup/plugin-terser');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');
const { manifestOf, MANIFEST_SOURCE } = require('./scripts/manifest.cjs');

/** The entries besides the main one: `warpline/<name>`, and `Warp.<name>` by script tag. */
const ADD_ONS = {
  path: { entry: 'path/index' },
  morph: { entry: 'morph/index' },
  text: { entry: 'text/index' },
  image: { entry: 'image/index' },
  appearance: { entry: 'appearance/index' },
  handles: { entry: 'handles/index' },
  boolean: {
    entry: 'boolean/index',
    held: 'clipper2-ts',
  },
};

/**
 * Under `require` and as a script the module is the class itself. This turns the export lists of
 * the ES declarations into a namespace on that class.
 */
const exportTheClass = {
  name: 'export-the-class',
  renderChunk(code) {
    const lists = /^export (type )?\{.*\};$/gm;
    const members = code.match(lists).join('\n  ');
    const namespace = `declare namespace Warp {\n  ${members}\n}`;
    return `${code.replace(lists, '')}${namespace}\nexport = Warp;\nexport as namespace Warp;\n`;
  },
};

/** As a script, the class takes over the add-ons that were loaded before it. */
const keepAddOns = {
  name: 'keep-add-ons',
  renderChunk(code) {
    const assignment = 'global.Warp = factory()';
    if (!code.includes(assignment)) this.error('The UMD wrapper has changed');
    const earlier = `global.Warp?.[Symbol.for('warpline.addOns')]`;
    const merged = `global.Warp = Object.assign(factory(), ${earlier})`;
    // Only the wrapper changes, so the source map still holds.
    return { code: code.replace(assignment, merged), map: null };
  },
};

/** Puts an add-on's exports on `Warp`, and on a list that a later `warp.js` reads. */
const register = (name) => ({
  name: 'register',
  renderChunk: (code) => ({
    code: `(() => {${code}
    const Warp = (globalThis.Warp ??= {});
    Warp.${name} = (Warp[Symbol.for('warpline.addOns')] ??= {}).${name} = addOn;
  })();`,
    // Only the wrapper moves, so the source map still holds.
    map: null,
  }),
});

const HELD_PACKAGES = ['clipper2-ts', 'harfbuzzjs', 'woff-lib', 'bidi-js'];

/** The licences of the packages that the scripts hold. */
const licences = {
  name: 'licences',
  buildStart() {
    const manifestOf = (name) =>
      JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
    const withDependencies = (name) => [
      name,
      ...Object.keys(manifestOf(name).dependencies ?? {}).flatMap(withDependencies),
    ];
    const texts = [...new Set(HELD_PACKAGES.flatMap(withDependencies))].map((name) => {
      const { license, author } = manifestOf(name);
      const text =
        readdirSync(`node_modules/${name}`)
          .filter((file) => /^licen[cs]e/i.test(file))
          .map((file) => readFileSync(`node_modules/${name}/${file}`, 'utf8'))
          .join('\n') || `By ${author?.name ?? author}\n`;
      return `${name} (${license})\n\n${text}`;
    });
    // harfbuzzjs holds HarfBuzz, but not its licence.
    texts.push(`HarfBuzz (Old MIT)\n\n${readFileSync('generated/HARFBUZZ-LICENCE.txt', 'utf8')}`);
    this.emitFile({ type: 'asset', fileName: 'LICENCES.txt', source: texts.join('\n----\n\n') });
  },
};

/** The declarations name DOM types, which a project for Node does not load by itself. */
const DOM_TYPES = '/// <reference lib="dom" />';

/** The entries that define `<warp-svg>`. */
const ELEMENT_ENTRIES = { element: { entry: 'element/index' }, all: { entry: 'all' } };

const jsxTypes = () => /^declare module.*/ms.exec(readFileSync('src/element/jsx.d.ts', 'utf8'))[0];

const manifest = {
  name: 'manifest',
  buildStart() {
    const source = JSON.stringify(manifestOf(readFileSync(MANIFEST_SOURCE, 'utf8')), null, 2);
    this.emitFile({ type: 'asset', fileName: 'custom-elements.json', source });
  },
};

const minify = (held, compress = { passes: 3 }) =>
  terser({
    maxWorkers: 1,
    ecma: 2022,
    compress,
    keep_classnames: /^Warp$/,
    format: {
      comments: false,
      // A page reads a script in the page's own encoding, which need not be UTF-8.
      ascii_only: true,
      preamble: `/*! Warpline | MIT licence${held ? ` | Holds ${held}: see LICENCES.txt` : ''} */`,
    },
  });

/** The scripts share one plugin and its one thread, as Terser is much faster once V8 has compiled it. */
const minifyOwnCode = minify();

/** What reads font files is a bundle of its own. A script has no `import()`, and loads it by a tag. */
const fontFilesByImport = {
  name: 'font-files-by-import',
  resolveDynamicImport: () => ({ id: './text-font-files.mjs', external: true }),
};
const fontFilesByTag = {
  name: 'font-files-by-tag',
  resolveId: (id) =>
    id === './load-font-files.js' ? resolve('build/text/load-font-files-script.js') : null,
};

/**
 * Maps a bundle back to `src/`, for the coverage of the browser tests. The map goes to
 * `build/maps/`, which is not published, and the bundle does not name it.
 */
const sourceMapAside = {
  name: 'source-map-aside',
  load(id) {
    if (!id.startsWith(resolve('build')) || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
  outputOptions: (options) => ({ ...options, sourcemap: 'hidden' }),
  generateBundle(options, bundle) {
    mkdirSync('build/maps', { recursive: true });
    for (const name of Object.keys(bundle).filter((each) => each.endsWith('.map'))) {
      writeFileSync(`build/maps/${name}`, bundle[name].source);
      delete bundle[name];
    }
  },
};

const external = ['clipper2-ts'];

/** What `scripts/font-libraries.mjs` has built. */
const FONT_LIBRARIES = /generated\/font-libraries/;

module.exports = [
  // The source is compiled once, file by file, and every bundle is made from that.
  {
    input: [
      'index',
      'script',
      'all',
      'all-script',
      'element/index',
      'text/load-font-files-script',
      ...Object.values(ADD_ONS).map(({ entry }) => entry),
    ].map((entry) => `src/${entry}.ts`),
    external: [...external, FONT_LIBRARIES],
    treeshake: false,
    output: {
      dir: 'build',
      preserveModules: true,
      preserveModulesRoot: 'src',
      sourcemap: 'hidden',
    },
    plugins: [
      typescript({
        noEmitOnError: true,
        declaration: true,
        outDir: 'build',
        sourceMap: true,
        inlineSources: true,
      }),
    ],
  },
  { input: 'build/index.js', output: { file: 'dist/index.mjs' }, plugins: [sourceMapAside] },
  {
    input: 'build/script.js',
    output: { file: 'dist/warp.js', format: 'umd', name: 'Warp', exports: 'default' },
    plugins: [sourceMapAside, keepAddOns, minifyOwnCode],
  },
  {
    input: 'build/all-script.js',
    output: { file: 'dist/warp-all.js', format: 'umd', name: 'Warp', exports: 'default' },
    plugins: [sourceMapAside, fontFilesByTag, keepAddOns, manifest, minifyOwnCode],
  },
  {
    input: 'build/index.d.ts',
    output: [
      { file: 'dist/index.d.mts', banner: DOM_TYPES },
      { file: 'dist/warp.d.ts', banner: DOM_TYPES, plugins: [exportTheClass] },
    ],
    plugins: [dts()],
  },
  {
    input: 'build/text/font-files/index.js',
    treeshake: false,
    output: { file: 'dist/text-font-files.mjs' },
    plugins: [sourceMapAside],
  },
  {
    input: 'build/text/font-files/index.js',
    treeshake: false,
    output: {
      file: 'dist/warp-fontkit.js',
      format: 'iife',
      name: 'WarpFontkit',
      footer: 'globalThis.WarpFontkit = WarpFontkit;',
    },
    plugins: [sourceMapAside, licences, minify('HarfBuzz, woff-lib and bidi-js', false)],
  },
  ...Object.entries(ADD_ONS).map(([name, { entry, held }]) => ({
    input: `build/${entry}.js`,
    output: { file: `dist/warp-${name}.js`, format: 'iife', name: 'addOn' },
    plugins: [
      sourceMapAside,
      fontFilesByTag,
      nodeResolve(),
      register(name),
      held ? minify(held) : minifyOwnCode,
    ],
  })),
  ...Object.entries({
    ...ADD_ONS,
    ...ELEMENT_ENTRIES,
  }).flatMap(([name, { entry }]) => [
    {
      input: `build/${entry}.js`,
      external,
      output: { file: `dist/${name}.mjs` },
      plugins: [sourceMapAside, fontFilesByImport],
    },
    // This and the script hold clipper2-ts: it is an ES module, which early Node 20 cannot `require`.
    {
      input: `build/${entry}.js`,
      output: { file: `dist/${name}.js`, format: 'cjs', exports: 'named' },
      plugins: [fontFilesByImport, nodeResolve()],
    },
    {
      input: `build/${entry}.d.ts`,
      external,
      output: ['d.mts', 'd.ts'].map((type) => ({
        file: `dist/${name}.${type}`,
        banner: DOM_TYPES,
        footer: name in ELEMENT_ENTRIES ? jsxTypes() : '',
      })),
      plugins: [dts()],
    },
  ]),
];
