// Rewrites a selector so that it matches, in a bound drawing, what stands for the elements that it
// matches in the authored one. The result has the same specificity, and means the same for every
// element that has no marks. For example, `rect` becomes `:is(rect,:where([data-warp-tag="rect"]))`.

import { isDrawingTag } from '../read/elements';
import {
  attributeMark,
  DEPTH_MARK,
  MASKED_MARK,
  ROLE_MARK,
  STATE_MARK,
  TAG_MARK,
} from '../read/marks';
import {
  classOrIdOf,
  type ComplexSelector,
  type Compound,
  parseSelectorList,
  type PseudoClass,
  pseudoClassOf,
  selectorTextOf,
  subjectOf,
  tagOf,
} from '../read/selector';
import type { Substitutions } from './substitutions';

/** A rule's place in its sheet. */
export interface SelectorContext {
  /** The authored selectors of the rules that it is nested in, the nearest first. */
  outer: string[];
  /** Whether it stands directly in `@scope`. */
  isScoped: boolean;
}

/** What a part of a selector stands in. */
interface Place {
  outer: string[];
  /** `:has()` may not be nested. */
  isInHas: boolean;
  /** In `:has()`, the condition that an element lies in the tree of the one that is asked. */
  tree?: string;
}

const PLAIN = `[${ROLE_MARK}=plain]`;
const ADDED = `[${ROLE_MARK}]`;
const IN_PAGE = `:where(:not([${DEPTH_MARK}]))`;

/** The pseudo-classes that no element of a drawing has, as far as it matters here. */
const OUTSIDE_PSEUDO_CLASSES = ['root', 'host', 'host-context'];

/** Its groups tell from which end, and among which siblings, a structural pseudo-class counts. */
const STRUCTURAL = /^(first|last|only|nth|nth-last)-(child|of-type)$/;

/** The states that a helper path never has itself, and takes from its shape. */
const SHAPE_STATES = /^(focus|target)/;

