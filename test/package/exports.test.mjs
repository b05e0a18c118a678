import { expect } from 'chai';
import { describe, it } from 'mocha';
import ts from 'typescript';
import { fromRoot } from '../../scripts/browsers.mjs';

const ENTRIES = [
  'index',
  'path',
  'morph',
  'boolean',
  'text',
  'image',
  'appearance',
  'handles',
  'element',
  'all',
];

/** The declaration file of each entry, in order, and a checker for them all. */
function readDeclarations() {
  const names = ENTRIES.map((entry) => fromRoot(`dist/${entry}.d.mts`));
  const program = ts.createProgram(names, { types: [] });
  return {
    files: names.map((name) => program.getSourceFile(name)),
    checker: program.getTypeChecker(),
  };
}

function resolveAlias(symbol, checker) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The types that a file declares and that its exports name, but which a user cannot import. */
function unexportedTypesOf(file, checker) {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((symbol) => resolveAlias(symbol, checker));
  // A class that must not be a value is exported as a type alias of itself.
  const classes = exported
    .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol).symbol)
    .filter((symbol) => symbol?.flags & ts.SymbolFlags.Class);
  const importable = new Set([...exported, ...classes]);
  const missing = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const symbol = resolveAlias(
        checker.getSymbolAtLocation(node.typeName ?? node.expression),
        checker,
      );
      const isOurs = symbol.declarations?.some((declaration) => declaration.parent === file);
      if (isOurs && !importable.has(symbol)) missing.add(symbol.name);
    }
    ts.forEachChild(node, visit);
  };
  for (const symbol of importable) symbol.declarations.forEach(visit);
  return [...missing];
}

describe('the declarations', () => {
  for (const [i, entry] of ENTRIES.entries()) {
    it(`of ${entry} export every type that a public signature names`, () => {
      const { files, checker } = readDeclarations();
      expect(unexportedTypesOf(files[i], checker)).to.eql([]);
    });
  }

  it('name just the values that each entry has, and document each', async () => {
    const { files, checker } = readDeclarations();
    for (const [i, entry] of ENTRIES.entries()) {
      const module = checker.getSymbolAtLocation(files[i]);
      const values = checker.getExportsOfModule(module).filter((name) => {
        const symbol = resolveAlias(name, checker);
        expect(symbol.getDocumentationComment(checker), name.name).to.not.eql([]);
        return symbol.flags & ts.SymbolFlags.Value;
      });
      const built = await import(`../../dist/${entry}.mjs`);
      // `warpline/element` only defines its element.
      expect(values.length > 0, entry).to.equal(entry !== 'element');
      expect(values.map(({ name }) => name)).to.have.members(Object.keys(built));
    }
  });
});
