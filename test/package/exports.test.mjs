import { expect } from 'chai';
import { describe, it } from 'mocha';
import ts from 'typescript';
import { fromRoot } from '../../scripts/browsers.mjs';

describe('the declarations', () => {
  it('name just the values that each entry has, and document each', async () => {
    const entries = ['index', 'path', 'morph', 'boolean', 'text', 'image'];
    const files = entries.map((entry) => fromRoot(`dist/${entry}.d.mts`));
    const program = ts.createProgram(files, { types: [] });
    const checker = program.getTypeChecker();
    for (const [i, entry] of entries.entries()) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(files[i]));
      const values = checker.getExportsOfModule(module).filter((name) => {
        const symbol = name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name;
        expect(symbol.getDocumentationComment(checker), name.name).to.not.eql([]);
        return symbol.flags & ts.SymbolFlags.Value;
      });
      const built = await import(`../../dist/${entry}.mjs`);
      expect(values.map(({ name }) => name)).to.have.members(Object.keys(built));
    }
  });
});
