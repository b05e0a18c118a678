// Just enough of Selectors Level 4 to take a valid selector apart. The browser does all matching.

/** Simple selectors that apply to one element, with the combinator that leads to it. */
export interface Compound {
  /** `' '`, `'>'`, `'+'` or `'~'`. It is `''` for the first, unless the selector is relative. */
  combinator: string;
  simples: string[];
}

export type ComplexSelector = Compound[];

/** A pseudo-class, taken apart. */
export interface PseudoClass {
  /** In lower case, without the colon. */
  name: string;
  /** What stands between its brackets, less its selectors: the `An+B` of `:nth-child()`. */
  formula: string;
  selectors: ComplexSelector[];
}

/** One simple selector, up to its brackets if it has any. */
const SIMPLE = /(?:[.#]|::?)?(?:\\[\da-f]{1,6}\s?|\\.|[\w\u0080-\uffff|*-])+|./isy;
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|(.))/gis;

const SELECTOR_FUNCTIONS = ['is', 'where', 'not', 'has'];

/** The specificities of an id, a class and a type, so that a sum compares as the three counts do. */
const ID_WEIGHT = 1e6;
const CLASS_WEIGHT = 1e3;
const TYPE_WEIGHT = 1;

/** The offset after the bracket that closes the one at `start`. */
function skipBrackets(text: string, start: number): number {
  let depth = 0;
  let quote = '';
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') i++;
    else if (quote) quote = character === quote ? '' : quote;
    else if ('"\''.includes(character)) quote = character;
    else if ('(['.includes(character)) depth++;
    else if (')]'.includes(character) && --depth === 0) return i + 1;
  }
  return text.length;
}

function endOfSimple(text: string, start: number): number {
  if (text[start] === '[') return skipBrackets(text, start);
  SIMPLE.lastIndex = start;
  SIMPLE.test(text);
  const end = SIMPLE.lastIndex;
  return text[end] === '(' ? skipBrackets(text, end) : end;
}

export function parseSelectorList(text: string): ComplexSelector[] {
  const list: ComplexSelector[] = [[]];
  let combinator = '';
  for (let start = 0, end; start < text.length; start = end) {
    const complex = list[list.length - 1];
    const character = text[start];
    end = start + 1;
    if (character === ',') {
      list.push([]);
      combinator = '';
    } else if ('>+~'.includes(character)) {
      combinator = character;
    } else if (' \t\n\r\f'.includes(character)) {
      if (complex.length) combinator ||= ' ';
    } else {
      if (combinator || !complex.length) complex.push({ combinator, simples: [] });
      combinator = '';
      end = endOfSimple(text, start);
      complex[complex.length - 1].simples.push(text.slice(start, end));
    }
  }
  return list.filter(({ length }) => length > 0);
}

export function selectorTextOf(complex: ComplexSelector): string {
  return complex.map(({ combinator, simples }) => combinator + simples.join('')).join('');
}

/** The compound that names the element that a selector matches. */
export function subjectOf(complex: ComplexSelector): Compound {
  return complex[complex.length - 1];
}

export function pseudoClassOf(simple: string): PseudoClass | undefined {
  const match = /^:([\w-]+)(?:\((.*)\))?$/s.exec(simple);
  if (!match) return undefined;
  const name = match[1].toLowerCase();
  const argument = match[2] ?? '';
  const [formula, ...selectors] = SELECTOR_FUNCTIONS.includes(name)
    ? ['', argument]
    : argument.split(' of ');
  return { name, formula, selectors: parseSelectorList(selectors.join(' of ')) };
}

/** The tag that a simple selector names, in lower case, or '' if it is no type selector. */
export function tagOf(simple: string): string {
  return /^(?:[\w*-]*\|)?([\w-]+)$/.exec(simple)?.[1].toLowerCase() ?? '';
}

/** The `.class` or `#id` that a simple selector names, without escapes, or '' if it names neither. */
export function classOrIdOf(simple: string): string {
  if (!'.#'.includes(simple[0])) return '';
  return simple.replace(ESCAPE, (_, hex, character) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : character,
  );
}

function simpleSpecificity(simple: string): number {
  const pseudo = pseudoClassOf(simple);
  if (pseudo) {
    if (pseudo.name === 'where') return 0;
    const own = SELECTOR_FUNCTIONS.includes(pseudo.name) ? 0 : CLASS_WEIGHT;
    return own + Math.max(0, ...pseudo.selectors.map(specificityOf));
  }
  if (simple[0] === '#') return ID_WEIGHT;
  if ('.['.includes(simple[0])) return CLASS_WEIGHT;
  return tagOf(simple) ? TYPE_WEIGHT : 0;
}

export function specificityOf(complex: ComplexSelector): number {
  return complex
    .flatMap(({ simples }) => simples)
    .reduce((sum, simple) => sum + simpleSpecificity(simple), 0);
}
