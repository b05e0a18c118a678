// Reads the public names out of the source, with the `@example` tags of their doc comments.
import { relative } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../../scripts/browsers.mjs';
import { ENTRIES } from '../../scripts/reference/contents.mjs';
import { linesIn, samplesIn } from './samples.mjs';

const { Alias, Class, Function: FunctionFlag, Method, Value } = ts.SymbolFlags;

/** The user writes these methods and the library calls them, so they need no example of a call. */
const CALLBACK = /^(\w+Options|EditTarget)\./;

const program = ts.createProgram(
  ENTRIES.map(({ file }) => fromRoot(file)),
  { strict: true, types: [], target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve },
);
const checker = program.getTypeChecker();

const resolveAlias = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
const fileOf = (node) => relative(fromRoot(), node.getSourceFile().fileName).replaceAll('\\', '/');

const isPublic = (node) =>
  fileOf(node).startsWith('src/') &&
  !(node.name && ts.isPrivateIdentifier(node.name)) &&
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function exportsOf({ file }) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fromRoot(file)));
  return checker.getExportsOfModule(module).filter(({ name }) => name !== 'default');
}

/** The properties and methods of a class or a type, static ones included. */
function membersOf(symbol) {
  const types = [checker.getDeclaredTypeOfSymbol(symbol)];
  if (symbol.flags & Class) types.push(checker.getTypeOfSymbol(symbol));
  return types
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(({ declarations }) => declarations?.every(isPublic));
}

/** The fences in the `@example` tags of a declaration, in the form of the manual's samples. */
function examplesOf(node) {
  const { text } = node.getSourceFile();
  const tags = ts.getJSDocTags(node).filter(({ tagName }) => tagName.text === 'example');
  return tags.flatMap(({ pos, end }) => {
    const markdown = text.slice(pos, end).replace(/^[ \t]*\* ?/gm, '');
    return samplesIn(fileOf(node), markdown).map((sample) => ({
      ...sample,
      line: sample.line + linesIn(text.slice(0, pos)),
    }));
  });
}

function describeName(name, symbol, entry) {
  // An example of a constructor is an example of its class.
  const constructors = symbol.members?.get('__constructor')?.declarations ?? [];
  return {
    name,
    entry: entry.name,
    file: fileOf(symbol.declarations[0]),
    needsExample: Boolean(symbol.flags & (FunctionFlag | Class | Method)) && !CALLBACK.test(name),
    examples: [...symbol.declarations, ...constructors].flatMap(examplesOf),
  };
}

function readPublicNames() {
  const byDeclaration = new Map();
  const add = (name, symbol, entry) => {
    const [node] = symbol.declarations;
    if (!byDeclaration.has(node)) byDeclaration.set(node, describeName(name, symbol, entry));
  };
  for (const entry of ENTRIES) {
    for (const exported of exportsOf(entry)) {
      const symbol = resolveAlias(exported);
      add(exported.name, symbol, entry);
      for (const member of membersOf(symbol)) add(`${exported.name}.${member.name}`, member, entry);
    }
  }
  return [...byDeclaration.values()];
}

/** Each export and each of its members, once, under the first entry that has it. */
export const PUBLIC_NAMES = readPublicNames();

/** For each entry, the names that JavaScript can import from it. */
export const VALUE_EXPORTS = new Map(
  ENTRIES.map((entry) => [
    entry.name,
    exportsOf(entry)
      .filter((symbol) => resolveAlias(symbol).flags & Value)
      .map(({ name }) => name),
  ]),
);
