// A copy is in a shadow tree, where no rule of the page applies. So it gets the values that the browser has
// computed for its source: for each property that a rule or an animation sets there, and for no other.

import { inlineDeclaration, isOutermost } from '../../dom/read/authored';
import { browserStyleOf } from '../../dom/read/elements';
import { isInitialValue, strongerOf, winningDeclaration } from '../../dom/read/properties';
import { namesIn, type StyleRules } from '../../dom/read/style-rules';
import type { AnimatedContent } from './animated-content';
import {
  CSS_GEOMETRY,
  INHERITED_SHAPE_PROPERTIES,
  INHERITED_TEXT_PROPERTIES,
  INITIAL_STYLES,
  isCopiedProperty,
} from './copied-properties';
import { type PageStyles, variablesIn } from './page-styles';

/** What is known of the page during one update. */
export interface StyleContext {
  styles: PageStyles;
  animated: AnimatedContent;
}

/**
 * Where a copy inherits from. `'parent'`: from a copy of its source's parent. `'use'`: from a `<use>`, so
 * that it differs from its source. `'nothing'`: from no copy that stands for its source's parent.
 */
export type Inheritance = 'parent' | 'use' | 'nothing';

/** The inline styles for a copy, and what they depend on. */
export interface CopiedStyles {
  style: Record<string, string>;
  readsComputed: boolean;
  /** The variables that are left to be filled in where it is used. */
  variables: string[];
}

/** The values whose meaning depends on where they are inherited to. */
const RELATIVE_VALUE = /^(currentcolor|inherit|context-)/i;

/** The elements that are text, or may hold some. */
const TEXT_TAGS = [
  'svg',
  'g',
  'a',
  'use',
  'symbol',
  'mask',
  'clipPath',
  'pattern',
  'marker',
  'text',
  'tspan',
  'textPath',
];

function inheritedNamesFor({ localName }: Element): string[] {
  return INHERITED_SHAPE_PROPERTIES.concat(
    TEXT_TAGS.includes(localName) ? INHERITED_TEXT_PROPERTIES : [],
  );
}

/** The properties whose computed values show that a rule which cannot be matched may have set them. */
function probedNames(
  source: SVGElement,
  rules: StyleRules,
  computed: () => CSSStyleDeclaration,
): string[] {
  const isSet = (name: string, otherwise: () => string | undefined): boolean =>
    rules.isUncertain(name) &&
    (source.hasAttribute(name) || computed().getPropertyValue(name) !== otherwise());
  const parent = source.parentElement ? browserStyleOf(source.parentElement) : undefined;
  // These two would lose digits on the way through a computed style.
  const isExact = (name: string): boolean =>
    (name === 'd' || name === 'transform') && source.hasAttribute(name);
  const isShown = (name: string): boolean => name === 'display' && computed().display !== 'none';
  return [
    ...[...inheritedNamesFor(source), ...(isOutermost(source) ? [] : ['pointer-events'])].filter(
      (name) => isSet(name, () => parent?.getPropertyValue(name)),
    ),
    ...Object.keys(INITIAL_STYLES).filter((name) => isSet(name, () => INITIAL_STYLES[name])),
    ...(CSS_GEOMETRY[source.localName] ?? []).filter((name) => rules.isUncertain(name)),
  ].filter((name) => !isExact(name) && !(isShown(name) && !source.hasAttribute(name)));
}

export function readStyles(
  source: SVGElement,
  inheritance: Inheritance,
  { styles, animated }: StyleContext,
): CopiedStyles {
  const result: CopiedStyles = { style: {}, readsComputed: false, variables: [] };
  const rules = styles.rulesFor(source);
  let known: CSSStyleDeclaration | undefined;
  const computed = (): CSSStyleDeclaration => (known ??= browserStyleOf(source));
  const matched = rules.match(source);
  const animatedNames = animated.names.get(source);
  const ruled = matched.flatMap(({ style }) => namesIn(style));
  const inline = source.hasAttribute('style') ? Array.from(source.style) : [];
  const withVariables = source
    .getAttributeNames()
    .filter((name) => source.getAttribute(name)?.includes('var('));
  const probed = rules.hasUncertainRules ? probedNames(source, rules, computed) : [];
  const fromAbove =
    inheritance === 'nothing'
      ? [
          ...inheritedNamesFor(source),
          ...source.getAttributeNames().filter((name) => source.getAttribute(name) === 'inherit'),
        ]
      : [];
  result.readsComputed = rules.hasUncertainRules || inheritance === 'nothing';

  function valueOf(name: string): string {
    const declared = strongerOf(
      winningDeclaration(matched, name),
      inlineDeclaration(source, name),
    ).value;
    const authored = declared || (source.getAttribute(name) ?? '');
    const hasVariables = authored.includes('var(');
    const isAnimated = animatedNames?.has(name);
    const isSure = !isAnimated && !rules.isUncertain(name);
    if (inheritance === 'use' && !isAnimated && (hasVariables || RELATIVE_VALUE.test(authored))) {
      result.variables.push(...variablesIn(authored));
      return declared;
    }
    // A percentage is kept, since it may be one of a box that a computed style has not measured.
    const needsNoBrowser =
      RELATIVE_VALUE.test(authored) || authored.includes('%') || !ruled.includes(name);
    const inherits = authored === 'inherit' && inheritance === 'nothing';
    if (isSure && authored && !hasVariables && needsNoBrowser && !inherits) return declared;
    result.readsComputed = true;
    const value = computed().getPropertyValue(name);
    // A black fill that nothing sets marks a line drawing, so it must not become a declared one.
    const isDefault = name === 'fill' && !authored && isInitialValue(value) && value !== 'none';
    return isDefault && !isAnimated && !probed.includes(name) ? '' : value;
  }

  for (const name of new Set([
    ...fromAbove,
    ...probed,
    ...withVariables,
    ...ruled,
    ...inline,
    ...(animatedNames ?? []),
  ])) {
    const isVariable = name.startsWith('--') && inheritance === 'use' && inline.includes(name);
    const value = isVariable
      ? source.style.getPropertyValue(name)
      : isCopiedProperty(name) && valueOf(name);
    if (value) result.style[name] = value;
  }
  const texts = [...matched.map(({ style }) => style.cssText), source.getAttribute('style') ?? ''];
  for (const text of [...texts, ...withVariables.map((name) => source.getAttribute(name) ?? '')]) {
    for (const name of variablesIn(text)) styles.watch(name);
  }
  return result;
}
