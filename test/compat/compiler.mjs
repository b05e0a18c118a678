// The TypeScript compiler, set up as in a strict project that uses the package.
import ts from 'typescript';
import { fromRoot } from '../../scripts/browsers.mjs';

const OPTIONS = {
  strict: true,
  noEmit: true,
  allowJs: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/** Parsing the DOM's declarations takes most of the time, so all programs share them. */
const libraryFiles = new Map();

/** Compiles files. `edit(text, fileName)` may change any file of the project, in memory. */
export function compile(fileNames, edit = (text) => text) {
  const host = ts.createCompilerHost(OPTIONS, true);
  const { getSourceFile } = host;
  host.getSourceFile = (fileName, options) => {
    if (!fileName.startsWith(host.getDefaultLibLocation())) {
      const text = host.readFile(fileName);
      if (text === undefined) return undefined;
      return ts.createSourceFile(fileName, edit(text, fileName), options, true);
    }
    if (!libraryFiles.has(fileName)) libraryFiles.set(fileName, getSourceFile(fileName, options));
    return libraryFiles.get(fileName);
  };
  return ts.createProgram(fileNames, OPTIONS, host);
}

/** The declarations that the package now gives for a specifier, by `'import'` or `'require'`. */
export function resolveDeclarations(specifier, form) {
  const mode = form === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const user = fromRoot('test/compat/user.ts');
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    user,
    OPTIONS,
    ts.sys,
    undefined,
    undefined,
    mode,
  );
  if (!resolvedModule) throw new Error(`${specifier} has no declarations for ${form}`);
  return resolvedModule.resolvedFileName;
}

export function membersOfUnion(type) {
  return type.isUnion() ? type.types : [type];
}

/** Whether a type is an object whose members the package spells out, unlike a tuple or an `Element`. */
export function isOwnObject(program, type) {
  if (type.isIntersection()) return type.types.some((part) => isOwnObject(program, part));
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (type.objectFlags & ts.ObjectFlags.Mapped) return true;
  const file = type.symbol?.declarations?.[0]?.getSourceFile();
  return file !== undefined && !program.isSourceFileDefaultLibrary(file);
}
