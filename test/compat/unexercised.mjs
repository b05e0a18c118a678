// Finds what a release declares and its program does not use. The compiler tells which declaration
// each call and each property in the program means, so a name alone does not count as a use.
import { basename } from 'node:path';
import ts from 'typescript';
import { compile, isOwnObject, membersOfUnion } from './compiler.mjs';

function* descendantsOf(node) {
  for (const child of node.getChildren()) {
    yield child;
    yield* descendantsOf(child);
  }
}

/** Such as `path.d.mts: circle`, or `Warp.deform`. Several files declare `Path`, and it is one type. */
function labelOf(declaration) {
  const name = declaration.name?.getText() ?? 'constructor';
  if (ts.isSourceFile(declaration.parent))
    return `${basename(declaration.parent.fileName)}: ${name}`;
  return `${declaration.parent.name?.getText()}.${name}`;
}

/** The keys of an argument's type at any depth, but for those of what only the library makes. */
function keysOf(program, release, type, seen = new Set()) {
  const checker = program.getTypeChecker();
  return membersOfUnion(type).flatMap((member) => {
    if (seen.has(member) || release.madeByLibrary.includes(member.symbol?.name)) return [];
    seen.add(member);
    const inside = (inner) => keysOf(program, release, inner, seen);
    if (checker.isArrayType(member)) return checker.getTypeArguments(member).flatMap(inside);
    if (!isOwnObject(program, member)) return [];
    return member
      .getProperties()
      .flatMap((key) => [key.name, ...inside(checker.getTypeOfSymbol(key))]);
  });
}

/** The labels of a call with these arguments, or of a function with these parameters. */
function callLabels(program, release, declaration, nodes) {
  const label = labelOf(declaration);
  const parameters = declaration.parameters.slice(0, nodes.length);
  return [
    label,
    ...parameters.flatMap(({ name }, i) => {
      const parameter = `${label}(${name.getText()})`;
      const keys = keysOf(program, release, program.getTypeChecker().getTypeAtLocation(nodes[i]));
      return [parameter, ...keys.map((key) => `${parameter}.${key}`)];
    }),
  ];
}

function declaredLabels(program, release, file) {
  const checker = program.getTypeChecker();
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map(({ name }) => name);
  const declarations = file.statements.flatMap((statement) => {
    if (ts.isFunctionDeclaration(statement)) return [statement];
    const name = statement.name?.text;
    if (ts.isClassDeclaration(statement)) {
      const isReachable = (member) =>
        member.name ? !ts.isPrivateIdentifier(member.name) : exported.includes(name);
      return statement.members.filter(isReachable);
    }
    return ts.isInterfaceDeclaration(statement) && release.madeByLibrary.includes(name)
      ? statement.members
      : [];
  });
  return declarations.flatMap((declaration) =>
    declaration.parameters
      ? callLabels(program, release, declaration, declaration.parameters)
      : [labelOf(declaration)],
  );
}

function usedLabels(program, release, node) {
  const checker = program.getTypeChecker();
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const declaration = checker.getResolvedSignature(node)?.declaration;
    if (!declaration?.getSourceFile().isDeclarationFile) return [];
    if (program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
    return callLabels(program, release, declaration, node.arguments ?? []);
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const name = node.name?.text ?? `[${node.argumentExpression.getText()}]`;
    return checker
      .getTypeAtLocation(node.expression)
      .getProperties()
      .map(({ valueDeclaration }) => valueDeclaration)
      .filter((member) => member && (ts.isClassElement(member) || ts.isTypeElement(member)))
      .filter((member) => member.name.getText() === name)
      .map(labelOf);
  }
  return [];
}

/**
 * Each function, member, parameter and option key of a release that its program leaves out.
 *
 * @param edit changes the text of the program or of the declarations, in memory
 */
export function unexercised(release, edit) {
  const typeFiles = Object.values(release.entries).map((entry) =>
    release.file('types', entry.import),
  );
  const program = compile([release.file('program/index.mjs'), ...typeFiles], edit);
  const used = new Set(
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile)
      .flatMap((file) => [...descendantsOf(file)])
      .flatMap((node) => usedLabels(program, release, node)),
  );
  const declared = typeFiles.flatMap((name) =>
    declaredLabels(program, release, program.getSourceFile(name)),
  );
  return [...new Set(declared)].filter((label) => !used.has(label));
}
