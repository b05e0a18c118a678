// Compares a release's declarations with those that are built now.
//
// The compiler's own assignability is not enough. It compares the parameters of methods both ways,
// lets an optional key or a parameter disappear, and finds no two classes with #private members
// alike. So the package's own types are walked member by member, and the compiler judges the leaves.
import ts from 'typescript';
import { compile, isOwnObject, membersOfUnion, resolveDeclarations } from './compiler.mjs';

/** The ways in which a value travels: the user passes it `IN`, or gets it `OUT`. */
const IN = 'in';
const OUT = 'out';

const isOptional = (property) => Boolean(property.flags & ts.SymbolFlags.Optional);
const isPrivate = (property) => property.name.startsWith('#');

function isReadonly({ flags, valueDeclaration }) {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  if (!valueDeclaration) return false;
  return Boolean(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
}

function requiredCount({ parameters }) {
  const isRequired = ({ valueDeclaration: node }) => !node?.questionToken && !node?.dotDotDotToken;
  return parameters.filter(isRequired).length;
}

function takesArgument({ parameters }, index) {
  return index < parameters.length || Boolean(parameters.at(-1)?.valueDeclaration?.dotDotDotToken);
}

/** No break if any attempt has none, and otherwise those of the attempt that got deepest. */
function bestOf(attempts) {
  const depth = (breaks) => Math.max(...breaks.map(({ where }) => where.length));
  if (attempts.some((breaks) => !breaks.length)) return [];
  return attempts.toSorted((a, b) => depth(b) - depth(a))[0];
}

/** Each method gives a list of `{ where, problem }`. */
class Comparison {
  #program;
  #checker;
  #successors;
  #mayGrow;
  /** The comparisons that are under way, at which a recursive type stops. */
  #stack = [];

  /**
   * @param successors for each released type that only the library makes, the types of that name now
   * @param mayGrow whether to allow new required members and new choices in a union
   */
  constructor(program, successors, mayGrow) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#successors = successors;
    this.#mayGrow = mayGrow;
  }

  types(released, current, way, where) {
    const step = [released, current, way];
    if (this.#stack.some((other) => other.every((part, i) => part === step[i]))) return [];
    this.#stack.push(step);
    const breaks = this.#unions(released, current, way, where);
    this.#stack.pop();
    return breaks;
  }

  #unions(released, current, way, where) {
    const [before, now] = [membersOfUnion(released), membersOfUnion(current)];
    if (way === IN || this.#mayGrow) {
      return before.flatMap((a) => bestOf(now.map((b) => this.#single(a, b, way, where))));
    }
    return now.flatMap((b) => bestOf(before.map((a) => this.#single(a, b, way, where))));
  }

  #single(released, current, way, where) {
    const checker = this.#checker;
    const [source, target] = way === IN ? [released, current] : [current, released];
    const verdict = (fits) => {
      if (fits) return [];
      const name = checker.typeToString(source);
      return [{ where, problem: way === IN ? `no longer takes ${name}` : `may now give ${name}` }];
    };

    if (way === IN && this.#successors.has(released)) {
      return verdict(
        this.#successors.get(released).every((type) => checker.isTypeAssignableTo(type, current)),
      );
    }
    if (released.isTypeParameter() && current.isTypeParameter()) return [];
    if (isOwnObject(this.#program, released) && isOwnObject(this.#program, current)) {
      return this.#objects(released, current, way, where);
    }
    if (this.#areAlikeContainers(source, target)) {
      const items = checker.getTypeArguments(current);
      return checker
        .getTypeArguments(released)
        .flatMap((item, i) => this.types(item, items[i], way, `${where}[]`));
    }
    return verdict(checker.isTypeAssignableTo(source, target));
  }

  /** Whether two types, such as arrays or promises, fit if their type arguments do. */
  #areAlikeContainers(source, target) {
    if (this.#checker.isArrayType(source) && target.symbol?.name === 'ReadonlyArray') return true;
    const isInstance = source.objectFlags & ts.ObjectFlags.Reference && source.target !== source;
    return isInstance && source.target === target.target;
  }

  #objects(released, current, way, where) {
    const checker = this.#checker;
    const propertiesOf = (type) =>
      new Map(
        checker
          .getPropertiesOfType(type)
          .filter((property) => !isPrivate(property))
          .map((property) => [property.name, property]),
      );
    const [before, now] = [propertiesOf(released), propertiesOf(current)];
    const demanded = [...now.values()].filter(
      (property) =>
        way === IN && !this.#mayGrow && !isOptional(property) && !before.has(property.name),
    );
    return [
      ...[...before].flatMap(([name, property]) =>
        this.#properties(property, now.get(name), way, `${where}.${name}`),
      ),
      ...demanded.map(({ name }) => ({ where: `${where}.${name}`, problem: 'is now required' })),
      ...this.#indexes(released, current, way, where),
      ...this.#overloads(released.getCallSignatures(), current.getCallSignatures(), way, where),
      ...this.#overloads(
        released.getConstructSignatures(),
        current.getConstructSignatures(),
        way,
        where,
      ),
    ];
  }

  #properties(released, current, way, where) {
    if (!current) return [{ where, problem: 'is gone' }];
    if (way === IN && isOptional(released) && !isOptional(current)) {
      return [{ where, problem: 'is now required' }];
    }
    if (way === OUT && !isOptional(released) && isOptional(current)) {
      return [{ where, problem: 'may now be missing' }];
    }
    if (way === OUT && !isReadonly(released) && isReadonly(current)) {
      return [{ where, problem: 'is now read-only' }];
    }
    const checker = this.#checker;
    return this.types(
      checker.getTypeOfSymbol(released),
      checker.getTypeOfSymbol(current),
      way,
      where,
    );
  }

  #indexes(released, current, way, where) {
    const [before, now] = [released.getStringIndexType(), current.getStringIndexType()];
    if (!before) return [];
    return now
      ? this.types(before, now, way, `${where}[]`)
      : [{ where, problem: 'no longer has free keys' }];
  }

  #overloads(released, current, way, where) {
    if (released.length && !current.length) return [{ where, problem: 'can no longer be called' }];
    return released.flatMap((a) => bestOf(current.map((b) => this.#signatures(a, b, way, where))));
  }

  #signatures(released, current, way, where) {
    if (way === OUT && requiredCount(current) > requiredCount(released)) {
      return [{ where, problem: 'needs more arguments' }];
    }
    const breaks = released.parameters.flatMap(({ name }, i) => {
      if (!takesArgument(current, i)) return [{ where: `${where}(${name})`, problem: 'is gone' }];
      const [before, now] = [released, current].map((each) => each.getTypeParameterAtPosition(i));
      return this.types(before, now, way === IN ? OUT : IN, `${where}(${name})`);
    });
    const result = released.getReturnType();
    if (way === OUT && result.flags & ts.TypeFlags.Void) return breaks;
    return [...breaks, ...this.types(result, current.getReturnType(), way, `${where}()`)];
  }
}

/** What a file exports, by name, with `export =` among them. */
function exportsOf(program, fileName) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileName));
  const symbols = [...checker.getExportsOfModule(module), module.exports.get('export=')].filter(
    Boolean,
  );
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]));
}

