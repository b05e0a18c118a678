import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import ts from 'typescript';

/** Every entry takes its codes from this one type, so the compiler keeps the list complete. */
function codesInSource(): string[] {
  const name = 'src/dom/read/skipped.ts';
  const file = ts.createSourceFile(name, readFileSync(name, 'utf8'), ts.ScriptTarget.Latest);
  const union = file.statements
    .filter(ts.isTypeAliasDeclaration)
    .find((alias) => alias.name.text === 'SkippedCode')?.type;
  if (!union || !ts.isUnionTypeNode(union)) throw new Error(`${name} has no union SkippedCode.`);
  return union.types.map((member) => member.getText(file).slice(1, -1));
}

describe('the troubleshooting page', () => {
  it('explains every code of `skipped`, and no other', () => {
    const page = readFileSync('docs/troubleshooting.md', 'utf8');
    const explained = [...page.matchAll(/^#### `(.+)`\r?\n\r?\n[^#]/gm)].map(([, code]) => code);
    expect(explained).to.have.members(codesInSource());
  });
});
