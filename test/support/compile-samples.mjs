// Type-checks the samples of the manual and the examples of the doc comments against the built package.
import { resolve } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { fromRoot } from '../../scripts/browsers.mjs';
import { linesIn } from './samples.mjs';

/** What a sample may use without declaring it. One that imports nothing has the global `Warp` too. */
const PREAMBLE = `/// <reference path="dist/warp.d.ts" />
declare const warp: import('warpline').Warp;
declare const svg: SVGSVGElement;
declare const path: SVGPathElement;
declare const canvas: HTMLCanvasElement;
declare const WarpOfAllScript: typeof Warp & Pick<typeof import('warpline/all'), 'prepare'>;`;

const OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node', 'svelte', 'vue'],
};

/** "Parameter implicitly has an 'any' type", plain or destructured, which is no fault in JavaScript. */
const UNTYPED_PARAMETER = [7006, 7031];

const SCRIPT = /^[jt]sx?$/;
const MARKUP = /^(html|vue|svelte)$/;

/** Commands are not checked, and neither is a diagram, which has no language and drawn lines. */
export const isExempt = ({ language, code }) =>
  language === 'sh' || (!language && code.includes('─'));

export function scriptsOf({ language, code, line }) {
  if (SCRIPT.test(language)) return [{ extension: language, code, line: line + 1 }];
  if (!MARKUP.test(language)) return [];
  return [...code.matchAll(/<script([^>]*)>(.*?)<\/script>/dgs)].map((match) => ({
    extension: match[1].includes('lang="ts"') ? 'ts' : 'js',
    code: match[2],
    line: line + 1 + linesIn(code.slice(0, match.indices[2][0])),
  }));
}

/** Compiles samples as one program, and gives the function that lists the faults of one of them. */
export function compile(samples, declarations = '') {
  // The files exist only in memory. At the root, they find `warpline` through its own `exports`.
  const preamble = fromRoot('preamble.d.ts');
  const files = new Map([[preamble, { text: PREAMBLE + declarations }]]);
  for (const sample of samples) {
    for (const { extension, code, line } of scriptsOf(sample)) {
      const global = code.includes('Warp.prepare(') ? 'const Warp = WarpOfAllScript;' : '';
      // A block keeps the names of a plain script from the other samples.
      const text = /^\s*(import|export) /m.test(code) ? code : `{${global}${code}}`;
      files.set(fromRoot(`sample-${files.size}.${extension}`), { text, sample, line, extension });
    }
  }
  const host = ts.createCompilerHost(OPTIONS);
  host.getCurrentDirectory = fromRoot;
  host.readFile = (name) => files.get(resolve(name))?.text ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);

  const diagnose = (name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  };
  const wordsOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n');
  const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  expect(general.map(wordsOf)).to.eql([]);

  return (sample) => {
    const { page, language } = sample;
    if (!SCRIPT.test(language) && !MARKUP.test(language)) {
      return [`${page}:${sample.line}: nothing checks the language "${language}"`];
    }
    return [...files]
      .filter(([, file]) => file.sample === sample)
      .flatMap(([name, { text, line, extension }]) =>
        diagnose(name)
          .filter(({ code }) => !UNTYPED_PARAMETER.includes(code) || extension.startsWith('ts'))
          .map(
            (fault) => `${page}:${line + linesIn(text.slice(0, fault.start))}: ${wordsOf(fault)}`,
          ),
      );
  };
}
