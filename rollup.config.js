const terser = require('@rollup/plugin-terser');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');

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

/** The declarations name DOM types, which a project for Node does not load by itself. */
const DOM_TYPES = '/// <reference lib="dom" />';

module.exports = [
  {
    input: 'src/index.ts',
    output: { file: 'dist/index.mjs', format: 'es' },
    plugins: [typescript({ noEmitOnError: true })],
  },
  {
    input: 'src/script.ts',
    output: {
      file: 'dist/warp.js',
      format: 'umd',
      name: 'Warp',
      exports: 'default',
      banner: '/*! Warpline | MIT licence */',
    },
    plugins: [
      typescript({ noEmitOnError: true }),
      terser({ ecma: 2022, compress: { passes: 2 }, keep_classnames: /^Warp$/ }),
    ],
  },
  {
    input: 'src/index.ts',
    output: [
      { file: 'dist/index.d.mts', format: 'es', banner: DOM_TYPES },
      { file: 'dist/warp.d.ts', format: 'es', banner: DOM_TYPES, plugins: [exportTheClass] },
    ],
    plugins: [dts()],
  },
];
