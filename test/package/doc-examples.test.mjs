import { expect } from 'chai';
import { before, describe, it } from 'mocha';
import paper from 'paper';
import ts from 'typescript';
import * as booleans from 'warpline/boolean';
import * as toolkit from 'warpline/path';
import { compile, isExempt } from '../support/compile-samples.mjs';
import { PUBLIC_NAMES, VALUE_EXPORTS } from '../support/doc-examples.mjs';
import { SAMPLES } from '../support/samples.mjs';

/** An example may use this, besides the `svg`, `path`, `canvas` and `warp` of the manual's samples. */
const ELEMENT = "declare const element: import('warpline/element').WarpSvgElement;";

/** The names that a piece of code imports or declares. */
function declaredNamesIn(code) {
  const names = new Set();
  const declares = [
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isFunctionDeclaration,
    ts.isImportClause,
    ts.isImportSpecifier,
    ts.isNamespaceImport,
  ];
  const visit = (node) => {
    if (declares.some((is) => is(node))) names.add(node.name?.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest));
  return names;
}

/** Imports the exports of the example's entry and of the main entry, without moving any line. */
function withImports(example, entry) {
  if (!/^[jt]sx?$/.test(example.language)) return example;
  const taken = declaredNamesIn(example.code);
  const imports = [entry, 'warpline'].map((from) => {
    const names = VALUE_EXPORTS.get(from).filter(
      (name) => example.code.includes(name) && !taken.has(name),
    );
    for (const name of names) taken.add(name);
    return `import { ${names.join(', ')} } from '${from}';`;
  });
  return { ...example, code: imports.join(' ') + example.code };
}

describe('the examples in the doc comments', () => {
  const examples = PUBLIC_NAMES.flatMap(({ name, entry, examples }) =>
    examples
      .filter((example) => !isExempt(example))
      .map((example) => ({ ...withImports(example, entry), name })),
  );
  const wrong = ["pointAt('M0 0');", 'element.bendAll();', "unite('M0 0');"].map((code) =>
    withImports({ page: 'wrong.ts', line: 1, language: 'js', code }, 'warpline/path'),
  );
  let faultsOf;
  before(() => {
    faultsOf = compile([...examples, ...wrong], ELEMENT);
  });

  it('are looked for on functions, classes and methods', () => {
    const names = PUBLIC_NAMES.filter(({ needsExample }) => needsExample).map(({ name }) => name);
    expect(names).to.include.members(['pointAt', 'Warp', 'Warp.deform', 'Pen.lineTo']);
  });

  for (const entry of VALUE_EXPORTS.keys()) {
    it(`cover every function, class and method of ${entry}`, () => {
      const missing = PUBLIC_NAMES.filter((each) => each.entry === entry)
        .filter(({ needsExample, examples }) => needsExample && examples.length === 0)
        .map(({ name, file }) => `\n  ${name} in ${file}`);
      if (missing.length > 0) {
        expect.fail(`These names have no @example with a fenced code block:${missing.join('')}`);
      }
    });
  }

  it('agree with the types', () => {
    const faults = examples.flatMap((example) =>
      faultsOf(example).map((fault) => `\n  ${example.name}, ${fault}`),
    );
    if (faults.length > 0) expect.fail(`These examples do not compile:${faults.join('')}`);
  });

  it('would fail with a wrong argument, a wrong method or a name from another entry', () => {
    for (const example of wrong) expect(faultsOf(example), example.code).to.have.length(1);
  });
});

/** A statement of one line, with a comment that shows its result: path data or a JavaScript value. */
const SHOWN_RESULT = /^(?<expression>\S.*); \/\/ (?<shown>(?:M-?\d|[-\d[{']|true$|false$).*)$/gm;

/** A number that ends in "…" shows only its first digits. */
function expectResult(actual, shown) {
  if (shown.startsWith('M')) expect(String(actual)).to.equal(shown);
  else if (shown.endsWith('…'))
    expect(`${String(actual).slice(0, shown.length - 1)}…`).to.equal(shown);
  // JSON has no -0.
  else expect(JSON.parse(JSON.stringify(actual))).to.eql(new Function(`return ${shown}`)());
}

describe('the results shown for the path toolkit and the booleans', () => {
  const examples = [
    ...PUBLIC_NAMES.flatMap(({ examples }) => examples),
    ...SAMPLES.filter(({ language }) => language === 'js'),
  ].filter(({ page }) => /^(src|docs)\/(path|boolean|coming-from)\b/.test(page));

  for (const { page, line, code } of examples) {
    const checked = code.replace(
      SHOWN_RESULT,
      (_, expression, shown) => `expectResult(${expression}, ${JSON.stringify(shown)});`,
    );
    if (checked === code) continue;
    it(`${page}:${line} are the real ones`, () => {
      const scope = { ...toolkit, ...booleans, paper, expectResult };
      const body = `{${checked.replace(/^import .*/gm, '')}}`;
      new Function(...Object.keys(scope), body)(...Object.values(scope));
    });
  }
});
