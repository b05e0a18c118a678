// Writes generated/font-libraries.js: HarfBuzz, the WOFF decoders and the bidirectional algorithm.
//
// HarfBuzz is translated from WebAssembly to JavaScript. It then runs where WebAssembly is refused, as
// under the policy `default-src 'self'`, and there is no file for a page or a bundler to find.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';

const { resolve } = createRequire(import.meta.url);
const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const OUTPUT = at('../generated/font-libraries.js');
const DECLARATIONS = at('../generated/font-libraries.d.ts');

/** HarfBuzz with only the exports that are declared, in the instructions that wasm2js knows. */
async function loweredHarfBuzz() {
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.readBinary(readFileSync(resolve('harfbuzzjs/dist/harfbuzz.wasm')));
  const { BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt);
  const declared = new Set(readFileSync(DECLARATIONS, 'utf8').match(/\w+/g));
  for (let i = module.getNumExports() - 1; i >= 0; i--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(i));
    if (!declared.has(name)) module.removeExport(name);
  }
  module.runPasses([
    'remove-unused-module-elements',
    'llvm-nontrapping-fptoint-lowering',
    'llvm-memory-copy-fill-lowering',
    'signext-lowering',
  ]);
  return module.emitBinary();
}

async function build(banner) {
  const wasm = at('../generated/harfbuzz.wasm');
  const script = at('../generated/harfbuzz.js');
  writeFileSync(wasm, await loweredHarfBuzz());
  const wasm2js = resolve('binaryen/bin/wasm2js');
  await promisify(execFile)(process.execPath, [wasm2js, wasm, '-O1', '--emscripten', '-o', script]);
  buildSync({
    stdin: {
      contents: `${readFileSync(script, 'utf8')}
        export { instantiate as instantiateHarfBuzz };
        export { default as createBidi } from 'bidi-js';
        export { woffDecode } from 'woff-lib/woff/decode';
        export { woff2Decode } from 'woff-lib/woff2/decode';`,
      resolveDir: at('..'),
    },
    // woff-lib does without `require`, which a user's bundler would try to follow.
    define: { require: 'undefined' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    banner: { js: banner },
    outfile: OUTPUT,
    logLevel: 'error',
  });
}

/** The translation takes some seconds, so it is done again only when one of its inputs has changed. */
export async function buildFontLibraries() {
  const hash = createHash('sha256');
  for (const input of [at('font-libraries.mjs'), DECLARATIONS, at('../package-lock.json')]) {
    hash.update(readFileSync(input));
  }
  const banner = `// Generated from inputs with the hash ${hash.digest('hex')}`;
  if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(banner)) await build(banner);
}