function globalNamesOf(program, fileName) {
  const { statements } = program.getSourceFile(fileName);
  return statements.filter(ts.isNamespaceExportDeclaration).map(({ name }) => name.text);
}

/** A user can only pass in a `Path` that the library made, but may have it from any entry. */
function successorsOf(program, modules, names) {
  const checker = program.getTypeChecker();
  const typesNamed = (name, side) =>
    modules
      .map((module) => exportsOf(program, module[side]).get(name))
      .filter(Boolean)
      .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  return new Map(
    names.flatMap((name) =>
      typesNamed(name, 'released').map((type) => [type, typesNamed(name, 'current')]),
    ),
  );
}

function moduleBreaks(program, { specifier, released, current }, successors) {
  const checker = program.getTypeChecker();
  const values = new Comparison(program, successors, false);
  // A type may grow. If a function then asks for more, or gives something new, that is a break there.
  const namedTypes = new Comparison(program, successors, true);
  const currentExports = exportsOf(program, current);

  const breaks = globalNamesOf(program, released)
    .filter((name) => !globalNamesOf(program, current).includes(name))
    .map((name) => ({ where: `${specifier}: the global ${name}`, problem: 'is gone' }));

  for (const [name, before] of exportsOf(program, released)) {
    const where = `${specifier}: ${name}`;
    const now = currentExports.get(name);
    const isValue = before.flags & ts.SymbolFlags.Value;
    const isType = before.flags & ts.SymbolFlags.Type;
    if (
      !now ||
      (isValue && !(now.flags & ts.SymbolFlags.Value)) ||
      (isType && !(now.flags & ts.SymbolFlags.Type))
    ) {
      breaks.push({ where, problem: 'is gone' });
      continue;
    }
    if (isValue) {
      breaks.push(
        ...values.types(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(now), OUT, where),
      );
    }
    if (isType) {
      const types = [before, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      const ways = successors.has(types[0]) ? [OUT] : [IN, OUT];
      breaks.push(...ways.flatMap((way) => namedTypes.types(...types, way, where)));
    }
  }
  return breaks;
}

/**
 * A line for each way in which the declarations that are built now break with those of a release.
 *
 * @param {'import' | 'require'} form
 * @param edit changes the text of the current declarations, in memory
 */
export function typeBreaks(release, form, edit = (text) => text) {
  const modules = Object.values(release.entries).map((entry) => ({
    specifier: entry.specifier,
    released: release.file('types', entry[form]),
    current: resolveDeclarations(entry.specifier, form),
  }));
  const typedProgram = release.file(release.typedPrograms[form]);
  const program = compile(
    [typedProgram, ...modules.flatMap(({ released, current }) => [released, current])],
    (text, fileName) => (fileName.includes('/test/compat/') ? text : edit(text)),
  );
  const successors = successorsOf(program, modules, release.madeByLibrary);
  const breaks = modules.flatMap((module) => moduleBreaks(program, module, successors));

  // A name that does not resolve is `any`, which would fit everything.
  const errors = [typedProgram, ...modules.map(({ current }) => current)]
    .map((fileName) => program.getSourceFile(fileName))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);

  return [
    ...new Set([
      ...breaks.map(({ where, problem }) => `${where} ${problem}`),
      ...errors.map(
        ({ file, messageText }) =>
          `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
    ]),
  ];
}
