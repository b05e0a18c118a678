import { authoredAttribute, authoredDeclaration, liveElementOf } from './authored';
import { findRecord, type Declaration } from './edit-record';
import { computedProperty } from './elements';
import { GEOMETRY_PROPERTIES } from './property-names';
import type { SceneNode } from './scene-node';

/** Computed values that say nothing was declared. */
const INITIAL_VALUES = ['', 'none', 'auto', 'normal', '0px', '0px 0px', 'rgb(0, 0, 0)'];

/** A `var()`. Its groups are the variable's name and its fallback. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*([^()]*))?\)/g;

const NO_DECLARATION: Declaration = { value: '', priority: '' };

export function isInitialValue(value: string): boolean {
  return INITIAL_VALUES.includes(value);
}

/** The names under which a property may be declared, the one that is computed first. */
function namesOf(name: string): string[] {
  if (name === 'mask') return ['mask-image', name];
  return name.startsWith('marker-') ? [name, 'marker'] : [name];
}

/** The later of two declarations wins, unless only the earlier one is important. */
export function strongerOf(earlier: Declaration, later: Declaration): Declaration {
  return later.value && (later.priority || !earlier.priority) ? later : earlier;
}

/** The winning declaration of a property among styles that are listed weakest first. */
export function winningDeclaration(
  styles: readonly CSSStyleDeclaration[],
  name: string,
): Declaration {
  let winner = NO_DECLARATION;
  for (const style of styles) {
    const declared = namesOf(name).find((each) => style.getPropertyValue(each));
    if (!declared) continue;
    const priority = style.getPropertyPriority(declared);
    winner = strongerOf(winner, { value: style.getPropertyValue(declared), priority });
  }
  return winner;
}

export function attributeOf({ source }: SceneNode, name: string): string {
  return authoredAttribute(source, name)?.trim() ?? '';
}

function inlineDeclarationOf(source: SVGElement, name: string): Declaration {
  const text = source.getAttribute('style');
  if (!text) return NO_DECLARATION;
  const declared = namesOf(name)
    .map((each) => authoredDeclaration(source, each))
    .find(({ value }) => value);
  if (declared || !GEOMETRY_PROPERTIES.includes(name)) return declared ?? NO_DECLARATION;
  // jsdom's style objects drop most of the geometry properties.
  const match = new RegExp(`(?:^|;)\\s*${name}\\s*:([^;!]*)`).exec(
    authoredAttribute(source, 'style') ?? '',
  );
  return { value: match?.[1].trim() ?? '', priority: '' };
}

/** A property as the style rules and the inline style declare it for a node. */
export function declarationOf({ rules, source }: SceneNode, name: string): Declaration {
  return strongerOf(winningDeclaration(rules, name), inlineDeclarationOf(source, name));
}

/** Whether a Warp has set a property, so that what the browser computes says nothing of the artwork. */
export function isOverridden(element: Element, property: string): boolean {
  const record = findRecord(element);
  const attribute = property === 'mask-image' ? 'mask' : property;
  return Boolean(
    record?.styles?.get(property)?.holders || record?.attributes?.get(attribute)?.holders,
  );
}

/** A property as the browser has it, if there is one and it has more to say than the default. */
export function computedValue({ source }: SceneNode, name: string): string {
  const element = liveElementOf(source);
  const [property] = namesOf(name);
  if (isOverridden(element, property)) return '';
  const value = computedProperty(element, property);
  return isInitialValue(value) ? '' : value;
}

/**
 * The value that a node itself gives a property, by CSS or by attribute, or '' if it gives none.
 * `attribute` is the attribute's name where that differs, or `null` if the property has none.
 */
export function specifiedValue(
  node: SceneNode,
  name: string,
  attribute: string | null = name,
): string {
  const css = declarationOf(node, name).value;
  let value = css || (attribute ? attributeOf(node, attribute) : '');
  if (value.includes('var(') && !name.startsWith('--')) {
    value = value.replace(
      VARIABLE,
      (_, variable, fallback = '') => inheritedValue(node, variable) || fallback,
    );
  }
  // The browser has the last word on CSS, with two exceptions: a copy, whose source is computed in
  // another place, and a percentage, which Firefox computes as 0 in a hidden drawing.
  const mayDiffer = css ? !css.includes('%') : node.cascade.isUncertain(name);
  const isUnresolved = value.includes('var(') || value.includes('calc(');
  const asksBrowser = isUnresolved || (mayDiffer && !node.isCopy);
  return (asksBrowser && computedValue(node, name)) || value;
}

/** The value of an inherited property, or '' if nothing sets it. */
export function inheritedValue(node: SceneNode, name: string): string {
  const value = specifiedValue(node, name);
  if (value && value !== 'inherit' && value !== 'unset') return value;
  if (node.parent) return inheritedValue(node.parent, name);
  node.inheritedFromPage ??= {};
  return (node.inheritedFromPage[name] ??= computedValue(node, name));
}

export function isHidden(node: SceneNode): boolean {
  return (declarationOf(node, 'display').value || attributeOf(node, 'display')) === 'none';
}