/** Its groups are the attribute's name and the rest. */
const ATTRIBUTE = /^\[(?:[\w*-]*\|(?!=))?([\w-]+)(.*)$/s;

/** A selector that would grow past this many characters is left as it is. */
const MAX_LENGTH = 50_000;

function unless(selector: string): string {
  return `:where(:not(${selector}))`;
}

/** Matches what `selector` or any of `others` does, with the specificity of the first. */
function orElse(selector: string, others: string[]): string {
  return others.length ? `:is(${selector},:where(${others}))` : selector;
}

function isSiblingCombinator(combinator: string | undefined): boolean {
  return combinator === '+' || combinator === '~';
}

export class SelectorRewriter {
  /** The masked attributes that the rewritten selectors ask for. */
  readonly usedAttributes = new Set<string>();
  /** Whether any selector has needed rewriting. */
  hasRewritten = false;
  readonly #changes: Substitutions;
  readonly #helperPlaces: number[];

  constructor(changes: Substitutions) {
    this.#changes = changes;
    this.#helperPlaces = [...changes.roles].map(Number).filter(Boolean);
  }

  rewrite(selector: string, { outer, isScoped }: SelectorContext): string {
    const list = parseSelectorList(selector).map((complex) => {
      const isExplicit = !isScoped || /:scope|&/.test(selectorTextOf(complex));
      const [first, ...rest] = complex;
      const start = { combinator: '', simples: [':where(:scope)'] };
      return isExplicit
        ? complex
        : [start, { ...first, combinator: first.combinator || ' ' }, ...rest];
    });
    if (!list.flat().some((compound) => this.#mayChange(compound, outer))) return selector;
    const rewritten = this.#list(list, { outer, isInHas: false });
    if (rewritten === `${list.map(selectorTextOf)}` || rewritten.length > MAX_LENGTH) {
      return selector;
    }
    this.hasRewritten = true;
    return rewritten;
  }

  /** Whether a compound may match an element of a drawing. Those that cannot are left alone. */
  #mayMatch({ simples }: Compound, outer: string[]): boolean {
    const anyMayMatch = (list: ComplexSelector[], above: string[]): boolean =>
      list.some((complex) => this.#mayMatch(subjectOf(complex), above));
    return simples.every((simple) => {
      const key = classOrIdOf(simple);
      if (key) return this.#changes.keys.has(key);
      if (simple === '&') {
        return outer.length > 0 && anyMayMatch(parseSelectorList(outer[0]), outer.slice(1));
      }
      const pseudo = pseudoClassOf(simple);
      if (pseudo?.name === 'is' || pseudo?.name === 'where') {
        return anyMayMatch(pseudo.selectors, outer);
      }
      if (pseudo) return !OUTSIDE_PSEUDO_CLASSES.includes(pseudo.name);
      const tag = tagOf(simple);
      return tag ? isDrawingTag(tag) : !simple.startsWith('::');
    });
  }

  /** A quick test that spares most of a page's rules the rest. */
  #mayChange(compound: Compound, outer: string[]): boolean {
    const { tags, lostIds } = this.#changes;
    const isAffected = (simple: string): boolean =>
      simple.includes('(') || tags.has(tagOf(simple)) || lostIds.has(classOrIdOf(simple));
    return compound.simples.some(isAffected) || this.#mayMatch(compound, outer);
  }

  #list(list: ComplexSelector[], place: Place): string {
    return list.flatMap((complex) => this.#complex(complex, place)).join();
  }

  #complex(complex: ComplexSelector, place: Place): string[] {
    const subject = subjectOf(complex);
    const dependsOnPlace =
      isSiblingCombinator(subject.combinator) ||
      subject.simples.some((simple) => {
        const name = pseudoClassOf(simple)?.name ?? '';
        return STRUCTURAL.test(name) || SHAPE_STATES.test(name);
      });
    const concernsHelpers =
      this.#helperPlaces.length > 0 && dependsOnPlace && this.#mayMatch(subject, place.outer);
    if (!concernsHelpers) return this.#inEachTree(complex, place, '');

    // A helper path has another place than its shape, so it matches if its shape does.
    const shapes = this.#inEachTree(complex, place, unless(ADDED));
    if (place.isInHas) return shapes;
    const shape = `:is(${this.#inEachTree(complex, { ...place, isInHas: true }, unless(ADDED))})`;
    const helpers = this.#helperPlaces.map((offset) => {
      const helper = `:where([${ROLE_MARK}="${offset}"])`;
      const between = '*+'.repeat(Math.abs(offset) - 1);
      return offset < 0 ? `${helper}:has(+${between}${shape})` : `${shape}+${between}${helper}`;
    });
    return [...shapes, ...helpers];
  }

  /** For each depth of `<use>`, the condition that an element lies at it. */
  #copyTrees(): string[] {
    return [...this.#changes.useDepths].map((depth) => `:where([${DEPTH_MARK}="${depth}"])`);
  }

  #has(simple: string, selectors: ComplexSelector[], mayBeCopy: boolean, { outer }: Place): string {
    const listIn = (tree: string): string => this.#list(selectors, { outer, isInHas: true, tree });
    const inPage = listIn(IN_PAGE);
    if (inPage === `${selectors.map(selectorTextOf)}`) return simple;
    const inCopies = mayBeCopy
      ? this.#copyTrees().map((tree) => `${tree}:has(${listIn(tree)})`)
      : [];
    return orElse(`:has(${inPage})`, inCopies);
  }

  /** What a `<use>` draws is a tree of its own, so a selector must start and end at one depth. */
  #inEachTree(complex: ComplexSelector, place: Place, end: string): string[] {
    const { useDepths } = this.#changes;
    const mayBeCopy = useDepths.size > 0 && this.#mayMatch(subjectOf(complex), place.outer);
    if (mayBeCopy && place.tree) return [this.#chain(complex, place, '', place.tree + end)];
    const leavesTree = complex.some(({ combinator }) => combinator === ' ' || combinator === '>');
    if (!mayBeCopy || !leavesTree) return [this.#chain(complex, place, '', end)];
    const inCopies = this.#mayMatch(complex[0], place.outer) ? this.#copyTrees() : [];
    return [
      this.#chain(complex, place, '', IN_PAGE + end),
      ...inCopies.map((tree) => this.#chain(complex, place, tree, tree + end)),
    ];
  }

  /** Joins the compounds, and steps over what is added between them. `start` and `end` are conditions on the first and the last. */
  #chain(complex: ComplexSelector, place: Place, start: string, end: string): string {
    const { roles } = this.#changes;
    const isRelative = complex[0].combinator !== '';
    let text = '';
    let wasInDrawing = false;
    complex.forEach((compound, i) => {
      const { combinator, simples } = compound;
      const isInDrawing = this.#mayMatch(compound, place.outer);
      if (isInDrawing && wasInDrawing && !isRelative && text.length < MAX_LENGTH) {
        if (combinator === '>' && roles.has('plain')) text = orElse(text, [`${text}>${PLAIN}`]);
        if (combinator === '+') {
          const runs = this.#helperPlaces.map((_, k) => text + `+${ADDED}`.repeat(k + 1));
          text = orElse(text, runs);
        }
      }
      text += combinator;
      text += simples.map((simple) => this.#simple(simple, compound, isInDrawing, place)).join('');
      if (isInDrawing) text += this.#exclusion(compound, complex[i + 1]?.combinator);
      if (i === 0) text += start;
      wasInDrawing = isInDrawing;
    });
    return text + end;
  }

  /** Keeps a compound from matching an added element that it has nothing to do with. */
  #exclusion({ simples }: Compound, nextCombinator: string | undefined): string {
    const { roles } = this.#changes;
    if (roles.size && isSiblingCombinator(nextCombinator)) return unless(ADDED);
    const isNamed = simples.some(
      (simple) => simple === '&' || classOrIdOf(simple) || tagOf(simple),
    );
    return roles.has('plain') && !isNamed && !/:scope/.test(`${simples}`) ? unless(PLAIN) : '';
  }

  #simple(simple: string, compound: Compound, isInDrawing: boolean, place: Place): string {
    const pseudo = pseudoClassOf(simple);
    if (pseudo) return this.#pseudoClass(simple, pseudo, isInDrawing ? compound : undefined, place);
    if (tagOf(simple)) return this.#type(simple);

    const key = classOrIdOf(simple);
    if (this.#changes.lostIds.has(key)) {
      this.usedAttributes.add('id');
      return orElse(simple, [`[${attributeMark('id')}=${simple.slice(1)}]`]);
    }
    const [, name = '', test] = ATTRIBUTE.exec(simple) ?? [];
    if (!isInDrawing || !this.#changes.maskedAttributes.has(name)) return simple;
    this.usedAttributes.add(name);
    return `:is(${simple}${unless(`[${MASKED_MARK}~=${name}]`)},[${attributeMark(name)}${test})`;
  }

  #type(simple: string): string {
    const tag = tagOf(simple);
    if (!this.#changes.tags.has(tag)) return simple;
    return orElse(simple + unless(`[${TAG_MARK}]`), [`[${TAG_MARK}=${tag}]`]);
  }

  /** `compound` is the one that holds it, if that may match in a drawing. */
  #pseudoClass(
    simple: string,
    { name, formula, selectors }: PseudoClass,
    compound: Compound | undefined,
    place: Place,
  ): string {
    const { roles, states, tags } = this.#changes;
    if (name === 'has') return this.#has(simple, selectors, compound !== undefined, place);
    const inner = this.#list(selectors, { ...place, tree: undefined });
    const [, end, among] = STRUCTURAL.exec(name) ?? [];

    /** The same pseudo-class, but it counts only the authored siblings that match `filter`. */
    const counting = (filter: string): string => {
      const of = `${formula || 1} of ${filter}${unless(ADDED)}`;
      const [first, last] = [`:nth-child(${of})`, `:nth-last-child(${of})`];
      if (end === 'only') return `${first}:where(${last})`;
      return end.endsWith('last') ? last : first;
    };

    if (compound && states.has(name)) return `:is(${simple},[${STATE_MARK}~=${name}])`;
    if (compound && among === 'child' && roles.size) return counting(inner && `:is(${inner})`);
    if (compound && among === 'of-type') {
      const ownTag = compound.simples.map(tagOf).find(Boolean);
      const types = [...tags]
        .filter((tag) => !ownTag || tag === ownTag)
        .map((tag) => `:where(${this.#type(tag)})`);
      if (types.length) return `:is(${simple}${unless(`${types}`)},${types.map(counting)})`;
    }
    if (inner === `${selectors.map(selectorTextOf)}`) return simple;
    return `:${name}(${formula && `${formula} of `}${inner})`;
  }
}
