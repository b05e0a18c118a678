const { readFileSync } = require('node:fs');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const terser = require('@rollup/plugin-terser');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');

/** The entries besides the main one: `warpline/<name>`, and `Warp.<name>` by script tag. */
const ADD_ONS = {
  path: { entry: 'toolkit/index' },
  morph: { entry: 'morph/index' },
  boolean: {
    entry: 'boolean/index',
    notice: ' | Holds clipper2-ts, (c) Angus Johnson, Jeremy Tribby: see clipper2-ts.LICENSE',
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
    return code.replace(assignment, `global.Warp = Object.assign(factory(), ${earlier})`);
  },
};

/** Puts an add-on's exports on `Warp`, and on a list that a later `warp.js` reads. */
const register = (name) => ({
  name: 'register',
  renderChunk: (code) => `(() => {${code}
    const Warp = (globalThis.Warp ??= {});
    Warp.${name} = (Warp[Symbol.for('warpline.addOns')] ??= {}).${name} = addOn;
  })();`,
});

const copyLicence = {
  name: 'copy-licence',
  buildStart() {
    const source = readFileSync('node_modules/clipper2-ts/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'clipper2-ts.LICENSE', source });
  },
};

/** The declarations name DOM types, which a project for Node does not load by itself. */
const DOM_TYPES = '/// <reference lib="dom" />';

const minify = (notice = '') =>
  terser({
    ecma: 2022,
    compress: { passes: 2 },
    keep_classnames: /^Warp$/,
    format: { comments: false, preamble: `/*! Warpline | MIT licence${notice} */` },
  });

const external = ['clipper2-ts'];

module.exports = [
  // The source is compiled once, file by file, and every bundle is made from that.
  {
    input: ['index', 'script', ...Object.values(ADD_ONS).map(({ entry }) => entry)].map(
      (entry) => `src/${entry}.ts`,
    ),
    external,
    treeshake: false,
    output: { dir: 'build', preserveModules: true, preserveModulesRoot: 'src' },
    plugins: [typescript({ noEmitOnError: true, declaration: true, outDir: 'build' })],
  },
  { input: 'build/index.js', output: { file: 'dist/index.mjs' } },
  {
    input: 'build/script.js',
    output: { file: 'dist/warp.js', format: 'umd', name: 'Warp', exports: 'default' },
    plugins: [keepAddOns, minify()],
  },
  {
    input: 'build/index.d.ts',
    output: [
      { file: 'dist/index.d.mts', banner: DOM_TYPES },
      { file: 'dist/warp.d.ts', banner: DOM_TYPES, plugins: [exportTheClass] },
    ],
    plugins: [dts()],
  },
  ...Object.entries(ADD_ONS).flatMap(([name, { entry, notice }]) => [
    { input: `build/${entry}.js`, external, output: { file: `dist/${name}.mjs` } },
    {
      // These hold their dependency: it is an ES module, which early Node 20 cannot `require`.
      input: `build/${entry}.js`,
      output: [
        { file: `dist/${name}.js`, format: 'cjs' },
        {
          file: `dist/warp-${name}.js`,
          format: 'iife',
          name: 'addOn',
          plugins: [register(name), minify(notice)],
        },
      ],
      plugins: [nodeResolve(), notice && copyLicence],
    },
    {
      input: `build/${entry}.d.ts`,
      output: ['d.mts', 'd.ts'].map((type) => ({
        file: `dist/${name}.${type}`,
        banner: DOM_TYPES,
      })),
      plugins: [dts()],
    },
  ]),
];
